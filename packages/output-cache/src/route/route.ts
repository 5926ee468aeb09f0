// Decides what each route gets: the cache, purging after writes, both, or nothing.
import type { FastifyInstance, RouteOptions } from 'fastify'
import { type Plan, type PoliciesByStatus, planOf } from '#cache-control/internal'
import { addHandlerStep, appendHookLast, asRecord, isRead, type OptionPath } from '#core/internal'
import { RoutePattern } from '../invalidation/route-pattern.js'
import { keyConfigOf } from '../keys/key-config.js'
import { checkVaryByQuery, ignoredQueryOf } from '../keys/query-check.js'
import { readConfig, type Settings } from '../options.js'
import type { StoreRegistry } from '../registry.js'
import { addCacheStatus } from '../reply.js'
import { CompressedBodies } from '../request/compression.js'
import type { CachedRoute, SharedCache } from '../request/context.js'
import { serverCacheHooks, snapshotHeaders } from '../request/send.js'
import { serve } from '../request/serve.js'
import { whyNeverStored } from '../rules/storability.js'
import { isUnsafe, type PurgeHooks } from './purge-hooks.js'

/** What one registration of the plugin keeps for all of its routes. */
export interface PluginState {
  readonly registry: StoreRegistry
  readonly purgeHooks: PurgeHooks
  /** They run when the app is ready, because a query schema may refer to one that is added later. */
  readonly readyChecks: (() => void)[]
}

/** `at` is the route's `config`. A route with several methods may both read and write. */
export function prepareRoute(
  { registry, purgeHooks, readyChecks }: PluginState,
  route: RouteOptions,
  settings: Settings,
  at: OptionPath,
  scope: FastifyInstance,
): void {
  const { outputCache, invalidates } = readConfig(route, at)
  const methods = [route.method].flat()
  const cache = registry.cacheFor(settings)
  const plan = planOf(route)

  if (plan?.policies && methods.some(isRead) && outputCache !== false && !isLive(route)) {
    const { policies } = plan
    const reason = whyNeverStored(policies)
    if (reason) {
      reportBypass(plan, `okapi; fwd=bypass; detail=${reason}`)
    } else {
      const { keyConfig } = cacheRoute(route, plan, policies, cache, scope)
      readyChecks.push(() => {
        keyConfig.ignoredQuery = ignoredQueryOf(settings.ignoreQuery, route, policies, scope)
      })
      purgeHooks.addCachedRoute(route, scope)
    }
    readyChecks.push(() => checkVaryByQuery(route, policies, scope, at))
  } else if (outputCache) {
    at.child('outputCache').fail('needs a GET route with a policy in config.cache')
  }

  if (methods.some(isUnsafe) && invalidates !== false) {
    purgeHooks.addWriteRoute(route, invalidates, at.child('invalidates'), scope)
  } else if (invalidates && !isAutomaticHead(route)) {
    at.child('invalidates').fail('needs a route that writes, such as a POST')
  }
}

function cacheRoute(
  route: RouteOptions,
  plan: Plan,
  policies: PoliciesByStatus,
  cache: SharedCache,
  scope: FastifyInstance,
): CachedRoute {
  const cached: CachedRoute = {
    cache,
    plan,
    policies,
    keyConfig: keyConfigOf(route, plan, policies, scope, cache.settings.version),
    pattern: new RoutePattern(route.url),
    compressed: new CompressedBodies(cache.store, cache.tees, cache.settings.maxEntryBytes),
  }
  addHandlerStep(
    route,
    'output-cache',
    (handler) => (request, reply) => serve(cached, handler, request, reply),
  )
  appendHookLast(scope, route, 'preSerialization', snapshotHeaders)
  plan.serverCache = serverCacheHooks(cached)
  return cached
}

/** A route whose policies allow nothing to be stored gets only a `Cache-Status`. */
function reportBypass(plan: Plan, cacheStatus: string): void {
  plan.serverCache = {
    afterRouteHooks(reply, payload) {
      addCacheStatus(reply, cacheStatus)
      return payload
    },
  }
}

/** Fastify copies the `config` of a route with several methods to the HEAD route that it adds. */
function isAutomaticHead(route: RouteOptions): boolean {
  // The oldest Fastify that is supported does not mark it.
  return route.method === 'HEAD' && asRecord(route).isGeneratedHeadRoute !== false
}

/** The handler of a WebSocket or SSE route writes to the socket without passing `onSend` hooks. */
function isLive(route: RouteOptions): boolean {
  const { websocket, sse } = asRecord(route)
  return Boolean(websocket || sse)
}
