import type { FastifyInstance, RouteOptions } from 'fastify'
import { appSetup } from '../fastify/private-state.js'
import { routeRecord } from '../fastify/route-record.js'
import { asRecord } from '../unknown-values.js'
import { PROBLEM_TYPE } from './send-problem.js'

/** Marks a documented response as Okapi's, so that another plugin can add members to it. */
const kMembers = Symbol.for('okapi.problemMembers')

const MEMBERS = {
  type: { type: 'string' },
  title: { type: 'string' },
  status: { type: 'integer' },
  detail: { type: 'string' },
  instance: { type: 'string' },
}

/**
 * Tells whether `@fastify/swagger` documents a scope's routes. It keeps each route's options and
 * reads them on demand, so a plugin describes a route by replacing its `schema` in `onReady`.
 */
export function isDocumented(scope: FastifyInstance): boolean {
  return scope.hasDecorator('swagger')
}

/** Documents a problem response with its extension members, unless the route has its own. */
export function describeProblem(
  route: RouteOptions,
  status: number | 'default',
  description: string,
  extensions: object = {},
): void {
  const key = takesJsonSchema(route) ? 'response' : 'x-okapi-problems'
  // Without any response, `@fastify/swagger` shows this one.
  const fallback = key === 'response' ? { 200: { type: 'null' } } : {}
  const responses = asRecord(asRecord(route.schema)[key] ?? fallback)
  const earlier = responses[status] ? asRecord(responses[status]) : undefined
  if (earlier && !(kMembers in earlier)) return
  const properties = { ...MEMBERS, ...asRecord(earlier?.[kMembers]), ...extensions }
  const schema = { type: 'object', required: ['type', 'title', 'status'], properties }
  const response = {
    description: earlier ? `${earlier.description}. ${description}` : description,
    content: { [PROBLEM_TYPE]: { schema } },
    [kMembers]: properties,
  }
  route.schema = { ...route.schema, [key]: { ...responses, [status]: response } }
}

/**
 * An app with its own serializer compiler, such as fastify-type-provider-zod's, also has a swagger
 * `transform` for that library's schemas, which throws on a JSON Schema among a route's responses.
 */
function takesJsonSchema(route: RouteOptions): boolean {
  if (!appSetup(routeRecord(route).scope).hasSerializerCompiler) return true
  return Object.values(asRecord(route.schema?.response)).some((response) => {
    const members = asRecord(response)
    return !('~standard' in members) && ('type' in members || '$ref' in members)
  })
}
