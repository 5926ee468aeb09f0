import type { FastifyInstance, FastifyReply, FastifyRequest, RouteOptions } from 'fastify'
import { isProblem, type Problem } from './problem.js'
import { sendProblem } from './send-problem.js'

const kOkapiHandler = Symbol.for('okapi.errorHandler')

/** Tells whether the app has set an error handler for this scope. Ask once the app is ready. */
export function hasOwnErrorHandler(scope: FastifyInstance): boolean {
  return scope.errorHandler.name !== 'defaultErrorHandler'
}

/**
 * Makes a route answer thrown problems as `application/problem+json`, and with `toProblem` every
 * other error too, unless the app has an error handler of its own for the route or its scope.
 *
 * It is a route's handler because `setErrorHandler` would displace the app's.
 */
export function answerErrors(
  route: RouteOptions,
  toProblem?: (error: unknown, request: FastifyRequest, reply: FastifyReply) => Problem,
): void {
  const current = route.errorHandler
  if (current && !(toProblem && kOkapiHandler in current)) return
  route.errorHandler = toProblem ? errorHandlerFor(toProblem) : answerProblems
}

function errorHandlerFor(
  toProblem: (error: unknown, request: FastifyRequest, reply: FastifyReply) => Problem | undefined,
): NonNullable<RouteOptions['errorHandler']> {
  function okapiErrorHandler(
    error: unknown,
    request: FastifyRequest,
    reply: FastifyReply,
  ): unknown {
    const { server } = request
    if (!hasOwnErrorHandler(server)) {
      const answer = isProblem(error) ? error : toProblem(error, request, reply)
      if (answer) return void sendProblem(reply, answer)
    }
    if (error instanceof Error) throw error
    // Fastify would take a rethrown non-error for a payload, and send it as a 200.
    return server.errorHandler(error, request, reply)
  }
  return Object.assign(okapiErrorHandler, { [kOkapiHandler]: true })
}

const answerProblems = errorHandlerFor(() => undefined)
