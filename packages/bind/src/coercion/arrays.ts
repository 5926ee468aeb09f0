import { isObject } from '../json-value.js'
import { type Fields, Grouping, splitField } from '../parse/fields.js'
import { leavesOf } from '../schema/branches.js'
import type { Shape } from '../schema/shape.js'
import type { CoercionContext, InputKind } from './context.js'
import { readJsonField } from './json-fields.js'
import { planOf } from './plan.js'

/**
 * Tells whether fields are array items: all named `[]`, or also `[0]` where an array is expected.
 */
export function isIndexed(fields: Fields, isExpected: boolean): boolean {
  const keys = Object.keys(fields)
  const index = isExpected ? /^\d*$/ : /^$/
  return keys.length > 0 && keys.every((key) => index.test(splitField(key)[0]))
}

/** Tells whether an array would treat the fields as its only item, and not as its items. */
export function isOnlyItem(item: Shape, fields: Fields, inputKind: InputKind): boolean {
  return inputKind === 'xml' ? unwrap(item, fields) === undefined : !isIndexed(fields, true)
}

/**
 * Coerces repeated, comma-separated, indexed or JSON input to an array. Other input is left as it
 * is.
 */
export function toArray(shape: Shape, raw: unknown, context: CoercionContext): unknown {
  const isJson = typeof raw === 'string' && raw.trimStart().startsWith('[')
  // `@fastify/swagger` documents a parameter with `x-consume` as JSON.
  if (isJson && (!planOf(shape.item(0)).isFreeText || shape.keyword('x-consume'))) {
    return readJsonField(shape, raw, context)
  }
  const items = toItems(shape, raw, context)
  return items?.map((item, index) => context.child(shape.item(index), item, index)) ?? raw
}

function toItems(shape: Shape, raw: unknown, context: CoercionContext): unknown[] | undefined {
  if (context.inputKind === 'xml' && isObject(raw)) return unwrap(shape.item(0), raw) ?? [raw]
  const items: unknown[] = []
  for (const entry of Array.isArray(raw) ? raw : [raw]) {
    const more = itemsIn(shape, entry, context)
    if (!more) return undefined
    for (const item of more) items.push(item)
  }
  return items
}

/** The items that one occurrence of a field holds. */
function itemsIn(shape: Shape, entry: unknown, context: CoercionContext): unknown[] | undefined {
  if (typeof entry === 'string') return split(shape, entry, context)
  const hasIndexes = context.inputKind !== 'xml' && isObject(entry) && isIndexed(entry, true)
  return hasIndexes ? byIndex(shape, entry, context) : [entry]
}

function split(shape: Shape, text: string, { inputKind, rules }: CoercionContext): string[] {
  // In a header a comma always separates: that is how Node joins repeated lines.
  if (inputKind === 'header') return text.split(',').map((item) => item.trim())
  const item = shape.item(0)
  const holdsCommas =
    planOf(item).isFreeText ||
    planOf(item).spellings?.has(text) ||
    item.allows('object') ||
    item.allows('array') ||
    (rules.numbers?.decimal === ',' && item.allows('number'))
  return holdsCommas ? [text] : text.split(',').map((part) => part.trim())
}

/**
 * Indexes only order the items. Gaps are removed, because a form leaves them where rows were
 * deleted.
 */
function byIndex(
  shape: Shape,
  fields: Fields,
  { rules, faults }: CoercionContext,
): unknown[] | undefined {
  const grouping = new Grouping()
  const reject = (code: string, detail: string): undefined =>
    void faults.addParseFault(code, detail)
  for (const [key, value] of Object.entries(fields)) {
    const [head, rest] = splitField(key)
    if (head === '' && rest !== undefined) {
      return reject('type', 'needs an index for each item that has fields, as in [0]')
    }
    if (Number(head) >= rules.limits.fields) {
      return reject('limit', `has an index past the limit of ${rules.limits.fields} fields`)
    }
    grouping.add(head && String(Number(head)), rest, value)
  }
  // An object lists its integer keys in ascending order.
  const { '': appended = [], ...indexed } = grouping.members
  const indexes = Object.keys(indexed)
  if (indexes.some((index, position) => position < shape.tupleLength && index !== `${position}`)) {
    return reject('type', 'must have no gap in its indexes')
  }
  return [...Object.values(indexed), ...[appended].flat()]
}

/** The items that an XML element wraps, or `undefined` if it is itself the only item of a list. */
function unwrap(item: Shape, element: Fields): unknown[] | undefined {
  const [name, ...others] = Object.keys(element)
  if (name === undefined || others.length > 0 || hasProperty(item, name)) return undefined
  const children = [element[name]].flat()
  const isItem = (item.allows('object') || item.allows('array')) && !item.allows('string')
  return isItem && children.some((child) => !isObject(child) && child !== '') ? undefined : children
}

function hasProperty(shape: Shape, name: string): boolean {
  const lowerCase = name.toLowerCase()
  const names = leavesOf(shape, true).flatMap((leaf) => [...leaf.properties.keys()])
  return names.some((key) => key.toLowerCase() === lowerCase)
}
