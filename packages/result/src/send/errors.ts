// Errors normally reach Okapi's route error handler. This file covers the cases in which they go on
// to Fastify's default handler, which would send an error's message, or a problem in its own format.
import type { FastifyInstance, FastifyReply } from 'fastify'
import { isProblem, type Problem } from '#core'
import {
  asRecord,
  type Failure,
  failureOf,
  findReplyState,
  HANDLED,
  hasOwnErrorHandler,
  hideAddedMembers,
  logError,
  sendFinalProblem,
} from '#core/internal'
import { settingsIn } from '../options.js'
import { isExposed, problemOfThrown, responder } from '../problems/to-problem.js'

/** Resolves an error that was given to `reply.send`. */
export function resolveError(reply: FastifyReply, error: Error): unknown {
  const failure = findReplyState(reply)?.failure
  if (failure === undefined || reply.sent) return error
  if (!isUnhandledProblem(reply, error, failure)) return resolveOnUnknownUrl(reply, error)
  hideAddedMembers(failure)
  sendFinalProblem(reply, error, () => error, responder.toLastProblem)
  return HANDLED
}

/**
 * Tells whether the app's error handlers have had their turn with a problem, and Fastify's default
 * one, which sets the status first, is sending it. That happens where a route has no error handler
 * of Okapi's, and when the app's error handler returns or rethrows a problem.
 */
function isUnhandledProblem(reply: FastifyReply, error: Error, failure: Failure): error is Problem {
  if (!failure.hasPassedHooks || !isProblem(error) || reply.statusCode !== error.status)
    return false
  const hasAppHandler = failure.hasAppHandler ?? hasOwnErrorHandler(reply.server)
  return failure.sendCount >= (hasAppHandler ? 2 : 1)
}

/** Records the status of a request for an unknown URL before Fastify's default handler sets it. */
export function watchUnknownUrls(scope: FastifyInstance): void {
  scope.addHook('onError', function okapiRecordStatus(request, reply, _error, done) {
    if (request.is404) failureOf(reply).statusBefore = reply.statusCode
    done()
  })
}

/**
 * Without `handleNotFound`, an unknown URL has no error handler of Okapi's. If Fastify's default one
 * is sending what a hook threw there, and that is not meant for the client, this sends a problem.
 */
export function resolveOnUnknownUrl(reply: FastifyReply, payload: unknown): unknown {
  const { request, server } = reply
  const failure = findReplyState(reply)?.failure
  const isFromDefaultHandler =
    failure?.hasPassedHooks &&
    failure.error === payload &&
    request.is404 &&
    !hasOwnErrorHandler(server)
  if (!isFromDefaultHandler || isExposed(payload) || !settingsIn(server).handleThrown)
    return payload

  const answer = problemOfThrown(payload, reply)
  // An error that is a 404 itself is the response of the app's own not-found handler.
  if (asRecord(payload).statusCode === 404) return payload

  // The default handler has logged the error, and copied its headers to the reply.
  for (const name of Object.keys(asRecord(asRecord(payload).headers))) reply.removeHeader(name)
  // It has logged an HTTP client's error as the client's fault.
  if (answer.status >= 500 && reply.statusCode < 500) logError(reply, payload, answer.status)
  sendFinalProblem(reply, payload, () => answer, responder.toLastProblem)
  return HANDLED
}
