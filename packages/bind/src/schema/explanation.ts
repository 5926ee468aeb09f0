import type { ErrorObject } from 'ajv'
import { pointerSteps } from '#core/internal'
import { type BrokenRule, type Faults, typeRule } from '../faults.js'
import { isObject, type JsonObject, typeOf } from '../json-value.js'
import { type Choice, decide, evaluatedElsewhere, leavesOf, valuesOf } from './choice.js'
import type { Place } from './judge.js'
import { REFINE } from './keywords.js'
import { ownRules } from './own-rules.js'
import { ONCE } from './recursion.js'
import { perShape, type Shape } from './shape.js'
import { describe, mustBe, mustHaveAtMost } from './wording.js'

const JSON_TYPES = ['string', 'number', 'integer', 'boolean', 'array', 'object', 'file', 'null']

/**
 * Says all that is wrong with a value that Ajv refused. Ajv's `allErrors` would build every
 * error before any could be dropped, and report every branch of a union. This walk stops at the
 * limit, and follows only the branch that the value was meant for.
 */
export function explain(
  shape: Shape,
  value: unknown,
  faults: Faults,
  place: Place = { rootData: value },
): void {
  if (faults.truncated || shape.validate(value, place)) return
  const { errors } = shape.validate
  const before = faults.found
  const settled = settleOrExplain(shape, value, faults, place)
  if (settled) {
    explainOwnRules(settled, value, faults, place)
    if (Array.isArray(value)) explainItems(settled, value, faults, place)
    else if (isObject(value)) explainMembers(settled, value, faults, place)
  }
  if (faults.found > before) return
  addAjvError(errors?.find((error) => error.keyword === REFINE) ?? errors?.at(-1), faults)
}

/** For what the walk has no words of its own: refinements, `unevaluatedItems`, async keywords. */
export function addAjvError(error: Partial<ErrorObject> | undefined, faults: Faults): void {
  const [code, detail] = describe(error && error.keyword !== ONCE ? error : {})
  const missing: string | undefined = error?.params?.missingProperty
  const steps = pointerSteps(error?.instancePath ?? '')
  faults.path.push(...steps)
  const { code: _code, ...params } = error?.params ?? {}
  const rule = { params, message: error?.message }
  faults.add(code, missing === undefined ? detail : 'is required', missing, rule)
  faults.path.length -= steps.length
}

/** The shape that the value was meant for. If its kind fits none, that is its one fault. */
function settleOrExplain(
  open: Shape,
  value: unknown,
  faults: Faults,
  place: Place,
): Shape | undefined {
  let shape = open
  while (shape.choice) {
    const { choice } = shape
    const outcome = decide(choice, () => value)
    if (!outcome) return void explainMisfit(shape, choice, value, faults)
    const passingSchemas = passingOneOf(choice, value, place)
    if (passingSchemas.length > 1) {
      const rule = { params: { passingSchemas }, message: 'must match exactly one schema in oneOf' }
      return void faults.add('oneOf', 'must match only one of its allowed forms', undefined, rule)
    }
    shape = outcome
  }
  const isUnlisted =
    open.choice && typeof value !== 'object' && shape.values?.includes(value) === false
  if (!isUnlisted && shape.allows(typeOf(value))) return shape
  explainType(open.choice?.keyword === 'if' ? shape : open, faults)
}

/** Returns the indexes of the branches of a `oneOf` that a value passes. */
function passingOneOf({ keyword, branches }: Choice, value: unknown, place: Place): number[] {
  if (keyword !== 'oneOf') return []
  return branches.flatMap((branch, index) => (branch.validate(value, place) ? index : []))
}

/** Names every kind of value that would do, across the branches of a union. */
function explainType(shape: Shape, faults: Faults): void {
  const leaves = leavesOf(shape, false)
  const values = leaves.flatMap((leaf) => leaf.values ?? [])
  const open = leaves.filter((leaf) => !leaf.values)
  const types = JSON_TYPES.filter((type) => open.some((leaf) => leaf.allows(type)))
  const isListed = values.length > 0 && types.every((type) => type === 'null')
  const detail = mustBe(types, values)
  if (!isListed) {
    faults.add('type', detail, undefined, typeRule([...new Set([...types, ...values.map(typeOf)])]))
  } else if (valuesOf(shape)?.length === 1) {
    const rule = { params: { allowedValue: values[0] }, message: 'must be equal to constant' }
    faults.add('const', detail, undefined, rule)
  } else {
    faults.add('enum', detail, undefined, enumRule(values))
  }
}

