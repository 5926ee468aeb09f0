// The only file that touches Fastify's private state. Fastify has no public way to ask whether an app
// has replaced one of its defaults, and a few of its public accessors are too slow for every request.
// Nothing here goes by a function's name, which a minifier changes.
import type { OutgoingHttpHeaders } from 'node:http'
import type {
  FastifyInstance,
  FastifyReply,
  FastifyRequest,
  FastifySchemaCompiler,
  FastifyServerOptions,
} from 'fastify'

import { UnsupportedFastify } from '../errors.js'

type ValidatorCompiler = FastifySchemaCompiler<unknown>

type BuilderName = 'buildValidator' | 'buildSerializer'

type Compiler = (definition: { schema: unknown }) => unknown

type Builders = Partial<Record<BuilderName, () => unknown>>

/** The parts of Fastify's `SchemaController` that are read here. */
interface SchemaController {
  readonly parent?: SchemaController
  /** What the controller was created with. */
  readonly opts: { readonly compilersFactory: Builders }
  /** The same, except that `setValidatorCompiler` puts in a function that returns its argument. */
  readonly compilersFactory: Builders
  validatorCompiler?: Compiler
  serializerCompiler?: Compiler
  setupValidator(options: FastifyServerOptions): void
  setupSerializer(options: FastifyServerOptions): void
  getSerializerBuilder(): unknown
}

/** The parts of Fastify's `ContentTypeParser` that are read here. */
interface ContentTypeParsers {
  readonly customParsers: ReadonlyMap<string, { readonly fn: object }>
  getParser(contentType: string): { readonly fn: object } | undefined
}

/** What the app has set up for a scope in place of Fastify's defaults. */
export interface AppSetup {
  /** The compiler that was given to `setValidatorCompiler`. */
  readonly validatorCompiler: ValidatorCompiler | undefined
  /** Whether a `schemaController` builds the validators. */
  readonly hasControllerValidator: boolean
  /** The compiler that a `schemaController` builds. Reading this builds it. */
  readonly controllerValidatorCompiler: ValidatorCompiler | undefined
  /** Whether `setSerializerCompiler` was called. */
  readonly hasSerializerCompiler: boolean
  /** The function that builds serializer compilers: a `schemaController`'s, or Fastify's own. */
  readonly serializerBuilder: unknown
  readonly schemaErrorFormatter: FastifyServerOptions['schemaErrorFormatter']
  /** The options that were given to `Fastify()`. `initialConfig` lacks `ajv` and all functions. */
  readonly serverOptions: FastifyServerOptions
  /** The function of the `'*'` content-type parser. */
  readonly catchAllParser: object | undefined
  /** Returns the function that parses a type. `hasContentTypeParser` knows only exact names. */
  parserFor(contentType: string): object | undefined
}

/** Reads a scope's set-up. The app may change it until it starts to get ready. */
export function appSetup(scope: FastifyInstance): AppSetup {
  const serverOptions = serverOptionsOf(scope)
  const controller = privateState<SchemaController>(scope, 'fastify.schemaController')
  const { validatorCompiler, serializerCompiler } = scope
  const hasValidatorCompiler = wasSet(controller, 'buildValidator', validatorCompiler)
  const hasControllerValidator = hasOwnBuilder(controller, 'buildValidator', serverOptions)
  const parsers = privateState<ContentTypeParsers>(scope, 'fastify.contentTypeParser')
  return {
    validatorCompiler: hasValidatorCompiler ? validatorCompiler : undefined,
    hasControllerValidator,
    get controllerValidatorCompiler() {
      if (hasValidatorCompiler || !hasControllerValidator) return undefined
      controller.setupValidator(serverOptions)
      return scope.validatorCompiler
    },
    hasSerializerCompiler: wasSet(controller, 'buildSerializer', serializerCompiler),
    serializerBuilder: controller.getSerializerBuilder(),
    schemaErrorFormatter: privateState(scope, 'fastify.schemaErrorFormatter') ?? undefined,
    serverOptions,
    catchAllParser: parsers.customParsers.get('')?.fn,
    parserFor: (contentType) => parsers.getParser(contentType)?.fn,
  }
}

/** Lets `explain` replace the error of a schema that Fastify's compilers reject in this scope. */
export function explainCompileErrors(
  scope: FastifyInstance,
  explain: (schema: unknown, error: unknown) => unknown,
): void {
  const controller = privateState<SchemaController>(scope, 'fastify.schemaController')
  for (const [method, key, builder] of [
    ['setupValidator', 'validatorCompiler', 'buildValidator'],
    ['setupSerializer', 'serializerCompiler', 'buildSerializer'],
  ] as const) {
    const setUp = controller[method].bind(controller)
    controller[method] = (options) => {
      const earlier = controller[key]
      setUp(options)
      const compile = controller[key]
      if (!compile || compile === earlier || hasOwnBuilder(controller, builder, options)) return
      controller[key] = (definition) => {
        try {
          return compile(definition)
        } catch (error) {
          throw explain(definition.schema, error)
        }
      }
    }
  }
}

/** Tells whether the app has set an error handler for this scope so far. */
export function hasOwnErrorHandler(scope: FastifyInstance): boolean {
  // Fastify binds the app's handler and not its own, and a bound function has no `prototype`.
  return !Object.hasOwn(scope.errorHandler, 'prototype')
}

