import type { IncomingHttpHeaders } from 'node:http'
import { areAllIgnored, type CookieTest } from '../http/cookies.js'
import type { Policy } from './policy.js'

/** The request headers that identify a caller, in lower case. */
export const CREDENTIAL_HEADERS: readonly string[] = [
  'authorization',
  'cookie',
  'x-api-key',
  'api-key',
  'x-auth-token',
  'x-access-token',
]

/** Most header names are ruled out by their length, and so need no lower-case copy. */
const CREDENTIAL_LENGTHS = new Set(CREDENTIAL_HEADERS.map((name) => name.length))

/** What a request shows of who sent it. */
interface Sender {
  readonly headers: IncomingHttpHeaders
  /** A made-up request, such as that of `injectWS`, may have no `rawHeaders`. */
  readonly raw: { readonly rawHeaders?: readonly string[] }
  readonly user?: unknown
}

/**
 * Tells whether the answer to a request may depend on who sent it, in a way that a shared cache
 * cannot tell from `Vary`. Without a policy, any credential counts.
 */
export function isPersonal(
  request: Sender,
  policy: Policy | undefined,
  isIgnoredCookie: CookieTest,
): boolean {
  if (policy?.sameForEveryone) return false
  const { headers } = request
  if (hasLostCredential(headers, request.raw.rawHeaders ?? [], isIgnoredCookie)) return true
  let hasCredential = false
  for (const name of CREDENTIAL_HEADERS) {
    if (!isCredential(name, headers[name], isIgnoredCookie)) continue
    if (!policy?.vary.includes(name)) return true
    hasCredential = true
  }
  // The user is known by something else, such as a client certificate.
  return !hasCredential && userOf(request) !== undefined
}

/** Returns `request.user`, or `undefined` if nobody is signed in. 0 can be an id. */
export function userOf({ user }: Sender): unknown {
  return user || user === 0 || user === 0n ? user : undefined
}

/** A gateway's hook may check a credential and then delete it. `Vary` can no longer stand for it. */
function hasLostCredential(
  headers: IncomingHttpHeaders,
  sent: readonly string[],
  isIgnoredCookie: CookieTest,
): boolean {
  for (let index = 0; index < sent.length; index += 2) {
    const sentName = sent[index] ?? ''
    if (!CREDENTIAL_LENGTHS.has(sentName.length)) continue
    const name = sentName.toLowerCase()
    const isLost = CREDENTIAL_HEADERS.includes(name) && headers[name] === undefined
    if (isLost && isCredential(name, sent[index + 1], isIgnoredCookie)) return true
  }
  return false
}

function isCredential(name: string, value: unknown, isIgnoredCookie: CookieTest): boolean {
  if (value === undefined) return false
  return name !== 'cookie' || !areAllIgnored(String(value), isIgnoredCookie)
}
