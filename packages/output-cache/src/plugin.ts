import type { FastifyInstance, FastifyPluginAsync, FastifyReply } from 'fastify'
import fp from 'fastify-plugin'
import { planOf } from '#cache-control/internal'
import { type Feature, install, isRead, Setting, settingsOf } from '#core/internal'
import { Caches } from './caches.js'
import { type CachedReply, kTags } from './exchange.js'
import { Invalidation, isUnsafe } from './invalidation.js'
import { checkQuery } from './keying.js'
import { type OutputCacheOptions, readConfig, type Settings, settle } from './options.js'
import { cacheRoute } from './route-hooks.js'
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
      if (plan?.outcomes && methods.some(isRead) && config.outputCache !== false && !isLive) {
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
