import { type BrokenRule, Faults, tooDeep, typeRule } from '../faults/faults.js'
import { isObject } from '../json-value.js'
import type { Fields } from '../parse/fields.js'
import { asAdmitted } from '../parse/upload.js'
import { FILE } from '../schema/schema.js'
import type { Branching, Shape } from '../schema/shape.js'
import { applyDefaults } from '../validation/defaults.js'
import { isIndexed, toList } from './arrays.js'
import type { CoercionContext, InputKind, TextRules } from './context.js'
import { jsonTextOf, readJsonField } from './json-fields.js'
import { toObject } from './objects.js'
import { listedAs, planOf } from './plan.js'
import { isTickedTwin, readScalar } from './scalars.js'
import { outlastsTrial, resolveTextBranch, type Speculator, TRIAL_DEPTH } from './unions.js'

/**
 * Turns text into the types that a schema asks for. Text that cannot be what is asked for is left
 * as it is, for validation to refuse; a fault is noted here only where there is more to say.
 */
export class Coercer implements CoercionContext, Speculator {
  readonly inputKind: InputKind
  readonly rules: TextRules
  readonly faults: Faults
  /** The depth past which a trial leaves values alone, so that nested unions stay cheap. */
  readonly #horizon: number
  /** The choices that enclose the current value, each known by its first branch. */
  readonly #enclosing: unknown[] = []

  constructor(inputKind: InputKind, rules: TextRules, faults: Faults, horizon: number = Infinity) {
    this.inputKind = inputKind
    this.rules = rules
    this.faults = faults
    this.#horizon = horizon
  }

  value(shape: Shape, raw: unknown): unknown {
    const level = this.faults.path.length
    if (this.faults.truncated || level > this.#horizon) return raw
    if (level === this.#horizon && isObject(raw)) return raw
    const { depth } = this.rules.limits
    // Text counts too: a list of lists of itself would wrap it for ever.
    if (level > depth || (level === depth && typeof raw === 'object' && raw !== null)) {
      return this.#refuse(raw, 'limit', tooDeep(depth).fault.detail)
    }
    const { branching } = shape
    return branching ? this.#chosen(shape, branching, raw) : this.#resolved(shape, raw)
  }

  child(shape: Shape, raw: unknown, key: string | number): unknown {
    this.faults.path.push(key)
    const value = this.value(shape, raw)
    this.faults.path.pop()
    return value
  }

  asBranch(shape: Shape, raw: unknown, depth: number): unknown {
    return withDefaults(shape, raw, this.#trial(depth).value(shape, raw))
  }

  asCondition(shape: Shape, raw: unknown, depth: number): unknown {
    return withDefaults(shape, raw, this.#trial(depth).#resolved(shape, raw))
  }

  #trial(depth: number): Coercer {
    const horizon = Math.min(depth, this.#horizon - this.faults.path.length)
    return new Coercer(this.inputKind, this.rules, new Faults(10), horizon)
  }

  #chosen(shape: Shape, branching: Branching, raw: unknown): unknown {
    // Among a union of literals, an exact spelling must win over an earlier one in another case.
    const listed = typeof raw === 'string' ? listedAs(shape, raw) : undefined
    if (listed !== undefined) return listed
    const resolved = resolveTextBranch(shape, raw, this.#trialDepth(branching, raw), this)
    this.#enclosing.push(branching.branches[0])
    const value = this.#resolved(resolved, raw)
    this.#enclosing.pop()
    return value
  }

  #trialDepth(branching: Branching, raw: unknown): number {
    // Deep trials within trials would multiply by the number of branches at each level.
    if (this.#horizon !== Infinity) return this.faults.path.length === 0 ? TRIAL_DEPTH : 1
    // A deep trial at every level of a recursive union is dear, and of no use if it is cut short.
    const isRecursive = this.#enclosing.includes(branching.branches[0])
    return isRecursive && outlastsTrial(raw) ? 1 : TRIAL_DEPTH
  }

  #resolved(shape: Shape, raw: unknown): unknown {
    const { types, coercesItself } = planOf(shape)
    if (coercesItself && !isObject(raw)) return raw
    if (typeof raw === 'string') return listedAs(shape, raw) ?? this.#text(shape, types, raw)
    if (Array.isArray(raw)) return this.#repeated(shape, types, raw)
    if (raw instanceof File) return this.#file(shape, types, raw)
    return isObject(raw) ? this.#fields(shape, types, raw) : raw
  }

  #text(shape: Shape, types: string[], raw: string): unknown {
    if (types[0] === 'string') {
      // A date on a line of its own in indented XML is still a date.
      return this.inputKind === 'xml' && !planOf(shape).isFreeText ? raw.trim() : raw
    }
    const text = raw.trim()
    if (this.inputKind === 'xml' && text === '') {
      if (types[0] === 'object') return toObject(shape, {}, this)
      if (types[0] === 'array') return []
    }
    for (const type of types) {
      if (type === 'string') return raw
      if (type === 'null' && text === 'null') return null
      if (type === 'array') return toList(shape, raw, this)
      if (type === 'object' && text.startsWith('{')) return readJsonField(shape, text, this)
      const value = readScalar(text, type, types, this.rules.numbers)
      if (typeof value === 'object') {
        if (types.includes('string')) return raw
        return this.#refuse(raw, 'type', value.refused, typeRule(types))
      }
      if (value !== undefined) return value
    }
    return raw
  }

  #repeated(shape: Shape, types: string[], raw: unknown[]): unknown {
    if (types.length === 0 || types.includes('array')) return toList(shape, raw, this)
    if (types.includes('boolean') && isTickedTwin(raw)) return true
    return this.#refuse(raw, 'duplicate', 'must be given only once')
  }

  #file(shape: Shape, types: string[], file: File): unknown {
    const admitted = shape.parts.find((part) => part[FILE])?.[FILE]?.types
    if (admitted) return asAdmitted(file, admitted)
    const json = jsonTextOf(shape, types, file, this.faults)
    if (json !== undefined) return this.#resolved(shape, json)
    return types.includes('array') ? toList(shape, file, this) : file
  }

  #fields(shape: Shape, types: string[], raw: Fields): unknown {
    const isTyped = types.length > 0
    // What the app's own parser built, and no schema describes, may be a `Date` or hold a cycle.
    const isForeign = this.faults.path.length > 0 && Object.getPrototypeOf(raw) !== null
    if (isForeign && !isTyped) return raw
    const takesList = !isTyped || types.includes('array')
    if (isTyped && !types.includes('object')) return takesList ? toList(shape, raw, this) : raw
    const isList = takesList && this.inputKind !== 'xml' && isIndexed(raw, isTyped)
    return isList ? toList(shape, raw, this) : toObject(shape, raw, this)
  }

  #refuse(raw: unknown, code: string, detail: string, rule?: BrokenRule): unknown {
    this.faults.addParseFault(code, detail, undefined, rule)
    return raw
  }
}

/** A branch must see its own defaults. A value that the trial did not make is not its to change. */
function withDefaults(shape: Shape, raw: unknown, value: unknown): unknown {
  if (value !== raw && isObject(value)) applyDefaults(shape, value)
  return value
}
