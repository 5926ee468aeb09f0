import type { FastifyInstance, RouteOptions } from 'fastify'
import { extend, type Outcomes, type Plan } from '#cache-control/internal'
import { appendHookLast, prependHook } from '#core/internal'
import type { Cache } from './cache.js'
import { bypass, type CachedReply, kExchange } from './exchange.js'
import { Fill } from './fill.js'
import { whyNeverStored } from './keying.js'
import { RouteCache } from './route-cache.js'

/** Joins the cache to a route. Returns `false` if its policies leave nothing to store. */
export function cacheRoute(
  route: RouteOptions,
  plan: Plan,
  outcomes: Outcomes,
  cache: Cache,
  scope: FastifyInstance,
): boolean {
  const refusal = whyNeverStored(outcomes)
  if (refusal) {
    const { last } = bypass(`fwd=bypass; detail=${refusal}`)
    extend(route, plan, { capture: last })
    return false
  }
  extend(route, plan, new RouteCache(cache, route, plan, outcomes, scope))
  prependHook(route, 'onSend', function seeResponse(_request, reply: CachedReply, payload, done) {
    const exchange = reply[kExchange]
    done(null, exchange ? exchange.first(reply, payload) : payload)
  })
  prependHook(route, 'onError', function seeFailure(_request, reply: CachedReply, _error, done) {
    reply[kExchange]?.fail?.(reply)
    done()
  })
  // `preSerialization` does not run on a hit, so the headers set there are the response's own.
  appendHookLast(
    scope,
    route,
    'preSerialization',
    function markHeaders(_request, reply: CachedReply, payload, done) {
      const exchange = reply[kExchange]
      if (exchange instanceof Fill) exchange.watch.mark()
      done(null, payload)
    },
  )
  return true
}
