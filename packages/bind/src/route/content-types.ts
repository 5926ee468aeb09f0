import type { IncomingHttpHeaders } from 'node:http'
import type { FastifyInstance, RouteOptions } from 'fastify'
import { type Problem, problem } from '#core'
import { asRecord, OptionPath, routeName } from '#core/internal'
import { hasFileField } from '../file-field.js'
import { type BodyFormat, MEDIA_TYPES, type MediaType, readMediaType } from '../parse/media-type.js'
import { consumesOf, contentOf, schemaAt } from '../route-schemas.js'
import { leavesOf } from '../schema/branches.js'
import type { Shape } from '../schema/shape.js'
import type { Validator } from '../validation/validator.js'
import { appParserTest } from './parsers.js'

/** The schema of an accepted body. It has no validator if `tryBind` or the app validates it. */
export interface BodySchema {
  readonly validator: Validator | undefined
}

/** What a route takes besides the entries of its `schema.body.content`. */
interface AcceptRules {
  formats: readonly BodyFormat[]
  /** Further media types. */
  extra: readonly string[]
  /** Tells whether the app has a parser for a `Content-Type`, on a route that takes such types. */
  hasAppParser: ((header: string) => boolean) | undefined
}

/** A page of another site can send these without a preflight, and also a body without a type. */
const CROSS_SITE = new Set([MEDIA_TYPES.form, MEDIA_TYPES.multipart, 'text/plain', ''])

/** The bodies that a route takes, each with what `T` the route has for it. */
export class AcceptedTypes {
  /** The media types as clients are told them. */
  readonly types: string[]
  /** The formats that the route asks bind to read, by `accepts`, `content` or a `fileField`. */
  readonly formats: BodyFormat[]
  readonly #byType: Map<string, BodySchema>
  readonly #byFormat = new Map<BodyFormat | undefined, BodySchema>()
  readonly #hasAppParser: AcceptRules['hasAppParser']

  constructor(
    { formats, extra, hasAppParser }: AcceptRules,
    content: Map<string, BodySchema>,
    fallback: BodySchema,
  ) {
    this.#byType = new Map([...content].map(([type, body]) => [readMediaType(type).essence, body]))
    for (const format of formats) {
      this.#byFormat.set(format, this.#byType.get(MEDIA_TYPES[format]) ?? fallback)
    }
    const listed = [...this.#byType.keys(), ...formats.map((format) => MEDIA_TYPES[format])]
    const added = extra.map((type) => readMediaType(type).essence).filter((type) => type !== '')
    for (const type of added) this.#byType.set(type, this.find(readMediaType(type)) ?? fallback)
    this.types = [...new Set([...listed, ...added])]
    this.formats = listed.flatMap((type) => readMediaType(type).format ?? [])
    this.#hasAppParser = hasAppParser
  }

  /** Returns what the route has for a listed type. */
  find({ essence, format }: MediaType): BodySchema | undefined {
    if (this.#byType.size === 0) return this.#byFormat.get(format)
    return (
      this.#byType.get(essence) ??
      this.#byFormat.get(format) ??
      (format && this.#byType.get(MEDIA_TYPES[format])) ??
      this.#byType.get(essence.replace(/\/.*/, '/*')) ??
      this.#byType.get('*/*')
    )
  }

  /** Tells whether a type that is not listed is accepted because the app has a parser for it. */
  isParsedByApp(mediaType: MediaType, header: string = ''): boolean {
    return !CROSS_SITE.has(mediaType.essence) && this.#hasAppParser?.(header) === true
  }

  /** RFC 9110 §15.5.16 has a 415 name the types in `Accept`. */
  toProblem(): Problem {
    const list = this.types.join(', ')
    return problem(415, {
      detail: `Content-Type must be ${this.types.length > 1 ? 'one of ' : ''}${list}`,
      accepts: this.types,
      headers: { accept: list },
    })
  }
}

/** Whether a body may follow. On HTTP/2 one needs neither a length nor a transfer encoding. */
export function announcesBody(headers: IncomingHttpHeaders, isHttp2: boolean): boolean {
  const length = headers['content-length']
  if (length !== undefined) return length !== '0'
  return 'transfer-encoding' in headers || (isHttp2 && 'content-type' in headers)
}

/**
 * Decides which bodies a route takes. `shape` is that of its body, unless the route has no body
 * schema or the app's own validator has it.
 */
export function acceptRulesOf(
  route: RouteOptions,
  accepts: readonly BodyFormat[] | undefined,
  shape: Shape | undefined,
  scope: FastifyInstance,
): AcceptRules {
  const body = schemaAt(route.schema, 'body')
  const consumes = accepts ? [] : consumesOf(route.schema)
  const hasAppParser = accepts ? undefined : appParserTest(scope)
  if (contentOf(body)?.size) {
    // What a route lists in `content` is not widened by the `accepts` of its scope.
    const own = route.config?.bind ? route.config.bind.accepts : undefined
    return { formats: own ?? [], extra: consumes, hasAppParser }
  }
  if (accepts) return { formats: accepts, extra: [], hasAppParser }
  const extra = isString(body, shape) ? [...consumes, 'text/plain'] : consumes
  return { formats: impliedFormats(route, shape, consumes), extra, hasAppParser }
}

/** A body that cannot be without a file can only be a multipart form. */
function impliedFormats(
  route: RouteOptions,
  shape: Shape | undefined,
  consumes: string[],
): BodyFormat[] {
  if (!shape || !hasFileField(shape)) return ['json']
  if ([...shape.required].some((name) => hasFileField(shape.member(name)))) return ['multipart']
  const consumesMultipart = consumes.some((type) => readMediaType(type).format === 'multipart')
  if (consumesMultipart) return ['json', 'multipart']
  // Taking forms opens a route to other sites' pages, so it is never assumed where JSON would do.
  const at = new OptionPath(routeName(route), 'config.bind.accepts')
  return at.fail("must be set for an optional fileField: add 'multipart' to take uploads")
}

/** The schema must name the type. One that only lists `properties` would pass any text. */
function isString(body: unknown, shape: Shape | undefined): boolean {
  if (!shape) return [asRecord(body).type].flat().includes('string')
  return leavesOf(shape, false).some((leaf) => leaf.types?.includes('string'))
}