function enumRule(allowedValues: unknown[]): BrokenRule {
  return { params: { allowedValues }, message: 'must be equal to one of the allowed values' }
}

/** No branch fits: the type is wrong for all of them, or the tag is. */
function explainMisfit(shape: Shape, choice: Choice, value: unknown, faults: Faults): void {
  const { tag, branches } = choice
  if (tag === undefined || !isObject(value)) explainType(shape, faults)
  else if (!Object.hasOwn(value, tag)) faults.add('required', 'is required', tag)
  else {
    const tags = branches.flatMap((branch) => valuesOf(branch.properties.get(tag)) ?? [])
    faults.add('enum', mustBe([], tags), tag, enumRule(tags))
  }
}

function explainOwnRules(shape: Shape, value: unknown, faults: Faults, place: Place): void {
  const rules = ownRules(shape)
  // A `maxLength` is how a schema keeps long text from a pattern that could stall on it.
  const tooLong = rules.find(({ keyword, test }) => keyword === 'maxLength' && !test(value))
  for (const { test } of tooLong ? [tooLong] : rules) {
    if (!test(value, place)) addAjvError(test.errors?.at(-1), faults)
  }
}

function explainItems(shape: Shape, items: unknown[], faults: Faults, { rootData }: Place): void {
  for (let index = 0; index < items.length && !faults.truncated; index++) {
    if (shape.item(index).isNever) {
      const rule = { params: { limit: index }, message: `must NOT have more than ${index} items` }
      faults.add('items', mustHaveAtMost(index, 'item'), undefined, rule)
      return
    }
    explainChild(shape.item(index), items, index, faults, rootData)
  }
}

function explainMembers(shape: Shape, value: JsonObject, faults: Faults, place: Place): void {
  // Declared fields come first and in the schema's order, which is the order of a form.
  const keys = new Set([...shape.properties.keys(), ...shape.required, ...Object.keys(value)])
  const isEvaluated = evaluatedElsewhere(shape, value)
  for (const key of keys) {
    if (faults.truncated) return
    if (!has(value, key)) {
      if (shape.required.has(key)) faults.add('required', 'is required', key)
    } else if (!isAllowedName(shape, key)) {
      // Before `member` tries the name on `patternProperties`, which could stall on a long one.
      faults.add('propertyNames', 'is not an allowed name', key)
    } else if (shape.member(key).isNever) {
      if (!isEvaluated?.(key)) explainUnwanted(shape, key, faults)
    } else {
      explainChild(shape.member(key), value, key, faults, place.rootData)
    }
  }
  explainDependents(shape, value, faults)
}

function explainUnwanted(shape: Shape, key: string, faults: Faults): void {
  const isOpenEnded = shape.keyword('unevaluatedProperties') !== undefined
  const code = isOpenEnded ? 'unevaluatedProperties' : 'additionalProperties'
  faults.add(code, shape.declares(key) ? 'is not allowed' : 'is not a known field', key)
}

function explainDependents(shape: Shape, value: JsonObject, faults: Faults): void {
  const dependents = shape.parts.flatMap((part) => Object.entries(part.dependentRequired ?? {}))
  for (const [name, others] of dependents) {
    if (!has(value, name)) continue
    const rule = { params: { property: name, deps: others.join(', '), depsCount: others.length } }
    for (const other of others.filter((each) => !has(value, each))) {
      faults.add('dependentRequired', `is required with ${name}`, other, rule)
    }
  }
}

function explainChild<Key extends string | number>(
  shape: Shape,
  parent: Record<Key, unknown>,
  key: Key,
  faults: Faults,
  rootData: unknown,
): void {
  faults.path.push(key)
  explain(shape, parent[key], faults, { parentData: parent, parentDataProperty: key, rootData })
  faults.path.pop()
}

function has(value: JsonObject, name: string): boolean {
  return Object.hasOwn(value, name) && value[name] !== undefined
}

function isAllowedName(shape: Shape, key: string): boolean {
  return nameRules(shape).every((names) => names.validate(key))
}

const nameRules = perShape(({ parts, catalog }) =>
  parts.flatMap((part) => (part.propertyNames ? catalog.shapeOf([part.propertyNames]) : [])),
)
