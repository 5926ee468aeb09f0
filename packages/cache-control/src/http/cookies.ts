/** Tells whether a cookie's name is on a list. */
export type CookieTest = (name: string) => boolean

/** Returns a test for cookie names, given exact names and prefixes that end in `*`. */
export function cookieMatcher(patterns: readonly string[]): CookieTest {
  if (patterns.length === 0) return () => false
  const alternatives = patterns.map((pattern) =>
    pattern.endsWith('*') ? escapeRegExp(pattern.slice(0, -1)) : `${escapeRegExp(pattern)}$`,
  )
  const anyOf = new RegExp(`^(?:${alternatives.join('|')})`)
  return (name) => anyOf.test(name)
}

function escapeRegExp(text: string): string {
  return text.replace(/\W/g, '\\$&')
}

// A prefix must be one that no session cookie starts with: `_ga*` would match `_gateway_session`,
// and `AWSELB*` the sign-in cookie `AWSELBAuthSessionCookie`. Consent cookies are left out, because
// a page may depend on one.
const IGNORED_BY_VENDOR = {
  // Load balancers
  aws: ['AWSALB', 'AWSALBCORS', 'AWSALBTG', 'AWSALBTGCORS', 'AWSALBAPP-*', 'AWSELB', 'AWSELBCORS'],
  azureAppService: ['ARRAffinity', 'ARRAffinitySameSite'],
  azureFrontDoor: ['ASLBSA', 'ASLBSACORS'],
  azureGateway: ['ApplicationGatewayAffinity', 'ApplicationGatewayAffinityCORS'],
  f5: ['BIGipServer*'],
  googleCloud: ['GCLB', 'GCILB'],
  heroku: ['heroku-session-affinity'],
  ingressNginx: ['INGRESSCOOKIE'],
  // Bot filters
  akamai: ['_abck', 'ak_bmsc', 'bm_mi', 'bm_sv', 'bm_sz'],
  awsWaf: ['aws-waf-token'],
  cloudflare: ['__cf_bm', '__cflb', '__cfruid', '_cfuvid', 'cf_clearance'],
  dataDome: ['datadome'],
  imperva: ['incap_ses_*', 'nlbi_*', 'visid_incap_*'],
  // Analytics
  datadog: ['_dd_s'],
  google: ['_ga', '_ga_*', '_gac_*', '_gat', '_gat_*', '_gid', '_gcl_*'],
  hotjar: ['_hjSession_*', '_hjSessionUser_*'],
  hubSpot: ['__hssc', '__hssrc', '__hstc', 'hubspotutk'],
  matomo: ['_pk_id.*', '_pk_ref.*', '_pk_ses.*'],
  meta: ['_fbc', '_fbp'],
  microsoft: ['_clck', '_clsk', '_uetsid', '_uetvid'],
  tikTok: ['_ttp'],
}

/** The default of `ignoreCookies`: cookies that no response is expected to depend on. */
export const isIgnoredByDefault: CookieTest = cookieMatcher(Object.values(IGNORED_BY_VENDOR).flat())

/** Tells whether a `Cookie` header has only ignored cookies. Using `split` would make it slower. */
export function areAllIgnored(cookies: string, isIgnored: CookieTest): boolean {
  for (let start = 0; start < cookies.length; ) {
    const semicolon = cookies.indexOf(';', start)
    const end = semicolon === -1 ? cookies.length : semicolon
    if (!isIgnoredPair(cookies.slice(start, end), isIgnored)) return false
    start = end + 1
  }
  return true
}

/** Returns a `Cookie` header without the ignored cookies, or `undefined` if no other is left. */
export function withoutIgnored(cookies: string, isIgnored: CookieTest): string | undefined {
  const kept = cookies.split(';').filter((pair) => !isIgnoredPair(pair, isIgnored))
  return kept.length === 0 ? undefined : kept.join(';').replace(/^ +/, '')
}

function isIgnoredPair(pair: string, isIgnored: CookieTest): boolean {
  const equals = pair.indexOf('=')
  // Without `=`, the text is the value of a cookie whose name is empty.
  if (equals === -1) return pair.trim() === '' || isIgnored('')
  return isIgnored(pair.slice(0, equals).trim())
}
