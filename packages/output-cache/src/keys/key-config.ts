import type { FastifyInstance, RouteOptions } from 'fastify'
import {
  isIgnoredByDefault,
  type Outcomes,
  type Plan,
  type Policy,
  parseDirectives,
  type Rule,
} from '#cache-control/internal'
import { asRecord, type OptionPath } from '#core/internal'
import { queryName } from './cache-key.js'
import { namesInQuery } from './query-check.js'
import { type QueryParser, queryParserOf } from './cache-key.js'
import type { Variance } from './variants.js'
import { RoutePattern } from '../invalidation/route-pattern.js'
import { type Refusal, whyForbidden } from '../rules/storability.js'

/** What goes into the keys of one route, settled once. */
export interface Keying {
  /** Tells the route from another that has the same URLs under other constraints. */
  readonly id: string
  readonly pattern: RoutePattern
  /** The route's `ok`, unless that is a function, and so not known before the handler has run. */
  readonly policy: Policy | undefined
  /** The query keys that count, or `undefined` for all. */
  readonly query: ReadonlySet<string> | undefined
  readonly queryParser: QueryParser | undefined
  readonly variance: Variance
}

const rulesOf = ({ ok, error, statuses }: Outcomes): Rule[] => [ok, error, ...statuses.values()]

export function keyingOf(
  route: RouteOptions,
  plan: Plan,
  outcomes: Outcomes,
  scope: FastifyInstance,
): Keying {
  const policy = typeof outcomes.ok === 'function' ? undefined : outcomes.ok
  const constraints = Object.entries(route.constraints ?? {}).sort()
  const declared = [...(policy?.vary ?? [])].sort()
  // A cookie that the app ignores, such as a language, is not personal but may still shape the page.
  const isUnkeyedCookie = (name: string): boolean =>
    isIgnoredByDefault(name) && plan.isIgnoredCookie(name)
  return {
    id: JSON.stringify(constraints, constraintReplacer),
    pattern: new RoutePattern(route.url),
    policy,
    query: keptQuery(outcomes),
    queryParser: queryParserOf(scope),
    variance: { declared, likely: declared, isUnkeyedCookie },
  }
}

/** A custom constraint may have any value, and JSON would write different ones of these alike. */
function constraintReplacer(_key: string, value: unknown): unknown {
  if (value instanceof Map || value instanceof Set) return [...value]
  const isText = value instanceof RegExp || ['bigint', 'function', 'symbol'].includes(typeof value)
  return isText ? String(value) : value
}

function keptQuery(outcomes: Outcomes): Set<string> | undefined {
  const { ok } = outcomes
  if (typeof ok === 'function' || !ok.varyByQuery) return undefined
  const names = rulesOf(outcomes).flatMap((rule) =>
    typeof rule === 'function' ? [] : (rule.varyByQuery ?? []),
  )
  return new Set(names.map(queryName))
}

/** Why no response of a route can ever be stored, if that is plain from its policies. */
export function whyNeverStored(outcomes: Outcomes): Refusal | undefined {
  const refusals = rulesOf(outcomes).map((rule) =>
    typeof rule === 'function' ? undefined : whyForbidden(parseDirectives(rule.header)),
  )
  return refusals.includes(undefined) ? undefined : refusals[0]
}

/** A key that the handler reads and the cache ignores would give one query another's answer. */
export function checkQuery(
  route: RouteOptions,
  outcomes: Outcomes,
  scope: FastifyInstance,
  at: OptionPath,
): void {
  const kept = keptQuery(outcomes)
  if (!kept) return
  const schema = route.schema?.querystring ?? asRecord(route.schema).query
  const ignored = namesInQuery(schema, scope).filter((name) => !kept.has(queryName(name)))
  if (ignored.length > 0) {
    at.child('cache.varyByQuery').fail(
      `leaves out ${ignored.join(', ')}, which the query schema names`,
    )
  }
}
