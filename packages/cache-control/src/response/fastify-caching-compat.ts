// @fastify/caching fills in a missing `Cache-Control` from a scope's `onSend` hook, which runs before
// any hook of a route. Afterwards its header cannot be told from one that the handler set.
import type { FastifyInstance, FastifyReply, onRequestHookHandler } from 'fastify'
import { beforeSend } from '#core/internal'
import { PENDING } from './headers.js'
import { type Outcomes, ruleFor } from '../policy/by-status.js'

const kFastifyCaching = Symbol.for('fastify-caching.registered')

/** Ask during a request: @fastify/caching also covers routes declared before it. */
export function hasFallback(scope: FastifyInstance): boolean {
  return kFastifyCaching in scope
}

/** Makes the hook that keeps the fallback off the responses that a policy covers. */
export function holdOffFallback(outcomes: Outcomes): onRequestHookHandler {
  let isNeeded: boolean | undefined
  return function okapiHoldOffFallback(request, reply, done) {
    isNeeded ??= hasFallback(request.server)
    if (isNeeded) reserveOnSend(reply, outcomes)
    done()
  }
}

function reserveOnSend(reply: FastifyReply, outcomes: Outcomes): void {
  beforeSend(reply, () => {
    const isCovered = ruleFor(outcomes, reply.request.method, reply.statusCode) !== undefined
    if (isCovered && !reply.hasHeader('cache-control')) reply.header('cache-control', PENDING)
  })
}
