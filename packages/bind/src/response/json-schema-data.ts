// Fastify's serializer converts a `bigint` or a decimal for a plain type, but throws for one in a
// union, and writes a `Set` or a `Map` as `{}`. This file converts such values after it has failed,
// so a response that has none of them is not traversed.
import { isObject, type JsonObject } from '../json-value.js'
import { createSchemaSearch } from '../schema/schema.js'
import type { Shape } from '../schema/shape.js'
import { asNumber, asText, entriesOf, hasOwnText, jsonOf } from './data-values.js'
import { branchesFor } from './strip-write-only.js'

type Stringify = (value: unknown) => string

/** What the serializer writes for a collection, and for a string or an object of the wrong type. */
const LOST_VALUE = /\{\}|\{"0":"|"\[object /

/** Elsewhere, a `Set` or a `Map` lacks a required property, and the serializer throws. */
const mayLoseValues = createSchemaSearch(({ type, required, additionalProperties }) => {
  if (typeof type !== 'string' || additionalProperties === true) return true
  const hasRequired = Array.isArray(required) && required.length > 0
  return type === 'object' && !hasRequired
})

const hasUntypedItems = createSchemaSearch(
  ({ type, items }) => type === 'array' && !isObject(items),
)

/** Wraps a serializer, so that it is tried again with converted values where it fails. */
export function withDataValues(
  stringify: Stringify,
  schema: unknown,
  readShape: () => Shape,
): Stringify {
  const checksOutput = !isObject(schema) || mayLoseValues(schema) || hasUntypedItems(schema)
  let shapes: Shape[] | undefined

  function converted(value: unknown): unknown {
    try {
      shapes ??= [readShape()]
    } catch {
      // Fastify's serializer accepts some schemas that bind cannot read. It alone handles those.
      shapes = []
    }
    return convert(shapes, value)
  }

  return function serialize(value) {
    let text: string
    try {
      text = stringify(value)
    } catch (error) {
      const data = converted(value)
      if (data === value) throw error
      return stringify(data)
    }
    if (!checksOutput || !LOST_VALUE.test(text)) return text
    const data = converted(value)
    return data === value ? text : stringify(data)
  }
}

/** Converts a value to a type that one of the shapes allows. It is copied only if a part changes. */
function convert(shapes: Shape[], given: unknown): unknown {
  const isConvertible = typeof given === 'bigint' || isObject(given) || Array.isArray(given)
  if (!isConvertible || shapes.length === 0) return given
  const value = jsonOf(given)
  const leaves = shapes.flatMap((shape) => branchesFor(shape, value))
  const allowing = (type: string): Shape[] => leaves.filter((leaf) => leaf.allows(type))

  if (value instanceof Set || Array.isArray(value)) {
    const lists = allowing('array')
    if (lists.length > 0) return convertItems(lists, Array.isArray(value) ? value : [...value])
    if (value instanceof Set) throw new TypeError('A Set in a response needs an array schema')
  }
  const objects = allowing('object')
  if (isObject(value) && objects.length > 0) {
    return convertMembers(objects, value instanceof Map ? entriesOf(value) : value)
  }
  if (value instanceof Map) throw new TypeError('A Map in a response needs an object schema')
  return convertScalar(leaves, given)
}

function convertScalar(leaves: Shape[], value: unknown): unknown {
  // Text comes first, because it loses no digits.
  const text = leaves.find((leaf) => leaf.allows('string'))
  if (!text) {
    if (!leaves.some((leaf) => leaf.allows('integer'))) return value
    return value instanceof Date ? value.getTime() : asNumber(value)
  }
  const format = text.keyword('format')
  if (value instanceof RegExp) return value
  if (value instanceof Date) {
    const isAmbiguous = leaves.some((leaf) => leaf !== text && leaf.allows('object'))
    return isAmbiguous ? asText(value, format) : value
  }
  // For a plain string, Fastify's serializer prefers `toString` to `toJSON`.
  const isPlainString = text.types !== undefined && format !== 'date-time'
  return isPlainString && hasOwnText(value) ? String(value) : asText(value)
}

function convertItems(leaves: Shape[], items: unknown[]): unknown[] {
  const converted = items.map((item, index) => {
    const shapes = leaves.map((leaf) => leaf.item(index))
    return convert(shapes, item)
  })
  return converted.every((item, index) => Object.is(item, items[index])) ? items : converted
}

function convertMembers(leaves: Shape[], value: JsonObject): JsonObject {
  // A declared property may be a getter of the value's class.
  const declared = leaves.flatMap((leaf) => [...leaf.properties.keys()])
  const open = leaves.filter(sendsUndeclared)
  const entries: [string, unknown][] = []
  let isChanged = false
  for (const key of new Set([...Object.keys(value), ...declared])) {
    const member = value[key]
    if (member === undefined || typeof member === 'function') continue
    const declaring = leaves.filter((leaf) => leaf.declares(key))
    const shapes = (declaring.length > 0 ? declaring : open).map((leaf) => leaf.member(key))
    const converted = shapes.some((shape) => shape.isHidden) ? member : convert(shapes, member)
    isChanged ||= !Object.is(converted, member)
    entries.push([key, converted])
  }
  return isChanged ? Object.fromEntries(entries) : value
}

function sendsUndeclared(shape: Shape): boolean {
  if (shape.keyword('additionalProperties') !== undefined) return !shape.member('').isNever
  return shape.types === undefined && shape.properties.size === 0
}
