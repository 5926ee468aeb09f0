import { readJson, reportInexact } from '../body/json.js'
import { asAdmitted, jsonIn } from '../body/upload.js'
import { Faults } from '../faults.js'
import { isObject, type JsonObject } from '../json-value.js'
import { type Choice, candidatesIn, decide } from '../schema/choice.js'
import { FILE } from '../schema/schema.js'
import type { Shape } from '../schema/shape.js'
import { applyDefaults } from '../schema/tidy.js'
import { Unreadable } from '../unreadable.js'
import type { Context, Medium, TextRules } from './context.js'
import { CHARSET_FIELD, type Fields, fieldsLike, groupByProperty } from './fields.js'
import { isIndexed, toItems } from './lists.js'
import { readNumber } from './number.js'
import { isTickedTwin, listedAs, readBoolean, readingOf } from './scalars.js'

/** How many levels of a value are converted on trial, to see which branch of a union it is for. */
const TRIAL_DEPTH = 4

/**
 * Turns text into the types that a schema asks for. Text that cannot be what is asked for is left
 * as it is, for validation to refuse; a fault is noted here only where there is more to say.
 */
export class Conversion implements Context {
  readonly medium: Medium
  readonly rules: TextRules
  readonly faults: Faults
  /** The depth past which a trial leaves values alone, so that nested unions stay cheap. */
  readonly #horizon: number

  constructor(medium: Medium, rules: TextRules, faults: Faults, horizon: number = Infinity) {
    this.medium = medium
    this.rules = rules
    this.faults = faults
    this.#horizon = horizon
  }

  value(shape: Shape, raw: unknown): unknown {
    const { path, truncated } = this.faults
    if (truncated || path.length > this.#horizon) return raw
    if (path.length === this.#horizon && isObject(raw)) return raw
    const { depth } = this.rules.limits
    // Text counts too: a list of lists of itself would wrap it for ever.
    if (path.length > depth || (path.length === depth && typeof raw === 'object' && raw !== null)) {
      return this.#refuse(raw, 'limit', `is nested deeper than the limit of ${depth} levels`)
    }
    if (!shape.choice) return this.#settled(shape, raw)
    // Among a union of literals, an exact spelling must win over an earlier one in another case.
    const listed = typeof raw === 'string' ? listedAs(shape, raw) : undefined
    return listed ?? this.#settled(this.#settle(shape, raw), raw)
  }

  #settle(open: Shape, raw: unknown): Shape {
    let shape = open
    while (shape.choice) {
      const outcome = this.#choose(shape, shape.choice, raw)
      if (!outcome) break
      shape = outcome
    }
    return shape
  }

  #choose({ catalog, roots }: Shape, choice: Choice, raw: unknown): Shape | undefined {
    // Deep trials within trials would multiply by the number of branches at each level.
    const depth = this.#horizon === Infinity || this.faults.path.length === 0 ? TRIAL_DEPTH : 1
    if (choice.keyword === 'if') {
      return decide(choice, (test) =>
        this.#trial(catalog.shapeOf([...roots, ...test.roots]), raw, depth, false),
      )
    }
    // A merely nullable value needs no trial, which would swallow the reason for a refusal.
    const others = choice.outcomes.filter((outcome) => String(outcome.types) !== 'null')
    if (others.length === 1 && raw !== 'null') return others[0]
    if (choice.tag !== undefined) {
      const sample = isObject(raw) ? fieldsLike(choice.tag, raw) : raw
      const tagged = candidatesIn(choice, (_branch, taken) => this.#trial(taken, sample, 1, true))
      if (tagged.length < 2) return tagged[0]?.outcome
    }
    return decide(choice, (_branch, taken) => this.#trial(taken, raw, depth, true))
  }

  #trial(shape: Shape, raw: unknown, depth: number, makesChoices: boolean): unknown {
    const horizon = Math.min(depth, this.#horizon - this.faults.path.length)
    const trial = new Conversion(this.medium, this.rules, new Faults(10), horizon)
    const value = makesChoices ? trial.value(shape, raw) : trial.#settled(shape, raw)
    if (value !== raw && isObject(value)) applyDefaults(shape, value)
    return value
  }

  #settled(shape: Shape, raw: unknown): unknown {
    const { types, takesText } = readingOf(shape)
    if (takesText && !isObject(raw)) return raw
    if (typeof raw === 'string') return listedAs(shape, raw) ?? this.#text(shape, types, raw)
    if (Array.isArray(raw)) return this.#repeated(shape, types, raw)
    if (raw instanceof File) return this.#file(shape, types, raw)
    if (!isObject(raw)) return raw
    // What the app's own parser built, and no schema describes, may be a `Date` or hold a cycle.
    const isForeign = this.faults.path.length > 0 && Object.getPrototypeOf(raw) !== null
    if (isForeign && types.length === 0) return raw
    const isList = this.medium !== 'xml' && isIndexed(raw, types.length > 0)
    if (types.length === 0) return isList ? this.#list(shape, raw) : this.#object(shape, raw)
    if (types.includes('object') && !(isList && types.includes('array'))) {
      return this.#object(shape, raw)
    }
    return types.includes('array') ? this.#list(shape, raw) : raw
  }

  #text(shape: Shape, types: string[], raw: string): unknown {
    if (types[0] === 'string') return raw
    const text = raw.trim()
    if (this.medium === 'xml' && text === '') {
      if (types[0] === 'object') return this.#object(shape, {})
      if (types[0] === 'array') return []
    }
    for (const type of types) {
      if (type === 'string') return raw
      if (type === 'null' && text === 'null') return null
      if (type === 'array') return this.#list(shape, raw)
      if (type === 'object' && text.startsWith('{')) return this.#json(shape, text)
      const value =
        type === 'boolean'
          ? readBoolean(text)
          : type === 'number' || type === 'integer'
            ? readNumber(text, !types.includes('number'), this.rules.numbers)
            : undefined
      if (typeof value === 'object') {
        return types.includes('string') ? raw : this.#refuse(raw, 'type', value.refused)
      }
      if (value !== undefined) return value
    }
    return raw
  }