/**
 * Chooses the error handler for the next error of a reply. Call it from an error handler. Fastify's
 * default one would send that error's message, and once it has run, a failing `onSend` hook ends
 * the process.
 */
export function setNextErrorHandler(reply: FastifyReply, func: (error: unknown) => void): void {
  Reflect.set(reply, privateKey(reply, 'fastify.reply.nextErrorHandler', reply.server), { func })
}

/** Tells whether `reply.serializer` or `setReplySerializer` has replaced the response schemas. */
export function hasOwnSerializer(reply: FastifyReply): boolean {
  const ofReply = Reflect.get(reply, privateKey(reply, 'fastify.reply.serializer', reply.server))
  return Boolean(ofReply ?? privateState(reply.server, 'fastify.replySerializerDefault'))
}

/** Each installed copy of Fastify has its own symbol, so this is the one that was found last. */
let headersKey: symbol | undefined

/**
 * Returns the object in which Fastify keeps a reply's headers by lower-case name. It lacks those that
 * were set on `reply.raw`. Use it only on hot paths: `reply.header` and `reply.getHeader` lower-case
 * the name and look it up dynamically, which adds up to a tenth of the cost of a cache hit.
 */
export function headerTable(reply: FastifyReply): OutgoingHttpHeaders {
  const slots = reply as unknown as Record<symbol, OutgoingHttpHeaders | undefined>
  return (headersKey === undefined ? undefined : slots[headersKey]) ?? findHeaderTable(reply)
}

function findHeaderTable(reply: FastifyReply): OutgoingHttpHeaders {
  headersKey = privateKey(reply, 'fastify.reply.headers', reply.server)
  return Reflect.get(reply, headersKey)
}

/** The parts of Fastify's route `Context` that are read here. */
type RouteContext = Pick<FastifyRequest['routeOptions'], 'config' | 'schema'>

let contextKey: symbol | undefined

/**
 * Returns the `config` and `schema` of a request's route. Use it on hot paths in place of
 * `request.routeOptions`, which builds a new object of twelve fields on each access.
 */
export function routeContext(request: FastifyRequest): RouteContext {
  const slots = request as unknown as Record<symbol, RouteContext | undefined>
  return (contextKey === undefined ? undefined : slots[contextKey]) ?? learnContextKey(request)
}

/**
 * Looks up the symbol for later calls. This call uses `routeOptions`, which also works if the symbol is
 * not found, as on `Object.create(request)`.
 */
function learnContextKey(request: FastifyRequest): RouteContext {
  contextKey = ownSymbol(request, 'fastify.context')
  return request.routeOptions
}

/**
 * Records the name of a plugin that was called without `register`. `hasPlugin` and other plugins'
 * `dependencies` look for it, and tracers name spans after `pluginName`.
 */
export function addPluginName(scope: FastifyInstance, name: string): void {
  privateState<string[]>(scope, 'registered-plugin').push(name)
  privateState<string[]>(scope, 'fastify.pluginNameChain').push(name)
}

export function hasChildScopes(scope: FastifyInstance): boolean {
  return privateState<unknown[]>(scope, 'fastify.children').length > 0
}

const knownOptions = new WeakMap<FastifyInstance, FastifyServerOptions>()

/** The options that were given to `Fastify()`, cheap enough to ask for during a request. */
export function serverOptionsOf(scope: FastifyInstance): FastifyServerOptions {
  const options: FastifyServerOptions =
    knownOptions.get(scope) ?? privateState(scope, 'fastify.options')
  knownOptions.set(scope, options)
  return options
}

/** Tells whether a compiler was given to `set…Compiler`, in this scope or an enclosing one. */
function wasSet(controller: SchemaController, name: BuilderName, compiler: unknown): boolean {
  const build = controller.compilersFactory[name]
  if (build !== controller.opts.compilersFactory[name] && build?.() === compiler) return true
  return controller.parent !== undefined && wasSet(controller.parent, name, compiler)
}

/** The controller's `isCustom…` flags miss `setSchemaController`, so this compares the builders. */
function hasOwnBuilder(
  controller: SchemaController,
  name: BuilderName,
  serverOptions: FastifyServerOptions,
): boolean {
  if (!controller.parent) {
    return serverOptions.schemaController?.compilersFactory?.[name] !== undefined
  }
  const build = controller.opts.compilersFactory[name]
  const isReplaced = build !== undefined && build !== controller.parent.opts.compilersFactory[name]
  return isReplaced || hasOwnBuilder(controller.parent, name, serverOptions)
}

/** Reads one of Fastify's private symbols by its description. A scope inherits from its parent. */
function privateState<T>(scope: FastifyInstance, description: string): T {
  let root: object = scope
  while (Object.getPrototypeOf(root) !== Object.prototype) root = Object.getPrototypeOf(root)
  return Reflect.get(scope, privateKey(root, description, scope))
}

/** By description, the symbol that was found last. Another installed copy of Fastify has its own. */
const foundKeys = new Map<string, symbol>()

function privateKey(owner: object, description: string, scope: FastifyInstance): symbol {
  const found = foundKeys.get(description)
  if (found && Object.hasOwn(owner, found)) return found
  const key = ownSymbol(owner, description)
  if (!key) throw new UnsupportedFastify(scope.version, description)
  foundKeys.set(description, key)
  return key
}

function ownSymbol(owner: object, description: string): symbol | undefined {
  return Object.getOwnPropertySymbols(owner).find((each) => each.description === description)
}
