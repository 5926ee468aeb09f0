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

/**
 * One bit for the length of each of those names. It rules out most headers without a comparison.
 */
const CREDENTIAL_LENGTHS = CREDENTIAL_HEADERS.reduce((bits, name) => bits | (1 << name.length), 0)

/** The parts of a request that can identify the caller. */
interface Caller {
  readonly headers: IncomingHttpHeaders
  readonly user?: unknown
}

const NO_CREDENTIALS: readonly string[] = []

/**
 * Tells whether the response to a request may depend on who sent it, in a way that a shared cache
 * cannot tell from `Vary`. Without a policy, any credential counts. `sent` is from `credentialsIn`.
 */
export function isPersonal(
  request: Caller,
  sent: readonly string[],
  policy: Policy | undefined,
  isIgnoredCookie: CookieTest,
): boolean {
  const { headers } = request
  // A gateway's hook may check a credential and then delete it. `Vary` does not cover it then.
  for (const name of sent) if (headers[name] === undefined) return true
  let hasCredential = false
  // A hook may also add a credential, so the raw headers are not enough.
  for (const name in headers) {
    if (!isCredentialName(name) || !isCredential(name, headers[name], isIgnoredCookie)) continue
    if (!policy?.vary.includes(name)) return true
    hasCredential = true
  }
  // The user was identified by something else, such as a client certificate.
  return !hasCredential && userOf(request) !== undefined
}

/** Returns `request.user`, or `undefined` if nobody is signed in. 0 can be an id. */
export function userOf({ user }: Caller): unknown {
  return user || user === 0 || user === 0n ? user : undefined
}

/** Returns the names of the credentials that a client sent. `injectWS` has no raw headers. */
export function credentialsIn(
  rawHeaders: readonly string[] | undefined,
  isIgnoredCookie: CookieTest,
): readonly string[] {
  let names = NO_CREDENTIALS
  for (let index = 0; rawHeaders && index < rawHeaders.length; index += 2) {
    const sentName = rawHeaders[index] ?? ''
    if (!hasCredentialLength(sentName)) continue
    const name = sentName.toLowerCase()
    if (!isCredentialName(name) || names.includes(name)) continue
    if (isCredential(name, rawHeaders[index + 1], isIgnoredCookie)) names = [...names, name]
  }
  return names
}

function hasCredentialLength({ length }: string): boolean {
  return length < 32 && (CREDENTIAL_LENGTHS & (1 << length)) !== 0
}

function isCredentialName(name: string): boolean {
  return hasCredentialLength(name) && CREDENTIAL_HEADERS.includes(name)
}

function isCredential(name: string, value: unknown, isIgnoredCookie: CookieTest): boolean {
  if (value === undefined) return false
  return name !== 'cookie' || !areAllIgnored(String(value), isIgnoredCookie)
}
