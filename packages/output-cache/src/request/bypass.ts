import type { IncomingHttpHeaders } from 'node:http'
import type { FastifyReply } from 'fastify'
import {
  type ControlState,
  cacheControlOf,
  type Directives,
  isPersonalRequest,
  NO_KEY,
  parseDirectives,
} from '#cache-control/internal'
import { isRead } from '#core/internal'
import { parseRange } from '../rules/range.js'
import { whyForbidden } from '../rules/storability.js'
import type { Bypass, CachedRoute } from './context.js'

function bypass(parameters: string): Bypass {
  return { kind: 'bypass', cacheStatus: `okapi; ${parameters}` }
}

type Reason =
  | 'method'
  | 'personal'
  | 'noKey'
  | 'range'
  | 'precondition'
  | 'upgrade'
  | 'hook'
  | 'noStore'
  | 'head'
  | 'partial'

export const BYPASS: Readonly<Record<Reason, Bypass>> = {
  method: bypass('fwd=method'),
  personal: bypass('fwd=bypass; detail=personal'),
  noKey: bypass('fwd=bypass; detail=no-key'),
  range: bypass('fwd=bypass; detail=range'),
  precondition: bypass('fwd=bypass; detail=precondition'),
  upgrade: bypass('fwd=bypass; detail=upgrade'),
  hook: bypass('fwd=bypass; detail=cache-control'),
  noStore: bypass('fwd=request; detail=no-store'),
  // A HEAD request reads the store, but has no body to fill it with.
  head: bypass('fwd=miss; detail=head'),
  // So does a `Range` request, whose response is only a part of the body.
  partial: bypass('fwd=miss; detail=range'),
}

/** Returns why a request may neither read nor fill the store, or `undefined` if it may. */
export function bypassFor(
  { plan, keyConfig }: CachedRoute,
  reply: FastifyReply,
  headers: IncomingHttpHeaders,
  control: ControlState,
  directives: Directives | undefined,
): Bypass | undefined {
  const { request } = reply
  if (directives?.has('no-store')) return BYPASS.noStore
  if (!isRead(request.method)) return BYPASS.method
  if (plan.key) {
    if (control.keyHash === NO_KEY) return BYPASS.noKey
  } else if (isPersonalRequest(request, control, keyConfig.policy, plan)) {
    return BYPASS.personal
  }
  if (headers.range !== undefined && !parseRange(headers.range)) return BYPASS.range
  // Only the origin server may evaluate these two (RFC 9111 §4.3.2).
  if (headers['if-match'] !== undefined || headers['if-unmodified-since'] !== undefined) {
    return BYPASS.precondition
  }
  if (headers.upgrade?.toLowerCase() === 'websocket') return BYPASS.upgrade
  // A hook can keep one request away from the store by marking its response `private`.
  const marked = cacheControlOf(reply)
  return marked !== undefined && whyForbidden(parseDirectives(marked)) ? BYPASS.hook : undefined
}
