import type { FastifyInstance, RouteOptions } from 'fastify'
import { asRecord, OptionPath, routeName } from '#core/internal'
import { hasFileField } from '../file-field.js'
import { consumesOf, contentOf, schemaAt } from '../route-schemas.js'
import { leavesOf } from '../schema/choice.js'
import type { Shape } from '../schema/shape.js'
import type { AcceptedTypes } from './accepted.js'
import { type BodyFormat, readMediaType } from './media-type.js'
import { appParserTest } from './parsers.js'

/**
 * Decides which bodies a route takes. `shape` is that of its body, unless the route has no body
 * schema or the app's own validator has it.
 */
export function acceptedTypes(
  route: RouteOptions,
  accepts: readonly BodyFormat[] | undefined,
  shape: Shape | undefined,
  scope: FastifyInstance,
): AcceptedTypes {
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
