import type { FastifyReply } from 'fastify'
import { isProblem } from '#core'
import { failureOf, findReplyState, findRouteRecord, routeName } from '#core/internal'
import { findMapping, firstTag } from '../error-map.js'
import { UnmappedError } from '../errors.js'
import { errorTablesOf, problemOfUnexpected, statusOfUnmapped } from './to-problem.js'

/**
 * If the error of an `err` is unexpected, returns an `Error` for the caller to raise, so that
 * `onError` hooks and tracers see it. Okapi's error handler then sends the same 500 problem that the
 * `err` would have given, and the app's error handler is not called.
 */
export function reportIfUnexpected(reply: FastifyReply, cause: unknown): Error | undefined {
  const { request } = reply
  if (isProblem(cause) || findMapping(cause, errorTablesOf(request))) return undefined
  // Without Okapi's error handler still to come, Fastify's would send the error's message.
  const isTooLate = findReplyState(reply)?.failure?.hasPassedHooks
  const route = request.routeOptions
  if (isTooLate || !findRouteRecord(route.config)?.errorHandler) return undefined

  const error =
    cause instanceof Error ? cause : new UnmappedError(routeName(route), firstTag(cause), { cause })
  const status = statusOfUnmapped(cause)
  failureOf(reply).reported = {
    error,
    cause,
    toProblem: () => problemOfUnexpected(cause, reply, status),
  }
  // Trackers go by the reply's status, which Fastify would otherwise take from the error.
  reply.code(status)
  return error
}
