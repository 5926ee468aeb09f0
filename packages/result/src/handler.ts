import type { RouteHandlerMethod } from 'fastify'
import { err } from 'neverthrow'
import { isProblem } from '#core'

/**
 * A problem is an `Error`, so Fastify would take a returned one for a thrown one. This puts it in
 * an `err`. It never touches its arguments, which on a websocket route are not a request and a reply.
 */
export function markReturnedProblems(handler: RouteHandlerMethod): RouteHandlerMethod {
  const marking: RouteHandlerMethod = function (request, reply) {
    const given = handler.call(this, request, reply)
    return given instanceof Promise ? given.then(mark) : mark(given)
  }
  // Tracing tools name a route's span after its handler.
  return Object.defineProperty(marking, 'name', { value: handler.name })
}

function mark(given: unknown): unknown {
  return given instanceof Error && isProblem(given) ? err(given) : given
}
