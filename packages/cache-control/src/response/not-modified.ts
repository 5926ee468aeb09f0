import type { FastifyReply, FastifyRequest } from 'fastify'
import { addVary, asRecord, discard, dropTrailers, isRead } from '#core/internal'
import { isNotModified } from '../http/preconditions.js'
import type { Policy } from '../policy/policy.js'

/**
 * Headers that describe a body. A cache would copy them from a 304 over those of its stored body.
 */
const CONTENT_HEADERS = [
  'content-disposition',
  'content-encoding',
  'content-language',
  'content-length',
  'content-range',
  'content-type',
  'trailer',
  'transfer-encoding',
]

/**
 * Tells whether the request's `If-None-Match` or `If-Modified-Since` matches the reply's
 * validators.
 */
export function isClientCopyCurrent(
  { method, headers }: FastifyRequest,
  reply: FastifyReply,
): boolean {
  if (headers['if-none-match'] === undefined && headers['if-modified-since'] === undefined) {
    return false
  }
  // A matching validator takes precedence over `Range` (RFC 9110 §13.2.2).
  const hasRepresentation = reply.statusCode === 200 || reply.statusCode === 206
  if (!hasRepresentation || !isRead(method)) return false
  return isNotModified(headers, {
    etag: reply.getHeader('etag')?.toString(),
    lastModified: reply.getHeader('last-modified')?.toString(),
  })
}

/**
 * Adds `Accept-Encoding` to the `Vary` of a 304 that never had a body, because @fastify/compress
 * does not. A cache replaces its stored `Vary` with that of a 304, and would then serve the
 * compressed copy to every client. A 304 without `Vary` is left alone: the cache then keeps its
 * own, which may also name headers that only the handler knows.
 */
export function completeVary(reply: FastifyReply, policy: Policy | undefined): void {
  const hasVary = policy?.varyHeader !== undefined || reply.hasHeader('vary')
  if (hasVary && typeof asRecord(reply).compress === 'function') addVary(reply, 'accept-encoding')
}

/** Turns the response into a 304, and returns its payload. */
export function toNotModified(reply: FastifyReply, payload: unknown): null {
  discard(reply, payload)
  reply.code(304)
  for (const name of CONTENT_HEADERS) reply.removeHeader(name)
  // The `compression` middleware, known by its `flush`, adds no `Vary` without a `Content-Type`.
  if (Object.hasOwn(reply.raw, 'flush') && reply.hasHeader('vary'))
    addVary(reply, 'accept-encoding')
  dropTrailers(reply)
  return null
}
