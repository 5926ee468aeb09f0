import type { CodeKeywordDefinition, FuncKeywordDefinition } from 'ajv'
import type { Ajv2020 } from 'ajv/dist/2020.js'
import { isPlain } from '#core/internal'
import { isObject, typeOf } from '../../json-value.js'
import lazy from '../../lazy-dependencies.cjs'
import { admittedType } from '../../parse/upload.js'
import { BINARY, FILE, type FileRules } from '../schema.js'

/** The keyword that holds the refinements of a TypeBox type. */
export const REFINE = 'x-okapi-refine'

/** Why a value fails. `code` replaces the keyword's name in the fault. */
interface KeywordError {
  code?: string
  message: string
  /** The `params` that Ajv's own keyword of this name reports. */
  params?: object
}

const NOT_A_FILE: KeywordError = { code: 'type', message: 'must be a file' }

/** Defines a keyword from a function that returns an error, or `undefined` for a valid value. */
function keyword<Rule, Value>(
  definition: Omit<FuncKeywordDefinition, 'validate'>,
  test: (rule: Rule, value: Value) => KeywordError | undefined,
): FuncKeywordDefinition {
  function validate(rule: Rule, value: Value): boolean {
    const failure = test(rule, value)
    if (!failure) return true
    const params = { ...failure.params, code: failure.code }
    const error = { keyword: String(definition.keyword), message: failure.message, params }
    Object.assign(validate, { errors: [error] })
    return false
  }
  return { ...definition, validate }
}

/** Ajv's `multipleOf` has a fixed tolerance, so 0.01 rejects either 19.99 or 1000000000.01. */
const multipleOf = keyword<number, number>(
  { keyword: 'multipleOf', type: 'number', schemaType: 'number' },
  (step, value) => {
    const quotient = value / step
    const exact = Number.isInteger(step)
      ? value % step === 0
      : Math.abs(quotient - Math.round(quotient)) <= Math.abs(quotient) * 2 * Number.EPSILON
    if (exact) return undefined
    return { message: `must be a multiple of ${step}`, params: { multipleOf: step } }
  },
)

/** Ajv's `uniqueItems` compares every pair of objects, so a long array would block the process. */
const uniqueItems = keyword<boolean, unknown[]>(
  { keyword: 'uniqueItems', type: 'array', schemaType: 'boolean' },
  (unique, items) => {
    if (!unique) return undefined
    const seen = new Map<unknown, number>()
    for (const [i, item] of items.map(canonical).entries()) {
      const j = seen.get(item)
      if (j !== undefined) return { message: 'must not hold the same item twice', params: { i, j } }
      seen.set(item, i)
    }
  },
)

/** Returns a key that is the same for equal JSON values, whatever the order of their properties. */
function canonical(item: unknown): unknown {
  if (item instanceof Blob) return item
  return JSON.stringify(item, (_key, value: unknown) =>
    isObject(value) ? Object.fromEntries(Object.entries(value).sort(byKey)) : value,
  )
}

const byKey = ([a]: [string, unknown], [b]: [string, unknown]): number => (a < b ? -1 : 1)

interface Refinement {
  check(value: unknown): boolean
  error(value: unknown): string
}

// `post` runs this keyword last, as a refinement assumes that the value has the right type.
const refine = keyword<Refinement[], unknown>({ keyword: REFINE, post: true }, (all, value) => {
  const failed = all.find((refinement) => !refinement.check(value))
  return failed && { code: 'custom', message: failed.error(value) }
})

const file = keyword<FileRules, unknown>({ keyword: FILE }, ({ maxBytes, types }, value) => {
  if (!(value instanceof Blob)) return NOT_A_FILE
  if (maxBytes !== undefined && value.size > maxBytes) {
    return {
      code: 'maxBytes',
      message: `must be at most ${maxBytes} bytes`,
      params: { limit: maxBytes },
    }
  }
  if (!types || admittedType(value, types)) return undefined
  return {
    code: 'types',
    message: `must be a file of the type ${types.join(' or ')}`,
    params: { types },
  }
})

/** Accepts the declared types, and buffers, streams and files, but no other JSON value. */
const binary = keyword<string | string[], unknown>({ keyword: BINARY }, (types, value) => {
  const isJson = typeof value !== 'object' || !value || Array.isArray(value) || isPlain(value)
  return isJson && ![types].flat().includes(typeOf(value)) ? NOT_A_FILE : undefined
})

/**
 * Ajv compares objects by calling `valueOf` and `toString`, and throws if a client sends those
 * keys.
 */
function withSafeComparison(stock: CodeKeywordDefinition): CodeKeywordDefinition {
  return {
    ...stock,
    // This keeps the keyword's position in Ajv's order of evaluation.
    before: 'not',
    code(context) {
      const listed: unknown[] = stock.keyword === 'const' ? [context.schema] : context.schema
      if (listed.every((value) => typeof value !== 'object' || value === null)) {
        return stock.code(context)
      }
      const texts = new Set(listed.map(canonical))
      const isListed = (value: unknown): boolean => texts.has(canonical(value))
      const { _ } = lazy.ajv()
      context.pass(_`${context.gen.scopeValue('func', { ref: isListed })}(${context.data})`)
    },
  }
}

/** Adds bind's keywords, and replaces those of Ajv that can be wrong, be slow or throw. */
export function addKeywords(ajv: Ajv2020): void {
  // Both are built in, and generate code.
  const listing = ['const', 'enum'].map((name) => ajv.getKeyword(name) as CodeKeywordDefinition)
  const replaced = [...listing.map(withSafeComparison), multipleOf, uniqueItems]
  for (const definition of [...replaced, refine, file, binary]) {
    ajv.removeKeyword(String(definition.keyword)).addKeyword(definition)
  }
}
