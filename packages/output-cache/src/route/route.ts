import type { FastifyInstance, RouteOptions } from 'fastify'
import { planOf } from '#cache-control/internal'
import { asRecord, isRead, type OptionPath } from '#core/internal'
import type { Caches } from '../registry.js'
import { Invalidation, isUnsafe } from './purge-hooks.js'
import { checkQuery } from '../keys/key-config.js'
import { readConfig, type Settings } from '../options.js'
import { extend, type Outcomes, type Plan } from '#cache-control/internal'
import { appendHookLast, prependHook } from '#core/internal'
import type { Cache } from '../stores/client.js'
import { bypass, type CachedReply, kExchange } from '../request/context.js'
import { Fill } from '../request/miss.js'
import { whyNeverStored } from '../keys/key-config.js'
import { RouteCache } from '../request/serve.js'

/** Sorts the routes of a scope into those that are cached, those that purge, and the rest. */
export class Routes {
  readonly #caches: Caches
  readonly #invalidation: Invalidation
  readonly #queryChecks: (() => void)[] = []

  constructor(caches: Caches) {
    this.#caches = caches
    this.#invalidation = new Invalidation((tags) => caches.purge(tags))
  }

  /** `at` is the route's `config`. A route with several methods may both read and write. */
  add(route: RouteOptions, settings: Settings, at: OptionPath, scope: FastifyInstance): void {
    const { outputCache, invalidates } = readConfig(route, at)
    const methods = [route.method].flat()
    const cache = this.#caches.for(settings)
    const plan = planOf(route)

    if (plan?.outcomes && methods.some(isRead) && outputCache !== false && !isLive(route)) {
      const { outcomes } = plan
      if (cacheRoute(route, plan, outcomes, cache, scope))
        this.#invalidation.addReader(route, scope)
      this.#queryChecks.push(() => checkQuery(route, outcomes, scope, at))
    } else if (outputCache) {
      at.child('outputCache').fail('needs a GET route with a policy in config.cache')
    }

    if (methods.some(isUnsafe) && invalidates !== false) {
      this.#invalidation.addWriter(route, invalidates, at.child('invalidates'), scope)
    } else if (invalidates && !isAutomaticHead(route)) {
      at.child('invalidates').fail('needs a route that writes, such as a POST')
    }
  }

  /** Call it when the app is ready, as a query schema may refer to one that is added later. */
  checkQueries(): void {
    for (const run of this.#queryChecks.splice(0)) run()
  }
}

/** Fastify copies the `config` of a route with several methods to the HEAD route that it adds. */
function isAutomaticHead(route: RouteOptions): boolean {
  // The oldest Fastify that is supported does not mark it.
  return route.method === 'HEAD' && asRecord(route).isGeneratedHeadRoute !== false
}

/** The handler of such a route is given a socket, or writes past the hooks. */
function isLive(route: RouteOptions): boolean {
  const { websocket, sse } = asRecord(route)
  return Boolean(websocket || sse)
}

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
