import type { ErrorObject } from 'ajv'
import { pointerSteps } from '#core/internal'
import { type BrokenRule, type Faults, typeRule } from '../faults/faults.js'
import { isObject, type JsonObject, typeOf } from '../json-value.js'
import type { DataContext, ValidateFunction } from '../schema/ajv/compiler.js'
import { REFINE } from '../schema/ajv/keywords.js'
import { MEMOIZED_REF } from '../schema/ajv/recursive-unions.js'
import { evaluatedElsewhere, leavesOf, selectBranch } from '../schema/branches.js'
import { SCHEMA_KEYWORDS, SCHEMA_MAP_KEYWORDS, type Schema } from '../schema/schema.js'
import {
  type Branching,
  memoizeByShape,
  type SchemaLookup,
  type Shape,
  valuesOf,
} from '../schema/shape.js'
import { applyErrorMessages } from './error-message.js'
import { mustBe, mustHaveAtMost, toCodeAndDetail } from './messages.js'

const JSON_TYPES = ['string', 'number', 'integer', 'boolean', 'array', 'object', 'file', 'null']

/**
 * Collects the errors of a value that Ajv has rejected. Ajv's `allErrors` would create every error
 * before any could be dropped, and report every branch of a union. This traversal stops at the
 * error limit, and follows only the branch that best matches the value.
 */
export function collectErrors(
  shape: Shape,
  value: unknown,
  faults: Faults,
  dataContext: DataContext = { rootData: value },
): void {
  if (faults.truncated || shape.validate(value, dataContext)) return
  const { errors } = shape.validate
  const before = faults.found
  const start = faults.list.length
  const resolved = resolveBranchOrReport(shape, value, faults, dataContext)
  if (resolved) {
    collectKeywordErrors(resolved, value, faults, dataContext)
    if (Array.isArray(value)) collectItemErrors(resolved, value, faults, dataContext)
    else if (isObject(value)) collectMemberErrors(resolved, value, faults, dataContext)
  }
  if (faults.found === before) {
    addAjvError(errors?.find((error) => error.keyword === REFINE) ?? errors?.at(-1), faults)
  }
  const parts = resolved?.parts ?? leavesOf(shape, false).flatMap((leaf) => leaf.parts)
  applyErrorMessages(parts, faults, start)
}

/** Adds one of Ajv's own errors as a fault, at the current path plus its `instancePath`. */
export function addAjvError(error: Partial<ErrorObject> | undefined, faults: Faults): void {
  const [code, detail] = toCodeAndDetail(error && error.keyword !== MEMOIZED_REF ? error : {})
  const missing: string | undefined = error?.params?.missingProperty
  const steps = pointerSteps(error?.instancePath ?? '')
  faults.path.push(...steps)
  const { code: _code, ...params } = error?.params ?? {}
  const rule = { params, message: error?.message }
  faults.add(code, missing === undefined ? detail : 'is required', missing, rule)
  faults.path.length -= steps.length
}

/**
 * Resolves a shape's unions and conditions for a value. If its type or discriminator matches no
 * branch, this reports one fault and returns `undefined`.
 */
function resolveBranchOrReport(
  open: Shape,
  value: unknown,
  faults: Faults,
  dataContext: DataContext,
): Shape | undefined {
  let shape = open
  while (shape.branching) {
    const { branching } = shape
    const narrowed = selectBranch(branching, () => value)
    if (!narrowed) return void reportNoMatchingBranch(shape, branching, value, faults)
    const passingSchemas = passingOneOf(branching, value, dataContext)
    if (passingSchemas.length > 1) {
      const rule = { params: { passingSchemas }, message: 'must match exactly one schema in oneOf' }
      return void faults.add('oneOf', 'must match only one of its allowed forms', undefined, rule)
    }
    shape = narrowed
  }
  const isUnlisted =
    open.branching && typeof value !== 'object' && shape.values?.includes(value) === false
  if (!isUnlisted && shape.allows(typeOf(value))) return shape
  reportType(open.branching?.keyword === 'if' ? shape : open, faults)
}

/** Returns the indexes of the branches of a `oneOf` that a value passes. */
function passingOneOf(
  { keyword, branches }: Branching,
  value: unknown,
  dataContext: DataContext,
): number[] {
  if (keyword !== 'oneOf') return []
  return branches.flatMap((branch, index) => (branch.validate(value, dataContext) ? index : []))
}

