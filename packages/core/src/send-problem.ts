import type { FastifyReply } from 'fastify'
import type { Problem } from './problem.js'

export const PROBLEM_TYPE = 'application/problem+json'

const CONTENT_TYPE = `${PROBLEM_TYPE}; charset=utf-8`

/** Headers that describe the body which the handler meant to send before it failed. */
const STALE_HEADERS = [
  'content-disposition',
  'content-encoding',
  'content-length',
  'content-range',
  'etag',
  'last-modified',
]

/** Sends a problem. It goes out as text, so no response schema or serializer can empty it. */
export function sendProblem(reply: FastifyReply, problem: Problem): FastifyReply {
  const body = JSON.stringify(problem)
  for (const name of STALE_HEADERS) {
    if (reply.hasHeader(name)) reply.removeHeader(name)
  }
  if (problem.headers) {
    for (const [name, value] of Object.entries(problem.headers)) {
      if (value !== undefined) reply.header(name, value)
    }
  }
  return reply.code(problem.status).type(CONTENT_TYPE).serializer(asJson).send(body)
}

/** Displaces a serializer of the handler's. An object arrives only if sending the problem failed. */
function asJson(payload: unknown): string {
  return typeof payload === 'string' ? payload : JSON.stringify(payload)
}
