// The output cache's state: what routes share, what one route has, and what one request has.
import type { FastifyReply } from 'fastify'
import {
  type Directives,
  type Plan,
  type PoliciesByStatus,
  type Policy,
  userOf,
} from '#cache-control/internal'
import { findReplyState, replyState } from '#core/internal'
import type { RoutePattern } from '../invalidation/route-pattern.js'
import type { Write } from '../invalidation/write.js'
import type { KeyConfig, KeyMemo } from '../keys/key-config.js'
import { userKey } from '../keys/user-key.js'
import type { Variants } from '../keys/variants.js'
import type { Settings } from '../options.js'
import type { ByteRange, RangeSpec } from '../rules/range.js'
import type { OutputCacheStats } from '../stats.js'
import type { StoreClient } from '../stores/client.js'
import type { StoredResponse } from '../stores/entry.js'
import type { Capture } from './capture.js'
import type { CompressedBodies } from './compression.js'
import type { HandlerHeaders } from './handler-headers.js'
import type { Fill, SingleFlight, WaitResult } from './single-flight.js'
import type { ActiveTees } from './stream-tee.js'

/** What all routes with the same plugin settings share. */
export interface SharedCache {
  readonly settings: Settings
  readonly stats: OutputCacheStats
  readonly store: StoreClient
  readonly keys: KeyMemo
  readonly singleFlight: SingleFlight
  readonly tees: ActiveTees
}

/** What is resolved once for a cached route. */
export interface CachedRoute {
  readonly cache: SharedCache
  readonly plan: Plan
  readonly policies: PoliciesByStatus
  readonly keyConfig: KeyConfig
  readonly pattern: RoutePattern
  readonly compressed: CompressedBodies
}

/** What this package keeps about one request, in the `outputCache` slot of core's reply state. */
export interface CacheContext {
  /** How a cached route responds. It is unset if a hook answered before `serve` was reached. */
  response: Bypass | Hit | Miss | undefined
  /** The tags from `reply.cacheTags()`. */
  tags: string[] | undefined
  /** Set once the handler of a write has started. A response from an earlier hook purges nothing. */
  write: Write | undefined
}

/** The handler runs, and the store is not involved in its response. */
export interface Bypass {
  readonly kind: 'bypass'
  readonly cacheStatus: string
}

/** A stored response is being sent. */
export interface Hit {
  readonly kind: 'hit'
  readonly cacheStatus: string
  readonly key: string
  readonly entry: StoredResponse
  /** The time at which the entry was read. It is unset once an async hook delays the response. */
  now: number | undefined
  /** The content coding whose stored bytes will replace the body after the route's hooks. */
  coding: string | undefined
  /** The part of the body to send as a 206. */
  range: ByteRange | undefined
}

/** The handler runs, and its response is stored if it may be. */
export interface Miss {
  readonly kind: 'miss'
  readonly lookup: Lookup
  readonly fill: Fill
  /** The `fwd` parameter of `Cache-Status` (RFC 9211 §2.2). */
  readonly forwardReason: 'miss' | 'stale' | 'request'
  /** The entry that `stale-if-error` may send in place of a server error. */
  readonly fallback: StoredResponse | undefined
  /** Whether this is a background revalidation, which has no client. */
  readonly isRevalidation: boolean
  readonly startedAt: number
  readonly handlerHeaders: HandlerHeaders
  /** The entry that is being sent because the handler answered 304 to its conditions. */
  validated: StoredResponse | undefined
  /** The response as it left the scope's `onSend` hooks. */
  capture: Capture | undefined
  /** Whether it has been decided if the response is stored. */
  isDecided: boolean
  /** Resolves when the store has been updated, or will not be. The lock is released then. */
  readonly ended: Promise<WaitResult>
  /** Resolves `ended`, so only the first call counts. */
  end(result: WaitResult): void
}

/** What a request that may use the store is looking for. */
export interface Lookup {
  readonly route: CachedRoute
  readonly reply: FastifyReply
  readonly variants: Variants
  /** What `config.conditional` returned. An entry that was stored with others is a miss. */
  readonly validators: string
  /** The request's `Cache-Control`, under `honorRequestDirectives`. */
  readonly directives: Directives | undefined
  /** The `Range` of a GET request. */
  readonly range: RangeSpec | undefined
}

/** Returns the request's context, and creates it on first use. */
export function cacheContext(reply: FastifyReply): CacheContext {
  const state = replyState(reply)
  state.outputCache ??= {
    response: undefined,
    tags: undefined,
    write: undefined,
  } satisfies CacheContext
  // Only this function writes the slot.
  return state.outputCache as CacheContext
}

export function findCacheContext(reply: FastifyReply): CacheContext | undefined {
  return findReplyState(reply)?.outputCache as CacheContext | undefined
}

/**
 * Tells whether the key includes the request's present user, where the policy requires that. It does
 * not if the handler signed the user in, or if only the route's `ok` is `sameForEveryone`.
 */
export function isKeyedByUser(
  { route, reply, variants }: Lookup,
  policy: Policy | undefined,
): boolean {
  if (route.plan.key) return true
  return policy?.sameForEveryone || userKey(userOf(reply.request)) === variants.user
}
