import type { FastifyInstance, FastifyRequest, RouteOptions } from 'fastify'
import { RouteMissed } from './errors.js'
import { noteOnRoute, routeName } from './route.js'
import { Setting } from './setting.js'

/** A route as a request sees it. */
export type DeclaredRoute = FastifyRequest['routeOptions']

/** What a plugin tells `install` about itself. */
export interface Feature<Settings> {
  /** The package's name without its scope, such as `'cache-control'`. */
  name: string
  /** The keys of a route's `config` that belong to the plugin. */
  configKeys: readonly string[]
  /** Checks the plugin's options, and lays them over those of the enclosing scope. */
  settle(options: object, at: Setting, inherited: Settings | undefined): Settings
  /** Prepares one route, with the settings of its nearest scope. `at` is the route's `config`. */
  onRoute(route: RouteOptions, settings: Settings, at: Setting, scope: FastifyInstance): void
  /** Whether a route that `onRoute` never saw must be refused. Default: it sets a `configKeys`. */
  isNeededBy?(route: DeclaredRoute, request: FastifyRequest): boolean
}

const kInstalled = Symbol.for('okapi.installed')

/** The key of a feature's settings on a scope, and of its mark on each route that it has seen. */
export const keyOf = (feature: { name: string }): symbol => Symbol.for(`okapi.${feature.name}`)

/**
 * Registers a feature in a scope. Returns `true` if neither the scope nor an enclosing one had it,
 * which is when a plugin adds its decorators and scope-wide hooks.
 */
export function install<Settings>(
  scope: FastifyInstance,
  feature: Feature<Settings>,
  options: object,
): boolean {
  const key = keyOf(feature)
  const inherited = settingsOf(scope, feature)
  const at = new Setting(`@fastify-okapi/${feature.name}`, 'options')
  const settings = feature.settle(withoutRegisterOptions(options), at, inherited)
  if (Object.hasOwn(scope, key)) Reflect.set(scope, key, settings)
  else scope.decorate<unknown>(key, settings)
  if (inherited !== undefined) return false

  scope.addHook('onRoute', function prepareRoute(route) {
    const config = new Setting(routeName(route), 'config')
    refuseMiscased(route.config ?? {}, feature.configKeys, config)
    noteOnRoute(route, key, true)
    feature.onRoute(route, Reflect.get(this, key), config, this)
  })
  installedIn(scope).push(feature)
  return true
}

const REGISTER_OPTIONS = ['prefix', 'logLevel', 'logSerializers']

/** Fastify hands a plugin the options that were meant for `register` too. */
export function withoutRegisterOptions(options: object): object {
  return Object.fromEntries(
    Object.entries(options).filter(([key]) => !REGISTER_OPTIONS.includes(key)),
  )
}

/** The settings of the nearest scope that registered the feature. */
export function settingsOf<Settings>(
  scope: FastifyInstance,
  feature: Pick<Feature<Settings>, 'name' | 'settle'>,
): Settings | undefined {
  return Reflect.get(scope, keyOf(feature))
}

/** `config` is open to the app and other plugins, so only a slip of case is surely a mistake. */
function refuseMiscased(config: object, keys: readonly string[], at: Setting): void {
  for (const given of Object.keys(config)) {
    const meant = keys.find((key) => key !== given && key.toLowerCase() === given.toLowerCase())
    if (meant) at.child(given).fail(`is not an option. Did you mean ${meant}?`)
  }
}

/** The features that this very scope installed. They share one hook that looks for missed routes. */
function installedIn(scope: FastifyInstance): Feature<unknown>[] {
  if (Object.hasOwn(scope, kInstalled)) return Reflect.get(scope, kInstalled)
  const features: Feature<unknown>[] = []
  const cleared = new WeakSet<object>()
  scope.decorate(kInstalled, features)
  // Fastify lists its routes to nobody, so a missed one shows only when it is requested.
  scope.addHook('onRequest', function refuseMissedRoute(request, _reply, done) {
    const route = request.routeOptions
    if (cleared.has(route.config)) return done()
    const missed = features.find((feature) => wasMissed(request, feature))
    if (missed) return done(new RouteMissed(routeName(route), missed.name))
    cleared.add(route.config)
    done()
  })
  return features
}

function wasMissed(request: FastifyRequest, feature: Feature<unknown>): boolean {
  const route = request.routeOptions
  if (keyOf(feature) in route.config) return false
  return feature.isNeededBy
    ? feature.isNeededBy(route, request)
    : feature.configKeys.some((key) => Boolean(Reflect.get(route.config, key)))
}
