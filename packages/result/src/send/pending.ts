import type { FastifyReply } from 'fastify'
import { toError } from '#core/internal'

/**
 * Replies whose answer is on its way. Fastify does not count them as sent, so an async handler that
 * does not return the reply would have an empty 200 sent in place of that answer.
 */
export const waiting = new WeakSet<FastifyReply>()

/** Holds the reply until `pending` settles. An error sent meanwhile, such as a timeout, wins. */
export function defer<T>(
  reply: FastifyReply,
  pending: PromiseLike<T>,
  answer: (value: T) => void,
): void {
  waiting.add(reply)
  Promise.resolve(pending)
    .then(
      (value) => {
        if (waiting.delete(reply)) answer(value)
      },
      (error) => {
        waiting.delete(reply)
        throw error
      },
    )
    .catch((error) => sendError(reply, error))
}

/** Hands an error to Fastify, as if the handler had thrown it. */
export function sendError(reply: FastifyReply, error: unknown): void {
  if (reply.sent) reply.log.error({ err: error }, 'request failed after its response was sent')
  else reply.send(toError(error))
}
