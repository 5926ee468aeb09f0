import type { FastifyInstance, RouteOptions } from 'fastify'
import { OptionPath } from '../options/option-path.js'
import { checkConfigKeys } from './config-keys.js'
import { interceptSend } from './intercept-send.js'
import {
  type RouteOwner,
  recordEarlierRoute,
  rejectMissedRoutes,
  reportEarlierRoute,
} from './missed-routes.js'
import { ensureRouteRecord, routeName } from './route-record.js'

/** What a plugin tells `registerPlugin` about itself. */
export interface PluginDefinition<Settings> extends RouteOwner {
  /** Validates the plugin's options, and merges them over those of the enclosing scope. */
  resolveOptions(options: object, at: OptionPath, inherited: Settings | undefined): Settings
  /** Prepares one route, with the settings of its nearest scope. `at` is the route's `config`. */
  onRoute(route: RouteOptions, settings: Settings, at: OptionPath, scope: FastifyInstance): void
}

/**
 * Registers a plugin in a scope. Returns `true` if neither the scope nor an enclosing one had it,
 * which is when the plugin must add its decorators and scope-wide hooks.
 */
export function registerPlugin<Settings>(
  scope: FastifyInstance,
  definition: PluginDefinition<Settings>,
  options: object,
): boolean {
  const key = settingsKey(definition)
  const inherited = settingsOf(scope, definition)
  const at = new OptionPath(`@fastify-okapi/${definition.name}`, 'options')
  const given = withoutRegisterOptions(options)
  const settings = definition.resolveOptions(given, at, inherited)
  if (Object.hasOwn(scope, key)) {
    Reflect.set(scope, key, settings)
    return false
  }
  scope.decorate<unknown>(key, settings)
  if (inherited !== undefined) {
    const hasOwnOptions = Object.values(given).some((value) => value !== undefined)
    if (hasOwnOptions) reportEarlierRoute(scope, definition)
    return false
  }

  interceptSend(scope)
  rejectMissedRoutes(scope, definition)
  scope.addHook('onRoute', function prepareRoute(route) {
    const config = new OptionPath(routeName(route), 'config')
    checkConfigKeys(route, definition.configKeys, config, this)
    ensureRouteRecord(route, this).plugins.set(definition.name, undefined)
    if (!Object.hasOwn(this, key)) recordEarlierRoute(this, definition, route)
    const nearest: Settings = Reflect.get(this, key)
    definition.onRoute(route, nearest, config, this)
  })
  return true
}

/** The settings of the nearest scope that registered the plugin. */
export function settingsOf<Settings>(
  scope: FastifyInstance,
  definition: Pick<PluginDefinition<Settings>, 'name' | 'resolveOptions'>,
): Settings | undefined {
  return Reflect.get(scope, settingsKey(definition))
}

function settingsKey({ name }: { name: string }): symbol {
  return Symbol.for(`okapi.${name}`)
}

const REGISTER_OPTIONS = ['prefix', 'logLevel', 'logSerializers']

/** Fastify also passes a plugin the options that were meant for `register`. */
export function withoutRegisterOptions(options: object): object {
  return Object.fromEntries(
    Object.entries(options).filter(([key]) => !REGISTER_OPTIONS.includes(key)),
  )
}
