import type { FastifyInstance, FastifySchemaCompiler, RouteOptions } from 'fastify'
import {
  afterOnRoute,
  appendHook,
  appSetup,
  isDocumented,
  type OptionPath,
  routeName,
} from '#core/internal'
import { type AppShare, appShareOf, hasStandardSchema, isBoundUnder } from './app-validator.js'
import { MEDIA_TYPES } from './body/media-type.js'
import { appParserTest, claimFormats } from './body/parsers.js'
import { ParserConflict } from './errors.js'
import { type BindSource, Faults } from './faults.js'
import { copyOf } from './json-value.js'
import { describeInputs } from './openapi/description.js'
import type { Settings } from './options.js'
import { RouteBinder } from './route-binder.js'
import { SCHEMA_KEYS } from './route-schemas.js'
import type { Catalog } from './schema/catalog.js'
import type { Catalogs } from './schema/catalogs.js'
import { isStandard } from './schema/standard.js'
import { toValidationErrors } from './validation-errors.js'

type Compiler = FastifySchemaCompiler<unknown>

const BODYLESS = new Set(['GET', 'HEAD', 'TRACE'])

/**
 * Wires a binder into a route. Returns the step that compiles it once all schemas are added, which
 * calls `onJsonSchema` for each JSON Schema that bind validates in Fastify's place.
 */
export function planRoute(
  route: RouteOptions,
  settings: Settings,
  at: OptionPath,
  scope: FastifyInstance,
  catalogs: Catalogs,
  onJsonSchema: () => void,
): () => void {
  const binder = new RouteBinder(route, settings, scope)
  let share: AppShare | undefined
  // The app may change its set-up until it gets ready, so this is not asked before then.
  const appShare = (): AppShare => (share ??= appShareOf(route, settings, scope))

  // By now later `onRoute` hooks have run too, so binding comes after all that they added.
  afterOnRoute(scope, route, () => {
    binder.formatter = route.schemaErrorFormatter ?? appSetup(scope).schemaErrorFormatter
    if (route.validatorCompiler) share = 'all'
    else provideCompiler(route, () => compilerFor(route, appShare(), binder, scope))
    if ([route.method].flat().some((method) => !BODYLESS.has(method))) {
      appendHook(route, 'preParsing', function admitBody(request, reply, _payload, done) {
        binder.admit(request, reply, done)
      })
    }
    appendHook(route, 'preValidation', function bindInput(request, reply, done) {
      binder.bind(request, reply, done)
    })
  })

  return function compileRoute() {
    const isAppValidated = appShare() === 'all'
    if (isAppValidated && settings.check) {
      at.child('bind.check').fail('cannot run after the schemas of another validatorCompiler')
    }
    const catalog = (): Catalog => catalogs.for(scope, settings.setups, 'readOnly')
    const catalogFor = (source: BindSource, schema: unknown): Catalog | undefined => {
      if (!isBoundUnder(appShare(), route, source, schema)) return undefined
      if (appShare() === 'none' && !isStandard(schema)) onJsonSchema()
      return catalog()
    }
    binder.compile(catalogFor, !isAppValidated)
    claimFormats(scope, binder.accepted?.formats ?? [])
    const { multipart } = MEDIA_TYPES
    if (
      scope.hasContentTypeParser(multipart) &&
      binder.takesFiles &&
      appParserTest(scope)(multipart)
    ) {
      throw new ParserConflict(routeName(route))
    }
    if (!isAppValidated && isDocumented(scope)) describeInputs(route, binder, catalog())
  }
}

/** Fastify reads a route's compiler when it gets ready, and only then is the app's set-up final. */
function provideCompiler(route: RouteOptions, choose: () => Compiler | undefined): void {
  let replacement: Compiler | undefined
  Object.defineProperty(route, 'validatorCompiler', {
    configurable: true,
    enumerable: false,
    get: () => replacement ?? choose(),
    set: (value: Compiler | undefined) => {
      replacement = value
    },
  })
}

/** Returns no compiler where Fastify is to compile all schemas just as it would without bind. */
function compilerFor(
  route: RouteOptions,
  share: AppShare,
  binder: RouteBinder,
  scope: FastifyInstance,
): Compiler | undefined {
  if (share === 'none') return standInFor(binder)
  if (share === 'all' || !hasStandardSchema(route)) return undefined
  return (definition) => {
    const compiler = isStandard(definition.schema)
      ? undefined
      : appSetup(scope).controllerValidatorCompiler
    return (compiler ?? standInFor(binder))(definition)
  }
}

/** Compiles the validators that Fastify runs after binding, and for `request.validateInput`. */
function standInFor(binder: RouteBinder): Compiler {
  return (definition) => {
    const { httpPart = 'body' } = definition
    const [source = 'body'] = SCHEMA_KEYS.find(([, key]) => key === httpPart) ?? []
    return binder.stock.validator(httpPart, (value) => {
      const faults = new Faults(binder.settings.limits.errors)
      const rules = { defaults: true, strip: source === 'headers', atOnce: true }
      const outcome = binder.modelOf(source)?.validate(copyOf(value), faults, rules)
      if (outcome instanceof Promise) {
        outcome.catch(() => {})
        throw new TypeError('validateInput cannot wait for an async schema: use request.tryBind')
      }
      return faults.found > 0 ? toValidationErrors(faults.list) : null
    })
  }
}
