import type { OutgoingHttpHeaders } from 'node:http'
import type { FastifyReply } from 'fastify'
import { membersOf } from '#core/internal'

/** Whether the client has left. */
export function isGone({ raw, request }: FastifyReply): boolean {
  return raw.destroyed || request.raw.aborted || request.socket?.destroyed === true
}

/** Whether Fastify has answered for a handler that outlived `handlerTimeout`. */
export function hasTimedOut({ statusCode, request }: FastifyReply): boolean {
  if (statusCode < 500) return false
  // The oldest Fastify that is supported has no `request.signal`.
  const { reason } = membersOf(membersOf(request).signal)
  return membersOf(reason).code === 'FST_ERR_HANDLER_TIMEOUT'
}

export function headersOf(reply: FastifyReply): OutgoingHttpHeaders {
  // Fastify types every known header more narrowly here than Node does.
  return reply.getHeaders() as OutgoingHttpHeaders
}
