import { type BrokenRule, Faults, tooDeep, typeRule } from '../faults/faults.js'
import { isObject } from '../json-value.js'
import type { Fields } from '../parse/fields.js'
import { asAdmitted } from '../parse/upload.js'
import { FILE } from '../schema/schema.js'
import type { Branching, Shape } from '../schema/shape.js'
import { applyDefaults } from '../validation/defaults.js'
import { isIndexed, toArray } from './arrays.js'
import type { CoercionContext, CoercionRules, InputKind } from './context.js'
import { readJsonField } from './json-fields.js'
import { withSeconds } from './local-times.js'
import { toObject } from './objects.js'
import { matchEnum, planOf } from './plan.js'
import { isCheckboxPair, readScalar } from './scalars.js'
import { dataIn } from './typed-parts.js'
import {
  exceedsSpeculationDepth,
  resolveTextBranch,
  SPECULATION_DEPTH,
  type Speculator,
} from './unions.js'

/**
 * Coerces strings to the types that a schema asks for. A string that cannot be coerced is left as
 * it is, and validation rejects it. A fault is added here only if it can say more than Ajv would.
 */
export class Coercer implements CoercionContext, Speculator {
  readonly inputKind: InputKind
  readonly rules: CoercionRules
  readonly faults: Faults
  /** The depth at which speculative coercion stops, so that nested unions stay cheap. */
  readonly #stopDepth: number
  /** The unions and conditions around the current value, each identified by its first branch. */
  readonly #enclosing: unknown[] = []

  constructor(
    inputKind: InputKind,
    rules: CoercionRules,
    faults: Faults,
    stopDepth: number = Infinity,
  ) {
    this.inputKind = inputKind
    this.rules = rules
    this.faults = faults
    this.#stopDepth = stopDepth
  }

