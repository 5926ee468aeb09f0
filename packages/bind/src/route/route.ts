import type { FastifyInstance, RouteOptions } from 'fastify'
import {
  afterOnRoute,
  appendHook,
  appSetup,
  installErrorHandler,
  isDocumented,
  type OptionPath,
  routeName,
} from '#core/internal'
import { ParserConflict } from '../errors.js'
import type { BindSource } from '../faults/faults.js'
import { needsUploadParser } from '../file-field.js'
import { describeInputs, describeResponses } from '../openapi/describe.js'
import { resolveRouteConfig, type Settings } from '../options.js'
import { MEDIA_TYPES, readMediaType } from '../parse/media-type.js'
import { prepareResponses } from '../response/serializer-compiler.js'
import { hasInputSchema } from '../route-schemas.js'
import type { SchemaRegistries, SchemaRegistry } from '../schema/registry.js'
import { isStandard } from '../validation/standard/standard-schema.js'
import { type AppShare, appShareOf, hasAjvOption, isBoundUnder } from './app-validator.js'
import { RouteBinder } from './binder.js'
import { type CompiledRoute, compileRoute } from './compile.js'
import { DiskUploads } from './disk-uploads.js'
import { FastifyValidation } from './fastify-validation.js'
import { addFormatParsers, appParserTest, replaceStockParsers } from './parsers.js'
import { routeSettings } from './try-bind.js'
import { findInputMistakes } from './warnings.js'

/** What one registration of the plugin shares among its routes. */
export interface PluginState {
  readonly registries: SchemaRegistries
  /** The plugin's own scope, and every scope that has a route under it. */
  readonly scopes: Set<FastifyInstance>
  /** The work that waits until the app has added all its schemas and parsers. */
  readonly readyTasks: (() => void)[]
  hasCheckedAjvOption: boolean
}

const BODYLESS_METHODS = new Set(['GET', 'HEAD', 'TRACE'])

/** Sets up a route's input binding and its response serializers. It runs in `onRoute`. */
export function prepareRoute(
  plugin: PluginState,
  route: RouteOptions,
  inherited: Settings,
  at: OptionPath,
  scope: FastifyInstance,
): void {
  const config = route.config?.bind
  if (config === false) return
  const settings = resolveRouteConfig(config, at.child('bind'), inherited)
  plugin.scopes.add(scope)
  installErrorHandler(route)
  if (config || settings.message) routeSettings.set(route, settings)
  if (config || settings.manual || settings.check || hasInputSchema(route.schema)) {
    prepareInput(plugin, route, settings, at, scope)
  }
  if (route.schema?.response && !route.serializerCompiler) {
    const registry = (): SchemaRegistry =>
      plugin.registries.for(scope, settings.setups, 'writeOnly')
    prepareResponses(route, scope, registry)
    plugin.readyTasks.push(() => {
      if (isDocumented(scope)) describeResponses(route, registry)
    })
  }
}

/** Installs the body parsers and compiles every route. It runs in `onReady`. */
export function finishRoutes({ scopes, readyTasks }: PluginState): void {
  for (const scope of scopes) replaceStockParsers(scope)
  for (const task of readyTasks.splice(0)) task()
}

function prepareInput(
  plugin: PluginState,
  route: RouteOptions,
  settings: Settings,
  at: OptionPath,
  scope: FastifyInstance,
): void {
  const fastifyValidation = new FastifyValidation(settings.limits.errors, () => binder.compiled)
  const binder: RouteBinder = new RouteBinder(route, settings, fastifyValidation)
  const diskUploads =
    settings.uploads === 'disk' && takesBody(route)
      ? new DiskUploads(route, settings, scope)
      : undefined
  let share: AppShare | undefined
  // The app may change its set-up until it gets ready, so this must not be called before then.
  const appShare = (): AppShare => (share ??= appShareOf(route, settings, scope))
  const registry = (): SchemaRegistry => plugin.registries.for(scope, settings.setups, 'readOnly')

  function registryFor(source: BindSource, schema: unknown): SchemaRegistry | undefined {
    if (!isBoundUnder(appShare(), route, source, schema)) return undefined
    if (appShare() === 'none' && !isStandard(schema))
      warnOfAjvOption(plugin, route, settings, scope)
    return registry()
  }

  // Every other `onRoute` hook has run by then, so bind's hooks come after all that those added.
  afterOnRoute(scope, route, () => {
    binder.formatter = route.schemaErrorFormatter ?? appSetup(scope).schemaErrorFormatter
    if (route.validatorCompiler) share = 'all'
    else fastifyValidation.install(route, scope, appShare)
    addHooks(route, binder)
  })

  plugin.readyTasks.push(() => {
    const isAppValidated = appShare() === 'all'
    if (isAppValidated && settings.check) {
      at.child('bind.check').fail('cannot run after the schemas of another validatorCompiler')
    }
    const compiled = compileRoute(route, { settings, scope, isAppValidated, registryFor })
    binder.compiled = compiled
    warnOfMistakes(route, compiled, scope)
    addFormatParsers(scope, compiled.accepted?.formats ?? [])
    if (hasParserConflict(compiled, scope)) throw new ParserConflict(routeName(route))
    if (diskUploads?.appliesTo(compiled, at)) binder.diskUploads = diskUploads
    if (!isAppValidated && isDocumented(scope)) {
      describeInputs(route, compiled.accepted?.types, settings.status, registry())
    }
  })
}

function warnOfMistakes(
  route: RouteOptions,
  compiled: CompiledRoute,
  scope: FastifyInstance,
): void {
  // Fastify adds a HEAD route with the schema of each GET route, which has had the warning.
  if (route.method === 'HEAD' && scope.hasRoute({ method: 'GET', url: route.url })) return
  for (const mistake of new Set(findInputMistakes(route, compiled, scope))) {
    scope.log.warn(`${routeName(route)}: ${mistake}`)
  }
}

function takesBody(route: RouteOptions): boolean {
  return [route.method].flat().some((method) => !BODYLESS_METHODS.has(method))
}

function addHooks(route: RouteOptions, binder: RouteBinder): void {
  if (takesBody(route)) {
    appendHook(route, 'preParsing', function admitBody(request, reply, payload, done) {
      binder.checkContentType(request, reply, payload, done)
    })
  }
  appendHook(route, 'preValidation', function bindInput(request, reply, done) {
    binder.bind(request, reply, done)
  })
}

/** Tells whether the route has a `fileField` although the app's own parser gets its uploads. */
function hasParserConflict(
  { accepted, defaultBody }: CompiledRoute,
  scope: FastifyInstance,
): boolean {
  const { multipart } = MEDIA_TYPES
  if (!scope.hasContentTypeParser(multipart)) return false
  const { validator } = accepted?.find(readMediaType(multipart)) ?? defaultBody
  return (
    validator !== undefined && needsUploadParser(validator.shape) && appParserTest(scope)(multipart)
  )
}

/** Warns once that Fastify's `ajv` option has no effect, unless the app has set up bind's Ajv too. */
function warnOfAjvOption(
  plugin: PluginState,
  route: RouteOptions,
  settings: Settings,
  scope: FastifyInstance,
): void {
  if (plugin.hasCheckedAjvOption || settings.setups.length > 0) return
  plugin.hasCheckedAjvOption = true
  if (!hasAjvOption(scope)) return
  scope.log.warn(
    `Fastify's \`ajv\` option does not reach @fastify-okapi/bind, which validates ${routeName(route)} and every other route with a schema in its scope. ` +
      "Add keywords and formats with bind's own `ajv` option, or leave a route to Fastify with `config: { bind: false }`",
  )
}
