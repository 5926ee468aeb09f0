import type { IncomingHttpHeaders } from 'node:http'
import { type Directives, parseDirectives } from '#cache-control/internal'
import { deltaSeconds, type Freshness, isWithin } from './freshness.js'

/** How a stored response may be used: as it is, while it is revalidated, or not at all. */
export type Usability = 'fresh' | 'stale' | undefined

/** A request's directives (RFC 9111 §5.2.1). Without them, HTTP/1.0's `Pragma` counts. */
export function requestDirectives(headers: IncomingHttpHeaders): Directives | undefined {
  const ofPragma = /no-cache/i.test(headers.pragma ?? '') ? 'no-cache' : undefined
  const header = headers['cache-control'] ?? ofPragma
  return header ? parseDirectives(header) : undefined
}

/** Tells whether a request would reject even a response that was stored a moment ago. */
export function rejectsAnyStored(directives: Directives | undefined): boolean {
  return (
    directives !== undefined &&
    (directives.has('no-cache') || deltaSeconds(directives.get('max-age')) === 0)
  )
}

export function usabilityOf(
  freshness: Freshness,
  directives: Directives | undefined,
  now: number,
): Usability {
  if (!directives) {
    if (isWithin(freshness, 0, now)) return 'fresh'
    return isWithin(freshness, freshness.staleWhileRevalidate, now) ? 'stale' : undefined
  }
  const maxAge = deltaSeconds(directives.get('max-age'))
  const minFresh = deltaSeconds(directives.get('min-fresh'))
  const isTooOld = maxAge !== undefined && now - freshness.bornAt >= maxAge
  if (isTooOld || directives.has('no-cache')) return undefined
  if (isWithin(freshness, -(minFresh ?? 0), now)) return 'fresh'

  const maxStale = directives.get('max-stale')
  if (maxStale === undefined) {
    // Either one says that the client does not want a stale response.
    return maxAge === undefined && minFresh === undefined
      ? usabilityOf(freshness, undefined, now)
      : undefined
  }
  const grace = maxStale === true ? Infinity : (deltaSeconds(maxStale) ?? 0)
  return !freshness.mustRevalidate && isWithin(freshness, grace, now) ? 'stale' : undefined
}
