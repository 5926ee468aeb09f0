import type { OutgoingHttpHeaders } from 'node:http'
import type { FastifyReply } from 'fastify'
import { cacheStatusOf } from '#cache-control/internal'
import { asRecord, headerTable } from '#core/internal'

export function hasClientLeft({ raw, request }: FastifyReply): boolean {
  return raw.destroyed || request.raw.aborted || request.socket?.destroyed === true
}

/** Whether Fastify has answered for a handler that outlived `handlerTimeout`. */
export function hasTimedOut({ statusCode, request }: FastifyReply): boolean {
  if (statusCode < 500) return false
  // The oldest Fastify that is supported has no `request.signal`.
  const { reason } = asRecord(asRecord(request).signal)
  return asRecord(reason).code === 'FST_ERR_HANDLER_TIMEOUT'
}

/** Calls `listener` once the response has closed, also if the client has left already. */
export function onceClosed(reply: FastifyReply, listener: () => void): void {
  // By the next turn of the event loop, Fastify has sent what it was given.
  if (hasClientLeft(reply)) setImmediate(listener)
  else reply.raw.once('close', listener)
}

export function headersOf(reply: FastifyReply): OutgoingHttpHeaders {
  // Fastify types every known header more narrowly here than Node does.
  return reply.getHeaders() as OutgoingHttpHeaders
}

/** Adds this cache to `Cache-Status`, after any upstream one (RFC 9211 §2). */
export function addCacheStatus(reply: FastifyReply, member: string): void {
  const upstream = cacheStatusOf(reply)
  headerTable(reply)['cache-status'] = upstream ? `${upstream}, ${member}` : member
}
