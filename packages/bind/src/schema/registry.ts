import { hash } from 'node:crypto'
import type { FastifyBaseLogger, FastifyInstance } from 'fastify'
import { asRecord } from '#core/internal'
import { AjvCompiler, type AjvSetup, createAjv, type ValidateFunction } from './ajv/compiler.js'
import { Normalizer } from './normalize/normalizer.js'
import type { HiddenFlag } from './normalize/read-write-only.js'
import type { ResolveUri } from './normalize/references.js'
import { built, reachable, type Schema } from './schema.js'
import { isUncacheable, type SchemaLookup, Shape } from './shape.js'

interface RegistryOptions {
  /** What `addSchema` gave the scope. */
  shared: unknown[]
  setups: readonly AjvSetup[]
  hidden: HiddenFlag
  log: FastifyBaseLogger
}

/** The schemas that share one Ajv and one set of `addSchema` documents, each compiled once. */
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
    const ajv = createAjv(options.setups, options.log)
    const { resolve, parse, serialize } = ajv.opts.uriResolver
    // Serializing gives equivalent URIs one spelling, such as with and without the root's slash.
    const resolveUri: ResolveUri = (base, reference) => serialize(parse(resolve(base, reference)))
    this.#normalizer = new Normalizer(options.shared, resolveUri, options.hidden)
    this.compiler = new AjvCompiler(ajv, this.#normalizer.targets)
  }

  /** The shape of a JSON Schema. Equal schemas share one, so a literal in a handler is cheap. */
  read(given: unknown): Shape {
    const source = built(given)
    const key = contentKey(source)
    let shape = this.#byContent.get(key)
    if (!shape) {
      shape = this.shapeOf([this.#normalizer.normalize(source)])
      this.#byContent.set(key, shape)
      this.#hasAsync ||= shape.keyword('$async') === true
    }
    return shape
  }

  /** The shape of a value that all of `roots` describe, with the `decided` choices made. */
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

  /** What a `$ref` of a normalized schema stands for. */
  target(reference: string): Schema {
    // Only the normalizer writes references, and it adds their targets first.
    return this.#normalizer.targets.get(reference) as Schema
  }

  /** Every schema that can be reached from `roots`, themselves included. */
  reachable(roots: Schema[]): Set<Schema> {
    return reachable(roots, this.#normalizer.targets)
  }

  /** Whether any schema that can be reached from `roots` passes a test. */
  reaches(roots: Schema[], test: (schema: Schema) => boolean): boolean {
    return [...this.reachable(roots)].some(test)
  }

  /** A test that answers at once. What would have to wait passes, and is left to the verdict. */
  compileSync(schema: Schema): ValidateFunction {
    const waits = this.#hasAsync && this.reaches([schema], (each) => this.compiler.waitsFor(each))
    // Only a schema that waits gives a promise.
    return waits ? () => true : (this.compiler.compile(schema) as ValidateFunction)
  }

  #idOf(entry: object): number {
    const id = this.#ids.get(entry) ?? this.#nextId++
    this.#ids.set(entry, id)
    return id
  }
}

/** A hash of a schema's JSON, or the schema itself where JSON would lose a part of its meaning. */
function contentKey(source: unknown): unknown {
  let isPlain = true
  const json = JSON.stringify(source, (_key, value: unknown) => {
    const isOpaque = typeof value === 'function' || value instanceof RegExp
    if (isOpaque || asRecord(value)['~refine']) isPlain = false
    return value
  })
  return isPlain && json ? hash('sha256', json, 'base64') : source
}

const sameEntries = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((entry, index) => entry === b[index])

/** The catalogs of one app. Scopes with the same shared schemas and Ajv set-up use the same one. */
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
