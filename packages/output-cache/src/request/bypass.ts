import type { FastifyReply } from 'fastify'
import {
  type Directives,
  isPersonal,
  type Plan,
  type Policy,
  parseDirectives,
} from '#cache-control/internal'
import { isRead } from '#core/internal'
import { bypass, type Exchange } from './context.js'
import { whyForbidden } from '../rules/storability.js'

const BYPASS = {
  method: bypass('fwd=method'),
  personal: bypass('fwd=bypass; detail=personal'),
  range: bypass('fwd=bypass; detail=range'),
  precondition: bypass('fwd=bypass; detail=precondition'),
  upgrade: bypass('fwd=bypass; detail=upgrade'),
  hook: bypass('fwd=bypass; detail=cache-control'),
  noStore: bypass('fwd=request; detail=no-store'),
}

export const PERSONAL_BYPASS: Exchange = BYPASS.personal

/** The exchange for a request that may neither read nor fill the store, if this is one. */
export function exemptionOf(
  reply: FastifyReply,
  wishes: Directives | undefined,
  policy: Policy | undefined,
  plan: Plan,
): Exchange | undefined {
  const { request } = reply
  const { method, headers } = request
  if (wishes?.has('no-store')) return BYPASS.noStore
  if (!isRead(method)) return BYPASS.method
  if (isPersonal(request, policy, plan.isIgnoredCookie)) return BYPASS.personal
  if (headers.range !== undefined) return BYPASS.range
  // Only the origin can judge these two (RFC 9111 §4.3.2).
  if (headers['if-match'] !== undefined || headers['if-unmodified-since'] !== undefined)
    return BYPASS.precondition
  if (headers.upgrade?.toLowerCase() === 'websocket') return BYPASS.upgrade
  // A hook that has marked this response `private` knows something about the request.
  const marked = reply.getHeader('cache-control')
  return marked !== undefined && whyForbidden(parseDirectives(marked)) ? BYPASS.hook : undefined
}
