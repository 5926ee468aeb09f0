import type { Duration } from '#core'
import { type Check, check, OptionPath } from '#core/internal'
import type { CallerKey } from './caller-key.js'
import {
  type CachePolicy,
  type CachePolicyOptions,
  definePolicy,
  type ServerCacheOptions,
  type Tagger,
} from './policy.js'

type PrivateOptions = Omit<CachePolicyOptions, 'sMaxAge'>

type CommonOptions = Pick<CachePolicyOptions, keyof typeof COMMON>

/** A cache need not be able to count further, and takes this as "forever" (RFC 9111 §1.2.2). */
const MAX_DELTA_SECONDS = 2 ** 31

/** HTTP counts whole seconds. Rounding down never keeps a response longer than was asked. */
const seconds: Check<number> = (value, at) =>
  Math.min(Math.floor(check.duration(value, at)), MAX_DELTA_SECONDS)

const milliseconds: Check<number> = (value, at) =>
  Math.round(Math.min(check.duration(value, at), MAX_DELTA_SECONDS) * 1000)

const names = check.listOf(check.text)

const tags: Check<string[] | Tagger> = (value, at) =>
  typeof value === 'function' ? check.callback<Tagger>()(value, at) : names(value, at)

const COMMON = {
  vary: check.listOf(check.headerName),
  etag: check.boolean,
  sameForEveryone: check.boolean,
  varyByQuery: names,
  tags,
}

const PRIVATE = {
  staleWhileRevalidate: seconds,
  staleIfError: seconds,
  immutable: check.boolean,
  mustRevalidate: check.boolean,
  noTransform: check.boolean,
  ...COMMON,
}

const checkCommon = check.options<CommonOptions>(COMMON)

const checkServerOptions = check.options<ServerCacheOptions>({
  key: check.callback<CallerKey>(),
  maxAge: seconds,
  staleWhileRevalidate: check.duration,
  staleIfError: check.duration,
  vary: COMMON.vary,
  etag: COMMON.etag,
  varyByQuery: names,
  tags,
})

const checkOptions = {
  private: check.options<PrivateOptions>(PRIVATE),
  public: check.options<CachePolicyOptions>({ sMaxAge: seconds, ...PRIVATE }),
}

/**
 * Lets any cache keep the response for `maxAge`. The response to a request with credentials, and one
 * that sets a cookie, is sent as `private` instead.
 *
 * @example
 * app.get('/books', { config: { cache: publicCache('10s', { vary: ['Origin'] }) } }, listBooks)
 */
export function publicCache(maxAge: Duration, options: CachePolicyOptions = {}): CachePolicy {
  return withLifetime('public', maxAge, options)
}

/** Lets only the user's own cache keep the response, for `maxAge`. */
export function privateCache(maxAge: Duration, options: PrivateOptions = {}): CachePolicy {
  return withLifetime('private', maxAge, options)
}

/**
 * Keeps the response in the output cache for `ttl`, and out of every other shared cache. With `key`,
 * signed-in callers who have the same key share it.
 *
 * @example
 * const cache = serverCache('1m', { key: (request) => request.user.tenantId })
 * app.get('/projects', { onRequest: authenticate, config: { cache } }, listProjects)
 */
export function serverCache(ttl: Duration, options: ServerCacheOptions = {}): CachePolicy {
  const at = new OptionPath('serverCache()', 'options')
  const lifetime = milliseconds(ttl, new OptionPath('serverCache()', 'ttl'))
  const { maxAge, staleWhileRevalidate, staleIfError, ...rest } = checkServerOptions(options, at)
  return definePolicy(`private, ${maxAge === undefined ? 'no-cache' : `max-age=${maxAge}`}`, rest, {
    lifetime,
    staleWhileRevalidate: milliseconds(staleWhileRevalidate ?? 0, at),
    staleIfError: milliseconds(staleIfError ?? 0, at),
  })
}

/**
 * Keeps the cache headers that the handler or a proxied upstream set, unless they are personal. As a
 * route's `ok` it covers redirects too, and errors unless `error` is set. An error that was thrown,
 * or that has neither `Cache-Control` nor `Expires`, then gets `noStore`.
 */
export function fromHeaders(options: CommonOptions = {}): CachePolicy {
  return definePolicy(undefined, checkCommon(options, new OptionPath('fromHeaders()', 'options')))
}

/** Caches may keep the response, but must revalidate it before each use. */
export const noCache: CachePolicy = definePolicy('no-cache')

/** No cache may keep the response. Errors get this policy unless the route names another. */
export const noStore: CachePolicy = definePolicy('no-store, no-cache')

function withLifetime(
  audience: 'public' | 'private',
  maxAge: unknown,
  given: unknown,
): CachePolicy {
  const owner = `${audience}Cache()`
  const directives = [audience, `max-age=${seconds(maxAge, new OptionPath(owner, 'maxAge'))}`]
  const options: CachePolicyOptions = checkOptions[audience](
    given,
    new OptionPath(owner, 'options'),
  )
  const { sMaxAge, staleWhileRevalidate, staleIfError } = options
  if (sMaxAge !== undefined) directives.push(`s-maxage=${sMaxAge}`)
  if (staleWhileRevalidate !== undefined) {
    directives.push(`stale-while-revalidate=${staleWhileRevalidate}`)
  }
  if (staleIfError !== undefined) directives.push(`stale-if-error=${staleIfError}`)
  if (options.immutable) directives.push('immutable')
  if (options.mustRevalidate) directives.push('must-revalidate')
  if (options.noTransform) directives.push('no-transform')
  return definePolicy(directives.join(', '), options)
}
