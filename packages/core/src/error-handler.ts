import type { FastifyInstance, FastifyReply, FastifyRequest, RouteOptions } from 'fastify'
import { isProblem, type Problem, problem } from './problem.js'
import { sendProblem } from './send-problem.js'

type ToProblem = (error: unknown, request: FastifyRequest, reply: FastifyReply) => Problem

const kOkapiHandler = Symbol.for('okapi.errorHandler')

/** Tells whether the app has set an error handler for this scope. Ask once the app is ready. */
export function hasOwnErrorHandler(scope: FastifyInstance): boolean {
  return scope.errorHandler.name !== 'defaultErrorHandler'
}

const answered = new WeakSet<FastifyReply>()

/**
 * Tells whether a route that answers every error has had its one turn on this reply. A further
 * error goes to Fastify's default handler, which sends its message.
 */
export function wasAnswered(reply: FastifyReply): boolean {
  return answered.has(reply)
}

/**
 * Makes a route answer thrown problems as `application/problem+json`, and with `toProblem` every
 * other error too, unless the app has an error handler of its own for the route or its scope.
 *
 * It is a route's handler because `setErrorHandler` would displace the app's.
 */
export function answerErrors(route: RouteOptions, toProblem?: ToProblem): void {
  const current = route.errorHandler
  if (current && !(toProblem && kOkapiHandler in current)) return
  route.errorHandler = toProblem ? errorHandlerFor(toProblem) : answerProblems
}

function errorHandlerFor(toProblem?: ToProblem): NonNullable<RouteOptions['errorHandler']> {
  function okapiErrorHandler(
    error: unknown,
    request: FastifyRequest,
    reply: FastifyReply,
  ): unknown {
    const { server } = request
    if (!hasOwnErrorHandler(server)) {
      if (toProblem) answered.add(reply)
      const answer = isProblem(error)
        ? error
        : (ofParser(error, request) ?? toProblem?.(error, request, reply))
      if (answer) return void sendProblem(reply, answer)
    }
    if (error instanceof Error) throw error
    // Fastify would take a rethrown non-error for a payload, and send it as a 200.
    return server.errorHandler(error, request, reply)
  }
  return Object.assign(okapiErrorHandler, { [kOkapiHandler]: true })
}

const answerProblems = errorHandlerFor()

/** Fastify's refusals of a body are refusals like any other, and a 413 should name its limit. */
function ofParser(error: unknown, request: FastifyRequest): Problem | undefined {
  const { code, statusCode, message } = Object(error)
  if (!String(code).startsWith('FST_ERR_CTP_') || !(statusCode < 500)) return undefined
  const { bodyLimit } = request.routeOptions
  // A parser of the app's may have a lower limit, which Fastify does not tell.
  const isOverLimit =
    statusCode === 413 && !(Number(request.headers['content-length']) <= bodyLimit)
  const detail = isOverLimit ? `The body is larger than the limit of ${bodyLimit} bytes` : message
  return problem(statusCode, { detail })
}
