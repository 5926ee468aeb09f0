// The JSON forms of the values that data layers return: dates, big integers, decimals, collections.
import { isPlain } from '#core/internal'
import { isObject, type JsonObject } from '../json-value.js'

const DECIMAL = /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i

const DAY = 86_400_000

/** Returns the result of a value's `toJSON`, or the value if it has none. */
export function jsonOf(value: unknown): unknown {
  return isObject(value) && typeof value.toJSON === 'function' ? value.toJSON() : value
}

/** Tells whether a value is an instance that writes itself as text, as a decimal or an id does. */
export function hasOwnText(value: unknown): boolean {
  if (value instanceof Error || isPlain(value)) return false
  return isObject(value) && value.toString !== Object.prototype.toString
}

/** Returns the text for a value that stands for a string, and any other value unchanged. */
export function asText(value: unknown, format?: unknown): unknown {
  if (typeof value === 'bigint') return String(value)
  if (value instanceof Date) {
    if (Number.isNaN(value.getTime())) return value
    return format === 'date' ? dayOf(value) : value.toISOString()
  }
  const json = jsonOf(value)
  if (typeof json === 'string') return json
  // An entity's `toString` may print the fields that its schema leaves out.
  return json === value && hasOwnText(value) ? String(value) : value
}

/** Some drivers read a `DATE` column as midnight in UTC, and others as local midnight. */
function dayOf(date: Date): string {
  const offset = date.getTime() % DAY === 0 ? 0 : date.getTimezoneOffset() * 60_000
  return new Date(date.getTime() - offset).toISOString().slice(0, 10)
}

/**
 * Returns the number for a `bigint` or a decimal. Any other value is returned unchanged, and so is
 * one whose whole part a number cannot hold exactly.
 */
export function asNumber(value: unknown): unknown {
  if (typeof value !== 'bigint' && !isObject(value)) return value
  const text = asText(value)
  if (typeof text !== 'string' || !DECIMAL.test(text)) return value
  const number = Number(text)
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : value
}

/** Returns a `Map`'s entries as an object. Throws for a key that has no text. */
export function entriesOf(map: ReadonlyMap<unknown, unknown>): JsonObject {
  const entries = [...map].map(([key, member]) => {
    const name = asText(key)
    if (typeof name === 'object' && name !== null) {
      throw new TypeError('A Map in a response has an object as a key, which JSON cannot hold')
    }
    return [String(name), member]
  })
  const object: JsonObject = Object.fromEntries(entries)
  if (Object.keys(object).length === map.size) return object
  throw new TypeError('A Map in a response has two keys with the same text')
}
