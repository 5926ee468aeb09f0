// @fastify/caching fills in a missing `Cache-Control` from a scope's `onSend` hook, which runs before
// any hook of a route. Afterwards its header cannot be told from one that the handler set. So a
// response that a policy covers gets a placeholder before that hook runs.
import type { FastifyInstance, onRequestHookHandler, RouteOptions } from 'fastify'
import { beforeSend } from '#core/internal'
import { type PoliciesByStatus, policyFor } from '../policy/by-status.js'
import { PLACEHOLDER } from './headers.js'

const kFastifyCaching = Symbol.for('fastify-caching.registered')

/** Call it only once all plugins have loaded: @fastify/caching also covers earlier routes. */
export function hasFastifyCaching(scope: FastifyInstance): boolean {
  return kFastifyCaching in scope
}

/**
 * Gives a route the hook that sets the placeholder, but only if the app has @fastify/caching.
 * Fastify reads `route.onRequest` after all plugins have loaded, so a getter can decide then.
 */
export function preemptFastifyCaching(
  route: RouteOptions,
  policies: PoliciesByStatus,
  scope: FastifyInstance,
): void {
  const okapiSetPlaceholder: onRequestHookHandler = (request, reply, done) => {
    beforeSend(reply, () => {
      const isCovered = policyFor(policies, request.method, reply.statusCode) !== undefined
      if (isCovered && !reply.hasHeader('cache-control')) reply.header('cache-control', PLACEHOLDER)
    })
    done()
  }
  let hooks = route.onRequest
  Object.defineProperty(route, 'onRequest', {
    configurable: true,
    enumerable: true,
    get() {
      if (hasFastifyCaching(scope) && ![hooks].flat().includes(okapiSetPlaceholder)) {
        hooks = [okapiSetPlaceholder, hooks ?? []].flat()
      }
      return hooks
    },
    set(value) {
      hooks = value
    },
  })
}
