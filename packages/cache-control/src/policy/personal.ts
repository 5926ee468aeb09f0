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
  /** One bit for the length of each of those names, modulo 32. It rules out most headers quickly. */
  readonly credentialLengths: number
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
  return { credentialHeaders, credentialLengths, isIgnoredCookie, appTest }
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
): boolean {
  const { headers } = request
  // A gateway's hook may check a credential and then delete it. `Vary` does not cover it then.
  for (const name of sent) if (headers[name] === undefined) return true
  let hasCredential = false
  // A hook may also add a credential, so the raw headers are not enough.
  for (const name in headers) {
    if (!isCredentialName(name, rules) || !isCredential(name, headers[name], rules)) continue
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
): readonly string[] {
  let names = NO_CREDENTIALS
  for (let index = 0; rawHeaders && index < rawHeaders.length; index += 2) {
    const sentName = rawHeaders[index] ?? ''
    if (!hasCredentialLength(sentName, rules)) continue
    const name = sentName.toLowerCase()
    if (!isCredentialName(name, rules) || names.includes(name)) continue
    if (isCredential(name, rawHeaders[index + 1], rules)) names = [...names, name]
  }
  return names
}

function hasCredentialLength({ length }: string, rules: PersonalRules): boolean {
  return (rules.credentialLengths & (1 << length)) !== 0
}

function isCredentialName(name: string, rules: PersonalRules): boolean {
  return hasCredentialLength(name, rules) && rules.credentialHeaders.includes(name)
}

function isCredential(name: string, value: unknown, rules: PersonalRules): boolean {
  if (value === undefined) return false
  return name !== 'cookie' || !areAllIgnored(String(value), rules.isIgnoredCookie)
}
