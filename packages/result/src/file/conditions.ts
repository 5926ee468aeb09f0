// `@fastify/send` evaluates conditions and ranges more loosely than RFC 9110 allows. These functions
// restate a request's headers, so that its answer is the one that the RFC asks for.
import type { IncomingHttpHeaders } from 'node:http'
import { parseHttpDate } from '#core/internal'

const SUFFIX_RANGE = /(?<=[=, \t]-)\d+/g

const TAG_OF_NO_FILE = '""'

/** The preconditions to hold against a file's own validators (§13.1.1 to §13.1.4). */
export function preconditionsOf(headers: IncomingHttpHeaders): IncomingHttpHeaders {
  const conditions: IncomingHttpHeaders = {}
  const expected = headers['if-match']
  const unmodifiedSince = inGmt(headers['if-unmodified-since'])
  if (expected === undefined) {
    if (unmodifiedSince) conditions['if-unmodified-since'] = unmodifiedSince
  } else if (expected !== '*') {
    // A file's tag is weak, and `If-Match` matches no weak tag.
    conditions['if-match'] = TAG_OF_NO_FILE
  }
  const held = headers['if-none-match']
  const modifiedSince = inGmt(headers['if-modified-since'])
  if (held !== undefined) conditions['if-none-match'] = held
  else if (modifiedSince) conditions['if-modified-since'] = modifiedSince
  return conditions
}

/** The library's `Date.parse` takes `3000` for a date, and the oldest form for local time. */
function inGmt(header: string | undefined): string | undefined {
  const time = parseHttpDate(header)
  return time === undefined ? undefined : new Date(time).toISOString()
}

/**
 * The `Range` to serve of `size` bytes, or `undefined` for the whole. `validators` are the values of
 * the response's `ETag` and `Last-Modified`.
 */
export function rangeOf(
  method: string,
  headers: IncomingHttpHeaders,
  size: number,
  validators: readonly unknown[],
): string | undefined {
  // Only GET has ranges (§14.2), and `Content-Range` cannot describe a part of nothing.
  if (method !== 'GET' || size === 0) return undefined
  // Only an exact and strong match shows that the client's part is of the same file (§13.1.5).
  const held = headers['if-range']?.toString()
  if (held !== undefined && (held.startsWith('W/') || !validators.includes(held))) return undefined
  // A suffix that is longer than the file is all of it (§14.1.2).
  return headers.range?.replace(SUFFIX_RANGE, (length) => String(Math.min(Number(length), size)))
}

/**
 * What `If-Range` may match of a file. Its tag is weak, and its date is strong only once that second
 * is over, as the file may change again within it (§8.8.2.2).
 */
export function strongValidators(modified: Date, now: number): string[] {
  const isSecondOver = Math.floor(modified.getTime() / 1000) < Math.floor(now / 1000)
  return isSecondOver ? [modified.toUTCString()] : []
}
