import type { StandardSchemaV1 } from '@standard-schema/spec'
import { asRecord, pointerSteps } from '#core/internal'
import { InvalidDefault } from '../errors.js'
import type { Faults } from '../faults/faults.js'
import { copyOf } from '../json-value.js'
import lazy from '../lazy-dependencies.cjs'
import type { AnyValidateFunction } from '../schema/ajv/compiler.js'
import { leavesOf } from '../schema/branches.js'
import { rejectMisspeltKeywords, rejectReferenceLoop } from '../schema/lint.js'
import type { SchemaRegistry } from '../schema/registry.js'
import { ANY } from '../schema/schema.js'
import type { Shape } from '../schema/shape.js'
import { addAjvError, collectErrors } from './collect-errors.js'
import {
  applyDefaultsAndStrip,
  hasInvalidDefault,
  invalidDefaultsIn,
  type MutationRules,
} from './defaults.js'
import { type Parser, type RequestParsers, requestParsersOf } from './standard/adapter.js'
import { type IssueSample, sampleIfTooManyIssues } from './standard/issue-limit.js'
import { type Issue, isRefinement, pointerOf, reportIssues } from './standard/issues.js'
import { isStandard, type ValidationResult } from './standard/standard-schema.js'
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

/**
 * Compiles a JSON Schema or a Standard Schema. Throws if it is invalid, and warns of lesser
 * mistakes. `owner` names the route and the schema in a warning.
 */
export function createValidator(
  schema: unknown,
  registry: SchemaRegistry,
  owner: string,
): Validator {
  const parsers = isStandard(schema) ? requestParsersOf(schema) : undefined
  const validator =
    parsers && isStandard(schema)
      ? new StandardSchemaValidator(schema, parsers, jsonShapeOf(schema, 'input', registry))
      : new JsonSchemaValidator(registry.read(schema))
  for (const mistake of parsers?.mistakes ?? invalidDefaultsIn(validator.shape)) {
    registry.options.log.warn(`${owner} ${mistake}`)
  }
  return validator
}

/** The schema's library validates, applies defaults and handles unknown keys. */
class StandardSchemaValidator implements Validator {
  readonly shape: Shape
  readonly #vendor: string
  readonly #parser: Parser
  readonly #patchParser: Parser

  constructor(schema: StandardSchemaV1, parsers: RequestParsers, jsonShape: Shape) {
    this.shape = jsonShape
    this.#vendor = schema['~standard'].vendor
    this.#parser = parsers.standard
    this.#patchParser = parsers.patch
  }

  validate(value: unknown, faults: Faults, { sync, defaults }: Rules): unknown {
    const parser = defaults ? this.#parser : this.#patchParser
    if (sync) return this.#handleResult(parser.validateSync(value), value, faults)
    const sample = sampleIfTooManyIssues(this.shape, value)
    if (sample) return this.#validateSample(parser, sample, value, faults)
    return this.#handleResult(parser.validate(value), value, faults)
  }

  /**
   * Rejects the value if the library confirms the sample's errors. Otherwise validates all of it,
   * and stops at the first issue if the library can.
   */
  async #validateSample(
    { validate, validateAbortEarly }: Parser,
    sample: IssueSample,
    value: unknown,
    faults: Faults,
  ): Promise<unknown> {
    const sampled = await validate(sample.value)
    const issues = sample.confirm(sampled.issues ?? [])
    const result = issues ? { issues } : await (validateAbortEarly ?? validate)(value)
    const bound = this.#handleResult(result, value, faults)
    if (result.issues && (issues || validateAbortEarly)) faults.truncated = true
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
    for (const issue of result.issues) throwIfCausedByDefault(issue, this.shape, value)
    const before = faults.found
    reportIssues(result.issues, this.#vendor, this.shape, value, faults)
    // A library may report a failure with an empty list of issues.
    if (faults.found === before) faults.add('custom', 'is not valid')
    return undefined
  }
}

/** Valibot, and Zod's `prefault`, validate a default and report it as if the client had sent it. */
function throwIfCausedByDefault(issue: Issue, root: Shape, input: unknown): void {
  if (isRefinement(issue)) return
  let shape = root
  let value = input
  let name = 'the whole value'
  for (const key of pointerSteps(pointerOf(issue))) {
    if (value === undefined) break
    const container = shape.branching ? leavesOf(shape, false).filter(isContainer) : [shape]
    const [only] = container
    if (!only || container.length > 1) return
    shape = Array.isArray(value) ? only.item(Number(key)) : only.member(key)
    value = asRecord(value)[key]
    name = `\`${key}\``
  }
  if (value === undefined && hasInvalidDefault(shape)) throw new InvalidDefault(name)
}

const isContainer = (shape: Shape): boolean => shape.allows('object') || shape.allows('array')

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
    const value = given === undefined && rules.defaults ? this.#defaultValue() : given
    if (value === undefined) {
      if (!this.shape.allows('null')) faults.add('required', 'is required')
      return undefined
    }
    applyDefaultsAndStrip(this.shape, value, rules)
    const result = this.#validate(value)
    if (result === false) collectErrors(this.shape, value, faults)
    return typeof result === 'boolean' ? value : awaitResult(result, value, faults)
  }

  #defaultValue(): unknown {
    if (!hasInvalidDefault(this.shape)) return copyOf(this.shape.default)
    if (this.shape.allows('null')) return undefined
    throw new InvalidDefault('the whole value')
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
