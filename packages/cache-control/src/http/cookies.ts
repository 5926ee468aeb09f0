/** Tells whether a cookie's name is on a list. */
export type CookieTest = (name: string) => boolean

/** Returns a test for cookie names, given exact names and prefixes that end in `*`. */
export function cookieMatcher(patterns: readonly string[]): CookieTest {
  const exact = new Set(patterns)
  const prefixes = patterns.filter((name) => name.endsWith('*')).map((name) => name.slice(0, -1))
  return (name) => exact.has(name) || prefixes.some((prefix) => name.startsWith(prefix))
}

/** A plain `_ga*` would also take a session cookie such as `_gateway_session` for analytics. */
const ANALYTICS_COOKIES = ['_ga', '_ga_*', '_gac_*', '_gat', '_gat_*', '_gid', '_gcl_*', '_fbp']

/** The default of `ignoreCookies`: cookies that no response is expected to depend on. */
export const isIgnoredByDefault: CookieTest = cookieMatcher(ANALYTICS_COOKIES)

export function areAllIgnored(cookies: string, isIgnored: CookieTest): boolean {
  return cookies.split(';').every((pair) => isIgnoredPair(pair, isIgnored))
}

/** Returns a `Cookie` header without the ignored cookies, or `undefined` if no other is left. */
export function withoutIgnored(cookies: string, isIgnored: CookieTest): string | undefined {
  const kept = cookies.split(';').filter((pair) => !isIgnoredPair(pair, isIgnored))
  return kept.length === 0 ? undefined : kept.join(';').replace(/^ +/, '')
}

function isIgnoredPair(pair: string, isIgnored: CookieTest): boolean {
  const equals = pair.indexOf('=')
  return equals === -1 ? pair.trim() === '' : isIgnored(pair.slice(0, equals).trim())
}
