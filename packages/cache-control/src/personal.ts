import type { IncomingHttpHeaders } from 'node:http'
import type { Policy } from './policy.js'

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
  isIgnoredCookie: (name: string) => boolean,
): boolean {
  if (policy?.sameForEveryone) return false
  const { authorization, cookie } = request.headers
  if (hasLostCredential(request.raw.rawHeaders ?? [], authorization, cookie, isIgnoredCookie))
    return true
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
function hasLostCredential(
  sent: readonly string[],
  authorization: string | undefined,
  cookie: string | undefined,
  isIgnoredCookie: (name: string) => boolean,
): boolean {
  for (let index = 0; index < sent.length; index += 2) {
    const name = sent[index] ?? ''
    if (authorization === undefined && isNamed(name, 'authorization')) return true
    const isLostCookie = cookie === undefined && isNamed(name, 'cookie')
    if (isLostCookie && !areAllIgnored(sent[index + 1] ?? '', isIgnoredCookie)) return true
  }
  return false
}

const isNamed = (name: string, wanted: string): boolean =>
  name.length === wanted.length && name.toLowerCase() === wanted

/** Makes a test for cookie names from exact names, and prefixes that end in `*`. */
export function cookieMatcher(patterns: readonly string[]): (name: string) => boolean {
  const exact = new Set(patterns)
  const prefixes = patterns.filter((name) => name.endsWith('*')).map((name) => name.slice(0, -1))
  return (name) => exact.has(name) || prefixes.some((prefix) => name.startsWith(prefix))
}

function areAllIgnored(cookies: string, isIgnored: (name: string) => boolean): boolean {
  return cookies.split(';').every((pair) => {
    const equals = pair.indexOf('=')
    return equals === -1 ? pair.trim() === '' : isIgnored(pair.slice(0, equals).trim())
  })
}
