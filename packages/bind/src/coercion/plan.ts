import { KEEPS_BLANK, NO_COERCION } from '../schema/schema.js'
import { memoizeByShape, type Shape, valuesOf } from '../schema/shape.js'
import { hasTimePattern, LOCAL_TIME_FORMATS } from './local-times.js'

/** Formats that have no comma in them, so that one can separate the items of a list. */
const COMMA_FREE = new Set<unknown>([
  'date',
  'date-time',
  'duration',
  'email',
  'hostname',
  'int64',
  'ipv4',
  'ipv6',
  'iso-date-time',
  'iso-time',
  'time',
  'uuid',
])

/** Keywords that imply the type of a schema which names none. */
const TYPE_HINTS = [
  ['properties', 'object'],
  ['additionalProperties', 'object'],
  ['patternProperties', 'object'],
  ['items', 'array'],
  ['prefixItems', 'array'],
  ['minimum', 'number'],
  ['maximum', 'number'],
] as const

/** How strings are coerced for one shape. It is computed once. */
interface CoercionPlan {
  /** The types to try, in order. None means that the schema does not say. */
  types: string[]
  /**
   * The strings of an `enum` or `const`, by their exact and, if unambiguous, lower-case spelling.
   */
  spellings: Map<string, string | undefined> | undefined
  /** Whether any string is valid, so that commas and brackets must be taken literally. */
  isFreeText: boolean
  /** Whether an empty string is a value, and not a field that was left blank. */
  allowsEmpty: boolean
  /** Whether the schema does its own coercion, as `z.preprocess` does. */
  coercesItself: boolean
  /** Whether a time must have seconds, which a browser's input leaves out. */
  needsSeconds: boolean
}

export const planOf: (shape: Shape) => CoercionPlan = memoizeByShape((shape) => {
  const { branching } = shape
  const values = valuesOf(shape)
  const hinted = TYPE_HINTS.filter(([keyword]) => shape.keyword(keyword) !== undefined)
  const written = shape.types ?? hinted.map(([, type]) => type)
  // A string that matches no listed string can only be a listed value of another type.
  const types = values
    ? written.toSorted((a, b) => Number(a === 'string') - Number(b === 'string'))
    : written
  const coercesItself = shape.keyword(NO_COERCION) === true
  const keepsBlank = shape.keyword(KEEPS_BLANK) === true
  const spellings = values && spellingsOf(values)
  if (branching && branching.keyword !== 'if') {
    const branches = branching.narrowedShapes.map(planOf)
    const isFreeText = branches.some((branch) => branch.isFreeText)
    return {
      types,
      spellings,
      coercesItself,
      isFreeText,
      needsSeconds: false,
      allowsEmpty: keepsBlank || branches.some((branch) => branch.allowsEmpty),
    }
  }
  const format = shape.keyword('format')
  const isText = shape.allows('string') && (types.length === 0 || types.includes('string'))
  const isTime = isText && !format && hasTimePattern(shape)
  return {
    types,
    spellings,
    coercesItself,
    needsSeconds: LOCAL_TIME_FORMATS.has(format),
    isFreeText: isText && !values && !isTime && !COMMA_FREE.has(format),
    allowsEmpty:
      keepsBlank ||
      (values ? values.includes('') : isText && !isTime && (!format || format === 'password')),
  }
})

function spellingsOf(values: unknown[]): Map<string, string | undefined> {
  const texts = new Set(values.filter((value) => typeof value === 'string'))
  const spellings = new Map<string, string | undefined>()
  for (const text of texts) {
    spellings.set(text.toLowerCase(), spellings.has(text.toLowerCase()) ? undefined : text)
  }
  for (const text of texts) spellings.set(text, text)
  return spellings
}

/** Returns the `enum` value that a string matches, ignoring case if none matches exactly. */
export function matchEnum(shape: Shape, text: string): string | undefined {
  const { spellings } = planOf(shape)
  return spellings && (spellings.get(text) ?? spellings.get(text.trim().toLowerCase()))
}
