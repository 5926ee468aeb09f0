import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Faults } from '../faults/faults.js'
import { copyOf } from '../json-value.js'
import lazy from '../lazy-dependencies.cjs'
import type { AnyValidateFunction } from '../schema/ajv/compiler.js'
import { rejectMisspeltKeywords, rejectReferenceLoop } from '../schema/lint.js'
import type { SchemaRegistry } from '../schema/registry.js'
import { ANY } from '../schema/schema.js'
import type { Shape } from '../schema/shape.js'
import { addAjvError, collectErrors } from './collect-errors.js'
import { applyDefaultsAndStrip, type MutationRules } from './defaults.js'
import { abortEarlyValidateOf, standardValidateOf } from './standard/adapter.js'
import { type IssueSample, sampleIfTooManyIssues } from './standard/issue-limit.js'
import { reportIssues } from './standard/issues.js'
import { isStandard, type Validate, type ValidationResult } from './standard/standard-schema.js'
import { jsonShapeOf } from './standard/to-json-schema.js'

/** A compiled JSON Schema or Standard Schema. */
export interface Validator {
  /** The schema's structure, which tells coercion the types to produce. */
  readonly shape: Shape
  /**
   * Adds a value's errors to `faults`, and may change the value in place. Returns the validated
   * value, or a promise of it.
   */
  validate(value: unknown, faults: Faults, rules: Rules): unknown
}

interface Rules extends MutationRules {
  /** The caller cannot await, so a schema that may be async is run synchronously if it can be. */
  sync?: boolean
}

/** Compiles a JSON Schema or a Standard Schema. Throws if it is invalid. */
export function createValidator(schema: unknown, registry: SchemaRegistry): Validator {
  return isStandard(schema)
    ? new StandardSchemaValidator(schema, jsonShapeOf(schema, 'input', registry))
    : new JsonSchemaValidator(registry.read(schema))
}

/** The schema's library validates, applies defaults and handles unknown keys. */
class StandardSchemaValidator implements Validator {
  readonly shape: Shape
  readonly #props: StandardSchemaV1.Props
  readonly #validate: Validate
  readonly #validateAbortEarly: Validate | undefined

  constructor(schema: StandardSchemaV1, jsonShape: Shape) {
    this.shape = jsonShape
    this.#props = schema['~standard']
    this.#validate = standardValidateOf(schema)
    this.#validateAbortEarly = abortEarlyValidateOf(schema)
  }

  validate(value: unknown, faults: Faults, { sync }: Rules): unknown {
    if (sync) return this.#handleResult(this.#props.validate(value), value, faults)
    const sample = sampleIfTooManyIssues(this.shape, value)
    if (sample) return this.#validateSample(sample, value, faults)
    return this.#handleResult(this.#validate(value), value, faults)
  }

  /**
   * Rejects the value if the library confirms the sample's errors. Otherwise validates all of it,
   * and stops at the first issue if the library can.
   */
  async #validateSample(sample: IssueSample, value: unknown, faults: Faults): Promise<unknown> {
    const sampled = await this.#validate(sample.value)
    const issues = sample.confirm(sampled.issues ?? [])
    const result = issues ? { issues } : await (this.#validateAbortEarly ?? this.#validate)(value)
    const bound = this.#handleResult(result, value, faults)
    if (result.issues && (issues || this.#validateAbortEarly)) faults.truncated = true
    return bound
  }

  #handleResult(
    result: ValidationResult | Promise<ValidationResult>,
    value: unknown,
    faults: Faults,
  ): unknown {
    if (result instanceof Promise) {
      return result.then((resolved) => this.#handleResult(resolved, value, faults))
    }
    if (!result.issues) return result.value
    const before = faults.found
    reportIssues(result.issues, this.#props.vendor, this.shape, value, faults)
    // A library may report a failure with an empty list of issues.
    if (faults.found === before) faults.add('custom', 'is not valid')
    return undefined
  }
}

class JsonSchemaValidator implements Validator {
  readonly shape: Shape
  readonly #validate: AnyValidateFunction

  constructor(shape: Shape) {
    const { registry, roots } = shape
    for (const schema of registry.reachable(roots)) {
      rejectMisspeltKeywords(schema, registry.compiler.keywords)
      rejectReferenceLoop(schema, registry)
    }
    this.shape = shape
    this.#validate = registry.compiler.compile(roots[0] ?? ANY)
  }

  validate(given: unknown, faults: Faults, rules: MutationRules): unknown {
    const value = given === undefined && rules.defaults ? copyOf(this.shape.default) : given
    if (value === undefined) {
      if (!this.shape.allows('null')) faults.add('required', 'is required')
      return undefined
    }
    applyDefaultsAndStrip(this.shape, value, rules)
    const result = this.#validate(value)
    if (result === false) collectErrors(this.shape, value, faults)
    return typeof result === 'boolean' ? value : awaitResult(result, value, faults)
  }
}

/** `collectErrors` is synchronous, so an `$async` schema reports only its first error. */
async function awaitResult(
  result: Promise<unknown>,
  value: unknown,
  faults: Faults,
): Promise<unknown> {
  try {
    await result
  } catch (error) {
    if (!(error instanceof lazy.ajv().ValidationError)) throw error
    addAjvError(error.errors[0], faults)
  }
  return value
}
