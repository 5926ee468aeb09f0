import type { FastifyReply, FastifyRequest } from 'fastify'
import { isProblem } from '#core'
import { toError } from '#core/internal'
import type { Settings } from './options.js'
import { type BindProblem, withValidation } from './problem.js'

export type Done = (error?: Error) => void

/** Ends a request with a problem, or with what `onError` makes of it. */
export function refuse(
  problem: BindProblem,
  { onError }: Settings,
  request: FastifyRequest,
  reply: FastifyReply,
  done: Done,
): void {
  if (!onError) {
    done(problem)
    return
  }
  const status = reply.statusCode
  const respond = async (): Promise<void> => {
    const outcome = await onError(problem, request, reply)
    if (isProblem(outcome)) return done(withValidation(outcome, problem.errors))
    // While an async `onSend` hook runs, a reply is on its way although `sent` is still false.
    const isAnswered = reply.sent || reply.statusCode !== status || reply.hasHeader('content-type')
    if (outcome === undefined) return isAnswered ? undefined : done(problem)
    if (reply.statusCode === status) reply.code(problem.status)
    reply.send(outcome)
  }
  respond().catch((error) => done(toError(error)))
}
