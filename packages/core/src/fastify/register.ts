import type { FastifyInstance, RouteOptions } from 'fastify'
import { Setting } from '../setting.js'
import { interceptSend } from './intercept-send.js'
import {
  noteEarlierRoute,
  type RouteOwner,
  refuseMissedRoutes,
  reportEarlierRoute,
} from './missed-routes.js'
import { ensureRouteRecord, noteOnRoute, routeName } from './route-record.js'

/** What a plugin tells `install` about itself. */
export interface Feature<Settings> extends RouteOwner {
  /** Checks the plugin's options, and lays them over those of the enclosing scope. */
  settle(options: object, at: Setting, inherited: Settings | undefined): Settings
  /** Prepares one route, with the settings of its nearest scope. `at` is the route's `config`. */
  onRoute(route: RouteOptions, settings: Settings, at: Setting, scope: FastifyInstance): void
}

/** The key of a feature's settings on a scope, and of its mark on each route that it has seen. */
export function keyOf(feature: { name: string }): symbol {
  return Symbol.for(`okapi.${feature.name}`)
}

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
  const given = withoutRegisterOptions(options)
  const settings = feature.settle(given, at, inherited)
  if (Object.hasOwn(scope, key)) {
    Reflect.set(scope, key, settings)
    return false
  }
  scope.decorate<unknown>(key, settings)
  if (inherited !== undefined) {
    const hasOwnOptions = Object.values(given).some((value) => value !== undefined)
    if (hasOwnOptions) reportEarlierRoute(scope, feature)
    return false
  }

  interceptSend(scope)
  scope.addHook('onRoute', function prepareRoute(route) {
    const config = new Setting(routeName(route), 'config')
    refuseMiscased(route.config ?? {}, feature.configKeys, config)
    ensureRouteRecord(route, this)
    noteOnRoute(route, key, true)
    if (!Object.hasOwn(this, key)) noteEarlierRoute(this, feature, route)
    const nearest: Settings = Reflect.get(this, key)
    feature.onRoute(route, nearest, config, this)
  })
  refuseMissedRoutes(scope, feature, key)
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
