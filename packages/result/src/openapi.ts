import type { RouteOptions } from 'fastify'
import { describeProblem, reasonPhrase } from '#core/internal'
import type { ErrorTable } from './error-map.js'
import type { Representation } from './negotiation/renderers.js'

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
  describeErrors(route, errors)
}

function describeErrors(route: RouteOptions, errors: ErrorTable): void {
  const tags = Object.keys(errors)
  function statusOf(tag: string): number | undefined {
    const mapping = errors[tag]
    return typeof mapping === 'object'
      ? mapping.status
      : typeof mapping === 'number'
        ? mapping
        : undefined
  }
  const statuses = tags.map(statusOf).filter((status) => status !== undefined)
  for (const status of new Set(statuses)) {
    const mapped = tags.filter((tag) => statusOf(tag) === status)
    const description = `${reasonPhrase(status)}: ${mapped.join(', ')}`
    describeProblem(route, status, description, { code: { type: 'string' } })
  }
  // A function's status is known only by calling it, and a made-up error could set off an alarm.
  const computed = tags.filter((tag) => typeof errors[tag] === 'function')
  if (computed.length > 0) describeProblem(route, 'default', computed.join(', '))
}
