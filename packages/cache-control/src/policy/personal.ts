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

/** What makes a request personal in one scope. */
export interface PersonalRules {
  /** The built-in credential headers, and then the app's, in lower case. */
  readonly credentialHeaders: readonly string[]
  /** By length modulo 32, a bit for each name's first letter. It rules out most other headers. */
  readonly credentialInitials: readonly number[]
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
  const credentialInitials = Array.from({ length: 32 }, () => 0)
  for (const name of credentialHeaders) {
    const slot = name.length & 31
    credentialInitials[slot] = (credentialInitials[slot] ?? 0) | initialOf(name)
  }
  return { credentialHeaders, credentialInitials, isIgnoredCookie, appTest }
}

/** A shift counts modulo 32, so both cases of a letter get the same bit. */
function initialOf(name: string): number {
  return 1 << name.charCodeAt(0)
}

/** The parts of a request that can identify the caller. */
interface Caller {
  readonly headers: IncomingHttpHeaders
  readonly user?: unknown
}

/** What the raw headers of a request hold, before any hook has changed them. */
export interface SentCredentials {
  readonly names: readonly string[]
  /** A `Cookie` header that has only ignored cookies, and so need not be parsed again. */
  readonly ignoredCookies: string | undefined
}

const NO_CREDENTIALS: SentCredentials = { names: [], ignoredCookies: undefined }

/**
 * Tells whether the response to a request may depend on who sent it, in a way that a shared cache
 * cannot tell from `Vary`. Without a policy, any credential counts. `sent` is from `credentialsIn`.
 */
export function isPersonal(
  request: FastifyRequest,
  sent: SentCredentials,
  policy: Policy | undefined,
  rules: PersonalRules,
): boolean {
  const { headers } = request
  // A gateway's hook may check a credential and then delete it. `Vary` does not cover it then.
  for (const name of sent.names) if (headers[name] === undefined) return true
  let hasCredential = false
  // A hook may also add a credential, so the raw headers are not enough.
  for (const name in headers) {
    if (!isCredentialName(name, rules)) continue
    const value = headers[name]
    if (name === 'cookie' && value === sent.ignoredCookies) continue
    if (!isCredential(name, value, rules)) continue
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

/** Returns the credentials that a client sent. `injectWS` has no raw headers. */
export function credentialsIn(
  rawHeaders: readonly string[] | undefined,
  rules: PersonalRules,
): SentCredentials {
  let sent = NO_CREDENTIALS
  for (let index = 0; rawHeaders && index < rawHeaders.length; index += 2) {
    const sentName = rawHeaders[index] ?? ''
    if (!mayBeCredentialName(sentName, rules)) continue
    const name = sentName.toLowerCase()
    const { names, ignoredCookies } = sent
    if (!isCredentialName(name, rules) || names.includes(name)) continue
    const value = rawHeaders[index + 1]
    if (isCredential(name, value, rules)) sent = { names: [...names, name], ignoredCookies }
    else if (name === 'cookie') sent = { names, ignoredCookies: value }
  }
  return sent
}

function mayBeCredentialName(name: string, rules: PersonalRules): boolean {
  return ((rules.credentialInitials[name.length & 31] ?? 0) & initialOf(name)) !== 0
}

function isCredentialName(name: string, rules: PersonalRules): boolean {
  return mayBeCredentialName(name, rules) && rules.credentialHeaders.includes(name)
}

function isCredential(name: string, value: unknown, rules: PersonalRules): boolean {
  if (value === undefined) return false
  return name !== 'cookie' || !areAllIgnored(String(value), rules.isIgnoredCookie)
}
