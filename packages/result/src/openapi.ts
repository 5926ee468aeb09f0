import type { RouteOptions } from 'fastify'
import { describeProblem, reasonPhrase, routeContract } from '#core/internal'
import type { AnyErrorEntry, ErrorTable } from './error-map.js'
import type { Representation } from './negotiation/renderers.js'

/** Shows a route's media types and its own errors in the OpenAPI document. */
export function describeRoute(
  route: RouteOptions,
  errors: ErrorTable,
  produces: readonly Representation[],
  problemSchema: object | undefined,
): void {
  routeContract(route).problemSchema = problemSchema
  if (produces.length > 0) {
    const types = { produces: produces.map((offer) => offer.essence) }
    route.schema = { ...types, ...route.schema }
  }
  if (produces.length > 1) describeProblem(route, 406, 'No acceptable media type is available')
  describeErrors(route, errors)
}

function describeErrors(route: RouteOptions, errors: ErrorTable): void {
  const entries = Object.entries(errors).flatMap(([code, to]) => {
    if (typeof to === 'function') return []
    const entry: AnyErrorEntry = typeof to === 'number' ? { status: to } : to
    describeHeaders(route, entry)
    return { status: entry.status, code, data: entry.data, members: { code: { type: 'string' } } }
  })
  for (const status of new Set(entries.map((entry) => entry.status))) {
    const variants = entries.filter((entry) => entry.status === status)
    const codes = variants.map(({ code }) => code).join(', ')
    describeProblem(route, status, `${reasonPhrase(status)}: ${codes}`, variants)
  }
  // A function's status is known only by calling it, and a made-up error could set off an alarm.
  const computed = Object.keys(errors).filter((tag) => typeof errors[tag] === 'function')
  if (computed.length > 0) describeProblem(route, 'default', computed.join(', '))
}

/** The names that a function returns are known only by calling it. */
function describeHeaders(route: RouteOptions, { status, headers }: AnyErrorEntry): void {
  if (typeof headers !== 'object') return
  const schemas = Object.fromEntries(Object.keys(headers).map((name) => [name, { type: 'string' }]))
  routeContract(route).responseHeaders.push({ status, headers: schemas, description: undefined })
}
