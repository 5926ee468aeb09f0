import type { FastifyError, FastifyReply, FastifyRequest, RouteOptions } from 'fastify'
import { isProblem } from '#core'
import { toError } from '#core/internal'
import type { Settings } from './options.js'
import { type BindProblem, withValidation } from './problem.js'
import { toAjvError, validationContextOf } from './validation-errors.js'

export type Done = (error?: Error) => void

export type Formatter = NonNullable<RouteOptions['schemaErrorFormatter']>

/**
 * Returns the error that the app's `schemaErrorFormatter` makes of a problem, completed as Fastify
 * completes it. A formatter is told of one part of the request, so it gets the first faulty one.
 */
export function formatProblem({ errors, status }: BindProblem, formatter: Formatter): Error {
  const source = errors[0]?.in ?? 'body'
  const validation = errors.filter((fault) => fault.in === source).map(toAjvError)
  // Fastify's type lacks `cookies`, which only bind validates.
  const validationContext = validationContextOf(source) as Parameters<Formatter>[1]
  const error: Error & Partial<FastifyError> = formatter(validation, validationContext)
  error.statusCode ||= status
  error.code ||= 'FST_ERR_VALIDATION'
  return Object.assign(error, { validation, validationContext })
}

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
