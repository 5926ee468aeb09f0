import type { ErrorObject } from 'ajv'
import type { Ajv2020 } from 'ajv/dist/2020.js'
import type { FastifyBaseLogger } from 'fastify'
import { asRecord } from '#core/internal'
import lazy from '../../lazy-dependencies.cjs'
import { type Schema, subschemas } from '../schema.js'
import { addKeywords } from './keywords.js'
import { RecursiveUnions } from './recursive-unions.js'

export type AjvSetup = (ajv: Ajv2020) => void

/** Where a value stands, in Ajv's terms. A keyword of the app's may look at its neighbours. */
export interface DataContext {
  rootData: unknown
  parentData?: object
  parentDataProperty?: string | number
}

/** Tells whether a value is valid. After a refusal, `errors` says why. */
export interface ValidateFunction<ValidationResult = boolean> {
  (value: unknown, dataContext?: DataContext): ValidationResult
  errors?: ErrorObject[] | null
}

/** The test of an `$async` schema gives a promise, which rejects for an invalid value. */
export type AnyValidateFunction = ValidateFunction<boolean | Promise<unknown>>

/** One Ajv that only ever judges. Coercion, defaults and removal would all change the input. */
export class AjvCompiler {
  readonly #ajv: Ajv2020
  readonly #targets: ReadonlyMap<string, Schema>
  readonly #tests = new WeakMap<Schema, AnyValidateFunction>()
  readonly #recursiveUnions: RecursiveUnions
  #registered = 0

  /** `targets` holds what each `$ref` stands for, and may grow. */
  constructor(ajv: Ajv2020, targets: ReadonlyMap<string, Schema>) {
    this.#ajv = ajv
    this.#targets = targets
    this.#recursiveUnions = new RecursiveUnions(ajv, targets)
  }

  compile(schema: Schema): AnyValidateFunction {
    const known = this.#tests.get(schema)
    if (known) return known
    const added = [...this.#targets].slice(this.#registered)
    // Asking whether each property is a value's own doubles Ajv's work, so it waits for a need.
    this.#ajv.opts.ownProperties ||=
      namesInherited(schema) || added.some(([, target]) => namesInherited(target))
    for (const [name, target] of added) {
      this.#ajv.addSchema(this.#recursiveUnions.guard(target), name)
      this.#registered++
    }
    // Ajv keeps what it is given, and without references there is nothing to copy a schema for.
    const guarded = this.#targets.size > 0 ? this.#recursiveUnions.guard(schema) : schema
    // Ajv has a default for each member of its context, though its type asks for them all.
    const test = this.#ajv.compile(guarded) as AnyValidateFunction
    this.#recursiveUnions.compileTargets()
    this.#tests.set(schema, test)
    return test
  }

  /** Every keyword that Ajv knows, annotations included. */
  get keywords(): Readonly<Record<string, unknown>> {
    return this.#ajv.RULES.keywords
  }

  /** Whether a keyword is a rule, and not an annotation. */
  knows(keyword: string): boolean {
    return Boolean(this.#ajv.getKeyword(keyword))
  }

  /** The keywords without which Ajv refuses to compile this one. */
  dependenciesOf(keyword: string): string[] {
    const definition = this.#ajv.getKeyword(keyword)
    return typeof definition === 'object' ? (definition.dependencies ?? []) : []
  }

  knowsFormat(format: string): boolean {
    return Object.hasOwn(this.#ajv.formats, format)
  }

  /** Whether a keyword or the format of this very schema has to be waited for. */
  waitsFor(schema: Schema): boolean {
    const rules = Object.keys(schema).map((keyword) => this.#ajv.getKeyword(keyword))
    const format = this.#ajv.formats[schema.format ?? '']
    return schema.$async === true || [format, ...rules].some((rule) => asRecord(rule).async)
  }
}

/** Whether a schema names a property that every object inherits, such as `toString`. */
function namesInherited(schema: Schema): boolean {
  const dependents = Object.entries(schema.dependentRequired ?? {}).flat(2)
  const names = [Object.keys(schema.properties ?? {}), dependents, schema.required ?? []].flat()
  return names.some((name) => name in Object.prototype) || subschemas(schema).some(namesInherited)
}

/** Ajv for 2020-12, with the formats, bind's keywords and then the app's own set-up. */
export function createAjv(setups: readonly AjvSetup[], log: FastifyBaseLogger): Ajv2020 {
  const warn = (message: unknown): void => log.warn(`@fastify-okapi/bind: ${message}`)
  const ajv = new (lazy.ajv().Ajv2020)({
    strict: false,
    strictNumbers: true,
    addUsedSchema: false,
    // Compiling a schema already refuses a malformed keyword, at a fraction of the cost.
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
