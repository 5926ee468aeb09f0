import type { IncomingHttpHeaders } from 'node:http'
import type { FastifyRequest } from 'fastify'
import { isThenable } from '#core/internal'
import { areAllIgnored, type CookieTest } from '../http/cookies.js'
import type { Policy } from './policy.js'

/** The request headers that identify a caller in every app, in lower case. */
const CREDENTIAL_HEADERS = [
  'authorization',
  'cookie',
  'x-api-key',
  'api-key',
  'x-auth-token',
  'x-access-token',
]

/** The app's own test of whether a request is personal. */
export type PersonalTest = (request: FastifyRequest) => boolean

/**
 * What makes a request personal in one scope. Another installed copy of this package, of another
 * version, may read or have made it. So no field may be renamed, and a missing one must be safe.
 */
export interface PersonalRules {
  /** The built-in credential headers, and then the app's, in lower case. */
  readonly credentialHeaders: readonly string[]
  /** One bit for the length of each of those names, modulo 32. It rules out most headers quickly. */
  readonly credentialLengths: number
  /** One bit for each letter that none of those names starts with. It rules out most of the rest. */
  readonly otherInitials: number
  readonly isIgnoredCookie: CookieTest
  readonly appTest: PersonalTest | undefined
}

export function personalRules(
  appHeaders: readonly string[],
  isIgnoredCookie: CookieTest,
  appTest: PersonalTest | undefined,
): PersonalRules {
  const names = new Set([...CREDENTIAL_HEADERS, ...appHeaders.map((name) => name.toLowerCase())])
  const credentialHeaders = [...names]
  const credentialLengths = credentialHeaders.reduce((bits, name) => bits | (1 << name.length), 0)
  const otherInitials = ~credentialHeaders.reduce((bits, name) => bits | initialBit(name), 0)
  return { credentialHeaders, credentialLengths, otherInitials, isIgnoredCookie, appTest }
}

/** A shift counts modulo 32, so both cases of a letter get the same bit. */
function initialBit(name: string): number {
  return 1 << name.charCodeAt(0)
}

/** Saves parsing a request's cookies again, as its credentials are checked several times. */
export interface CookieMemo {
  /** The last `Cookie` header that was found to have only ignored cookies. */
  ignoredCookieHeader: string | undefined
}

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
  request: FastifyRequest,
  sent: readonly string[],
  policy: Policy | undefined,
  rules: PersonalRules,
  memo: CookieMemo,
): boolean {
  const { headers } = request
  // A gateway's hook may check a credential and then delete it. `Vary` does not cover it then.
  for (const name of sent) if (headers[name] === undefined) return true
  let hasCredential = false
  // A hook may also add a credential, so the raw headers are not enough.
  for (const name in headers) {
    if (!isCredentialName(name, rules) || !isCredential(name, headers[name], rules, memo)) continue
    if (!policy?.vary.includes(name)) return true
    hasCredential = true
  }
  // The user was identified by something else, such as a client certificate.
  if (!hasCredential && userOf(request) !== undefined) return true
  return rules.appTest !== undefined && runAppTest(rules.appTest, request)
}

/** A test that fails counts as `true`. It also runs for error responses, so it cannot become one. */
function runAppTest(test: PersonalTest, request: FastifyRequest): boolean {
  try {
    const result: unknown = test(request)
    if (!isThenable(result)) return Boolean(result)
    result.then(undefined, () => {})
    throw new TypeError('isPersonal must return a boolean, not a promise')
  } catch (err) {
    request.log.error({ err }, 'isPersonal failed, so the request counts as personal')
    return true
  }
}

/** Returns `request.user`, or `undefined` if nobody is signed in. 0 can be an id. */
export function userOf({ user }: Caller): unknown {
  return user || user === 0 || user === 0n ? user : undefined
}

/** Returns the names of the credentials that a client sent. `injectWS` has no raw headers. */
export function credentialsIn(
  rawHeaders: readonly string[] | undefined,
  rules: PersonalRules,
  memo: CookieMemo,
): readonly string[] {
  let names = NO_CREDENTIALS
  for (let index = 0; rawHeaders && index < rawHeaders.length; index += 2) {
    const sentName = rawHeaders[index] ?? ''
    if (!mayBeCredentialName(sentName, rules)) continue
    const name = sentName.toLowerCase()
    if (!isCredentialName(name, rules) || names.includes(name)) continue
    if (isCredential(name, rawHeaders[index + 1], rules, memo)) names = [...names, name]
  }
  return names
}

function mayBeCredentialName(name: string, rules: PersonalRules): boolean {
  const hasLength = (rules.credentialLengths & (1 << name.length)) !== 0
  return hasLength && (rules.otherInitials & initialBit(name)) === 0
}

function isCredentialName(name: string, rules: PersonalRules): boolean {
  return mayBeCredentialName(name, rules) && rules.credentialHeaders.includes(name)
}

function isCredential(
  name: string,
  value: unknown,
  rules: PersonalRules,
  memo: CookieMemo,
): boolean {
  if (value === undefined) return false
  if (name !== 'cookie') return true
  if (value === memo.ignoredCookieHeader) return false
  const header = String(value)
  if (!areAllIgnored(header, rules.isIgnoredCookie)) return true
  memo.ignoredCookieHeader = header
  return false
}