/** Reports a type error that lists the allowed types and values of all branches. */
function reportType(shape: Shape, faults: Faults): void {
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

/** Reports that the value's type, or its discriminator, matches no branch of a union. */
function reportNoMatchingBranch(
  shape: Shape,
  branching: Branching,
  value: unknown,
  faults: Faults,
): void {
  const { tag, branches } = branching
  if (tag === undefined || !isObject(value)) reportType(shape, faults)
  else if (!Object.hasOwn(value, tag)) faults.add('required', 'is required', tag)
  else {
    const tags = branches.flatMap((branch) => valuesOf(branch.properties.get(tag)) ?? [])
    faults.add('enum', mustBe([], tags), tag, enumRule(tags))
  }
}

function collectKeywordErrors(
  shape: Shape,
  value: unknown,
  faults: Faults,
  dataContext: DataContext,
): void {
  const rules = keywordValidators(shape)
  // A schema uses `maxLength` to keep long strings from a slow pattern, so it is checked first.
  const tooLong = rules.find(({ keyword, test }) => keyword === 'maxLength' && !test(value))
  for (const { test } of tooLong ? [tooLong] : rules) {
    if (!test(value, dataContext)) addAjvError(test.errors?.at(-1), faults)
  }
}

function collectItemErrors(
  shape: Shape,
  items: unknown[],
  faults: Faults,
  { rootData }: DataContext,
): void {
  for (let index = 0; index < items.length && !faults.truncated; index++) {
    if (shape.item(index).isNever) {
      const rule = { params: { limit: index }, message: `must NOT have more than ${index} items` }
      faults.add('items', mustHaveAtMost(index, 'item'), undefined, rule)
      return
    }
    collectChildErrors(shape.item(index), items, index, faults, rootData)
  }
}

function collectMemberErrors(
  shape: Shape,
  value: JsonObject,
  faults: Faults,
  dataContext: DataContext,
): void {
  // Declared fields come first and in the schema's order, which is the order of a form.
  const keys = new Set([...shape.properties.keys(), ...shape.required, ...Object.keys(value)])
  const isEvaluated = evaluatedElsewhere(shape, value)
  for (const key of keys) {
    if (faults.truncated) return
    if (!has(value, key)) {
      if (shape.required.has(key)) faults.add('required', 'is required', key)
    } else if (!isAllowedName(shape, key)) {
      // This comes before `member` runs `patternProperties`, which could be slow on a long name.
      faults.add('propertyNames', 'is not an allowed name', key)
    } else if (shape.member(key).isNever) {
      if (!isEvaluated?.(key)) reportUnknownKey(shape, key, faults)
    } else {
      collectChildErrors(shape.member(key), value, key, faults, dataContext.rootData)
    }
  }
  collectDependentErrors(shape, value, faults)
}

function reportUnknownKey(shape: Shape, key: string, faults: Faults): void {
  const isOpenEnded = shape.keyword('unevaluatedProperties') !== undefined
  const code = isOpenEnded ? 'unevaluatedProperties' : 'additionalProperties'
  faults.add(code, shape.declares(key) ? 'is not allowed' : 'is not a known field', key)
}

function collectDependentErrors(shape: Shape, value: JsonObject, faults: Faults): void {
  const dependents = shape.parts.flatMap((part) => Object.entries(part.dependentRequired ?? {}))
  for (const [name, others] of dependents) {
    if (!has(value, name)) continue
    const rule = { params: { property: name, deps: others.join(', '), depsCount: others.length } }
    for (const other of others.filter((each) => !has(value, each))) {
      faults.add('dependentRequired', `is required with ${name}`, other, rule)
    }
  }
}

function collectChildErrors<Key extends string | number>(
  shape: Shape,
  parent: Record<Key, unknown>,
  key: Key,
  faults: Faults,
  rootData: unknown,
): void {
  faults.path.push(key)
  collectErrors(shape, parent[key], faults, {
    parentData: parent,
    parentDataProperty: key,
    rootData,
  })
  faults.path.pop()
}

function has(value: JsonObject, name: string): boolean {
  return Object.hasOwn(value, name) && value[name] !== undefined
}

function isAllowedName(shape: Shape, key: string): boolean {
  return propertyNameShapes(shape).every((names) => names.validate(key))
}

const propertyNameShapes = memoizeByShape(({ parts, registry }) =>
  parts.flatMap((part) => (part.propertyNames ? registry.shapeOf([part.propertyNames]) : [])),
)

/** A keyword that applies to the value itself, compiled alone so that its error can be reported. */
interface KeywordValidator {
  keyword: string
  test: ValidateFunction
}

/** Keywords that `collectErrors` checks by itself. */
const CHECKED_BY_TRAVERSAL = new Set(['$ref', 'type', 'required', 'dependentRequired', REFINE])

/** These keywords have no effect without `contains`, so they are compiled with it. */
const CONTAINS_BOUNDS = ['minContains', 'maxContains']

/** The keyword validators of all of a shape's parts. */
const keywordValidators = memoizeByShape(({ parts, registry }) =>
  parts.flatMap((part) => validatorsOfPart(registry.shapeOf([part]))),
)

// This is cached per part, because Ajv never frees compiled schemas and shapes share parts.
const validatorsOfPart = memoizeByShape(({ roots, registry }) =>
  roots.flatMap((root) => compileKeywords(root, registry)),
)

function compileKeywords(schema: Schema, registry: SchemaLookup): KeywordValidator[] {
  const { compiler } = registry
  return Object.keys(schema)
    .filter((keyword) => compiler.knows(keyword) && appliesToValueItself(keyword))
    .map((keyword) => {
      const companions = keyword === 'contains' ? CONTAINS_BOUNDS : compiler.dependenciesOf(keyword)
      return { keyword, test: registry.compileSync(pick(schema, [keyword, ...companions])) }
    })
}

function appliesToValueItself(keyword: string): boolean {
  if (keyword === 'not' || keyword === 'contains') return true
  const isApplicator = SCHEMA_KEYWORDS.has(keyword) || SCHEMA_MAP_KEYWORDS.has(keyword)
  return !isApplicator && !CHECKED_BY_TRAVERSAL.has(keyword) && !CONTAINS_BOUNDS.includes(keyword)
}

function pick(schema: Schema, keywords: string[]): Schema {
  return Object.fromEntries(Object.entries(schema).filter(([name]) => keywords.includes(name)))
}
