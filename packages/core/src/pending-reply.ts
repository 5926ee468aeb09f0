import type { FastifyReply } from 'fastify'

/**
 * Waits for something in the middle of sending. Fastify takes such a reply for unsent, so after an
 * async handler that calls `send` without returning it, it would send an empty 200 first.
 */
export async function whileSending<T>(reply: FastifyReply, pending: PromiseLike<T>): Promise<T> {
  const { send } = reply
  reply.send = (payload?: unknown) => (payload === undefined ? reply : send.call(reply, payload))
  try {
    return await pending
  } finally {
    reply.send = send
  }
}
