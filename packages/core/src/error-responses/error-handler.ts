import type { FastifyInstance, FastifyReply, FastifyRequest, RouteOptions } from 'fastify'
import { hideAddedMembers } from '../fastify/added-members.js'
import { afterOnRoute } from '../fastify/hooks.js'
import { hasOwnErrorHandler } from '../fastify/private-state.js'
import { failureOf, replyState } from '../fastify/reply-state.js'
import { type ErrorResponder, routeRecord } from '../fastify/route-record.js'
import { isErrorStatus } from '../http/semantics.js'
import { isProblem, type Problem, problem } from '../problem.js'
import { asRecord } from '../unknown-values.js'
import { logError } from './log.js'
import { sendFinalProblem, sendProblem } from './send-problem.js'

type ErrorHandler = (error: unknown, request: FastifyRequest, reply: FastifyReply) => unknown

/**
 * Makes a route send thrown problems as `application/problem+json`, and with `responder` every other
 * error too, unless the app has an error handler of its own for the route or its scope.
 *
 * This is a route's error handler because `setErrorHandler` would displace the app's.
 */
export function installErrorHandler(route: RouteOptions, responder?: ErrorResponder): void {
  const record = routeRecord(route)
  if (record.errorHandler) {
    record.errorHandler.responder ??= responder
    return
  }
  const settings = { responder }
  record.errorHandler = settings
  // Fastify fixes a route's chain of error handlers right after this task. One that the app sets
  // later never sees this route's errors.
  afterOnRoute(record.scope, route, () => {
    // Fastify's type says that every thrown value is an error.
    const ofRoute = route.errorHandler as ErrorHandler | undefined
    route.errorHandler = createErrorHandler(settings.responder, ofRoute, snapshotOf(record.scope))
  })
}

/** The same for unknown URLs, whose chain of error handlers is fixed only when the app is ready. */
export function notFoundErrorHandler(responder: ErrorResponder | undefined): ErrorHandler {
  return function okapiErrorHandler(error, request, reply) {
    return createErrorHandler(responder, undefined, snapshotOf(request.server))(
      error,
      request,
      reply,
    )
  }
}

interface ScopeHandler {
  readonly handle: ErrorHandler
  /** Whether it is the app's, and not Fastify's default. */
  readonly isOwn: boolean
}

function snapshotOf(scope: FastifyInstance): ScopeHandler {
  return { handle: scope.errorHandler, isOwn: hasOwnErrorHandler(scope) }
}

function createErrorHandler(
  responder: ErrorResponder | undefined,
  ofRoute: ErrorHandler | undefined,
  ofScope: ScopeHandler,
): ErrorHandler {
  const appHandlesErrors = ofRoute !== undefined || ofScope.isOwn

  function respond(reply: FastifyReply, cause: unknown, makeProblem: () => Problem): void {
    if (responder) sendFinalProblem(reply, cause, makeProblem, responder.toLastProblem)
    else sendProblem(reply, makeProblem(), cause)
  }

  return function okapiErrorHandler(error, request, reply) {
    replyState(reply).waitingFor = undefined
    const failure = failureOf(reply)
    failure.hasAppHandler = ofScope.isOwn
    hideAddedMembers(failure)
    const { reported } = failure
    if (reported && reported.error === error)
      return respond(reply, reported.cause, reported.toProblem)

    if (!appHandlesErrors) {
      const known = isProblem(error) ? error : fromParserError(error, request)
      if (known) {
        logError(reply, error, known.status)
        return respond(reply, error, () => known)
      }
      if (responder) return respond(reply, error, () => responder.toProblem(error, reply))
    }
    if (ofRoute) return ofRoute(error, request, reply)
    if (error instanceof Error) throw error
    // Fastify would take a rethrown value that is not an error for a payload, and send it as a 200.
    return ofScope.handle(error, request, reply)
  }
}

/** Turns Fastify's own rejection of a body into a problem. A 413 names its limit. */
function fromParserError(error: unknown, request: FastifyRequest): Problem | undefined {
  const { code, statusCode: status, message } = asRecord(error)
  if (typeof code !== 'string' || !code.startsWith('FST_ERR_CTP_')) return undefined
  if (!isErrorStatus(status) || status >= 500) return undefined
  const { bodyLimit } = request.routeOptions
  // A body that fits the route's limit broke a lower one of the app's parser, which is not known.
  const fitsRoute = Number(request.headers['content-length']) <= bodyLimit
  if (status !== 413 || fitsRoute) return problem(status, { detail: String(message) })
  return problem(status, { detail: `The body is larger than the limit of ${bodyLimit} bytes` })
}
