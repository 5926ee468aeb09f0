import type { FastifyInstance, RouteOptions } from 'fastify'
import { membersOf } from './members.js'
import { PROBLEM_TYPE } from './send-problem.js'

/** Marks a response as one of Okapi's, to which another plugin may add. */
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
  // Without any response, `@fastify/swagger` shows this one.
  const responses = membersOf(route.schema?.response ?? { 200: { type: 'null' } })
  const earlier = responses[status] ? membersOf(responses[status]) : undefined
  if (earlier && !(kMembers in earlier)) return
  const properties = { ...MEMBERS, ...membersOf(earlier?.[kMembers]), ...extensions }
  const schema = { type: 'object', required: ['type', 'title', 'status'], properties }
  const response = {
    description: earlier ? `${earlier.description}. ${description}` : description,
    content: { [PROBLEM_TYPE]: { schema } },
    [kMembers]: properties,
  }
  route.schema = { ...route.schema, response: { ...responses, [status]: response } }
}
