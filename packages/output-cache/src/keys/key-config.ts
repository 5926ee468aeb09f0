import type { FastifyInstance, RouteOptions } from 'fastify'
import {
  isIgnoredByDefault,
  type Plan,
  type PoliciesByStatus,
  type Policy,
  sourcesOf,
} from '#cache-control/internal'
import {
  type QueryParser,
  queryName,
  queryParserOf,
  resourceKey,
  type Target,
} from './cache-key.js'
import type { IgnoredQuery } from './ignored-query.js'
import type { VaryHeaders } from './variants.js'

/** A route's precomputed key settings. */
export interface KeyConfig {
  /** Distinguishes the route from another that has the same URLs under other constraints or `version`. */
  readonly id: string
  /** The route's `ok`, unless that is a function, and so not known before the handler has run. */
  readonly policy: Policy | undefined
  /** The query keys that count, or `undefined` for all. */
  readonly query: ReadonlySet<string> | undefined
  /** What `ignoreQuery` leaves out. It is set when the app is ready, as it depends on schemas. */
  ignoredQuery: IgnoredQuery | undefined
  readonly queryParser: QueryParser | undefined
  readonly vary: VaryHeaders
}

export function keyConfigOf(
  route: RouteOptions,
  plan: Plan,
  policies: PoliciesByStatus,
  scope: FastifyInstance,
  version: string | undefined,
): KeyConfig {
  const policy = typeof policies.ok === 'function' ? undefined : policies.ok
  const constraints = Object.entries(route.constraints ?? {}).sort()
  const release = version === undefined ? '' : JSON.stringify(version)
  const declared = [...(policy?.vary ?? [])].sort()
  const { credentialHeaders, isIgnoredCookie } = plan.personal
  // A cookie that the app ignores, such as a language, is not personal but may still shape the page.
  const isUnkeyedCookie = (name: string): boolean =>
    isIgnoredByDefault(name) && isIgnoredCookie(name)
  return {
    id: release + audienceOf(policy) + JSON.stringify(constraints, constraintReplacer),
    policy,
    query: keptQuery(policies),
    ignoredQuery: undefined,
    queryParser: queryParserOf(scope),
    vary: { declared, lastSeen: declared, credentialHeaders, isUnkeyedCookie },
  }
}

/** Keeps a `serverCache` route's entries from instances on which the route has another policy. */
function audienceOf(policy: Policy | undefined): string {
  if (!policy?.server) return ''
  return policy.key ? 'keyed' : 'server'
}

/** A custom constraint may have any value, and plain JSON would not distinguish these kinds. */
function constraintReplacer(_key: string, value: unknown): unknown {
  if (value instanceof Map || value instanceof Set) return [...value]
  const isText = value instanceof RegExp || ['bigint', 'function', 'symbol'].includes(typeof value)
  return isText ? String(value) : value
}

/** Returns the query keys that `varyByQuery` lists, or `undefined` if all count. */
export function keptQuery(policies: PoliciesByStatus): Set<string> | undefined {
  const { ok } = policies
  if (typeof ok === 'function' || !ok.varyByQuery) return undefined
  const names = sourcesOf(policies).flatMap((source) =>
    typeof source === 'function' ? [] : (source.varyByQuery ?? []),
  )
  return new Set(names.map(queryName))
}

const MAX_MEMOIZED_KEYS = 1000
const MAX_MEMOIZED_LENGTH = 256

interface MemoizedKey {
  readonly config: KeyConfig
  readonly protocol: string
  readonly host: string
  readonly key: string
}

/** Memoizes the keys of recent URLs, so that a hit need not sort a query, or build and hash a key. */
export class KeyMemo {
  readonly #byUrl = new Map<string, MemoizedKey>()

  keyOf(config: KeyConfig, target: Target): string {
    const { protocol, host, url } = target
    const isMemoizable =
      target.originalUrl === url && url.length + host.length <= MAX_MEMOIZED_LENGTH
    const known = isMemoizable ? this.#byUrl.get(url) : undefined
    if (known?.config === config && known.host === host && known.protocol === protocol) {
      return known.key
    }
    const counted = config.ignoredQuery?.strip(target) ?? target
    const key = resourceKey(config.id, counted, config.query, config.queryParser)
    if (isMemoizable && key.length <= 2 * MAX_MEMOIZED_LENGTH) {
      if (this.#byUrl.size >= MAX_MEMOIZED_KEYS) this.#byUrl.clear()
      this.#byUrl.set(url, { config, protocol, host, key })
    }
    return key
  }
}