  value(shape: Shape, raw: unknown): unknown {
    const level = this.faults.path.length
    if (this.faults.truncated || level > this.#stopDepth) return raw
    if (level === this.#stopDepth && isObject(raw)) return raw
    const { depth } = this.rules.limits
    // The limit applies to strings too: a recursive array schema would wrap one in arrays for ever.
    if (level > depth || (level === depth && typeof raw === 'object' && raw !== null)) {
      return this.#reject(raw, 'limit', tooDeep(depth).fault.detail)
    }
    const { branching } = shape
    return branching
      ? this.#coerceBranching(shape, branching, raw)
      : this.#coerceResolved(shape, raw)
  }

  child(shape: Shape, raw: unknown, key: string | number): unknown {
    this.faults.path.push(key)
    const value = this.value(shape, raw)
    this.faults.path.pop()
    return value
  }

  asBranch(shape: Shape, raw: unknown, depth: number): unknown {
    return withDefaults(shape, raw, this.#speculative(depth).value(shape, raw))
  }

  asCondition(shape: Shape, raw: unknown, depth: number): unknown {
    return withDefaults(shape, raw, this.#speculative(depth).#coerceResolved(shape, raw))
  }

  #speculative(depth: number): Coercer {
    const stopDepth = Math.min(depth, this.#stopDepth - this.faults.path.length)
    return new Coercer(this.inputKind, this.rules, new Faults(10), stopDepth)
  }

  #coerceBranching(shape: Shape, branching: Branching, raw: unknown): unknown {
    // Among a union of literals, an exact spelling must win over an earlier one in another case.
    const listed = typeof raw === 'string' ? matchEnum(shape, raw) : undefined
    if (listed !== undefined) return listed
    const resolved = resolveTextBranch(shape, raw, this.#speculationDepth(branching, raw), this)
    this.#enclosing.push(branching.branches[0])
    const value = this.#coerceResolved(resolved, raw)
    this.#enclosing.pop()
    return value
  }

  #speculationDepth(branching: Branching, raw: unknown): number {
    // Nested speculation is shallow, or the work would multiply by the number of branches at each
    // level.
    if (this.#stopDepth !== Infinity) return this.faults.path.length === 0 ? SPECULATION_DEPTH : 1
    // Deep speculation at each level of a recursive union is expensive, and useless if it stops
    // early.
    const isRecursive = this.#enclosing.includes(branching.branches[0])
    return isRecursive && exceedsSpeculationDepth(raw) ? 1 : SPECULATION_DEPTH
  }

  #coerceResolved(shape: Shape, raw: unknown): unknown {
    const { types, coercesItself } = planOf(shape)
    if (coercesItself && !isObject(raw)) return raw
    if (typeof raw === 'string')
      return matchEnum(shape, raw) ?? this.#coerceString(shape, types, raw)
    if (Array.isArray(raw)) return this.#coerceRepeated(shape, types, raw)
    if (raw instanceof File) return this.#coerceFile(shape, types, raw)
    return isObject(raw) ? this.#coerceFields(shape, types, raw) : raw
  }

  #coerceString(shape: Shape, types: string[], raw: string): unknown {
    if (types[0] === 'string') {
      if (planOf(shape).needsSeconds)
        return withSeconds(this.inputKind === 'xml' ? raw.trim() : raw)
      // A date on a line of its own in indented XML is still a date.
      return this.inputKind === 'xml' && !planOf(shape).isFreeText ? raw.trim() : raw
    }
    const text = raw.trim()
    if (this.inputKind === 'xml' && text === '') {
      if (types[0] === 'object') return toObject(shape, {}, this)
      if (types[0] === 'array') return []
    }
    for (const type of types) {
      if (type === 'string') return planOf(shape).needsSeconds ? withSeconds(raw) : raw
      if (type === 'null' && text === 'null') return null
      if (type === 'array') return toArray(shape, raw, this)
      if (type === 'object' && text.startsWith('{')) return readJsonField(shape, text, this)
      const value = readScalar(text, type, types, this.rules.numbers)
      if (typeof value === 'object') {
        if (types.includes('string')) return raw
        return this.#reject(raw, 'type', value.reason, typeRule(types))
      }
      if (value !== undefined) return value
    }
    return raw
  }

  #coerceRepeated(shape: Shape, types: string[], raw: unknown[]): unknown {
    if (types.length === 0 || types.includes('array')) return toArray(shape, raw, this)
    if (types.includes('boolean') && isCheckboxPair(raw)) return true
    return this.#reject(raw, 'duplicate', 'must be given only once')
  }

  #coerceFile(shape: Shape, types: string[], file: File): unknown {
    const admitted = shape.parts.find((part) => part[FILE])?.[FILE]?.types
    if (admitted) return asAdmitted(file, admitted)
    const data = dataIn(shape, file, this.faults)
    if (!data) return types.includes('array') ? toArray(shape, file, this) : file
    const first = data.isJson ? data.text.trimStart()[0] : undefined
    if (first === '"' && types.includes('array')) return toArray(shape, file, this)
    // A string field takes other JSON as its text, so that a handler can parse or store it.
    const isJson = first === '"' || (first === '[' && types.includes('array'))
    return isJson ? readJsonField(shape, data.text, this) : this.#coerceResolved(shape, data.text)
  }

  #coerceFields(shape: Shape, types: string[], raw: Fields): unknown {
    const isTyped = types.length > 0
    // An object from the app's own parser that no schema describes may be a `Date`, or hold a
    // cycle.
    const isForeign = this.faults.path.length > 0 && Object.getPrototypeOf(raw) !== null
    if (isForeign && !isTyped) return raw
    const allowsArray = !isTyped || types.includes('array')
    if (isTyped && !types.includes('object')) return allowsArray ? toArray(shape, raw, this) : raw
    const isList = allowsArray && this.inputKind !== 'xml' && isIndexed(raw, isTyped)
    return isList ? toArray(shape, raw, this) : toObject(shape, raw, this)
  }

  #reject(raw: unknown, code: string, detail: string, rule?: BrokenRule): unknown {
    this.faults.addParseFault(code, detail, undefined, rule)
    return raw
  }
}

/**
 * Applies a branch's defaults before it is tested, but only to a copy that the speculation made.
 */
function withDefaults(shape: Shape, raw: unknown, value: unknown): unknown {
  if (value !== raw && isObject(value)) applyDefaults(shape, value)
  return value
}
