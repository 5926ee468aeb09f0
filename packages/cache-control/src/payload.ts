import type { FastifyReply } from 'fastify'
import { adoptHead, isWebResponse } from '#core/internal'

/** A body in memory. */
export type Body = string | Uint8Array

export function isInMemory(payload: unknown): payload is Body {
  return typeof payload === 'string' || payload instanceof Uint8Array
}

/**
 * Moves the status and headers of a web `Response` to the reply, and gives its body. Fastify does so
 * only after the hooks, where a 500 with a cookie would pass for a plain 200.
 */
export function unwrap(reply: FastifyReply, payload: unknown): unknown {
  // A used body is left for Fastify to refuse.
  if (!isWebResponse(payload) || payload.bodyUsed) return payload
  adoptHead(reply, payload)
  // Fastify's hook on the automatic HEAD route fails on `null`.
  return payload.body ?? ''
}
