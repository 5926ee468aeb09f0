import { isObject, type JsonObject } from '../json-value.js'
import { leavesOf, takesTag } from '../schema/branches.js'
import { memoizeByShape, type Shape } from '../schema/shape.js'

/** Whether a shape has a `writeOnly` property at any depth. */
export const hidesFields: (shape: Shape) => boolean = memoizeByShape(({ registry, roots }) =>
  registry.reaches(roots, (schema) => schema.writeOnly === true),
)

/**
 * A response value without its `writeOnly` properties, and with `strict` without those that the
 * schema does not declare. A value that may be for several branches of a union loses what any of
 * them hides, as a wrong guess would leak it. What has nothing to lose is not copied, so a `Date`
 * or an id object reaches the serializer as it is.
 */
export function withoutHidden(shapes: Shape[], given: unknown, strict: boolean): unknown {
  if (typeof given !== 'object' || !shapes.some(strict ? saysAnything : hidesFields)) return given
  const value: unknown =
    isObject(given) && typeof given.toJSON === 'function' ? given.toJSON() : given
  const leaves = [...new Set(shapes.flatMap((shape) => branchesFor(shape, value)))]
  if (Array.isArray(value)) return itemsFor(leaves, value, strict)
  // An object where the schema has text, such as an id, is for the serializer to convert.
  const hasMembers = leaves.some((leaf) => leaf.allows('object') || hidesFields(leaf))
  return isObject(value) && hasMembers ? membersFor(leaves, value, strict) : given
}

function itemsFor(leaves: Shape[], items: unknown[], strict: boolean): unknown[] {
  return items.map((item, index) => {
    const shapes = leaves.map((leaf) => leaf.item(index))
    return withoutHidden(shapes, item, strict)
  })
}

function membersFor(leaves: Shape[], value: JsonObject, strict: boolean): JsonObject {
  // A serializer reads declared properties through getters too, as an ORM's entities have them.
  const declared = leaves.flatMap((leaf) => [...leaf.properties.keys()])
  const declaring = strict ? matching(leaves, value) : undefined
  const entries: [string, unknown][] = []
  for (const key of new Set([...Object.keys(value), ...declared])) {
    if (declaring && !declaring.some((leaf) => admits(leaf, key))) continue
    const shapes = leaves.map((leaf) => leaf.member(key))
    if (shapes.some((shape) => shape.isHidden)) continue
    const member = value[key]
    // A `toJSON` in the copy would be called, and bring back all that is left out here.
    if (member === undefined || typeof member === 'function') continue
    entries.push([key, withoutHidden(shapes, member, strict)])
  }
  return Object.fromEntries(entries)
}

/**
 * A value without the properties that the schema does not declare, for a library that has yet to
 * validate it. An object whose schema lists no properties, such as a `Date`, is not copied.
 */
export function onlyDeclared(shapes: Shape[], value: unknown): unknown {
  if (typeof value !== 'object' || !shapes.some(saysAnything)) return value
  const leaves = [...new Set(shapes.flatMap((shape) => branchesFor(shape, value)))]
  if (Array.isArray(value)) {
    const itemShapes = (index: number): Shape[] => leaves.map((leaf) => leaf.item(index))
    return value.map((item, index) => onlyDeclared(itemShapes(index), item))
  }
  if (!isObject(value)) return value
  const declaring = matching(leaves, value).filter(hasMemberSchemas)
  if (declaring.length === 0) return value
  const declared = declaring.flatMap((leaf) => [...leaf.properties.keys()])
  const entries: [string, unknown][] = []
  for (const key of new Set([...Object.keys(value), ...declared])) {
    if (!(key in value) || !declaring.some((leaf) => admits(leaf, key))) continue
    const memberShapes = declaring.map((leaf) => leaf.member(key))
    entries.push([key, onlyDeclared(memberShapes, value[key])])
  }
  return Object.fromEntries(entries)
}

function hasMemberSchemas(shape: Shape): boolean {
  const keywords = ['additionalProperties', 'patternProperties']
  return shape.properties.size > 0 || keywords.some((name) => shape.keyword(name) !== undefined)
}

/** Stops the walk under an empty schema, where a cycle is the serializer's to report. */
const saysAnything = memoizeByShape(({ parts }) =>
  parts.some((part) => Object.keys(part).length > 0),
)

/** The branches that a value passes, so that a key which only another declares is not sent. */
function matching(leaves: Shape[], value: JsonObject): Shape[] {
  const passed = leaves.length > 1 ? leaves.filter((leaf) => leaf.validate(value)) : leaves
  return passed.length > 0 ? passed : leaves.filter((leaf) => leaf.allows('object'))
}

function admits(shape: Shape, key: string): boolean {
  if (shape.declares(key) || shape.keyword('properties') === undefined) return true
  return shape.keyword('additionalProperties') !== undefined && !shape.member(key).isNever
}

/** The branches of a shape that a value's tag leaves open. */
function branchesFor(shape: Shape, value: unknown): Shape[] {
  const tag = shape.branching?.tag
  const leaves = leavesOf(shape, true)
  if (tag === undefined || !isObject(value)) return leaves
  const tagged = leaves.filter((leaf) => takesTag(leaf.member(tag), value[tag]))
  return tagged.length > 0 ? tagged : leaves
}
