import type { IncomingHttpHeaders } from 'node:http'
import type { Policy } from './policy.js'

/** Tells whether a cookie's name is one of a chosen few. */
export type CookieTest = (name: string) => boolean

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
  if (hasLostCredential(request, isIgnoredCookie)) return true
  const { authorization, cookie } = request.headers
  const hasAuthorization = authorization !== undefined
  const hasCookie = cookie !== undefined && !areAllIgnored(cookie, isIgnoredCookie)
  // Known by something else, such as an API key or a client certificate. 0 can be an id.
  if (!hasAuthorization && !hasCookie) return Boolean(request.user) || request.user === 0
  return (
    (hasAuthorization && !policy?.vary.includes('authorization')) ||
    (hasCookie && !policy?.vary.includes('cookie'))
  )
}

/** A gateway's hook may check a credential and then delete it. `Vary` can no longer stand for it. */
function hasLostCredential(request: Sender, isIgnoredCookie: CookieTest): boolean {
  const { authorization, cookie } = request.headers
  const sent = request.raw.rawHeaders ?? []
  for (let index = 0; index < sent.length; index += 2) {
    const name = sent[index] ?? ''
    if (authorization === undefined && isNamed(name, 'authorization')) return true
    const isLostCookie = cookie === undefined && isNamed(name, 'cookie')
    if (isLostCookie && !areAllIgnored(sent[index + 1] ?? '', isIgnoredCookie)) return true
  }
  return false
}

/** The lengths come first, so that most names need no lower-case copy. */
function isNamed(name: string, wanted: string): boolean {
  return name.length === wanted.length && name.toLowerCase() === wanted
}

/** Makes a test for cookie names from exact names, and prefixes that end in `*`. */
export function cookieMatcher(patterns: readonly string[]): CookieTest {
  const exact = new Set(patterns)
  const prefixes = patterns.filter((name) => name.endsWith('*')).map((name) => name.slice(0, -1))
  return (name) => exact.has(name) || prefixes.some((prefix) => name.startsWith(prefix))
}

function areAllIgnored(cookies: string, isIgnored: CookieTest): boolean {
  return cookies.split(';').every((pair) => {
    const equals = pair.indexOf('=')
    return equals === -1 ? pair.trim() === '' : isIgnored(pair.slice(0, equals).trim())
  })
}
