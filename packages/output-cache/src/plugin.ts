import type { FastifyInstance, FastifyPluginAsync } from 'fastify'
import fp from 'fastify-plugin'
import { type PluginDefinition, registerPlugin, settingsOf } from '#core/internal'
import { Caches } from './registry.js'
import { type OutputCacheOptions, resolveOptions, type Settings } from './options.js'
import { refreshTurnOf } from './request/revalidate.js'
import { Routes } from './route/route.js'
import { cacheTags } from './invalidation/tags.js'

async function outputCache(scope: FastifyInstance, options: OutputCacheOptions): Promise<void> {
  const caches = new Caches(scope.log)
  const routes = new Routes(caches)
  const definition: PluginDefinition<Settings> = {
    name: 'output-cache',
    configKeys: ['outputCache', 'invalidates'],
    resolveOptions,
    onRoute: (route, settings, at, routeScope) => routes.add(route, settings, at, routeScope),
  }
  if (!registerPlugin(scope, definition, options)) return

  // An instance that only writes has no cached route, and must still purge the shared store.
  const own = settingsOf(scope, definition)
  if (own) caches.for(own)
  scope.decorate('outputCache', caches.api)
  scope.decorateReply('cacheTags', cacheTags)
  scope.decorateRequest('isCacheRefresh', {
    getter() {
      return refreshTurnOf(this) !== undefined
    },
  })
  scope.addHook('onReady', async () => routes.checkQueries())
  scope.addHook('onClose', () => caches.close())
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
