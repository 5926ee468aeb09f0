import type { OutgoingHttpHeaders } from 'node:http'
import type { Directives } from '#cache-control/internal'
import { parseHttpDate } from '#core/internal'

/** How long a stored response may be used. Times are in milliseconds. */
export interface Freshness {
  /** The time at which its age was zero. The name is part of the stored format. */
  bornAt: number
  lifetime: number
  staleWhileRevalidate: number
  staleIfError: number
  /** It must not be served stale even to a request that allows it. */
  mustRevalidate: boolean
  /** How long it is kept once it is stale, so that a conditional request can revalidate it. */
  retention?: number
}

const RETENTION_MS = 3_600_000

/**
 * The lifetime of a response that must be revalidated before every use. With 0, it would be fresh
 * for an instance whose clock is behind that of the instance that stored it.
 */
const NEVER_FRESH = -(2 ** 31) * 1000

/** RFC 9111 §1.2.2: anything but digits is invalid, and a huge value is 2^31. */
export function deltaSeconds(value: unknown): number | undefined {
  if (typeof value !== 'string' || !/^\d+$/.test(value)) return undefined
  return Math.min(Number(value), 2 ** 31) * 1000
}

/**
 * Returns `undefined` for a response without a lifetime: there is no heuristic freshness (§4.2.2).
 */
export function freshnessOf(
  directives: Directives,
  headers: OutgoingHttpHeaders,
  requestTime: number,
  responseTime: number,
): Freshness | undefined {
  const date = parseHttpDate(headers.date)
  const lifetime = lifetimeOf(directives, headers.expires, date ?? responseTime)
  if (lifetime === undefined) return undefined
  // §4.2.4: these forbid stale responses. So does `s-maxage`, but a response that also has an
  // explicit `stale-*` directive is taken to allow them.
  const isStrict = directives.has('must-revalidate') || directives.has('proxy-revalidate')
  const grace = (name: string): number => (isStrict ? 0 : (deltaSeconds(directives.get(name)) ?? 0))
  return {
    bornAt: responseTime - initialAge(headers.age, date, requestTime, responseTime),
    lifetime,
    staleWhileRevalidate: grace('stale-while-revalidate'),
    staleIfError: grace('stale-if-error'),
    mustRevalidate: isStrict || directives.has('s-maxage'),
  }
}

/**
 * Returns the freshness of a response that can be revalidated. It is worth storing even if it is
 * stale on arrival, or has `no-cache`, which overrides any lifetime (§5.2.2.4).
 */
export function revalidatableFreshness(
  stated: Freshness | undefined,
  isNoCache: boolean,
  now: number,
): Freshness | undefined {
  if (!isNoCache) {
    if (!stated) return undefined
    if (timeToLive(stated, now) > 0) return { ...stated, retention: RETENTION_MS }
  }
  return {
    bornAt: now,
    lifetime: NEVER_FRESH,
    staleWhileRevalidate: 0,
    staleIfError: 0,
    mustRevalidate: true,
    retention: RETENTION_MS,
  }
}

/** Tells whether the handler has to run for every request, however new the response is. */
export function isNeverFresh({ lifetime, staleWhileRevalidate }: Freshness): boolean {
  return lifetime <= 0 && staleWhileRevalidate === 0
}

/** §4.2.1. An invalid value makes the response stale, and so does an invalid `Expires` (§5.3). */
function lifetimeOf(directives: Directives, expires: unknown, date: number): number | undefined {
  const stated = directives.get('s-maxage') ?? directives.get('max-age')
  if (stated !== undefined) return deltaSeconds(stated) ?? 0
  return expires === undefined ? undefined : Math.max(0, (parseHttpDate(expires) ?? 0) - date)
}

/** §4.2.3. A response with neither header was made here, so the handler's time is not its age. */
function initialAge(
  ageHeader: unknown,
  date: number | undefined,
  requestTime: number,
  responseTime: number,
): number {
  // §5.1: of a list the first member counts, and an invalid one is ignored.
  const age = deltaSeconds(String(ageHeader).split(',', 1)[0]?.trim())
  if (age === undefined && date === undefined) return 0
  // `Date` has whole seconds, so the clock is read the same way.
  const apparent = date === undefined ? 0 : Math.floor(responseTime / 1000) * 1000 - date
  return Math.max(apparent, (age ?? 0) + responseTime - requestTime)
}

/** The value of `Age` (§5.1). Another instance's clock may be ahead of this one's. */
export function ageInSeconds({ bornAt }: Freshness, now: number): number {
  return Math.max(0, Math.floor((now - bornAt) / 1000))
}

/** Returns how much longer the response can be served or revalidated. */
export function timeToLive(freshness: Freshness, now: number): number {
  const { bornAt, lifetime, staleWhileRevalidate, staleIfError, retention = 0 } = freshness
  const afterwards = Math.max(staleWhileRevalidate, staleIfError, retention)
  return bornAt + Math.max(lifetime, 0) + afterwards - now
}

/** Whether the response is fresh, or has been stale for less than `grace`. */
export function isWithin({ bornAt, lifetime }: Freshness, grace: number, now: number): boolean {
  return now - bornAt < lifetime + grace
}

/** Tells whether the response may be sent in place of a server error (RFC 5861 §4). */
export function allowsStaleIfError(freshness: Freshness, now: number): boolean {
  return freshness.staleIfError > 0 && isWithin(freshness, freshness.staleIfError, now)
}
