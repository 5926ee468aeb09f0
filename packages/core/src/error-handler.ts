import type { FastifyInstance, FastifyReply, FastifyRequest, RouteOptions } from 'fastify'
import { membersOf } from './members.js'
import { isProblem, type Problem, problem } from './problem.js'
import { sendProblem } from './send-problem.js'
import { isErrorStatus } from './status.js'

type ToProblem = (error: unknown, request: FastifyRequest, reply: FastifyReply) => Problem

const kOkapiHandler = Symbol.for('okapi.errorHandler')

/** Tells whether the app has set an error handler for this scope. Ask once the app is ready. */
export function hasOwnErrorHandler(scope: FastifyInstance): boolean {
  // Fastify binds the app's handler and not its own, whose name a bundler may have changed.
  return scope.errorHandler.name.startsWith('bound ')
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
  if (current && !(kOkapiHandler in current)) return
  route.errorHandler = toProblem ? errorHandlerFor(toProblem) : (current ?? answerProblems)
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
  const { code, statusCode: status, message } = membersOf(error)
  if (typeof code !== 'string' || !code.startsWith('FST_ERR_CTP_')) return undefined
  if (!isErrorStatus(status) || status >= 500) return undefined
  const { bodyLimit } = request.routeOptions
  // A body that fits the route's limit broke a lower one of the app's parser, which is not known.
  const fitsRoute = Number(request.headers['content-length']) <= bodyLimit
  if (status !== 413 || fitsRoute) return problem(status, { detail: String(message) })
  return problem(status, { detail: `The body is larger than the limit of ${bodyLimit} bytes` })
}
