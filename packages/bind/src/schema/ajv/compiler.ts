import type { ErrorObject } from 'ajv'
import type { Ajv2020 } from 'ajv/dist/2020.js'
import type { FastifyBaseLogger } from 'fastify'
import { asRecord } from '#core/internal'
import lazy from '../../lazy-dependencies.cjs'
import { type Schema, subschemas } from '../schema.js'
import { addKeywords } from './keywords.js'
import { RecursiveUnions } from './recursive-unions.js'

export type AjvSetup = (ajv: Ajv2020) => void

/** Ajv's context for a value. A custom keyword may use it to read sibling properties. */
export interface DataContext {
  rootData: unknown
  parentData?: object
  parentDataProperty?: string | number
}

/** Tells whether a value is valid. After it returns `false`, `errors` says why. */
export interface ValidateFunction<ValidationResult = boolean> {
  (value: unknown, dataContext?: DataContext): ValidationResult
  errors?: ErrorObject[] | null
}

/** The validator of an `$async` schema returns a promise, which rejects for an invalid value. */
export type AnyValidateFunction = ValidateFunction<boolean | Promise<unknown>>

/**
 * Wraps an Ajv instance that only validates: its coercion, defaults and key removal are off. The
 * instance is created on first use, because routes with only Standard Schemas may never need it.
 */
export class AjvCompiler {
  readonly #setups: readonly AjvSetup[]
  readonly #log: FastifyBaseLogger
  readonly #targets: ReadonlyMap<string, Schema>
  readonly #compiled = new WeakMap<Schema, AnyValidateFunction>()
  #instance: { ajv: Ajv2020; recursiveUnions: RecursiveUnions } | undefined
  #registered = 0

  /** `targets` maps each `$ref` to its schema, and may grow. */
  constructor(
    setups: readonly AjvSetup[],
    log: FastifyBaseLogger,
    targets: ReadonlyMap<string, Schema>,
  ) {
    this.#setups = setups
    this.#log = log
    this.#targets = targets
    // A set-up function that throws must do so at start-up.
    if (setups.length > 0) this.#load()
  }

  get #ajv(): Ajv2020 {
    return this.#load().ajv
  }

  #load(): { ajv: Ajv2020; recursiveUnions: RecursiveUnions } {
    if (!this.#instance) {
      const ajv = createAjv(this.#setups, this.#log)
      this.#instance = { ajv, recursiveUnions: new RecursiveUnions(ajv, this.#targets) }
    }
    return this.#instance
  }

  compile(schema: Schema): AnyValidateFunction {
    const known = this.#compiled.get(schema)
    if (known) return known
    const { ajv, recursiveUnions } = this.#load()
    const added = [...this.#targets].slice(this.#registered)
    // `ownProperties` doubles Ajv's work, so it is turned on only when a schema needs it.
    ajv.opts.ownProperties ||=
      namesInheritedProperty(schema) || added.some(([, target]) => namesInheritedProperty(target))
    for (const [name, target] of added) {
      ajv.addSchema(recursiveUnions.memoizeReferences(target), name)
      this.#registered++
    }
    // Ajv never frees a compiled schema, so a copy is made only if there are references.
    const prepared = this.#targets.size > 0 ? recursiveUnions.memoizeReferences(schema) : schema
    // Ajv has a default for each member of its context, though its type asks for them all.
    const validate = ajv.compile(prepared) as AnyValidateFunction
    recursiveUnions.compileTargets()
    this.#compiled.set(schema, validate)
    return validate
  }

  /** Every keyword that Ajv knows, annotations included. */
  get keywords(): Readonly<Record<string, unknown>> {
    return this.#ajv.RULES.keywords
  }

  /** Tells whether a keyword validates, as opposed to being an annotation. */
  knows(keyword: string): boolean {
    return Boolean(this.#ajv.getKeyword(keyword))
  }

  /** Returns the keywords that Ajv requires beside this one. */
  dependenciesOf(keyword: string): string[] {
    const definition = this.#ajv.getKeyword(keyword)
    return typeof definition === 'object' ? (definition.dependencies ?? []) : []
  }

  knowsFormat(format: string): boolean {
    return Object.hasOwn(this.#instance?.ajv.formats ?? lazy.formatTable().fullFormats, format)
  }

  /** Tells whether a schema itself, ignoring its subschemas, has an async keyword or format. */
  isAsync(schema: Schema): boolean {
    const rules = Object.keys(schema).map((keyword) => this.#ajv.getKeyword(keyword))
    const format = this.#ajv.formats[schema.format ?? '']
    return schema.$async === true || [format, ...rules].some((rule) => asRecord(rule).async)
  }
}

/** Tells whether a schema names a property that every object inherits, such as `toString`. */
function namesInheritedProperty(schema: Schema): boolean {
  const dependents = Object.entries(schema.dependentRequired ?? {}).flat(2)
  const names = [Object.keys(schema.properties ?? {}), dependents, schema.required ?? []].flat()
  return (
    names.some((name) => name in Object.prototype) ||
    subschemas(schema).some(namesInheritedProperty)
  )
}

/** Creates Ajv for 2020-12 with the formats and bind's keywords, then runs the app's set-up. */
function createAjv(setups: readonly AjvSetup[], log: FastifyBaseLogger): Ajv2020 {
  const warn = (message: unknown): void => log.warn(`@fastify-okapi/bind: ${message}`)
  const ajv = new (lazy.ajv().Ajv2020)({
    strict: false,
    strictNumbers: true,
    addUsedSchema: false,
    // Compiling a schema already rejects a malformed keyword, at a fraction of the cost.
    validateSchema: false,
    // Only plugins such as `ajv-keywords` refer to the meta-schema.
    meta: setups.length > 0,
    logger: { log: warn, warn, error: warn },
  })
  lazy.ajvFormats().default(ajv)
  addKeywords(ajv)
  for (const setup of setups) setup(ajv)
  return ajv
}
