import type { FastifyReply, FastifyRequest } from 'fastify'
import { discard } from '#core/internal'
import { isNotModified } from './preconditions.js'

/** They describe a body. A cache would copy them from the 304 over those of the body it holds. */
const CONTENT_HEADERS = [
  'content-disposition',
  'content-encoding',
  'content-language',
  'content-length',
  'content-range',
  'content-type',
  'transfer-encoding',
]

/** Tells whether the client already holds the response that the reply's validators describe. */
export function isHeldByClient({ headers }: FastifyRequest, reply: FastifyReply): boolean {
  if (headers['if-none-match'] === undefined && headers['if-modified-since'] === undefined) {
    return false
  }
  return isNotModified(headers, {
    etag: reply.getHeader('etag')?.toString(),
    lastModified: reply.getHeader('last-modified')?.toString(),
  })
}

/** Turns the response into a 304, and gives its payload. */
export function toNotModified(reply: FastifyReply, payload: unknown): null {
  discard(reply, payload)
  reply.code(304)
  for (const name of CONTENT_HEADERS) reply.removeHeader(name)
  return null
}
