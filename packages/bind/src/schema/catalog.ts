import type { AnySchemaObject, ValidateFunction } from 'ajv'
import { Ajv2020 } from 'ajv/dist/2020.js'
import formats from 'ajv-formats'
import type { FastifyBaseLogger } from 'fastify'
import { KEYWORDS } from './keywords.js'
import { type Hidden, Normalizer } from './normalizer.js'
import { type Schema, subschemas } from './schema.js'
import { Shape } from './shape.js'

export type AjvSetup = (ajv: Ajv2020) => void

export interface CatalogOptions {
  /** What `addSchema` gave the scope. */
  shared: unknown[]
  setups: readonly AjvSetup[]
  hidden: Hidden
  log: FastifyBaseLogger
}

/** The schemas that share one Ajv and one set of `addSchema` documents, each compiled once. */
export class Catalog {
  readonly options: CatalogOptions
  readonly #ajv: Ajv2020
  readonly #normalizer: Normalizer
  readonly #byContent = new Map<unknown, Shape>()
  readonly #shapes = new Map<string, Shape>()
  readonly #ids = new Map<object, number>()
  #registered = 0

  constructor(options: CatalogOptions) {
    this.options = options
    this.#ajv = createAjv(options)
    const { resolve } = this.#ajv.opts.uriResolver
    this.#normalizer = new Normalizer(options.shared, resolve, options.hidden)
  }

  /** The shape of a JSON Schema. Equal schemas share one, so a literal in a handler is cheap. */
  read(source: unknown): Shape {
    const key = contentKey(source)
    let shape = this.#byContent.get(key)
    if (!shape) {
      shape = this.shapeOf([this.#normalizer.normalize(source)])
      this.#byContent.set(key, shape)
    }
    return shape
  }

  /** The shape of a value that all of `roots` describe, with the `decided` choices made. */
  shapeOf(roots: Schema[], decided: object[] = []): Shape {
    const key = [roots, decided].map((list) => list.map((entry) => this.#idOf(entry))).join('|')
    let shape = this.#shapes.get(key)
    if (!shape) {
      shape = new Shape(this, roots, decided)
      this.#shapes.set(key, shape)
    }
    return shape
  }

  target(reference: string): Schema {
    // Only the normalizer writes references, and it adds their targets first.
    return this.#normalizer.targets.get(reference) as Schema
  }

  /** Every schema that can be reached from `roots`, themselves included. */
  reachable(roots: Schema[]): Set<Schema> {
    const found = new Set(roots)
    for (const schema of found) {
      if (schema.$ref) found.add(this.target(schema.$ref))
      for (const subschema of subschemas(schema)) found.add(subschema)
    }
    return found
  }

  compile(schema: Schema): ValidateFunction {
    const { targets } = this.#normalizer
    if (this.#registered < targets.size) {
      for (const [name, target] of [...targets].slice(this.#registered)) {
        this.#ajv.addSchema(target, name)
      }
      this.#registered = targets.size
    }
    return this.#ajv.compile<unknown>(schema satisfies AnySchemaObject)
  }

  knows(keyword: string): boolean {
    return Boolean(this.#ajv.getKeyword(keyword))
  }

  knowsFormat(format: string): boolean {
    return format in this.#ajv.formats
  }

  #idOf(entry: object): number {
    const id = this.#ids.get(entry) ?? this.#ids.size
    this.#ids.set(entry, id)
    return id
  }
}

/** Ajv only ever judges here. Coercion, defaults and removal would all change the input. */
function createAjv({ setups, log }: CatalogOptions): Ajv2020 {
  const warn = (message: unknown): void => log.warn(`@fastify-okapi/bind: ${message}`)
  const ajv = new Ajv2020({
    strict: false,
    strictNumbers: true,
    ownProperties: true,
    addUsedSchema: false,
    // Compiling a schema already refuses a malformed keyword, at a fraction of the cost.
    meta: false,
    validateSchema: false,
    logger: { log: warn, warn, error: warn },
  })
  formats.default(ajv)
  for (const definition of KEYWORDS) {
    ajv.removeKeyword(String(definition.keyword)).addKeyword(definition)
  }
  for (const setup of setups) setup(ajv)
  return ajv
}

/** A schema's JSON, or the schema itself where JSON would lose a part of its meaning. */
function contentKey(source: unknown): unknown {
  let isPlain = true
  const json = JSON.stringify(source, (_key, value) => {
    const isOpaque = typeof value === 'function' || value instanceof RegExp
    if (isOpaque || value?.['~refine']) isPlain = false
    return value
  })
  return isPlain ? json : source
}
