import type { FastifyRequest } from 'fastify'
import { badRequest, internalError, type Problem, problem } from '#core'
import { defineError, type ErrorClass, routeName } from '#core/internal'

export const BodyConsumed: ErrorClass = defineError(
  'OKAPI_BODY_CONSUMED',
  '%s: the request body was already handed to another reader. Set `config: { replayBody: true }` ' +
    'on the route, or register @fastify-okapi/replay-body with `global: true` and await it. ' +
    'An onRequest hook that reads request.raw must come after the first read of request.replay',
)

export const ReplayTooLate: ErrorClass = defineError(
  'OKAPI_REPLAY_TOO_LATE',
  '%s: the response was sent before the request body had been read in full, so the body cannot ' +
    'be replayed. Await request.replay.bytes() before replying',
)

export const BodyReleased: ErrorClass = defineError(
  'OKAPI_BODY_RELEASED',
  '%s: the request is over, and the temporary file that held its body is gone. Set ' +
    '`config: { replayBody: true }` on the route, and await the read in its handler or in a hook',
)

/** Creates one of the errors above, whose messages start with the route's name. */
export function routeError(errorClass: ErrorClass, request: FastifyRequest): Error {
  return new errorClass(routeName(request.routeOptions))
}

export function notStored(): Problem {
  return internalError('The request body could not be stored')
}

export function tooLarge(limit: number, httpVersionMajor: number): Problem {
  return problem(413, {
    detail: `The request body is larger than ${limit} bytes`,
    // Closing the connection stops the client from sending the rest. HTTP/2 forbids the header.
    headers: httpVersionMajor === 1 ? { connection: 'close' } : undefined,
  })
}

export function incomplete(): Problem {
  return badRequest('The request body did not arrive as it was announced')
}
