import type { AnySchemaObject, ErrorObject } from 'ajv'
import { Ajv2020 } from 'ajv/dist/2020.js'
import formats from 'ajv-formats'
import type { FastifyBaseLogger } from 'fastify'
import { addKeywords } from './keywords.js'
import { Recursion } from './recursion.js'
import { type Schema, subschemas } from './schema.js'

export type AjvSetup = (ajv: Ajv2020) => void

/** Tells whether a value is valid. After a refusal, `errors` says why. */
export interface Test<Verdict = boolean> {
  (value: unknown): Verdict
  errors?: ErrorObject[] | null
}

/** One Ajv that only ever judges. Coercion, defaults and removal would all change the input. */
export class Judge {
  readonly #ajv: Ajv2020
  readonly #targets: ReadonlyMap<string, Schema>
  readonly #tests = new WeakMap<Schema, Test<boolean | Promise<unknown>>>()
  readonly #recursion: Recursion
  #registered = 0

  /** `targets` holds what each `$ref` stands for, and may grow. */
  constructor(ajv: Ajv2020, targets: ReadonlyMap<string, Schema>) {
    this.#ajv = ajv
    this.#targets = targets
    this.#recursion = new Recursion(ajv, targets)
  }

  /** The verdict is a promise for an `$async` schema. */
  compile(schema: Schema): Test<boolean | Promise<unknown>> {
    let test = this.#tests.get(schema)
    if (!test) {
      const added = [...this.#targets].slice(this.#registered)
      // Asking whether each property is a value's own doubles Ajv's work, so it waits for a need.
      this.#ajv.opts.ownProperties ||= [schema, ...added.map(([, target]) => target)].some(
        namesInherited,
      )
      for (const [name, target] of added) {
        this.#ajv.addSchema(this.#recursion.guard(target), name)
        this.#registered++
      }
      // Ajv keeps what it is given, and without references there is nothing to copy a schema for.
      const guarded = this.#targets.size > 0 ? this.#recursion.guard(schema) : schema
      test = this.#ajv.compile<unknown>(guarded satisfies AnySchemaObject)
      this.#recursion.compileTargets()
      this.#tests.set(schema, test)
    }
    return test
  }

  /** Every keyword that Ajv knows, annotations included. */
  get keywords(): Readonly<Record<string, unknown>> {
    return this.#ajv.RULES.keywords
  }

  knows(keyword: string): boolean {
    return Boolean(this.#ajv.getKeyword(keyword))
  }

  knowsFormat(format: string): boolean {
    return Object.hasOwn(this.#ajv.formats, format)
  }

  /** Whether a keyword or the format of this very schema has to be waited for. */
  waitsFor(schema: Schema): boolean {
    const rules = Object.keys(schema).map((keyword) => this.#ajv.getKeyword(keyword))
    const format = this.#ajv.formats[schema.format ?? '']
    return schema.$async === true || [format, ...rules].some((rule) => Object(rule).async === true)
  }
}

/** Whether a schema names a property that every object inherits, such as `toString`. */
function namesInherited(schema: Schema): boolean {
  const dependents = Object.entries<string[]>(Object(schema.dependentRequired)).flat(2)
  const names = [...Object.keys(schema.properties ?? {}), ...dependents].concat(
    schema.required ?? [],
  )
  return names.some((name) => name in Object.prototype) || subschemas(schema).some(namesInherited)
}

export function createAjv(setups: readonly AjvSetup[], log: FastifyBaseLogger): Ajv2020 {
  const warn = (message: unknown): void => log.warn(`@fastify-okapi/bind: ${message}`)
  const ajv = new Ajv2020({
    strict: false,
    strictNumbers: true,
    addUsedSchema: false,
    // Compiling a schema already refuses a malformed keyword, at a fraction of the cost.
    meta: false,
    validateSchema: false,
    logger: { log: warn, warn, error: warn },
  })
  formats.default(ajv)
  addKeywords(ajv)
  for (const setup of setups) setup(ajv)
  return ajv
}
