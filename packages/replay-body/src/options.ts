import { type Check, check, type Setting } from '#core/internal'

/** What a route can say in `config.replayBody`. */
export interface ReplayBodyRouteOptions {
  /** The most bytes to take, counted as sent. More is a 413. Default: the route's `bodyLimit`. */
  limit?: number
}

/** The plugin's options, which are the defaults for the routes of its scope. */
export interface ReplayBodyOptions extends ReplayBodyRouteOptions {
  /** Keeps the body on every route that does not set `config.replayBody: false`. Default: `false`. */
  global?: boolean
}

const limit = check.integer(1)
const scopeOptions = check.options<ReplayBodyOptions>({ global: check.boolean, limit })
const routeOptions = check.options<ReplayBodyRouteOptions>({ limit })

const routeSetting: Check<boolean | ReplayBodyRouteOptions> = (value, at) => {
  if (typeof value === 'boolean') return value
  if (typeof value === 'object') return routeOptions(value, at)
  return at.expected('true, false or an object', value)
}

export function settleScope(
  options: object,
  at: Setting,
  inherited: ReplayBodyOptions | undefined,
): ReplayBodyOptions {
  return { ...inherited, ...scopeOptions(options, at) }
}

/** A route's settings laid over its scope's, or `undefined` if it does not keep its body. */
export function settleRoute(
  given: unknown,
  at: Setting,
  scope: ReplayBodyOptions,
): ReplayBodyRouteOptions | undefined {
  const own = given === undefined ? scope.global : routeSetting(given, at)
  if (!own) return undefined
  return { limit: (own === true ? undefined : own.limit) ?? scope.limit }
}
