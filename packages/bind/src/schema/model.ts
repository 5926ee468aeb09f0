import type { StandardSchemaV1 } from '@standard-schema/spec'
import { ValidationError } from 'ajv/dist/2020.js'
import type { Faults } from '../faults.js'
import { copyOf } from '../json-value.js'
import type { Catalog } from './catalog.js'
import { addAjvError, explain } from './explanation.js'
import { reportIssues } from './issues.js'
import { ANY } from './schema.js'
import type { Shape } from './shape.js'
import { refuseSlips } from './slips.js'
import { guideFor, isStandard, type Validate, validatorOf } from './standard.js'
import { type TidyRules, tidy } from './tidy.js'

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

export interface Rules extends TidyRules {
  /** The caller cannot wait, so a schema that may be async is tried at once. */
  atOnce?: boolean
}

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

  constructor(schema: StandardSchemaV1, guide: Shape) {
    this.shape = guide
    this.#props = schema['~standard']
    this.#validate = validatorOf(schema)
  }

  validate(value: unknown, faults: Faults, { atOnce }: Rules): unknown {
    const verdict = atOnce ? this.#props.validate(value) : this.#validate(value)
    return verdict instanceof Promise
      ? verdict.then((settled) => this.#take(settled, value, faults))
      : this.#take(verdict, value, faults)
  }

  #take(verdict: StandardSchemaV1.Result<unknown>, value: unknown, faults: Faults): unknown {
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
  readonly #test: (value: unknown) => boolean | Promise<unknown>

  constructor(shape: Shape) {
    const { catalog, roots } = shape
    for (const schema of catalog.reachable(roots)) refuseSlips(schema, catalog.judge.keywords)
    this.shape = shape
    this.#test = shape.catalog.judge.compile(shape.roots[0] ?? ANY)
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
    const [first] = error.errors
    addAjvError({ keyword: 'not', instancePath: '', schemaPath: '', params: {}, ...first }, faults)
  }
  return value
}
