// The rules for revalidating a stored response with a conditional request (RFC 9111 §4.3).
import type { OutgoingHttpHeaders } from 'node:http'
import { matchesWeakly } from '#cache-control/internal'
import { parseHttpDate } from '#core/internal'

/** The request headers that ask whether a response is still current. */
export interface Conditions {
  'if-none-match'?: string | undefined
  'if-modified-since'?: string | undefined
}

/** The stored body is read by these, so a 304 does not change them (§3.2). */
const BODY_HEADERS = ['content-encoding', 'content-length', 'content-range', 'content-type']

/** These describe one exchange with the origin. An old `Date` would make the 304 look old. */
const EXCHANGE_HEADERS = ['cache-status', 'date']

/** Returns the conditions for a response's validators (§4.3.1), or `undefined` if it has none. */
export function conditionsFor(headers: OutgoingHttpHeaders): Conditions | undefined {
  const { etag, 'last-modified': modified } = headers
  const conditions: Conditions = {}
  if (typeof etag === 'string' && etag !== '') conditions['if-none-match'] = etag
  if (parseHttpDate(modified) !== undefined) conditions['if-modified-since'] = String(modified)
  return Object.keys(conditions).length > 0 ? conditions : undefined
}

/**
 * Tells whether a 304 is about the response that `sent` asked about (§4.3.4). One without a
 * validator is, since only one response was named. Tags are compared weakly, because a server that
 * compresses may weaken the tag of its 200 and not that of its 304.
 */
export function identifiesStored(received: OutgoingHttpHeaders, sent: Conditions): boolean {
  const { 'if-none-match': tag, 'if-modified-since': date } = sent
  if (tag !== undefined && received.etag !== undefined) {
    return matchesWeakly(String(received.etag), tag)
  }
  const modified = parseHttpDate(received['last-modified'])
  return date === undefined || modified === undefined || modified === parseHttpDate(date)
}

/**
 * Returns the stored headers as updated by those of a 304 (§3.2). A header that the response must
 * not have is `undefined`.
 */
export function freshenedHeaders(
  stored: OutgoingHttpHeaders,
  received: OutgoingHttpHeaders,
  sent: Conditions,
): OutgoingHttpHeaders {
  const headers = { ...stored }
  for (const name of EXCHANGE_HEADERS) delete headers[name]
  // The stored tag may be one that Okapi computed. That is computed again, and is not the origin's.
  delete headers.etag
  Object.assign(headers, received)
  if (sent['if-none-match'] !== undefined) headers.etag = sent['if-none-match']
  for (const name of BODY_HEADERS) headers[name] = stored[name]
  return headers
}
