import type { FastifyInstance, FastifyRequest, RouteOptions } from 'fastify'
import { RouteMissed } from '../errors.js'
import { membersOf } from '../members.js'
import { type DeclaredRoute, routeName } from './route-record.js'

/** What tells the routes that a plugin must not miss. */
export interface RouteOwner {
  /** The package's name without its scope, such as `'cache-control'`. */
  name: string
  /** The keys of a route's `config` that belong to the plugin. */
  configKeys: readonly string[]
  /** Whether a route that `onRoute` never saw must be refused. Default: it sets a `configKeys`. */
  isNeededBy?(route: DeclaredRoute, request: FastifyRequest): boolean
}

const kInstalled = Symbol.for('okapi.installed')

/** A feature, and the key of its mark on the routes that it has seen. */
interface Installed {
  feature: RouteOwner
  mark: symbol
}

/** Fails the requests of a route that needs a feature, and was declared before it had loaded. */
export function refuseMissedRoutes(
  scope: FastifyInstance,
  feature: RouteOwner,
  mark: symbol,
): void {
  installedIn(scope).push({ feature, mark })
}

/** The features that this very scope installed. They share one hook that looks for missed routes. */
function installedIn(scope: FastifyInstance): Installed[] {
  if (Object.hasOwn(scope, kInstalled)) return Reflect.get(scope, kInstalled)
  const installed: Installed[] = []
  const cleared = new WeakSet<object>()
  scope.decorate(kInstalled, installed)
  // Fastify lists its routes to nobody, so a missed one shows only when it is requested.
  scope.addHook('onRequest', function refuseMissedRoute(request, _reply, done) {
    const route = request.routeOptions
    if (cleared.has(route.config)) return done()
    const missed = installed.find((each) => wasMissed(request, each))
    if (missed) return done(new RouteMissed(routeName(route), missed.feature.name))
    cleared.add(route.config)
    done()
  })
  return installed
}

function wasMissed(request: FastifyRequest, { feature, mark }: Installed): boolean {
  const route = request.routeOptions
  if (mark in route.config) return false
  return feature.isNeededBy?.(route, request) ?? isConfigured(feature, route.config)
}

function isConfigured(feature: RouteOwner, config: unknown): boolean {
  return feature.configKeys.some((key) => Boolean(membersOf(config)[key]))
}

/** For each feature's name, a route that a scope declared under the settings around it. */
type EarlierRoutes = Map<string, { name: string; configured: boolean }>

const earlierRoutes = new WeakMap<FastifyInstance, EarlierRoutes>()

/** Remembers one route with inherited settings, in case its scope's own are still to be loaded. */
export function noteEarlierRoute(
  scope: FastifyInstance,
  feature: RouteOwner,
  route: RouteOptions,
): void {
  const configured = isConfigured(feature, route.config)
  // `@fastify/cors` is rightly registered first, and its preflight route needs no options.
  if (!configured && route.method === 'OPTIONS') return
  const routes: EarlierRoutes = earlierRoutes.get(scope) ?? new Map()
  earlierRoutes.set(scope, routes)
  const noted = routes.get(feature.name)
  if (!noted || (configured && !noted.configured)) {
    routes.set(feature.name, { name: routeName(route), configured })
  }
}

/**
 * Tells of a route that was prepared before its scope's own options had loaded. One without options
 * of its own only gets a warning, as it may be another plugin's: `@fastify/static` declares one.
 */
export function reportEarlierRoute(scope: FastifyInstance, feature: RouteOwner): void {
  const route = earlierRoutes.get(scope)?.get(feature.name)
  if (!route) return
  const missed = new RouteMissed(route.name, feature.name)
  if (route.configured) throw missed
  scope.log.warn({ code: missed.code }, missed.message)
}
