import type { IncomingHttpHeaders } from 'node:http'
import type { FastifyInstance, RouteOptions } from 'fastify'
import { type Problem, problem } from '#core'
import { asRecord, OptionPath, routeName } from '#core/internal'
import { hasFileField, isOnlyFile, needsUploadParser } from '../file-field.js'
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

/** What a route accepts besides the entries of its `schema.body.content`. */
interface AcceptRules {
  formats: readonly BodyFormat[]
  /** Further media types. */
  extra: readonly string[]
  /** Tells whether the app has a parser for a `Content-Type`. It is absent if `accepts` is set. */
  hasAppParser: ((header: string) => boolean) | undefined
}

/** A cross-site page can send these types, or a body without a type, with no CORS preflight. */
const CROSS_SITE = new Set([MEDIA_TYPES.form, MEDIA_TYPES.multipart, 'text/plain', ''])

/** The media types that a route accepts, each with its body schema. */
export class AcceptedTypes {
  /** The media types as a 415 and the OpenAPI document list them. */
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

  /**
   * Returns the body schema for a media type, or `undefined` if the route does not list the type.
   */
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

  /** Returns the 415. It lists the accepted types in `Accept`, as RFC 9110 §15.5.16 suggests. */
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
 * Decides which bodies a route accepts. `shape` is that of its body, unless the route has no body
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
  return { formats: impliedFormats(route, shape, consumes, scope), extra, hasAppParser }
}

/**
 * Returns the formats of a route without `accepts`. A body that requires a file must be multipart.
 */
function impliedFormats(
  route: RouteOptions,
  shape: Shape | undefined,
  consumes: string[],
  scope: FastifyInstance,
): BodyFormat[] {
  if (!shape || !hasFileField(shape)) return ['json']
  const required = [...shape.required].map((name) => shape.member(name))
  if (required.some((member) => isOnlyFile(member) || needsUploadParser(member)))
    return ['multipart']
  // JSON can carry an empty list of `z.file()`.
  if (required.some((member) => isOnlyFile(member.item(0)))) return ['json', 'multipart']
  const consumesMultipart = consumes.some((type) => readMediaType(type).format === 'multipart')
  if (consumesMultipart) return ['json', 'multipart']
  // Accepting forms exposes a route to cross-site requests, so it is never assumed where JSON would
  // do.
  if (!needsUploadParser(shape)) {
    scope.log.warn(
      `${routeName(route)} has a z.file(), but takes no uploads. Add 'multipart' to config.bind.accepts`,
    )
    return ['json']
  }
  const at = new OptionPath(routeName(route), 'config.bind.accepts')
  return at.fail("must be set for an optional fileField: add 'multipart' to take uploads")
}

/**
 * Tells whether a body's schema names the type `string`. One without a `type` would pass any text.
 */
function isString(body: unknown, shape: Shape | undefined): boolean {
  if (!shape) return [asRecord(body).type].flat().includes('string')
  return leavesOf(shape, false).some((leaf) => leaf.types?.includes('string'))
}