  #file(shape: Shape, types: string[], file: File): unknown {
    const admitted = shape.parts.find((part) => part[FILE])?.[FILE]?.types
    if (admitted) return asAdmitted(file, admitted)
    const isList = types.includes('array')
    const isData = isList
      ? shape.item(0).types?.includes('file') === false
      : types.includes('object')
    const json = isData ? this.#reading(file, () => jsonIn(file)) : undefined
    if (json !== undefined) return typeof json === 'string' ? this.#settled(shape, json) : file
    return isList ? this.#list(shape, file) : file
  }

  #repeated(shape: Shape, types: string[], raw: unknown[]): unknown {
    if (types.length === 0 || types.includes('array')) return this.#list(shape, raw)
    if (types.includes('boolean') && isTickedTwin(raw)) return true
    return this.#refuse(raw, 'duplicate', 'must be given only once')
  }

  #list(shape: Shape, raw: unknown): unknown {
    if (typeof raw === 'string' && raw.trimStart().startsWith('[')) {
      if (!readingOf(shape.item(0)).isFreeText) return this.#json(shape, raw)
    }
    const items = toItems(shape, raw, this)
    return items?.map((item, index) => this.#child(shape.item(index), item, index)) ?? raw
  }

  #object(shape: Shape, raw: Fields): JsonObject {
    const { properties, required } = shape
    const isExact = Object.keys(raw).every((key) => properties.has(key))
    const fields = isExact ? raw : groupByProperty(shape, raw, this.medium !== 'xml')
    const value: JsonObject = {}
    for (const key of Object.keys(fields)) {
      const member = shape.member(key)
      const field = fields[key]
      if (field === undefined) continue
      if (key === CHARSET_FIELD && this.medium === 'form' && !member.allows('string')) continue
      if (key === '__proto__' || (key === 'constructor' && isObject(field))) {
        this.faults.addUnreadable('propertyNames', 'is not an allowed name', key)
      } else if (member.isNever) value[key] = field
      else if (!isBlank(field) || readingOf(member).takesEmpty) {
        value[key] = this.#child(member, field, key)
      } else if (required.has(key)) this.#fillBlank(member, key, value)
    }
    if (this.medium === 'form') {
      for (const key of required) {
        // A browser sends nothing for a checkbox that is not ticked.
        if (!Object.hasOwn(value, key) && isCheckbox(shape.member(key))) value[key] = false
      }
    }
    return value
  }

  /** A required field that was left blank is its type's own nothing, if the type has one. */
  #fillBlank(member: Shape, key: string, value: JsonObject): void {
    if (member.allows('null')) value[key] = null
    else if (member.allows('array')) value[key] = []
    else if (member.allows('object')) value[key] = this.#child(member, {}, key)
  }

  #child(shape: Shape, raw: unknown, key: string | number): unknown {
    this.faults.path.push(key)
    const value = this.value(shape, raw)
    this.faults.path.pop()
    return value
  }

  /** A field may hold JSON, which is then as strictly typed as a JSON body. */
  #json(shape: Shape, text: string): unknown {
    return this.#reading(text, () => {
      const { value, inexact } = readJson(text, this.rules.limits.depth - this.faults.path.length)
      reportInexact(shape, value, inexact, this.faults)
      return value
    })
  }

  /** Runs a reader. If it gives up, that is a fault of this field and not of the whole input. */
  #reading(raw: unknown, read: () => unknown): unknown {
    try {
      return read()
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error
      const { code, detail, pointer } = error.fault
      return this.#refuse(raw, code, pointer ? `holds JSON whose ${pointer} ${detail}` : detail)
    }
  }

  #refuse(raw: unknown, code: string, detail: string): unknown {
    this.faults.addUnreadable(code, detail)
    return raw
  }
}

const isBlank = (raw: unknown): boolean => typeof raw === 'string' && raw.trim() === ''

const isCheckbox = (shape: Shape): boolean => shape.allows('boolean') && !shape.allows('string')
