import type { CodeKeywordDefinition, FuncKeywordDefinition } from 'ajv'
import { _, type Ajv2020 } from 'ajv/dist/2020.js'
import { admittedType } from '../body/upload.js'
import { isObject } from '../json-value.js'
import { FILE, type FileRules } from './schema.js'

/** Carries the refinements of a TypeBox type. */
export const REFINE = 'x-okapi-refine'

/** A keyword whose test gives the complaint, or `undefined` for a value that passes. */
function keyword<Rule, Value>(
  definition: Omit<FuncKeywordDefinition, 'validate'>,
  test: (rule: Rule, value: Value) => { code?: string; message: string } | undefined,
): FuncKeywordDefinition {
  function validate(rule: Rule, value: Value): boolean {
    const failure = test(rule, value)
    if (!failure) return true
    const params = { code: failure.code }
    const error = { keyword: String(definition.keyword), message: failure.message, params }
    Object.assign(validate, { errors: [error] })
    return false
  }
  return { ...definition, validate }
}

/** Ajv's own has a fixed tolerance, so it refuses either 19.99 or 1000000000.01 as cents. */
const multipleOf = keyword<number, number>(
  { keyword: 'multipleOf', type: 'number', schemaType: 'number' },
  (step, value) => {
    const quotient = value / step
    const exact = Number.isInteger(step)
      ? value % step === 0
      : Math.abs(quotient - Math.round(quotient)) <= Math.abs(quotient) * 2 * Number.EPSILON
    return exact ? undefined : { message: `must be a multiple of ${step}` }
  },
)

/** Ajv's own compares every pair of objects, so one long array would stall the process. */
const uniqueItems = keyword<boolean, unknown[]>(
  { keyword: 'uniqueItems', type: 'array', schemaType: 'boolean' },
  (unique, items) =>
    unique && new Set(items.map(canonical)).size < items.length
      ? { message: 'must not hold the same item twice' }
      : undefined,
)

function canonical(item: unknown): unknown {
  if (item instanceof Blob) return item
  return JSON.stringify(item, (_key, value) =>
    isObject(value) ? Object.fromEntries(Object.entries(value).sort(byKey)) : value,
  )
}

const byKey = ([a]: [string, unknown], [b]: [string, unknown]): number => (a < b ? -1 : 1)

interface Refinement {
  check(value: unknown): boolean
  error(value: unknown): string
}

// `post` runs it last, as a refinement takes the type that it refines for granted.
const refine = keyword<Refinement[], unknown>({ keyword: REFINE, post: true }, (all, value) => {
  const failed = all.find((refinement) => !refinement.check(value))
  return failed && { code: 'custom', message: failed.error(value) }
})

const file = keyword<FileRules, unknown>({ keyword: FILE }, ({ maxBytes, types }, value) => {
  if (!(value instanceof Blob)) return { code: 'type', message: 'must be a file' }
  if (maxBytes !== undefined && value.size > maxBytes) {
    return { code: 'maxBytes', message: `must be at most ${maxBytes} bytes` }
  }
  if (!types || admittedType(value, types)) return undefined
  return { code: 'types', message: `must be a file of the type ${types.join(' or ')}` }
})

/** Ajv compares objects by calling their `valueOf` and `toString`, which a client can make data. */
function comparingSafely(stock: CodeKeywordDefinition): CodeKeywordDefinition {
  return {
    ...stock,
    // Its place among Ajv's own keywords.
    before: 'not',
    code(context) {
      const listed: unknown[] = stock.keyword === 'const' ? [context.schema] : context.schema
      if (listed.every((value) => typeof value !== 'object' || value === null)) {
        return stock.code(context)
      }
      const texts = new Set(listed.map(canonical))
      const ref = (value: unknown): boolean => texts.has(canonical(value))
      context.pass(_`${context.gen.scopeValue('func', { ref })}(${context.data})`)
    },
  }
}

/** Adds bind's own keywords, and replaces those of Ajv's that misjudge, stall or throw. */
export function addKeywords(ajv: Ajv2020): void {
  // Both are built in, and generate code.
  const listing = ['const', 'enum'].map((name) => ajv.getKeyword(name) as CodeKeywordDefinition)
  const definitions = [...listing.map(comparingSafely), multipleOf, uniqueItems, refine, file]
  for (const definition of definitions) {
    ajv.removeKeyword(String(definition.keyword)).addKeyword(definition)
  }
}
