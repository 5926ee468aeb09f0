import type { FastifyReply } from 'fastify'
import { setNextErrorHandler } from '../fastify/private-state.js'
import { replyState } from '../fastify/reply-state.js'
import type { Problem } from '../problem.js'
import { finalProblem } from './on-problem.js'

export const PROBLEM_TYPE = 'application/problem+json'

const CONTENT_TYPE = `${PROBLEM_TYPE}; charset=utf-8`

/** Headers that describe the body which the handler meant to send before it failed. */
const STALE_HEADERS = [
  'content-digest',
  'content-disposition',
  'content-encoding',
  'content-length',
  'content-range',
  'etag',
  'last-modified',
  'transfer-encoding',
]

/**
 * Sends a problem. It goes out as text, so no response schema or serializer can empty it. `cause` is
 * the error that it was made for, which `onProblem` gets.
 */
export function sendProblem(reply: FastifyReply, given: Problem, cause?: unknown): FastifyReply {
  const [problem, body] = finalProblem(reply, given, cause)
  setHead(reply, problem)
  reply.serializer(asJson).send(body)
  if (!reply.sent) {
    const state = replyState(reply)
    // Once error handlers run, a failure to send this problem may be passed to one of the app's.
    if (!state.failure?.hasPassedHooks) state.isProblemInFlight = true
  }
  return reply
}

/**
 * Sends a problem from the last error handler that is to see this reply. If making or sending it
 * fails, the problem for that failure is written past the `onSend` hooks, which may be the cause.
 */
export function sendFinalProblem(
  reply: FastifyReply,
  cause: unknown,
  makeProblem: () => Problem,
  toLastProblem: (error: unknown, reply: FastifyReply) => Problem,
): void {
  setNextErrorHandler(reply, (error) => writeProblem(reply, toLastProblem(error, reply), error))
  sendProblem(reply, makeProblem(), cause)
  replyState(reply).isProblemInFlight = true
}

function writeProblem(reply: FastifyReply, given: Problem, cause: unknown): void {
  const { raw, request } = reply
  if (raw.headersSent) return void raw.destroy()
  const [problem, body] = finalProblem(reply, given, cause)
  setHead(reply, problem)
  // The hooks that would decide this do not run.
  reply.header('cache-control', 'no-store').hijack()
  for (const [name, value] of Object.entries(reply.getHeaders())) {
    try {
      if (value !== undefined) raw.setHeader(name, value)
    } catch (err) {
      reply.log.warn({ err }, 'a header that cannot be sent was left out')
    }
  }
  // A write that failed has left its own reason phrase. HTTP/2 has none.
  if (request.raw.httpVersionMajor === 1) raw.statusMessage = problem.title
  try {
    raw.writeHead(problem.status)
    raw.end(request.method === 'HEAD' ? undefined : body)
  } catch (err) {
    // Middleware that has replaced `writeHead` may be what keeps failing.
    reply.log.error({ err }, 'no response could be written')
    raw.destroy()
  }
}

function setHead(reply: FastifyReply, problem: Problem): void {
  for (const name of STALE_HEADERS) {
    if (reply.hasHeader(name)) reply.removeHeader(name)
  }
  if (problem.headers) {
    for (const [name, value] of Object.entries(problem.headers)) {
      if (value !== undefined) reply.header(name, value)
    }
  }
  // Fastify sets this when it rejects a body. HTTP/2 forbids it, and Node prints a warning.
  if (reply.request.raw.httpVersionMajor === 2 && reply.hasHeader('connection')) {
    reply.removeHeader('connection')
  }
  reply.code(problem.status).type(CONTENT_TYPE)
}

/** Replaces any serializer that the handler set. It gets an object only if sending the problem failed. */
function asJson(payload: unknown): string {
  return typeof payload === 'string' ? payload : JSON.stringify(payload)
}
