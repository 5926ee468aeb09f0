import { type OutgoingHttpHeaders, STATUS_CODES } from 'node:http'
import {
  type Directives,
  type PoliciesByStatus,
  parseDirectives,
  sourcesOf,
} from '#cache-control/internal'
import { check, splitList } from '#core/internal'

/** Why a response was not stored. It is sent as the `detail` of `Cache-Status`. */
export type UnstorableReason =
  | 'authorization'
  | 'csp-nonce'
  | 'event-stream'
  | 'ignored-query'
  | 'no-cache'
  | 'no-lifetime'
  | 'no-store'
  | 'personal'
  | 'private'
  | 'set-cookie'
  | 'status'
  | 'too-large'
  | 'vary'

/** Responses to one request's range or preconditions, and those that RFC 6585 forbids caching. */
const UNSTORABLE = new Set([206, 304, 412, 416, 428, 429, 431, 511])

/** RFC 9111 §3, for a shared cache. The lifetime is checked separately. */
export function whyUnstorable(
  status: number,
  headers: OutgoingHttpHeaders,
  directives: Directives,
  hasAuthorization: boolean,
  canRevalidate: boolean,
): UnstorableReason | undefined {
  if (status < 200 || UNSTORABLE.has(status)) return 'status'
  if (directives.has('must-understand') && !(status in STATUS_CODES)) return 'status'
  if (headers['set-cookie'] !== undefined) return 'set-cookie'
  const forbidden = whyForbidden(directives)
  if (forbidden && !(forbidden === 'no-cache' && canRevalidate)) return forbidden
  // §3.5: the response to a request with `Authorization` must allow sharing explicitly.
  const allowsSharing = ['public', 's-maxage', 'must-revalidate'].some((name) =>
    directives.has(name),
  )
  if (hasAuthorization && !allowsSharing) return 'authorization'
  // §4.1: no later request can match `Vary: *`.
  if (splitList(headers.vary).includes('*')) return 'vary'
  return isEventStream(headers['content-type']) ? 'event-stream' : undefined
}

/** With field names, `private` and `no-cache` only keep those fields out (§5.2.2.4, §5.2.2.7). */
export function whyForbidden(directives: Directives): UnstorableReason | undefined {
  if (directives.has('no-store')) return 'no-store'
  return (['private', 'no-cache'] as const).find(
    (name) => directives.has(name) && !namesFields(directives.get(name)),
  )
}

/** A malformed list may mean any field, so its directive applies to the whole response. */
function namesFields(argument: string | true | undefined): boolean {
  const names = typeof argument === 'string' ? splitList(argument) : []
  return names.length > 0 && names.every(check.isHeaderName)
}

export function isEventStream(contentType: unknown): boolean {
  return /^\s*text\/event-stream/i.test(String(contentType))
}

/** A CSP nonce that is served twice protects nothing, and would not match a hit's new header. */
export function containsNonce(
  headers: OutgoingHttpHeaders,
  body: string | Buffer,
  isEncoded: boolean,
): boolean {
  const policies = `${headers['content-security-policy']} ${headers['content-security-policy-report-only']}`
  return [...policies.matchAll(/'nonce-([^']+)'/gi)].some(([, nonce = '']) => {
    // A template may have escaped the punctuation of base64, so this searches for the longest part
    // without any.
    const [longest = nonce] = nonce.split(/[+/=]/).sort((a, b) => b.length - a.length)
    return isEncoded || body.includes(longest)
  })
}

/** Returns why no response of a route can ever be stored, if the route's policies show that. */
export function whyNeverStored(policies: PoliciesByStatus): UnstorableReason | undefined {
  const reasons = sourcesOf(policies).map((source) =>
    typeof source === 'function' || source.server
      ? undefined
      : whyForbidden(parseDirectives(source.header)),
  )
  return reasons.includes(undefined) ? undefined : reasons[0]
}
