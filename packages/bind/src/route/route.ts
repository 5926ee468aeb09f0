import type { FastifyInstance, FastifySchemaCompiler, RouteOptions } from 'fastify'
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
import { toValidationErrors } from '../faults/ajv-errors.js'
import { type BindSource, Faults } from '../faults/faults.js'
import { copyOf } from '../json-value.js'
import { describeInputs, describeResponses } from '../openapi/describe.js'
import { resolveRouteConfig, type Settings } from '../options.js'
import { MEDIA_TYPES } from '../parse/media-type.js'
import { planResponses } from '../response/serializer-compiler.js'
import { hasInputSchema, SCHEMA_KEYS } from '../route-schemas.js'
import type { SchemaRegistries, SchemaRegistry } from '../schema/registry.js'
import { isStandard } from '../validation/standard/standard-schema.js'
import {
  type AppShare,
  appShareOf,
  hasAjvOption,
  hasStandardSchema,
  isBoundUnder,
} from './app-validator.js'
import { RouteBinder } from './binder.js'
import { appParserTest, claimFormats, replaceStockParsers } from './parsers.js'
import { noteSettings } from './try-bind.js'

/** The routes under bind. They compile at start-up, when all schemas and parsers are added. */
export class Routes {
  readonly #registries: SchemaRegistries
  readonly #scopes: Set<FastifyInstance>
  readonly #startUpSteps: (() => void)[] = []
  #isAjvOptionChecked = false

  constructor(scope: FastifyInstance, registries: SchemaRegistries) {
    this.#registries = registries
    this.#scopes = new Set([scope])
  }

  add(route: RouteOptions, inherited: Settings, at: OptionPath, scope: FastifyInstance): void {
    const config = route.config?.bind
    if (config === false) return
    const settings = resolveRouteConfig(config, at.child('bind'), inherited)
    this.#scopes.add(scope)
    installErrorHandler(route)
    if (config) noteSettings(route, settings)
    if (config || settings.manual || settings.check || hasInputSchema(route.schema)) {
      const onJsonSchema = (): void => this.#checkAjvOption(route, settings, scope)
      this.#startUpSteps.push(planRoute(route, settings, at, scope, this.#registries, onJsonSchema))
    }
    if (route.schema?.response && !route.serializerCompiler) {
      const registry = (): SchemaRegistry =>
        this.#registries.for(scope, settings.setups, 'writeOnly')
      planResponses(route, scope, registry)
      this.#startUpSteps.push(() => {
        if (isDocumented(scope)) describeResponses(route, registry)
      })
    }
  }

  compile(): void {
    for (const scope of this.#scopes) replaceStockParsers(scope)
    for (const step of this.#startUpSteps.splice(0)) step()
  }

  /** Warns once of Fastify's `ajv` option, unless the app has set up bind's Ajv too. */
  #checkAjvOption(route: RouteOptions, settings: Settings, scope: FastifyInstance): void {
    if (this.#isAjvOptionChecked || settings.setups.length > 0) return
    this.#isAjvOptionChecked = true
    if (!hasAjvOption(scope)) return
    scope.log.warn(
      `Fastify's \`ajv\` option does not reach @fastify-okapi/bind, which validates ${routeName(route)} and every other route with a schema in its scope. ` +
        "Add keywords and formats with bind's own `ajv` option, or leave a route to Fastify with `config: { bind: false }`",
    )
  }
}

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
  registries: SchemaRegistries,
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
    const registry = (): SchemaRegistry => registries.for(scope, settings.setups, 'readOnly')
    const registryFor = (source: BindSource, schema: unknown): SchemaRegistry | undefined => {
      if (!isBoundUnder(appShare(), route, source, schema)) return undefined
      if (appShare() === 'none' && !isStandard(schema)) onJsonSchema()
      return registry()
    }
    binder.compile(registryFor, !isAppValidated)
    claimFormats(scope, binder.accepted?.formats ?? [])
    const { multipart } = MEDIA_TYPES
    if (
      scope.hasContentTypeParser(multipart) &&
      binder.takesFiles &&
      appParserTest(scope)(multipart)
    ) {
      throw new ParserConflict(routeName(route))
    }
    if (!isAppValidated && isDocumented(scope)) {
      describeInputs(route, binder.accepted?.types, settings.status, registry())
    }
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
      const result = binder.validatorOf(source)?.validate(copyOf(value), faults, rules)
      if (result instanceof Promise) {
        result.catch(() => {})
        throw new TypeError('validateInput cannot wait for an async schema: use request.tryBind')
      }
      return faults.found > 0 ? toValidationErrors(faults.list) : null
    })
  }
}
