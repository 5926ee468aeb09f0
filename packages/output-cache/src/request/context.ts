import type { FastifyReply } from 'fastify'
import type { Policy } from '#cache-control/internal'

/** What the cache does with one response, in the two places where it sees it being sent. */
export interface Exchange {
  /** After the scope's `onSend` hooks, and before the route's. Returns the payload. */
  first(reply: FastifyReply, payload: unknown): unknown
  /** After all hooks, with the final headers. `content` is the body before any compression. */
  last(reply: FastifyReply, payload: unknown, content: unknown, policy: Policy | undefined): unknown
  /** Something threw, and the error handler is about to send another response. */
  fail?(reply: FastifyReply): void
}

export const kExchange: unique symbol = Symbol('okapi.exchange')
export const kTags: unique symbol = Symbol.for('okapi.cacheTags')

/** A reply with the cache's notes. Decorators would cost every other route. */
export interface CachedReply extends FastifyReply {
  [kExchange]?: Exchange | undefined
  [kTags]?: string[]
}

/** Adds this cache to `Cache-Status`, after any upstream one (RFC 9211 §2). */
export function reportStatus(reply: FastifyReply, member: string): void {
  const upstream = reply.getHeader('cache-status')
  reply.header('cache-status', upstream ? `${upstream}, ${member}` : member)
}

/** The exchange of a request that leaves the store alone. */
export function bypass(parameters: string): Exchange {
  const member = `okapi; ${parameters}`
  return {
    first: (_reply, payload) => payload,
    last(reply, payload) {
      reportStatus(reply, member)
      return payload
    },
  }
}
