import { ParseFailure, type Path, syntaxFault, tooDeep } from '../faults/faults.js'
import { isObject, type JsonObject } from '../json-value.js'
import { scanTokens } from './json-tokens.js'

interface JsonDocument {
  value: unknown
  /** Where a literal became a whole number that it does not spell. */
  inexact: readonly Path[]
}

type Poisoning = 'error' | 'remove' | 'ignore'

/** Fastify's server options for keys that could pollute a prototype. */
interface PoisonRules {
  onProtoPoisoning?: Poisoning
  onConstructorPoisoning?: Poisoning
}

const NONE: readonly Path[] = []

/**
 * Parses JSON so that nothing is silently lost. `JSON.parse` and one walk serve every ordinary
 * document; only one that may have lost something is read again, token by token.
 */
export function readJson(text: string, depth: number, poison: PoisonRules = {}): JsonDocument {
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch {
    throw locateSyntaxError(text, depth)
  }
  const inspector = new JsonInspector(depth, poison)
  inspector.take(value)
  const isSuspect =
    inspector.hasHugeNumber ||
    inspector.keys !== countKeys(text) ||
    hasFineFraction(text) ||
    (inspector.hasZero && hasTinyExponent(text))
  return { value, inexact: isSuspect ? scanTokens(text, depth, true) : NONE }
}

/** The fault of a text that `JSON.parse` refused. */
function locateSyntaxError(text: string, depth: number): ParseFailure {
  try {
    scanTokens(text, depth, false)
  } catch (error) {
    if (error instanceof ParseFailure) return error
    throw error
  }
  return syntaxFault('JSON', 'it holds something that is not allowed', 1, 1)
}

/** One walk over a parsed value: it counts keys, notes risky numbers, and enforces the limits. */
class JsonInspector {
  keys = 0
  hasHugeNumber = false
  hasZero = false
  readonly #path: Path = []
  readonly #depth: number
  readonly #poison: PoisonRules

  constructor(depth: number, poison: PoisonRules) {
    this.#depth = depth
    this.#poison = poison
  }

  take(value: unknown, key?: string | number): void {
    if (typeof value === 'number') {
      if (value === 0) this.hasZero = true
      else if (Math.abs(value) > Number.MAX_SAFE_INTEGER) this.#takeHuge(value, key)
      return
    }
    if (typeof value !== 'object' || value === null) return
    if (key !== undefined) this.#path.push(key)
    if (this.#path.length >= this.#depth) throw tooDeep(this.#depth)
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) this.take(value[index], index)
    } else {
      // What `JSON.parse` makes, and is no array, is a plain object.
      this.#takeMembers(value as JsonObject)
    }
    this.#path.pop()
  }

  #takeMembers(value: JsonObject): void {
    for (const key in value) {
      const member = value[key]
      this.keys++
      this.take(member, key)
      if (key === '__proto__') this.#handleProtoKey(value, key, this.#poison.onProtoPoisoning)
      else if (key === 'constructor' && isObject(member) && Object.hasOwn(member, 'prototype')) {
        this.#handleProtoKey(value, key, this.#poison.onConstructorPoisoning)
      }
    }
  }

  #takeHuge(value: number, key: string | number | undefined): void {
    this.hasHugeNumber = true
    if (Number.isFinite(value)) return
    throw new ParseFailure('type', 'is too large a number', this.#path.concat(key ?? []))
  }

  #handleProtoKey(value: JsonObject, key: string, rule: Poisoning = 'error'): void {
    if (rule === 'remove') delete value[key]
    if (rule !== 'error') return
    throw new ParseFailure('propertyNames', 'is not an allowed name', [...this.#path, key])
  }
}

// Cheap signs in JSON text that `JSON.parse` may have lost something. A false alarm only costs a
// second reading. They jump between characters with `indexOf`, as one regular expression over the
// whole text costs a sixth of what parsing it does.

const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39

/** At least as many as the text has keys: the colons that follow a quote. */
export function countKeys(text: string): number {
  let count = 0
  for (let colon = text.indexOf(':'); colon !== -1; colon = text.indexOf(':', colon + 1)) {
    let before = colon - 1
    while (text.charCodeAt(before) <= 0x20) before--
    if (text.charCodeAt(before) === 0x22) count++
  }
  return count
}

/** A fraction that a double may round away: it starts with six 0s or 9s, or follows nine digits. */
export function hasFineFraction(text: string): boolean {
  for (let point = text.indexOf('.'); point !== -1; point = text.indexOf('.', point + 1)) {
    const first = text.charCodeAt(point + 1)
    if (!isDigit(first)) continue
    let run = 1
    while ((first === 0x30 || first === 0x39) && text.charCodeAt(point + 1 + run) === first) run++
    let whole = 0
    while (whole < 9 && isDigit(text.charCodeAt(point - 1 - whole))) whole++
    if (run >= 6 || whole === 9) return true
  }
  return false
}

/** An exponent such as `e-400`, which makes a number 0. */
export function hasTinyExponent(text: string): boolean {
  for (let minus = text.indexOf('-'); minus !== -1; minus = text.indexOf('-', minus + 1)) {
    const isExponent = (text.charCodeAt(minus - 1) | 0x20) === 0x65
    if (isExponent && /^\d[eE]-\d{3}$/.test(text.slice(minus - 2, minus + 4))) return true
  }
  return false
}
