import type { StandardSchemaV1 } from '@standard-schema/spec'
import { ValidationError } from 'ajv/dist/2020.js'
import type { Faults } from '../faults.js'
import { copyOf } from '../json-value.js'
import type { Catalog } from './catalog.js'
import { addAjvError, explain } from './explanation.js'
import { type Flood, floodIn } from './flood.js'
import { guideFor } from './guide.js'
import { reportIssues } from './issues.js'
import type { AnyTest } from './judge.js'
import { ANY } from './schema.js'
import type { Shape } from './shape.js'
import { refuseLoop, refuseSlips } from './slips.js'
import { isStandard, type Validate, type Verdict } from './standard.js'
import { type TidyRules, tidy } from './tidy.js'
import { briefValidatorOf, validatorOf } from './validators.js'

/** A schema of any kind, ready for use. */
export interface Model {
  /** Directs the conversion of text. */
  readonly shape: Shape
  /**
   * Notes all that is wrong with a value, which it may change in place. Returns the bound value,
   * or a promise of it.
   */
  validate(value: unknown, faults: Faults, rules: Rules): unknown
}

interface Rules extends TidyRules {
  /** The caller cannot wait, so a schema that may be async is tried at once. */
  atOnce?: boolean
}

/** Compiles a schema of any kind. Throws if it is unusable. */
export function createModel(schema: unknown, catalog: Catalog): Model {
  return isStandard(schema)
    ? new StandardModel(schema, guideFor(schema, 'input', catalog))
    : new JsonSchemaModel(catalog.read(schema))
}

/** The library decides defaults and unknown keys itself. */
class StandardModel implements Model {
  readonly shape: Shape
  readonly #props: StandardSchemaV1.Props
  readonly #validate: Validate
  readonly #validateBriefly: Validate | undefined

  constructor(schema: StandardSchemaV1, guide: Shape) {
    this.shape = guide
    this.#props = schema['~standard']
    this.#validate = validatorOf(schema)
    this.#validateBriefly = briefValidatorOf(schema)
  }

  validate(value: unknown, faults: Faults, { atOnce }: Rules): unknown {
    if (atOnce) return this.#take(this.#props.validate(value), value, faults)
    const flood = floodIn(this.shape, value)
    if (flood) return this.#stem(flood, value, faults)
    return this.#take(this.#validate(value), value, faults)
  }

  /** Refuses a value by its excerpt if it can, and else asks for as few issues as it can. */
  async #stem(flood: Flood, value: unknown, faults: Faults): Promise<unknown> {
    const sampled = await this.#validate(flood.excerpt)
    const issues = flood.confirm(sampled.issues ?? [])
    const verdict = issues ? { issues } : await (this.#validateBriefly ?? this.#validate)(value)
    const bound = this.#take(verdict, value, faults)
    if (verdict.issues && (issues || this.#validateBriefly)) faults.truncated = true
    return bound
  }

  #take(verdict: Verdict | Promise<Verdict>, value: unknown, faults: Faults): unknown {
    if (verdict instanceof Promise) {
      return verdict.then((settled) => this.#take(settled, value, faults))
    }
    if (!verdict.issues) return verdict.value
    const before = faults.found
    reportIssues(verdict.issues, this.#props.vendor, this.shape, value, faults)
    // A failure that lists no issue is a failure all the same.
    if (faults.found === before) faults.add('custom', 'is not valid')
    return undefined
  }
}

class JsonSchemaModel implements Model {
  readonly shape: Shape
  readonly #test: AnyTest

  constructor(shape: Shape) {
    const { catalog, roots } = shape
    for (const schema of catalog.reachable(roots)) {
      refuseSlips(schema, catalog.judge.keywords)
      refuseLoop(schema, catalog)
    }
    this.shape = shape
    this.#test = catalog.judge.compile(roots[0] ?? ANY)
  }

  validate(given: unknown, faults: Faults, rules: TidyRules): unknown {
    const value = given === undefined && rules.defaults ? copyOf(this.shape.default) : given
    if (value === undefined) {
      if (!this.shape.allows('null')) faults.add('required', 'is required')
      return undefined
    }
    tidy(this.shape, value, rules)
    const verdict = this.#test(value)
    if (verdict === false) explain(this.shape, value, faults)
    return typeof verdict === 'boolean' ? value : awaitVerdict(verdict, value, faults)
  }
}

/** An `$async` schema cannot be walked piece by piece, so it reports its first fault only. */
async function awaitVerdict(
  verdict: Promise<unknown>,
  value: unknown,
  faults: Faults,
): Promise<unknown> {
  try {
    await verdict
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error
    addAjvError(error.errors[0], faults)
  }
  return value
}
