import type { JsonObject } from '../json-value.js'

/**
 * The fields of a query or a form, in an object without a prototype. A repeated name holds an
 * array.
 */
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

/** Groups fields by the first step of their names: `a.b` and `a.c` become the fields of `a`. */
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

/**
 * Returns the fields that could name one property, in any letter case and with or without brackets.
 */
export function fieldsLike(name: string, fields: Fields): Fields {
  const spellings = [name.toLowerCase(), `[${name.toLowerCase()}]`]
  const found = createFields()
  for (const key of Object.keys(fields)) {
    const isLike = key.length <= name.length + 2 && spellings.includes(key.toLowerCase())
    if (isLike) found[key] = fields[key]
  }
  return found
}

/**
 * Splits a field name after its first step: `a[b].c` into `a` and `[b].c`, that into `b` and `c`.
 * The rest is `undefined` where the name is a single step. A step in brackets may hold dots.
 */
export function splitField(name: string): [head: string, rest: string | undefined] {
  if (name.startsWith('[')) {
    const close = name.indexOf(']')
    const rest = name.slice(close + 1)
    if (close === -1 || !/^(?:$|\[|\..)/s.test(rest)) return [name, undefined]
    return [name.slice(1, close), rest.replace(/^\./, '') || undefined]
  }
  const end = name.search(/[.[]/)
  if (end < 1) return [name, undefined]
  const isDot = name[end] === '.'
  const isWellFormed = isDot ? end < name.length - 1 : name.includes(']', end)
  return isWellFormed ? [name.slice(0, end), name.slice(isDot ? end + 1 : end)] : [name, undefined]
}

export function hasMoreSteps(name: string, limit: number): boolean {
  const [, rest] = splitField(name)
  return rest !== undefined && (limit === 1 || hasMoreSteps(rest, limit - 1))
}
