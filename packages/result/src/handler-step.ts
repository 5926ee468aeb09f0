import type { FastifyReply, RouteHandlerMethod } from 'fastify'
import { err } from 'neverthrow'
import { isProblem } from '#core'
import { countError } from './send/errors.js'
import { isErr, type ResultAdapter } from './unwrap.js'

/**
 * Makes a handler return its expected failures as an `err`. Fastify would take a returned problem,
 * which is an `Error`, for a thrown one, and would throw away the problem made for a thrown `err`.
 * It never looks into its arguments, which on a websocket route are not a request and a reply.
 */
export function returningFailures(
  handler: RouteHandlerMethod,
  adapters: readonly ResultAdapter[],
): RouteHandlerMethod {
  const recover = (thrown: unknown, reply: FastifyReply): unknown => {
    if (isErr(thrown, adapters)) return thrown
    // Fastify passes it to `reply.send`, where it would be taken for a value and rendered.
    if (typeof thrown === 'string') countError(reply)
    throw thrown
  }
  const marking: RouteHandlerMethod = function (request, reply) {
    try {
      const given = handler.call(this, request, reply)
      if (!(given instanceof Promise)) return mark(given)
      return given.then(mark, (thrown) => recover(thrown, reply))
    } catch (thrown) {
      return recover(thrown, reply)
    }
  }
  // Tracing tools name a route's span after its handler.
  return Object.defineProperty(marking, 'name', { value: handler.name })
}

function mark(given: unknown): unknown {
  return given instanceof Error && isProblem(given) ? err(given) : given
}
