import { AS_SENT } from '../schema/schema.js'
import { memoizeByShape, type Shape, valuesOf } from '../schema/shape.js'

/** Formats that have no comma in them, so that one can separate the items of a list. */
const COMMA_FREE = new Set<unknown>([
  'date',
  'date-time',
  'duration',
  'email',
  'hostname',
  'ipv4',
  'ipv6',
  'time',
  'uuid',
])

/** Keywords that give away the type of a schema which names none. */
const HINTS = [
  ['properties', 'object'],
  ['additionalProperties', 'object'],
  ['patternProperties', 'object'],
  ['items', 'array'],
  ['prefixItems', 'array'],
  ['minimum', 'number'],
  ['maximum', 'number'],
] as const

/** How text is to be read for a shape. */
interface CoercionPlan {
  /** The types to try, in order. None means that the schema does not say. */
  types: string[]
  /** The listed texts, by their exact and, where that is unambiguous, their lower-case spelling. */
  spellings: Map<string, string | undefined> | undefined
  /** Any text could be meant literally, commas and brackets included. */
  isFreeText: boolean
  /** An empty text is a value, not a field that was left blank. */
  takesEmpty: boolean
  /** The schema converts text by itself. */
  coercesItself: boolean
}

export const planOf: (shape: Shape) => CoercionPlan = memoizeByShape((shape) => {
  const { branching } = shape
  const values = valuesOf(shape)
  const hinted = HINTS.filter(([keyword]) => shape.keyword(keyword) !== undefined)
  const written = shape.types ?? hinted.map(([, type]) => type)
  // Text that is none of the listed texts can only be one of the other listed values.
  const types = values
    ? written.toSorted((a, b) => Number(a === 'string') - Number(b === 'string'))
    : written
  const coercesItself = shape.keyword(AS_SENT) === true
  const spellings = values && spellingsOf(values)
  if (branching && branching.keyword !== 'if') {
    const branches = branching.narrowedShapes.map(planOf)
    const isFreeText = branches.some((branch) => branch.isFreeText)
    return {
      types,
      spellings,
      coercesItself,
      isFreeText,
      takesEmpty: branches.some((branch) => branch.takesEmpty),
    }
  }
  const format = shape.keyword('format')
  const isText = shape.allows('string') && (types.length === 0 || types.includes('string'))
  return {
    types,
    spellings,
    coercesItself,
    isFreeText: isText && !values && !COMMA_FREE.has(format),
    takesEmpty: values ? values.includes('') : isText && (!format || format === 'password'),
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

/** The listed value that a text spells, in any letter case if none matches exactly. */
export function listedAs(shape: Shape, text: string): string | undefined {
  const { spellings } = planOf(shape)
  return spellings && (spellings.get(text) ?? spellings.get(text.trim().toLowerCase()))
}
