import type { ErrorObject } from 'ajv'
import type { Faults } from '../faults.js'
import { isObject, type JsonObject, typeOf } from '../json-value.js'
import { type Choice, decide, evaluatedElsewhere, leavesOf, valuesOf } from './choice.js'
import type { Test } from './judge.js'
import { REFINE } from './keywords.js'
import { ONCE } from './recursion.js'
import { ANY, SCHEMA_KEYWORDS, SCHEMA_MAP_KEYWORDS, type Schema } from './schema.js'
import { perShape, type Shape } from './shape.js'
import { describe, mustBe } from './wording.js'

const JSON_TYPES = ['string', 'number', 'integer', 'boolean', 'array', 'object', 'file', 'null']

/** Keywords that the walk below checks by itself. */
const WALKED = new Set(['$ref', 'type', 'required', 'dependentRequired', REFINE])

/** Keywords that Ajv reads only together with another. */
const COMPANIONS: Record<string, string[]> = {
  contains: ['minContains', 'maxContains'],
  formatMinimum: ['format'],
  formatMaximum: ['format'],
  formatExclusiveMinimum: ['format'],
  formatExclusiveMaximum: ['format'],
}

/**
 * Says all that is wrong with a value that Ajv refused. Ajv's `allErrors` would build every
 * error before any could be dropped, and report every branch of a union. This walk stops at the
 * limit, and follows only the branch that the value was meant for.
 */
export function explain(shape: Shape, value: unknown, faults: Faults): void {
  if (faults.truncated || shape.validate(value)) return
  const { errors } = shape.validate
  const before = faults.found
  explainSettled(shape, value, faults)
  if (faults.found > before) return
  addAjvError(errors?.find((error) => error.keyword === REFINE) ?? errors?.at(-1), faults)
}

/** For what the walk has no words of its own: refinements, `unevaluatedItems`, async keywords. */
export function addAjvError(error: ErrorObject | undefined, faults: Faults): void {
  const [code, detail] = error && error.keyword !== ONCE ? describe(error) : ['not', 'is not valid']
  const field = error?.params?.missingProperty
  const steps = (error?.instancePath ?? '').split('/').slice(1)
  faults.path.push(...steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~')))
  faults.add(code, field === undefined ? detail : 'is required', field)
  faults.path.length -= steps.length
}

function explainSettled(open: Shape, value: unknown, faults: Faults): void {
  let shape = open
  while (shape.choice) {
    const { choice } = shape
    const outcome = decide(choice, () => value)
    if (!outcome) return explainMisfit(shape, choice, value, faults)
    if (choice.keyword === 'oneOf' && choice.branches.filter((b) => b.validate(value)).length > 1) {
      return faults.add('oneOf', 'must match only one of its allowed forms')
    }
    shape = outcome
  }
  const isUnlisted =
    open.choice && typeof value !== 'object' && shape.values?.includes(value) === false
  if (isUnlisted || !shape.allows(typeOf(value))) {
    return explainType(open.choice?.keyword === 'if' ? shape : open, faults)
  }

  for (const validate of ownRules(shape)) {
    if (!validate(value)) addAjvError(validate.errors?.at(-1), faults)
  }
  if (Array.isArray(value)) explainItems(shape, value, faults)
  else if (isObject(value)) explainMembers(shape, value, faults)
}

/** Names every kind of value that would do, across the branches of a union. */
function explainType(shape: Shape, faults: Faults): void {
  const leaves = leavesOf(shape, false)
  const values = leaves.flatMap((leaf) => leaf.values ?? [])
  const open = leaves.filter((leaf) => !leaf.values)
  const types = JSON_TYPES.filter((type) => open.some((leaf) => leaf.allows(type)))
  const isListed = values.length > 0 && types.every((type) => type === 'null')
  const code = isListed ? (valuesOf(shape)?.length === 1 ? 'const' : 'enum') : 'type'
  faults.add(code, mustBe(types, values))
}

/** No branch fits: the type is wrong for all of them, or the tag is. */
function explainMisfit(shape: Shape, choice: Choice, value: unknown, faults: Faults): void {
  const { tag, branches } = choice
  if (tag === undefined || !isObject(value)) explainType(shape, faults)
  else if (!Object.hasOwn(value, tag)) faults.add('required', 'is required', tag)
  else {
    const tags = branches.flatMap((branch) => valuesOf(branch.properties.get(tag)) ?? [])
    faults.add('enum', mustBe([], tags), tag)
  }
}

function explainItems(shape: Shape, items: unknown[], faults: Faults): void {
  for (let index = 0; index < items.length && !faults.truncated; index++) {
    if (shape.item(index).isNever) {
      faults.add('items', `must have at most ${index} items`)
      return
    }
    explainChild(shape.item(index), items[index], index, faults)
  }
}

function explainMembers(shape: Shape, value: JsonObject, faults: Faults): void {
  const has = (name: string): boolean => Object.hasOwn(value, name) && value[name] !== undefined
  // Declared fields come first and in the schema's order, which is the order of a form.
  const keys = new Set([...shape.properties.keys(), ...shape.required, ...Object.keys(value)])
  const isEvaluated = evaluatedElsewhere(shape, value)
  for (const key of keys) {
    if (faults.truncated) return
    if (!has(key)) {
      if (shape.required.has(key)) faults.add('required', 'is required', key)
    } else if (shape.member(key).isNever) {
      if (isEvaluated?.(key)) continue
      const isOpenEnded = shape.keyword('unevaluatedProperties') !== undefined
      const code = isOpenEnded ? 'unevaluatedProperties' : 'additionalProperties'
      faults.add(code, shape.declares(key) ? 'is not allowed' : 'is not a known field', key)
    } else if (nameRules(shape).some((names) => !names.validate(key))) {
      faults.add('propertyNames', 'is not an allowed name', key)
    } else {
      explainChild(shape.member(key), value[key], key, faults)
    }
  }
  for (const part of shape.parts) {
    for (const [name, others] of Object.entries(part.dependentRequired ?? {})) {
      for (const other of has(name) ? others : []) {
        if (!has(other)) faults.add('dependentRequired', `is required with ${name}`, other)
      }
    }
  }
}

function explainChild(shape: Shape, value: unknown, key: string | number, faults: Faults): void {
  faults.path.push(key)
  explain(shape, value, faults)
  faults.path.pop()
}

const nameRules = perShape(({ parts, catalog }) =>
  parts.flatMap((part) => (part.propertyNames ? catalog.shapeOf([part.propertyNames]) : [])),
)

/** A validator for each keyword that judges the value as a whole, so that each can be reported. */
const ownRules = perShape(({ parts, catalog }): Test[] =>
  parts.flatMap((part) => rulesOfRoot(catalog.shapeOf([part]))),
)

const rulesOfRoot = perShape(({ roots: [root = ANY], catalog }): Test[] =>
  Object.keys(root)
    .filter((keyword) => catalog.judge.knows(keyword) && isOwnRule(keyword))
    .map((keyword) => catalog.testOf(pick(root, [keyword, ...(COMPANIONS[keyword] ?? [])]))),
)

function isOwnRule(keyword: string): boolean {
  if (keyword === 'not' || keyword === 'contains') return true
  const isApplicator = SCHEMA_KEYWORDS.has(keyword) || SCHEMA_MAP_KEYWORDS.has(keyword)
  return !isApplicator && !WALKED.has(keyword) && !COMPANIONS.contains?.includes(keyword)
}

function pick(schema: Schema, keywords: string[]): Schema {
  return Object.fromEntries(Object.entries(schema).filter(([name]) => keywords.includes(name)))
}
