import type { FastifyRequest } from 'fastify'
import type { Duration } from '#core'
import type { Check } from '#core/internal'
import { parseDirectives, toPrivate } from '../http/directives.js'
import type { CallerKey } from './caller-key.js'

/** The options of `publicCache`. Durations are rounded down to whole seconds. */
export interface CachePolicyOptions {
  /**
   * The lifetime in shared caches, where it differs from the browser's. A CDN that follows RFC 9111
   * then serves nothing stale.
   */
  sMaxAge?: Duration
  /** How long a cache may serve a stale response while it fetches a new one. */
  staleWhileRevalidate?: Duration
  /** How long a cache may serve a stale response in place of the handler's server error. */
  staleIfError?: Duration
  /**
   * The body will not change while it is fresh, so a reload needs no revalidation. Default:
   * `false`.
   */
  immutable?: boolean
  /**
   * A stale response is never used without revalidation, whatever `staleWhileRevalidate` and
   * `staleIfError` say. Default: `false`.
   */
  mustRevalidate?: boolean
  /** Proxies must not alter the body. Default: `false`. */
  noTransform?: boolean
  /** The request headers that the response depends on. They are merged into `Vary`. */
  vary?: readonly string[]
  /** Gives a 200 whose body is in memory a weak `ETag`, if it has none. Default: `true`. */
  etag?: boolean
  /**
   * Promises that the response does not depend on who asks, so it stays shareable for a request
   * with credentials. A shared cache then serves it to anyone. Default: `false`.
   */
  sameForEveryone?: boolean
  /** For the output cache: the only query keys that the response depends on. Default: all. */
  varyByQuery?: readonly string[]
  /** For the output cache: names by which the stored response can be purged. */
  tags?: readonly string[] | Tagger
}

/** The options of `serverCache`. */
export interface ServerCacheOptions
  extends Pick<CachePolicyOptions, 'tags' | 'vary' | 'varyByQuery' | 'etag'> {
  /**
   * Promises that the caller affects the response only through this value, such as a tenant, a role
   * or a user. It is called after the route's hooks. A hit skips the handler, so a check of the
   * caller belongs in a hook or here. A missing or empty value bypasses the store. Default: none, so
   * personal requests bypass the store.
   */
  key?: CallerKey
  /** How long a browser may reuse the response without asking. Default: it asks each time. */
  maxAge?: Duration
  /** How long the store may serve a stale response while it fetches a new one. */
  staleWhileRevalidate?: Duration
  /** How long the store may serve a stale response in place of the handler's server error. */
  staleIfError?: Duration
}

/** How long the store may use a `serverCache` response, in milliseconds. */
export interface ServerLifetimes {
  readonly lifetime: number
  readonly staleWhileRevalidate: number
  readonly staleIfError: number
}

/** Written as a method, so that a function may declare the route's own request type. */
export type Tagger = { tags(request: FastifyRequest): readonly string[] }['tags']

/** A policy with all that does not depend on the request precomputed. */
export interface Policy {
  /** The `Cache-Control` to send, or `undefined` to leave it to the handler. */
  readonly header: string | undefined
  /** What `header` becomes in the response to a personal request. */
  readonly privateHeader: string | undefined
  readonly noStore: boolean
  /** The names in `varyHeader`, in lower case. */
  readonly vary: readonly string[]
  readonly varyHeader: string | undefined
  readonly etag: boolean
  readonly sameForEveryone: boolean
  readonly varyByQuery: readonly string[] | undefined
  readonly tags: readonly string[] | Tagger | undefined
  /** Whether this is a `fromHeaders()` that covers errors only because the route has no `error`. */
  readonly isImplied: boolean
  /** Only `serverCache` sets it. */
  readonly server: ServerLifetimes | undefined
  readonly key: CallerKey | undefined
}

export const kPolicy: unique symbol = Symbol.for('okapi.cachePolicy')

/** How a response may be cached. Functions such as `publicCache` create one. */
export interface CachePolicy {
  readonly [kPolicy]: Policy
}

export function definePolicy(
  header: string | undefined,
  options: CachePolicyOptions & Pick<ServerCacheOptions, 'key'> = {},
  server?: ServerLifetimes,
): CachePolicy {
  const vary = new Map(options.vary?.map((name) => [name.toLowerCase(), name]))
  const policy: Policy = {
    header,
    privateHeader: header && toPrivate(header),
    noStore: parseDirectives(header).has('no-store'),
    vary: [...vary.keys()],
    varyHeader: vary.has('*') ? '*' : [...vary.values()].join(', ') || undefined,
    etag: options.etag ?? true,
    sameForEveryone: options.sameForEveryone ?? false,
    varyByQuery: options.varyByQuery,
    tags: options.tags,
    isImplied: false,
    server,
    key: options.key,
  }
  return Object.freeze({ [kPolicy]: policy })
}

export function isCachePolicy(value: unknown): value is CachePolicy {
  return typeof value === 'object' && value !== null && kPolicy in value
}

export const checkPolicy: Check<Policy> = (value, at) =>
  isCachePolicy(value)
    ? value[kPolicy]
    : at.expected("a policy such as publicCache('10s') or noStore", value)
