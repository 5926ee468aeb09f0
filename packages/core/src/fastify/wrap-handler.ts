import type { FastifyReply, RouteHandlerMethod, RouteOptions } from 'fastify'
import { MappedPromise } from './mapped-promise.js'
import { findReplyState } from './reply-state.js'
import { type HandlerStep, type RouteRecord, routeRecord } from './route-record.js'

/** The steps around a handler, the outermost first, whatever order the plugins were registered in. */
const STEP_ORDER = [
  'purge',
  'caller-key',
  'preconditions',
  'output-cache',
  'result',
  'replay-body',
  'uploads',
] as const

/**
 * Replaces a route's handler with Okapi's one wrapper. Call it from `onRoute`, since Fastify binds
 * the handler right after that. Steps can still be added later.
 */
export function wrapHandler(route: RouteOptions): NonNullable<RouteRecord['handler']> {
  const record = routeRecord(route)
  if (record.handler) return record.handler
  const original = route.handler
  const handler = { original, steps: [], chain: original }
  record.handler = handler
  const wrapper: RouteHandlerMethod = function (request, reply) {
    if (wasRejected(reply)) return undefined
    const result = handler.chain.call(this, request, reply)
    // Fastify takes any thenable, but another plugin's wrapper may expect a real promise.
    const isOutermost = route.handler === wrapper
    return isOutermost || !(result instanceof MappedPromise) ? result : Promise.resolve(result)
  }
  // Tracers name a route's span after its handler.
  route.handler = Object.defineProperty(wrapper, 'name', { value: original.name })
  return handler
}

/** Adds a step around a route's handler. */
export function addHandlerStep(
  route: RouteOptions,
  name: (typeof STEP_ORDER)[number],
  step: HandlerStep,
): void {
  const handler = wrapHandler(route)
  handler.steps[STEP_ORDER.indexOf(name)] = step
  // `reduceRight` skips the empty slots.
  handler.chain = handler.steps.reduceRight((next, each) => each(next), handler.original)
}

/**
 * An async hook may send an error without returning the reply. While anything async delays that
 * response, Fastify goes on to the handler of the request that was rejected.
 */
function wasRejected(reply: FastifyReply): boolean {
  const state = findReplyState(reply)
  if (state === undefined) return false
  // An error handler may call a handler that has thrown a second time.
  if (state.failure !== undefined) return !state.failure.isFromHandler
  return state.isProblemInFlight || state.waitingFor === 'payload'
}
