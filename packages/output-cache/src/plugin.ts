import type { FastifyInstance, FastifyPluginAsync, FastifyReply, RouteOptions } from 'fastify'
import fp from 'fastify-plugin'
import { extend, type Outcomes, type Plan, planOf } from '#cache-control/internal'
import {
  appendHookLast,
  type Feature,
  install,
  prependHook,
  Setting,
  settingsOf,
} from '#core/internal'
import type { Cache } from './cache.js'
import { Caches } from './caches.js'
import { bypass, type CachedReply, kExchange, kTags } from './exchange.js'
import { Fill } from './fill.js'
import { Invalidation, isUnsafe } from './invalidation.js'
import { checkQuery, whyNeverStored } from './keying.js'
import { type OutputCacheOptions, readConfig, type Settings, settle } from './options.js'
import { RouteCache } from './route-cache.js'
import { namedTags } from './tags.js'

const TAGS = new Setting('reply.cacheTags()', 'tags')

async function outputCache(scope: FastifyInstance, options: OutputCacheOptions): Promise<void> {
  const caches = new Caches(scope.log)
  const invalidation = new Invalidation((tags) => caches.purge(tags))
  const startUpChecks: (() => void)[] = []

  const feature: Feature<Settings> = {
    name: 'output-cache',
    configKeys: ['outputCache', 'invalidates'],
    settle,
    onRoute(route, settings, at, routeScope) {
      const { outputCache, invalidates } = route.config ?? {}
      const config = readConfig({ outputCache, invalidates }, at)
      const methods = [route.method].flat()
      const cache = caches.for(settings)
      const plan = planOf(route)
      // The handler of such a route is given a socket, or writes past the hooks.
      const isLive = Object(route).websocket || Object(route).sse
      const isRead = methods.includes('GET') || methods.includes('HEAD')
      if (plan?.outcomes && isRead && config.outputCache !== false && !isLive) {
        const { outcomes } = plan
        if (cacheRoute(route, plan, outcomes, cache, routeScope)) invalidation.addReader(route)
        startUpChecks.push(() => checkQuery(route, outcomes, routeScope, at))
      } else if (config.outputCache) {
        at.child('outputCache').fail('needs a GET route with a policy in config.cache')
      }
      if (!methods.some(isUnsafe)) {
        if (config.invalidates)
          at.child('invalidates').fail('needs a route that writes, such as a POST')
      } else if (config.invalidates !== false) {
        invalidation.addWriter(route, config.invalidates, at.child('invalidates'))
      }
    },
  }
  if (!install(scope, feature, options)) return

  // An instance that only writes has no cached route, and must still purge the shared store.
  const own = settingsOf(scope, feature)
  if (own) caches.for(own)
  scope.decorate('outputCache', caches.api)
  scope.decorateReply('cacheTags', cacheTags)
  scope.addHook('onReady', async function checkRoutes() {
    for (const run of startUpChecks.splice(0)) run()
  })
  scope.addHook('onClose', () => caches.close())
}

/** Joins the cache to a route. Returns `false` if its policies leave nothing to store. */
function cacheRoute(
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
  extend(route, plan, new RouteCache(cache, route, plan, outcomes))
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

function cacheTags(this: CachedReply, ...tags: string[]): FastifyReply {
  this[kTags] ??= []
  for (const tag of namedTags(tags, TAGS)) this[kTags].push(tag)
  return this
}

/**
 * Stores the GET responses that a route's cache policy lets a shared cache keep, and answers from
 * them. Register it after cache-control.
 *
 * @example
 * await app.register(cacheControl)
 * await app.register(outputCache)
 * app.get('/books', { config: { cache: publicCache('10s', { tags: ['books'] }) } }, listBooks)
 * app.post('/books', { config: { invalidates: ['books'] } }, addBook)
 */
const plugin: FastifyPluginAsync<OutputCacheOptions> = fp(outputCache, {
  name: '@fastify-okapi/output-cache',
  fastify: '5.x',
  dependencies: ['@fastify-okapi/cache-control'],
})

export default plugin
