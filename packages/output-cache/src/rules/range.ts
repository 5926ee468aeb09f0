// The rules for answering a `Range` request from a whole response (RFC 9110 §14).
import type { OutgoingHttpHeaders } from 'node:http'
import { parseHttpDate } from '#core/internal'

/** A range as it was requested. Without `first`, `last` is the length of a suffix. */
export interface RangeSpec {
  readonly first: number | undefined
  readonly last: number | undefined
}

/** The offsets of the first and the last byte to send. */
export interface ByteRange {
  readonly start: number
  readonly end: number
}

const SINGLE_RANGE = /^bytes=(\d*)-(\d*)$/i

/** Returns `undefined` for several ranges, another unit, or an invalid header. */
export function parseRange(header: string): RangeSpec | undefined {
  const [, from, to] = SINGLE_RANGE.exec(header) ?? []
  if (!from && !to) return undefined
  if (from && to && Number(to) < Number(from)) return undefined
  return { first: from ? Number(from) : undefined, last: to ? Number(to) : undefined }
}

/** Returns the bytes that a range selects of `size`, or `undefined` if there are none (§14.1.2). */
export function resolveRange({ first, last }: RangeSpec, size: number): ByteRange | undefined {
  const start = first ?? Math.max(0, size - (last ?? 0))
  const end = first === undefined ? size - 1 : Math.min(last ?? size, size - 1)
  return start < size ? { start, end } : undefined
}

/**
 * Tells whether `If-Range` names a response by a strong validator (§13.1.5). A date is strong if the
 * response was made at least a second later (§8.8.2.2).
 */
export function matchesIfRange(
  held: string,
  headers: OutgoingHttpHeaders,
  bornAt: number,
): boolean {
  if (held.startsWith('"')) return held === headers.etag
  const modified = held === headers['last-modified'] ? parseHttpDate(held) : undefined
  return modified !== undefined && (parseHttpDate(headers.date) ?? bornAt) - modified >= 1000
}
