// The app and other plugins may put any key in a route's `config`, so an unknown key is no error.
// One that is nearly a plugin's key is probably meant to be that key, and would be ignored.
import type { FastifyInstance, RouteOptions } from 'fastify'
import type { OptionPath } from '../options/option-path.js'
import { asRecord } from '../unknown-values.js'
import { routeName } from './route-record.js'

/** Fails on a key that differs only in case, and warns of one that differs by one letter. */
export function checkConfigKeys(
  route: RouteOptions,
  keys: readonly string[],
  at: OptionPath,
  scope: FastifyInstance,
): void {
  for (const given of Object.keys(route.config ?? {})) {
    if (keys.includes(given)) continue
    const lower = given.toLowerCase()
    const meant = keys.find((key) => key.toLowerCase() === lower)
    if (meant) at.child(given).fail(`is not an option. Did you mean ${meant}?`)

    const near = keys.find((key) => isOneEditAway(key.toLowerCase(), lower))
    // The automatic HEAD route has the `config` of its GET.
    if (!near || near in asRecord(route.config) || asRecord(route).isGeneratedHeadRoute) continue
    scope.log.warn(
      { code: 'OKAPI_MISSPELT_CONFIG' },
      `${routeName(route)}: config.${given} is not an option of Okapi. Did you mean ${near}?`,
    )
  }
}

/** One letter is added, missing, replaced, or swapped with the next. The first must be right. */
function isOneEditAway(key: string, given: string): boolean {
  let same = 0
  while (same < key.length && key[same] === given[same]) same++
  const [a, b] = [key.slice(same), given.slice(same)]
  const isSwap = a[0] === b[1] && a[1] === b[0] && a.slice(2) === b.slice(2)
  return same > 0 && (a.slice(1) === b.slice(1) || a.slice(1) === b || a === b.slice(1) || isSwap)
}
