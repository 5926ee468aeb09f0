import type { IncomingHttpHeaders } from 'node:http'
import { isRead, parseHttpDate } from '#core/internal'
import { matchesStrongly, matchesWeakly } from './entity-tag.js'

/** The `ETag` and `Last-Modified` of a representation, as they are sent. */
export interface Validators {
  readonly etag: string | undefined
  readonly lastModified: string | undefined
  /** `lastModified` in milliseconds. The header cannot tell two changes in one second apart. */
  readonly modifiedAt?: number | undefined
}

/** Methods that select no representation, and so have no preconditions (RFC 9110 §13.2.1). */
const UNCONDITIONAL = new Set(['CONNECT', 'OPTIONS', 'TRACE'])

/** Tells whether a method changes the resource, so that a precondition can prevent a lost update. */
export function isWrite(method: string): boolean {
  return !isRead(method) && !UNCONDITIONAL.has(method)
}

/**
 * Evaluates preconditions in the order of RFC 9110 §13.2.2. Returns the status to respond with, or
 * `undefined` to run the handler. `current` is `undefined` if the resource does not exist.
 */
export function evaluatePreconditions(
  method: string,
  headers: IncomingHttpHeaders,
  current: Validators | undefined,
): 304 | 412 | undefined {
  if (UNCONDITIONAL.has(method)) return undefined
  if (isRead(method)) {
    // The 404 that this read will get takes precedence over its preconditions (§13.2.1).
    if (!current) return undefined
    if (hasChanged(headers, current)) return 412
    return isNotModified(headers, current) ? 304 : undefined
  }
  if (hasChanged(headers, current)) return 412
  const unwanted = headers['if-none-match']
  return unwanted !== undefined && isListed(unwanted, current, matchesWeakly) ? 412 : undefined
}

/** Steps 3 and 4, for a read: whether the client's copy is the current one. */
export function isNotModified(headers: IncomingHttpHeaders, current: Validators): boolean {
  const held = headers['if-none-match']
  if (held !== undefined) return isListed(held, current, matchesWeakly)
  return isModifiedSince(headers['if-modified-since'], current) === false
}

/** Steps 1 and 2: whether `If-Match` or `If-Unmodified-Since` fails. */
function hasChanged(headers: IncomingHttpHeaders, current: Validators | undefined): boolean {
  const expected = headers['if-match']
  if (expected !== undefined) return !isListed(expected, current, matchesStrongly)
  return isModifiedSince(headers['if-unmodified-since'], current) === true
}

function isListed(
  list: string,
  current: Validators | undefined,
  matches: (list: string, tag: string) => boolean,
): boolean {
  if (!current) return false
  return list === '*' || (current.etag !== undefined && matches(list, current.etag))
}

/** Returns `undefined` if either date is missing or invalid. The condition is then ignored. */
function isModifiedSince(
  date: string | undefined,
  current: Validators | undefined,
): boolean | undefined {
  const since = parseHttpDate(date)
  if (since === undefined) return undefined
  const modified = parseHttpDate(current?.lastModified)
  return modified === undefined ? undefined : modified > since
}
