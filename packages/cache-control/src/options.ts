import { type Check, check, type OptionPath } from '#core/internal'
import { type CookieTest, cookieMatcher, isIgnoredByDefault } from './http/cookies.js'
import {
  callerKeyOf,
  type PoliciesByStatus,
  type PolicyChooser,
  type PolicySource,
  policiesByStatus,
} from './policy/by-status.js'
import { type PersonalRules, type PersonalTest, personalRules } from './policy/personal.js'
import { type CachePolicy, checkPolicy, isCachePolicy } from './policy/policy.js'
import type { Conditional } from './route/validators.js'

/**
 * A policy for success, or one for each outcome. A function in place of a policy is called when the
 * response is sent.
 */
export type RouteCache =
  | CachePolicy
  | PolicyChooser
  | {
      /** For 2xx and 304 to GET and HEAD. `noStore` covers the other methods too. */
      ok: CachePolicy | PolicyChooser
      /** For 400 and up. Default: `noStore`, but see `fromHeaders`. */
      error?: CachePolicy | PolicyChooser
      /** For one exact status. Only this and `fromHeaders` give a redirect a policy. */
      [status: number]: CachePolicy | PolicyChooser
    }

/** The options of the cache-control plugin. A child scope's override its parent's. */
export interface CacheControlOptions {
  /** The `config.cache` of routes that set none. Default: `false`, which leaves them alone. */
  default?: RouteCache | false
  /**
   * More request headers that make a request personal, unless the policy varies by them.
   * `Authorization`, `Cookie`, `X-API-Key`, `API-Key`, `X-Auth-Token` and `X-Access-Token` always do.
   */
  credentialHeaders?: readonly string[]
  /**
   * Cookies that do not make a request personal. A final `*` matches any ending. Default: the
   * well-known cookies of load balancers, bot filters and analytics.
   */
  ignoreCookies?: readonly string[]
  /**
   * The only cookies that make a request personal. A final `*` matches any ending. It cannot be
   * combined with `ignoreCookies`.
   */
  sessionCookies?: readonly string[]
  /**
   * Makes more requests personal, whatever the policy varies by. It must be synchronous, and may be
   * called several times for one request.
   */
  isPersonal?: PersonalTest
}

export interface Settings {
  readonly default: PoliciesByStatus | false
  readonly personal: PersonalRules
}

const DEFAULTS: Settings = {
  default: false,
  personal: personalRules([], isIgnoredByDefault, undefined),
}

const STATUS = /^[2-5]\d\d$/

const checkSource: Check<PolicySource> = (value, at) => {
  if (typeof value !== 'function') return checkPolicy(value, at)
  return check.callback<PolicyChooser>()(value, at)
}

const checkUnkeyedSource: Check<PolicySource> = (value, at) => {
  const source = checkSource(value, at)
  if (typeof source === 'function' || !source.key) return source
  return at.fail('cannot have a key. Put it in the ok policy, whose key covers every status')
}

export const checkCache: Check<PoliciesByStatus | false> = (value, at) => {
  if (value === false) return false
  const isSingle = typeof value !== 'object' || value === null || isCachePolicy(value)
  if (isSingle) return policiesByStatus(checkSource(value, at))

  const { ok, error, ...others } = check.record(value, at)
  const statuses = new Map<number, PolicySource>()
  for (const [key, source] of Object.entries(others)) {
    const here = at.child(key)
    if (!STATUS.test(key)) here.fail('is not an outcome. Use ok, error or a status from 200 to 599')
    if (key === '304') here.fail('cannot be set: a 304 repeats the headers of its 200')
    statuses.set(Number(key), checkUnkeyedSource(source, here))
  }
  const okSource = checkSource(ok, at.child('ok'))
  const errorSource = error === undefined ? undefined : checkUnkeyedSource(error, at.child('error'))
  return policiesByStatus(okSource, errorSource, statuses)
}

const checkDefault: Check<PoliciesByStatus | false> = (value, at) => {
  const policies = checkCache(value, at)
  if (!policies || !callerKeyOf(policies)) return policies
  return at.fail(
    "cannot have a key, which is a promise about one route. Set it in that route's config.cache",
  )
}

export const checkConditional: Check<Conditional | undefined> = (value, at) =>
  value === undefined || value === false ? undefined : check.callback<Conditional>()(value, at)

const cookiePattern = check.is(
  'a cookie name, or the start of one followed by *',
  (value): value is string => typeof value === 'string' && /^[^\s;=*]+\*?$/.test(value),
)

// `*` is valid in a header's name, but here it would be a pattern that never matches.
const credentialHeader = check.is(
  'a header name without *',
  (value): value is string => check.isHeaderName(value) && !value.includes('*'),
)

interface CheckedOptions extends Omit<CacheControlOptions, 'default'> {
  default?: PoliciesByStatus | false
}

const checkOptions = check.options<CheckedOptions>({
  default: checkDefault,
  credentialHeaders: check.listOf(credentialHeader),
  ignoreCookies: check.listOf(cookiePattern),
  sessionCookies: check.listOf(cookiePattern),
  isPersonal: check.callback<PersonalTest>(),
})

export function resolveOptions(
  options: object,
  at: OptionPath,
  inherited: Settings = DEFAULTS,
): Settings {
  const given = checkOptions(options, at)
  return {
    default: given.default ?? inherited.default,
    personal: personalRules(
      given.credentialHeaders ?? inherited.personal.credentialHeaders,
      ignoredCookies(given, at) ?? inherited.personal.isIgnoredCookie,
      given.isPersonal ?? inherited.personal.appTest,
    ),
  }
}

function ignoredCookies(
  { ignoreCookies, sessionCookies }: CheckedOptions,
  at: OptionPath,
): CookieTest | undefined {
  if (!sessionCookies) return ignoreCookies && cookieMatcher(ignoreCookies)
  if (ignoreCookies) at.child('sessionCookies').fail('cannot be combined with ignoreCookies')
  const isSessionCookie = cookieMatcher(sessionCookies)
  return (name) => !isSessionCookie(name)
}
