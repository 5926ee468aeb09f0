import type { JsonObject } from '../json-value.js'
import { perShape, type Shape } from '../schema/shape.js'
import { splitField } from './field-path.js'

/** Named values as a client sent them. A repeated name holds a list. It has no prototype. */
export type Fields = JsonObject

export const createFields = (): Fields => Object.create(null)

/** A browser fills a hidden field of this name with the charset of its form. */
export const CHARSET_FIELD = '_charset_'

export function addField(fields: Fields, name: string, value: unknown): void {
  const earlier = fields[name]
  const values = Array.isArray(value) ? value : [value]
  if (earlier === undefined) fields[name] = Array.isArray(value) ? [...value] : value
  else if (!Array.isArray(earlier)) fields[name] = [earlier, ...values]
  else for (const entry of values) earlier.push(entry)
}

/** Collects values by the first step of their names, each with the fields nested under it. */
export class Grouping {
  readonly members: Fields = createFields()
  readonly #nested = new Map<string, Fields>()

  add(name: string, rest: string | undefined, value: unknown): void {
    if (rest === undefined) {
      addField(this.members, name, value)
      return
    }
    let nested = this.#nested.get(name)
    if (!nested) {
      nested = createFields()
      this.#nested.set(name, nested)
      addField(this.members, name, nested)
    }
    addField(nested, rest, value)
  }
}

/** Lower-case names to declared ones. Two that differ only by case must be spelt exactly. */
const caseless = perShape((shape) => {
  const names = new Map<string, string | undefined>()
  for (const name of shape.properties.keys()) {
    names.set(name.toLowerCase(), names.has(name.toLowerCase()) ? undefined : name)
  }
  return names
})

function declaredName(shape: Shape, key: string): string | undefined {
  return shape.properties.has(key) ? key : caseless(shape).get(key.toLowerCase())
}

/**
 * Files each field under the property that it spells. The schema directs this, so that
 * `hub.mode` stays one name where it is declared, and no name builds what no schema asked for.
 */
export function groupByProperty(shape: Shape, fields: Fields, hasPaths: boolean): Fields {
  const grouping = new Grouping()
  for (const [key, value] of Object.entries(fields)) {
    const whole = declaredName(shape, key)
    if (whole !== undefined || !hasPaths) {
      grouping.add(whole ?? key, undefined, value)
      continue
    }
    const [head, rest] = splitField(key)
    const name = declaredName(shape, head) ?? head
    const isPath = rest === undefined || key.startsWith('[') || leadsOn(shape, name, rest)
    if (isPath) grouping.add(name, rest, value)
    else grouping.add(key, undefined, value)
  }
  return grouping.members
}

/** Whether the rest of a field's name is a path into the member that its first step names. */
function leadsOn(shape: Shape, name: string, rest: string): boolean {
  const member = shape.member(name)
  if (shape.properties.has(name) && (!member.types || rest.startsWith('['))) return true
  const isDescribed = member.types !== undefined || member.choice !== undefined
  return isDescribed && (member.allows('object') || member.allows('array'))
}

/** The fields that could spell one property: by its name, or as a step in brackets. */
export function fieldsLike(name: string, fields: Fields): Fields {
  const spellings = [name.toLowerCase(), `[${name.toLowerCase()}]`]
  const found = createFields()
  for (const key of Object.keys(fields)) {
    const isLike = key.length <= name.length + 2 && spellings.includes(key.toLowerCase())
    if (isLike) found[key] = fields[key]
  }
  return found
}
