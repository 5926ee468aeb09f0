import { hash } from 'node:crypto'
import type { FastifyBaseLogger, FastifyInstance } from 'fastify'
import { asRecord } from '#core/internal'
import lazy from '../lazy-dependencies.cjs'
import { AjvCompiler, type AjvSetup, type ValidateFunction } from './ajv/compiler.js'
import { Normalizer } from './normalize/normalizer.js'
import type { HiddenFlag } from './normalize/read-write-only.js'
import { reachable, type Schema, unwrapFluent } from './schema.js'
import { isUncacheable, type SchemaLookup, Shape } from './shape.js'

interface RegistryOptions {
  /** The schemas that were added with `addSchema`. */
  shared: unknown[]
  setups: readonly AjvSetup[]
  hidden: HiddenFlag
  log: FastifyBaseLogger
}

/** Caches the schemas that share one Ajv instance and one set of `addSchema` documents. */
export class SchemaRegistry implements SchemaLookup {
  readonly options: RegistryOptions
  readonly compiler: AjvCompiler
  readonly #normalizer: Normalizer
  readonly #byContent = new Map<unknown, Shape>()
  readonly #shapes = new Map<string, Shape>()
  readonly #ids = new WeakMap<object, number>()
  #nextId = 0
  #hasAsync = false

  constructor(options: RegistryOptions) {
    this.options = options
    this.#normalizer = new Normalizer(options.shared, resolveUri, options.hidden)
    this.compiler = new AjvCompiler(options.setups, options.log, this.#normalizer.targets)
  }

  /** Returns a JSON Schema's shape. Equal schemas share one, so a literal in a handler is cheap. */
  read(given: unknown): Shape {
    const source = unwrapFluent(given)
    const key = contentKey(source)
    let shape = this.#byContent.get(key)
    if (!shape) {
      shape = this.shapeOf([this.#normalizer.normalize(source)])
      this.#byContent.set(key, shape)
      this.#hasAsync ||= shape.keyword('$async') === true
    }
    return shape
  }

  /**
   * Returns the shape for all of `roots`. `decided` lists the unions and conditions already
   * resolved.
   */
  shapeOf(roots: Schema[], decided: object[] = []): Shape {
    if (isUncacheable(roots, decided)) return new Shape(this, roots, decided)
    const key = [roots, decided].map((list) => list.map((entry) => this.#idOf(entry))).join('|')
    let shape = this.#shapes.get(key)
    if (!shape) {
      shape = new Shape(this, roots, decided)
      this.#shapes.set(key, shape)
    }
    return shape
  }

  /** Returns the target of a `$ref` in a normalized schema. */
  target(reference: string): Schema {
    // Only the normalizer writes references, and it adds their targets first.
    return this.#normalizer.targets.get(reference) as Schema
  }

  /** Returns `roots` and every schema that they contain or refer to. */
  reachable(roots: Schema[]): Set<Schema> {
    return reachable(roots, this.#normalizer.targets)
  }

  /** Tells whether any schema that is reachable from `roots` passes a test. */
  reaches(roots: Schema[], test: (schema: Schema) => boolean): boolean {
    return [...this.reachable(roots)].some(test)
  }

  /**
   * Compiles a synchronous validator. For a schema with async keywords it accepts every value, and
   * the route's async validator makes the decision.
   */
  compileSync(schema: Schema): ValidateFunction {
    const isAsync = this.#hasAsync && this.reaches([schema], (each) => this.compiler.isAsync(each))
    // Only a schema with async keywords returns a promise.
    return isAsync ? () => true : (this.compiler.compile(schema) as ValidateFunction)
  }

  #idOf(entry: object): number {
    const id = this.#ids.get(entry) ?? this.#nextId++
    this.#ids.set(entry, id)
    return id
  }
}

/**
 * Returns a hash of a schema's JSON, or the schema itself if it has functions or regular
 * expressions.
 */
function contentKey(source: unknown): unknown {
  let isPlain = true
  const json = JSON.stringify(source, (_key, value: unknown) => {
    const isOpaque = typeof value === 'function' || value instanceof RegExp
    if (isOpaque || asRecord(value)['~refine']) isPlain = false
    return value
  })
  return isPlain && json ? hash('sha256', json, 'base64') : source
}

/** Resolves a URI as Ajv does, and normalizes it, so that equivalent URIs are equal strings. */
export function resolveUri(base: string, reference: string): string {
  const { resolve, parse, serialize } = lazy.ajvUri().default
  return serialize(parse(resolve(base, reference)))
}

const sameEntries = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((entry, index) => entry === b[index])

/** The registries of one app. Scopes with the same shared schemas and Ajv set-up share one. */
export class SchemaRegistries {
  readonly #all: SchemaRegistry[] = []

  for(scope: FastifyInstance, setups: readonly AjvSetup[], hidden: HiddenFlag): SchemaRegistry {
    const shared = Object.values(scope.getSchemas())
    let registry = this.#all.find(
      ({ options }) =>
        options.hidden === hidden &&
        sameEntries(options.setups, setups) &&
        sameEntries(options.shared, shared),
    )
    if (!registry) {
      registry = new SchemaRegistry({ shared, setups, hidden, log: scope.log })
      this.#all.push(registry)
    }
    return registry
  }
}
