// Answers a `Range` request from a stored 200. The whole response passes through the hooks like any
// hit, and is cut only after the last of them.
import type { FastifyReply } from 'fastify'
import { isNotModified } from '#cache-control/internal'
import { problem } from '#core'
import { sendProblem } from '#core/internal'
import { type ByteRange, matchesIfRange, type RangeSpec, resolveRange } from '../rules/range.js'
import type { StoredResponse } from '../stores/entry.js'

/** Returns the bytes to send, or `undefined` if the request gets the whole response or a 304. */
export function selectRange(
  { request, raw }: FastifyReply,
  spec: RangeSpec,
  { head, body }: StoredResponse,
): ByteRange | 'unsatisfiable' | undefined {
  const { headers } = head
  if (head.status !== 200 || body.length === 0) return undefined
  if (headers['accept-ranges'] === 'none') return undefined
  // The `compression` middleware, known by its `flush`, would compress the part after it is cut.
  if (Object.hasOwn(raw, 'flush') && request.headers['accept-encoding'] !== 'identity') {
    return undefined
  }
  const held = request.headers['if-range']?.toString()
  if (held !== undefined && !matchesIfRange(held, headers, head.freshness.bornAt)) return undefined
  // A matching validator takes precedence over `Range` (RFC 9110 §13.2.2).
  const validators = { etag: headers.etag, lastModified: headers['last-modified']?.toString() }
  if (isNotModified(request.headers, validators)) return undefined
  return resolveRange(spec, Buffer.byteLength(body)) ?? 'unsatisfiable'
}

export function sendUnsatisfiable(reply: FastifyReply, { body }: StoredResponse): void {
  const headers = { 'content-range': `bytes */${Buffer.byteLength(body)}` }
  sendProblem(reply, problem(416, { headers }))
}

/**
 * Keeps the route's hooks from compressing the body, which they skip if it has a `Content-Range`.
 * Returns whether it did. A client that sends `If-Range` may hold the start of the compressed body,
 * which has the same validators, so it gets that body whole.
 */
export function preventCompression(
  reply: FastifyReply,
  range: ByteRange,
  entry: StoredResponse,
): boolean {
  if (reply.request.headers['if-range'] !== undefined) return false
  setContentRange(reply, range, Buffer.byteLength(entry.body))
  return true
}

/** Turns the response into a 206, and returns its payload. */
export function toPartial(reply: FastifyReply, range: ByteRange, entry: StoredResponse): Buffer {
  const whole = entry.bytes ?? entry.body
  const bytes = typeof whole === 'string' ? Buffer.from(whole) : whole
  setContentRange(reply.code(206), range, bytes.length)
  reply.removeHeader('content-length').removeHeader('content-digest').removeHeader('content-md5')
  return bytes.subarray(range.start, range.end + 1)
}

function setContentRange(reply: FastifyReply, { start, end }: ByteRange, size: number): void {
  reply.header('content-range', `bytes ${start}-${end}/${size}`)
}
