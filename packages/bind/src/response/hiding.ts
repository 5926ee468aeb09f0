import { isObject } from '../json-value.js'
import { leavesOf, valuesOf } from '../schema/choice.js'
import type { Shape } from '../schema/shape.js'

/**
 * A copy of a response value without its `writeOnly` properties, and with `strict` without those
 * that the schema does not declare. A value that may be for several branches of a union loses
 * what any of them hides, as a wrong guess would leak it.
 */
export function withoutHidden(shapes: Shape[], given: unknown, strict: boolean): unknown {
  const value = isObject(given) && typeof given.toJSON === 'function' ? given.toJSON() : given
  if (!Array.isArray(value) && !isObject(value)) return value
  const leaves = [...new Set(shapes.flatMap((shape) => branchesFor(shape, value)))]
  // Under a schema that says nothing there is nothing to hide, and a cycle is `stringify`'s to report.
  if (leaves.every((leaf) => leaf.parts.every((part) => Object.keys(part).length === 0)))
    return value
  if (Array.isArray(value)) {
    return value.map((item, index) =>
      withoutHidden(
        leaves.map((leaf) => leaf.item(index)),
        item,
        strict,
      ),
    )
  }
  // A serializer reads declared properties through getters too, as an ORM's entities have them.
  const keys = new Set([
    ...Object.keys(value),
    ...leaves.flatMap((leaf) => [...leaf.properties.keys()]),
  ])
  const entries = [...keys].flatMap((key) => {
    const members = leaves.map((leaf) => leaf.member(key))
    const isKept = !strict || leaves.some((leaf) => leaf.allows('object') && admits(leaf, key))
    if (!isKept || members.some((member) => member.isHidden) || value[key] === undefined) return []
    return [[key, withoutHidden(members, value[key], strict)]]
  })
  return Object.fromEntries(entries)
}

function admits(shape: Shape, key: string): boolean {
  if (shape.declares(key) || shape.keyword('properties') === undefined) return true
  return shape.keyword('additionalProperties') !== undefined && !shape.member(key).isNever
}

function branchesFor(shape: Shape, value: unknown): Shape[] {
  const tag = shape.choice?.tag
  const leaves = leavesOf(shape, true)
  if (tag === undefined || !isObject(value)) return leaves
  const tagged = leaves.filter((leaf) => valuesOf(leaf.member(tag))?.includes(value[tag]) ?? true)
  return tagged.length > 0 ? tagged : leaves
}
