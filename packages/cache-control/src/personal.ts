import type { IncomingHttpHeaders } from 'node:http'
import type { Policy } from './policy.js'

/**
 * Tells whether the answer to a request may depend on who sent it, in a way that a shared cache
 * cannot tell from `Vary`. Without a policy, any credential counts.
 */
export function isPersonal(
  request: { readonly headers: IncomingHttpHeaders; readonly user?: unknown },
  policy: Policy | undefined,
  isIgnoredCookie: (name: string) => boolean,
): boolean {
  if (policy?.sameForEveryone) return false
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
