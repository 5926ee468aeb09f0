import { asRecord } from '#core/internal'
import type { JsonObject } from '../json-value.js'
import { memoizeByShape, type Shape } from '../schema/shape.js'
import { planOf } from './plan.js'

/** Reads a text that is spelt in the plainest way, or gives `undefined`. */
type Reader = (text: string) => unknown

const asText: Reader = (text) =>
  text.charCodeAt(0) > 0x20 && text.charCodeAt(0) < 0x7f ? text : undefined
const asBoolean: Reader = (text) => (text === 'true' ? true : text === 'false' ? false : undefined)

/** Up to 15 digits are exact in a double, and mean the same in every locale. */
const asDigits: Reader = (text) => {
  let value = 0
  for (let index = 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 0x30
    if (digit < 0 || digit > 9) return undefined
    value = value * 10 + digit
  }
  return text.length > 0 && text.length <= 15 ? value : undefined
}

const BY_TYPE: Record<string, Reader | undefined> = {
  boolean: asBoolean,
  integer: asDigits,
  number: asDigits,
  string: asText,
}

function readerOf(shape: Shape): Reader | undefined {
  const { types, spellings, coercesItself } = planOf(shape)
  if (coercesItself || shape.isNever) return undefined
  if (spellings) return (text) => (asText(text) === undefined ? undefined : spellings.get(text))
  return shape.branching ? undefined : BY_TYPE[types[0] ?? '']
}

const readersOf = memoizeByShape((shape) => {
  if (shape.branching || planOf(shape).coercesItself || shape.types?.[0] !== 'object') return null
  const named = [...shape.properties].filter(([name]) => name !== '__proto__')
  return new Map(named.map(([name, member]) => [name, readerOf(member)]))
})

/**
 * Converts fields that are all declared scalars, spelt plainly, as most queries and params are. For
 * anything else it gives `undefined`, and the full conversion has its say.
 */
export function readPlainFields(shape: Shape, given: unknown): JsonObject | undefined {
  const readers = readersOf(shape)
  if (!readers) return undefined
  const fields = asRecord(given)
  const value: JsonObject = {}
  for (const name in fields) {
    const text = fields[name]
    const read = typeof text === 'string' ? readers.get(name)?.(text) : undefined
    if (read === undefined) return undefined
    value[name] = read
  }
  return value
}
