import type { FastifyReply } from 'fastify'
import { isThenable, replyState, sendError } from '#core/internal'

/** Tells whether a value is a promise of a payload. A reply and some streams are thenable too. */
export function isPending(reply: FastifyReply, value: unknown): value is PromiseLike<unknown> {
  return value !== reply && isThenable(value) && !('pipe' in value)
}

/** Holds the reply until `pending` resolves. An error that is sent meanwhile, such as a timeout, wins. */
export function defer<T>(
  reply: FastifyReply,
  pending: PromiseLike<T>,
  send: (value: T) => void,
): void {
  const state = replyState(reply)
  state.waitingFor = 'payload'
  Promise.resolve(pending)
    .then((value) => {
      if (state.waitingFor !== 'payload') return
      state.waitingFor = undefined
      send(value)
    })
    .catch((error) => sendError(reply, error))
}
