// `reply.getHeader` for the headers that every response of a cached route is asked for. Each has its
// own function, because V8 reads a property with a fixed name several times faster.
import type { OutgoingHttpHeader } from 'node:http'
import type { FastifyReply } from 'fastify'
import { headerTable } from '#core/internal'

export function cacheControlOf(reply: FastifyReply): OutgoingHttpHeader | undefined {
  return headerTable(reply)['cache-control'] ?? reply.raw.getHeader('cache-control')
}

export function cacheStatusOf(reply: FastifyReply): OutgoingHttpHeader | undefined {
  return headerTable(reply)['cache-status'] ?? reply.raw.getHeader('cache-status')
}

export function contentEncodingOf(reply: FastifyReply): OutgoingHttpHeader | undefined {
  return headerTable(reply)['content-encoding'] ?? reply.raw.getHeader('content-encoding')
}

export function contentTypeOf(reply: FastifyReply): OutgoingHttpHeader | undefined {
  return headerTable(reply)['content-type'] ?? reply.raw.getHeader('content-type')
}

export function etagOf(reply: FastifyReply): OutgoingHttpHeader | undefined {
  return headerTable(reply).etag ?? reply.raw.getHeader('etag')
}

export function setCookieOf(reply: FastifyReply): OutgoingHttpHeader | undefined {
  return headerTable(reply)['set-cookie'] ?? reply.raw.getHeader('set-cookie')
}

export function varyOf(reply: FastifyReply): OutgoingHttpHeader | undefined {
  return headerTable(reply).vary ?? reply.raw.getHeader('vary')
}
