import { STATUS_CODES } from 'node:http'
import type { RouteOptions } from 'fastify'
import { describeProblem } from '#core/internal'
import type { ErrorTable } from './error-map.js'
import type { Representation } from './renderers.js'

/** Shows a route's media types and its own errors in the OpenAPI document. */
export function describeRoute(
  route: RouteOptions,
  errors: ErrorTable,
  produces: readonly Representation[],
): void {
  if (produces.length > 0) {
    const types = { produces: produces.map((offer) => offer.essence) }
    route.schema = { ...types, ...route.schema }
  }
  if (produces.length > 1) describeProblem(route, 406, 'No acceptable media type is available')

  const entries = Object.entries(errors)
  for (const status of new Set(
    entries.map(([, to]) => to).filter((to) => typeof to === 'number'),
  )) {
    const tags = entries.filter(([, to]) => to === status).map(([tag]) => tag)
    const description = `${STATUS_CODES[status] ?? 'Error'}: ${tags.join(', ')}`
    describeProblem(route, status, description, { code: { type: 'string' } })
  }
  // A function's status is known only by calling it, and a made-up error could set off an alarm.
  const computed = entries.filter(([, to]) => typeof to === 'function').map(([tag]) => tag)
  if (computed.length > 0) describeProblem(route, 'default', computed.join(', '))
}
