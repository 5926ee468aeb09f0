// `onRoute` never sees a route that was declared before the plugin had loaded, as happens after a
// `register` without `await`. Such a route must not run with its Okapi options silently ignored.
import type { FastifyInstance, FastifyRequest, RouteOptions } from 'fastify'
import { RouteMissed } from '../errors.js'
import { asRecord } from '../unknown-values.js'
import { hasChildScopes } from './private-state.js'
import { type DeclaredRoute, routeName, wasPreparedBy } from './route-record.js'

/** How to recognize the routes that a plugin must not miss. */
export interface RouteOwner {
  /** The package's name without its scope, such as `'cache-control'`. */
  name: string
  /** The keys of a route's `config` that belong to the plugin. */
  configKeys: readonly string[]
  /** Whether a route that `onRoute` never saw must fail. Default: it sets one of `configKeys`. */
  isNeededBy?(route: DeclaredRoute, request: FastifyRequest): boolean
}

/** The key of a scope's plugins that may have missed a route. They share one hook. */
const kLatePlugins = Symbol.for('okapi.latePlugins')

/** Fails the requests of a route that needs the plugin, and was declared before it had loaded. */
export function rejectMissedRoutes(scope: FastifyInstance, plugin: RouteOwner): void {
  if (Object.hasOwn(scope, kLatePlugins)) {
    Reflect.get(scope, kLatePlugins).push(plugin)
    return
  }
  if (!mayHaveMissedRoutes(scope)) return
  const plugins = [plugin]
  const checked = new WeakSet<object>()
  scope.decorate(kLatePlugins, plugins)
  // Fastify does not list its routes, so a missed one shows only when it is requested.
  scope.addHook('onRequest', function rejectMissedRoute(request, _reply, done) {
    const route = request.routeOptions
    if (checked.has(route.config)) return done()
    const missed = plugins.find((each) => wasMissed(request, each))
    if (missed) return done(new RouteMissed(routeName(route), missed.name))
    checked.add(route.config)
    done()
  })
}

/** Printing a large router is slow, so an app that is known to have routes is not asked again. */
const serversWithRoutes = new WeakSet<object>()

/** A child scope that exists already does not inherit a new `onRoute` hook. */
function mayHaveMissedRoutes(scope: FastifyInstance): boolean {
  if (serversWithRoutes.has(scope.server) || hasChildScopes(scope)) return true
  if (scope.printRoutes() === '(empty tree)') return false
  serversWithRoutes.add(scope.server)
  return true
}

function wasMissed(request: FastifyRequest, plugin: RouteOwner): boolean {
  const route = request.routeOptions
  if (wasPreparedBy(route.config, plugin.name)) return false
  return plugin.isNeededBy?.(route, request) ?? isConfigured(plugin, route.config)
}

function isConfigured(plugin: RouteOwner, config: unknown): boolean {
  return plugin.configKeys.some((key) => Boolean(asRecord(config)[key]))
}

/** For each plugin's name, one route that a scope declared under inherited settings. */
type EarlierRoutes = Map<string, { name: string; configured: boolean }>

const earlierRoutes = new WeakMap<FastifyInstance, EarlierRoutes>()

/** Remembers one route with inherited settings, in case its scope's own are still to be loaded. */
export function recordEarlierRoute(
  scope: FastifyInstance,
  plugin: RouteOwner,
  route: RouteOptions,
): void {
  const configured = isConfigured(plugin, route.config)
  // `@fastify/cors` is rightly registered first, and its preflight route needs no options.
  if (!configured && route.method === 'OPTIONS') return
  const routes: EarlierRoutes = earlierRoutes.get(scope) ?? new Map()
  earlierRoutes.set(scope, routes)
  const recorded = routes.get(plugin.name)
  if (!recorded || (configured && !recorded.configured)) {
    routes.set(plugin.name, { name: routeName(route), configured })
  }
}

/**
 * Reports a route that was prepared before its scope's own options had loaded. One without options
 * of its own only gets a warning, as it may be another plugin's: `@fastify/static` declares one.
 */
export function reportEarlierRoute(scope: FastifyInstance, plugin: RouteOwner): void {
  const route = earlierRoutes.get(scope)?.get(plugin.name)
  if (!route) return
  const missed = new RouteMissed(route.name, plugin.name)
  if (route.configured) throw missed
  scope.log.warn({ code: missed.code }, missed.message)
}
