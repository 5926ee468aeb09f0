import { type Check, check, type OptionPath } from '#core/internal'
import { type CookieTest, cookieMatcher, isIgnoredByDefault } from './http/cookies.js'
import { type Outcomes, outcomesOf, type PolicyChooser, type Rule } from './policy/by-status.js'
import { type CachePolicy, isCachePolicy, kPolicy, type Policy } from './policy/policy.js'
import type { Conditional } from './route/validators.js'

/**
 * A policy for success, or one for each outcome. A function in place of a policy is asked when the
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

/** The options of the cache-control plugin. A child scope's are laid over its parent's. */
export interface CacheControlOptions {
  /** The `config.cache` of routes that set none. Default: `false`, which leaves them alone. */
  default?: RouteCache | false
  /**
   * Cookies that do not make a request personal. A final `*` stands for any ending.
   * Default: `['_ga', '_ga_*', '_gac_*', '_gat', '_gat_*', '_gid', '_gcl_*', '_fbp']`.
   */
  ignoreCookies?: readonly string[]
}

export interface Settings {
  readonly default: Outcomes | false
  readonly isIgnoredCookie: CookieTest
}

const DEFAULTS: Settings = { default: false, isIgnoredCookie: isIgnoredByDefault }

const A_POLICY = "a policy such as publicCache('10s') or noStore"

const STATUS = /^[2-5]\d\d$/

export const checkPolicy: Check<Policy> = (value, at) =>
  isCachePolicy(value) ? value[kPolicy] : at.expected(A_POLICY, value)

const checkRule: Check<Rule> = (value, at) => {
  if (typeof value !== 'function') return checkPolicy(value, at)
  return check.callback<PolicyChooser>()(value, at)
}

export const checkCache: Check<Outcomes | false> = (value, at) => {
  if (value === false) return false
  const isSingle = typeof value !== 'object' || value === null || isCachePolicy(value)
  if (isSingle) return outcomesOf(checkRule(value, at))

  const { ok, error, ...others } = check.record(value, at)
  const statuses = new Map<number, Rule>()
  for (const [key, rule] of Object.entries(others)) {
    const here = at.child(key)
    if (!STATUS.test(key)) here.fail('is not an outcome. Use ok, error or a status from 200 to 599')
    if (key === '304') here.fail('cannot be set: a 304 repeats the headers of its 200')
    statuses.set(Number(key), checkRule(rule, here))
  }
  const okRule = checkRule(ok, at.child('ok'))
  const errorRule = error === undefined ? undefined : checkRule(error, at.child('error'))
  return outcomesOf(okRule, errorRule, statuses)
}

export const checkConditional: Check<Conditional | undefined> = (value, at) =>
  value === undefined || value === false ? undefined : check.callback<Conditional>()(value, at)

const cookiePattern = check.is(
  'a cookie name, or the start of one followed by *',
  (value): value is string => typeof value === 'string' && /^[^\s;=*]+\*?$/.test(value),
)

const checkOptions = check.options<{ default: Outcomes | false; ignoreCookies: string[] }>({
  default: checkCache,
  ignoreCookies: check.listOf(cookiePattern),
})

export function resolveOptions(
  options: object,
  at: OptionPath,
  inherited: Settings = DEFAULTS,
): Settings {
  const { default: outcomes = inherited.default, ignoreCookies } = checkOptions(options, at)
  return {
    default: outcomes,
    isIgnoredCookie: ignoreCookies ? cookieMatcher(ignoreCookies) : inherited.isIgnoredCookie,
  }
}
