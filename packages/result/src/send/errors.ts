import type { FastifyReply } from 'fastify'
import { isProblem, type Problem } from '#core'
import { hasOwnErrorHandler } from '#core/internal'

/** How often an error was sent on a reply: once when thrown, then by each handler that passes it on. */
const passes = new WeakMap<FastifyReply, number>()

export function countError(reply: FastifyReply): void {
  passes.set(reply, (passes.get(reply) ?? 0) + 1)
}

export function hasFailed(reply: FastifyReply): boolean {
  return passes.has(reply)
}

/**
 * Tells whether the app's error handlers have had their turn with a problem, and Fastify's default
 * one, which sets the status first, is about to write it in its own format. That happens where a
 * route has no error handler of Okapi's, and when the app's error handler gives a problem.
 */
export function isUnhandledProblem(error: Error, reply: FastifyReply): error is Problem {
  if (!isProblem(error) || reply.statusCode !== error.status) return false
  return (passes.get(reply) ?? 0) >= (hasOwnErrorHandler(reply.server) ? 2 : 1)
}
