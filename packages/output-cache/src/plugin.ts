import type { FastifyInstance, FastifyPluginAsync, FastifyReply } from 'fastify'
import fp from 'fastify-plugin'
import { OptionPath, type PluginDefinition, registerPlugin, settingsOf } from '#core/internal'
import { namedTags } from './invalidation/tags.js'
import { type OutputCacheOptions, resolveOptions, type Settings } from './options.js'
import { StoreRegistry } from './registry.js'
import { cacheContext } from './request/context.js'
import { revalidationOf } from './request/revalidate.js'
import { PurgeHooks } from './route/purge-hooks.js'
import { type PluginState, prepareRoute } from './route/route.js'

async function outputCache(scope: FastifyInstance, options: OutputCacheOptions): Promise<void> {
  const registry = new StoreRegistry(scope)
  const purgeHooks = new PurgeHooks((tags) => registry.purge(tags))
  const state: PluginState = { registry, purgeHooks, readyChecks: [] }
  const definition: PluginDefinition<Settings> = {
    name: 'output-cache',
    configKeys: ['outputCache', 'invalidates'],
    resolveOptions,
    onRoute: (route, settings, at, routeScope) =>
      prepareRoute(state, route, settings, at, routeScope),
  }
  if (!registerPlugin(scope, definition, options)) return

  // An instance that only writes has no cached route, and must still purge the shared store.
  const own = settingsOf(scope, definition)
  if (own) registry.cacheFor(own)
  scope.decorate('outputCache', registry.api)
  scope.decorateReply('cacheTags', cacheTags)
  scope.decorateRequest('isCacheRefresh', {
    getter() {
      return revalidationOf(this) !== undefined
    },
  })
  scope.addHook('onReady', async () => {
    for (const check of state.readyChecks.splice(0)) check()
  })
  scope.addHook('onClose', () => registry.close())
}

const REPLY_TAGS = new OptionPath('reply.cacheTags()', 'tags')

function cacheTags(this: FastifyReply, ...tags: string[]): FastifyReply {
  const context = cacheContext(this)
  context.tags ??= []
  for (const tag of namedTags(tags, REPLY_TAGS)) context.tags.push(tag)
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
