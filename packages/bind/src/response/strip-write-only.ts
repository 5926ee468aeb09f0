import { isObject, type JsonObject } from '../json-value.js'
import { allowsTag, leavesOf } from '../schema/branches.js'
import { memoizeByShape, type Shape } from '../schema/shape.js'

/** Tells whether a shape has a `writeOnly` property at any depth. */
export const hasWriteOnly: (shape: Shape) => boolean = memoizeByShape(({ registry, roots }) =>
  registry.reaches(roots, (schema) => schema.writeOnly === true),
)

/**
 * Returns a response value without its `writeOnly` properties. With `strict`, undeclared properties
 * are removed too. If a value may match several branches of a union, a property that is `writeOnly`
 * in any of them is removed, as a wrong guess would leak it. A value with nothing to remove is not
 * copied, so a `Date` or an id object reaches the serializer unchanged.
 */
export function stripWriteOnly(shapes: Shape[], given: unknown, strict: boolean): unknown {
  if (typeof given !== 'object' || !shapes.some(strict ? hasKeywords : hasWriteOnly)) return given
  const value: unknown =
    isObject(given) && typeof given.toJSON === 'function' ? given.toJSON() : given
  const leaves = [...new Set(shapes.flatMap((shape) => branchesFor(shape, value)))]
  if (Array.isArray(value)) return stripItems(leaves, value, strict)
  // Where the schema expects a string, an object such as an id is left for the serializer.
  const hasMembers = leaves.some((leaf) => leaf.allows('object') || hasWriteOnly(leaf))
  return isObject(value) && hasMembers ? stripProperties(leaves, value, strict) : given
}

function stripItems(leaves: Shape[], items: unknown[], strict: boolean): unknown[] {
  return items.map((item, index) => {
    const shapes = leaves.map((leaf) => leaf.item(index))
    return stripWriteOnly(shapes, item, strict)
  })
}

function stripProperties(leaves: Shape[], value: JsonObject, strict: boolean): JsonObject {
  // A serializer also reads declared properties from getters, which ORM entities often have.
  const declared = leaves.flatMap((leaf) => [...leaf.properties.keys()])
  const declaring = strict ? matching(leaves, value) : undefined
  const entries: [string, unknown][] = []
  for (const key of new Set([...Object.keys(value), ...declared])) {
    if (declaring && !declaring.some((leaf) => allowsKey(leaf, key))) continue
    const shapes = leaves.map((leaf) => leaf.member(key))
    if (shapes.some((shape) => shape.isHidden)) continue
    const member = value[key]
    // A copied `toJSON` method would be called, and would restore the removed properties.
    if (member === undefined || typeof member === 'function') continue
    entries.push([key, stripWriteOnly(shapes, member, strict)])
  }
  return Object.fromEntries(entries)
}

/**
 * Removes undeclared properties from a value before its library validates it. An object whose
 * schema lists no properties, such as a `Date`, is not copied.
 */
export function stripUndeclared(shapes: Shape[], value: unknown): unknown {
  if (typeof value !== 'object' || !shapes.some(hasKeywords)) return value
  const leaves = [...new Set(shapes.flatMap((shape) => branchesFor(shape, value)))]
  if (Array.isArray(value)) {
    const itemShapes = (index: number): Shape[] => leaves.map((leaf) => leaf.item(index))
    return value.map((item, index) => stripUndeclared(itemShapes(index), item))
  }
  if (!isObject(value)) return value
  const declaring = matching(leaves, value).filter(hasMemberSchemas)
  if (declaring.length === 0) return value
  const declared = declaring.flatMap((leaf) => [...leaf.properties.keys()])
  const entries: [string, unknown][] = []
  for (const key of new Set([...Object.keys(value), ...declared])) {
    if (!(key in value) || !declaring.some((leaf) => allowsKey(leaf, key))) continue
    const memberShapes = declaring.map((leaf) => leaf.member(key))
    entries.push([key, stripUndeclared(memberShapes, value[key])])
  }
  return Object.fromEntries(entries)
}

function hasMemberSchemas(shape: Shape): boolean {
  const keywords = ['additionalProperties', 'patternProperties']
  return shape.properties.size > 0 || keywords.some((name) => shape.keyword(name) !== undefined)
}

/** The traversal stops at an empty schema, so that a cycle there is reported by the serializer. */
const hasKeywords = memoizeByShape(({ parts }) =>
  parts.some((part) => Object.keys(part).length > 0),
)

/** Returns the branches that a value matches. A key that only another one declares is not sent. */
function matching(leaves: Shape[], value: JsonObject): Shape[] {
  const passed = leaves.length > 1 ? leaves.filter((leaf) => leaf.validate(value)) : leaves
  return passed.length > 0 ? passed : leaves.filter((leaf) => leaf.allows('object'))
}

function allowsKey(shape: Shape, key: string): boolean {
  if (shape.declares(key) || shape.keyword('properties') === undefined) return true
  return shape.keyword('additionalProperties') !== undefined && !shape.member(key).isNever
}

/** Returns the branches of a shape that the value's discriminator allows. */
export function branchesFor(shape: Shape, value: unknown): Shape[] {
  const tag = shape.branching?.tag
  const leaves = leavesOf(shape, true)
  if (tag === undefined || !isObject(value)) return leaves
  const tagged = leaves.filter((leaf) => allowsTag(leaf.member(tag), value[tag]))
  return tagged.length > 0 ? tagged : leaves
}
