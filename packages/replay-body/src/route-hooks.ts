import type { onRequestHookHandler, onResponseHookHandler, RouteHandlerMethod } from 'fastify'
import { leaseOf, recordingOf } from './recordings.js'

// What a route that keeps its body is given. No other route gets any of it.

export const keepBody: onRequestHookHandler = (request, reply, done) => {
  const recording = recordingOf(request, reply)
  recording?.standIn()
  done(recording?.failure)
}

/** A handler may outlive its response, and a body in a file must be there until it returns. */
export function holdingBody(handler: RouteHandlerMethod): RouteHandlerMethod {
  return function holdBody(request, reply) {
    const lease = leaseOf(request)
    if (!lease) return handler.call(this, request, reply)
    return lease.follow(reply, () => handler.call(this, request, reply))
  }
}

export const releaseBody: onResponseHookHandler = (request, reply, done) => {
  leaseOf(request)?.hooksDone(reply)
  done()
}
