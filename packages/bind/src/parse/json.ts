import { ParseFailure, type Path, syntaxFault, tooDeep } from '../faults/faults.js'
import { isObject, type JsonObject } from '../json-value.js'
import { scanTokens } from './json-tokens.js'

interface JsonDocument {
  value: unknown
  /** The paths of the number literals that were rounded to an integer. */
  inexact: readonly Path[]
}

type Poisoning = 'error' | 'remove' | 'ignore'

/** Fastify's server options for keys that could pollute a prototype. */
interface PoisonRules {
  onProtoPoisoning?: Poisoning
  onConstructorPoisoning?: Poisoning
}

const NONE: readonly Path[] = []

/** A repeated key adds at least `"":0,` to a text, and a rounded literal at least as much. */
const MIN_LOST_LENGTH = 5

/**
 * A literal that is rounded to an integer other than 0 has at least 17 characters. From this size
 * on, that is fewer than `MIN_LOST_LENGTH` more than the integer itself needs.
 */
const LONG_INTEGER = 1e12

/**
 * Parses JSON, and finds what `JSON.parse` loses silently: repeated keys and rounded integers.
 * Only a text that `mayHaveLostData` is parsed a second time, token by token.
 */
export function readJson(text: string, depth: number, poison: PoisonRules = {}): JsonDocument {
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch {
    throw locateSyntaxError(text, depth)
  }
  const inspector = new JsonInspector(depth, poison)
  const minLength = inspector.inspect(value, 0, undefined)
  const isSuspect = mayHaveLostData(text, minLength, inspector)
  return { value, inexact: isSuspect ? scanTokens(text, depth, true) : NONE }
}

/** A false alarm only costs the second parse. */
function mayHaveLostData(text: string, minLength: number, found: JsonInspector): boolean {
  if (found.largestInteger > Number.MAX_SAFE_INTEGER) return true
  // A text that is hardly longer than the shortest JSON for its value, as the output of
  // `JSON.stringify` usually is, has no room for anything that the value lacks.
  const spare = text.length - minLength
  if (spare >= 0 && spare < MIN_LOST_LENGTH) {
    return found.largestInteger >= LONG_INTEGER && hasFineFraction(text)
  }
  return (
    found.keys !== countKeys(text) ||
    hasFineFraction(text) ||
    (found.hasZero && hasTinyExponent(text))
  )
}

/** Returns the failure for a text that `JSON.parse` rejected, with the line and column. */
function locateSyntaxError(text: string, depth: number): ParseFailure {
  try {
    scanTokens(text, depth, false)
  } catch (error) {
    if (error instanceof ParseFailure) return error
    throw error
  }
  return syntaxFault('JSON', 'it holds something that is not allowed', 1, 1)
}

/** Walks a parsed value once: it enforces the depth and prototype rules, and measures the value. */
class JsonInspector {
  keys = 0
  /** The largest magnitude among the integers. */
  largestInteger = 0
  hasZero = false
  /** The keys of the enclosing containers. Entries past the current level are stale. */
  readonly #path: Path = []
  readonly #depth: number
  readonly #poison: PoisonRules

  constructor(depth: number, poison: PoisonRules) {
    this.#depth = depth
    this.#poison = poison
  }

  /**
   * Returns a length that no JSON text for the value can be shorter than. `level` counts the
   * containers around the value, and `key` is its key in the innermost one.
   */
  inspect(value: unknown, level: number, key: string | number | undefined): number {
    if (typeof value === 'string') return value.length + 2
    if (typeof value === 'number') return this.#inspectNumber(value, level, key)
    if (typeof value !== 'object' || value === null) return value === false ? 5 : 4
    if (level >= this.#depth) throw tooDeep(this.#depth)
    if (key !== undefined) this.#path[level - 1] = key
    // Any other object that `JSON.parse` returns is a plain one.
    return Array.isArray(value)
      ? this.#inspectArray(value, level + 1)
      : this.#inspectObject(value as JsonObject, level + 1)
  }

  #inspectArray(items: unknown[], level: number): number {
    // Each item is followed by a comma or the closing bracket.
    let length = 1
    for (let index = 0; index < items.length; index++) {
      length += this.inspect(items[index], level, index) + 1
    }
    return Math.max(length, 2)
  }

  #inspectObject(object: JsonObject, level: number): number {
    // Each member has two quotes and a colon, and is followed by a comma or the closing brace.
    let length = 1
    for (const key in object) {
      const member = object[key]
      this.keys++
      length += key.length + 4 + this.inspect(member, level, key)
      if (key === '__proto__') {
        this.#handleProtoKey(object, level, key, this.#poison.onProtoPoisoning)
      } else if (key === 'constructor' && isObject(member) && Object.hasOwn(member, 'prototype')) {
        this.#handleProtoKey(object, level, key, this.#poison.onConstructorPoisoning)
      }
    }
    return Math.max(length, 2)
  }

  #inspectNumber(value: number, level: number, key: string | number | undefined): number {
    const magnitude = Math.abs(value)
    const signLength = value < 0 ? 1 : 0
    if (Math.floor(magnitude) !== magnitude) return signLength + minFractionLength(magnitude)
    if (magnitude === 0) this.hasZero = true
    if (magnitude > this.largestInteger) this.largestInteger = magnitude
    if (magnitude <= Number.MAX_SAFE_INTEGER) return signLength + minIntegerLength(magnitude)
    if (Number.isFinite(value)) return 1
    throw new ParseFailure('type', 'is too large a number', this.#pathTo(level, key))
  }

  #pathTo(level: number, key: string | number | undefined): Path {
    return key === undefined ? [] : [...this.#path.slice(0, level - 1), key]
  }

  #handleProtoKey(value: JsonObject, level: number, key: string, rule: Poisoning = 'error'): void {
    if (rule === 'remove') delete value[key]
    if (rule !== 'error') return
    throw new ParseFailure('propertyNames', 'is not an allowed name', this.#pathTo(level, key))
  }
}

function countDigits(magnitude: number): number {
  let digits = 1
  for (let power = 10; power <= magnitude; power *= 10) digits++
  return digits
}

/** Three or more final zeros are shorter as an exponent: `25e3`. */
function minIntegerLength(magnitude: number): number {
  const digits = countDigits(magnitude)
  if (digits < 4) return digits
  let zeros = 0
  for (let power = 10; Number.isInteger(magnitude / power); power *= 10) zeros++
  return digits - Math.max(0, zeros - 2)
}

/** Counts the decimals that a number needs, up to six. The result may be too low, never too high. */
function minFractionLength(magnitude: number): number {
  // An exponent can shorten a smaller number, and the test below is not exact for a larger one.
  if (magnitude < 0.01 || magnitude > 1e8) return 3
  let decimals = 1
  for (
    let power = 10;
    decimals < 6 && Math.round(magnitude * power) / power !== magnitude;
    power *= 10
  )
    decimals++
  return countDigits(magnitude) + 1 + decimals
}

// The searches below jump between characters with `indexOf`, because one regular expression over
// the whole text costs a sixth of what parsing it does.

const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39

/** Counts the colons that follow a quote. The text has at most that many keys. */
export function countKeys(text: string): number {
  let count = 0
  for (let colon = text.indexOf(':'); colon !== -1; colon = text.indexOf(':', colon + 1)) {
    let before = colon - 1
    while (text.charCodeAt(before) <= 0x20) before--
    if (text.charCodeAt(before) === 0x22) count++
  }
  return count
}

/**
 * Looks for a fraction that a double may round away. Such a fraction starts with six 0s or 9s, or
 * follows nine digits.
 */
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

/** Looks for an exponent such as `e-400`, which rounds a number to 0. */
export function hasTinyExponent(text: string): boolean {
  for (let minus = text.indexOf('-'); minus !== -1; minus = text.indexOf('-', minus + 1)) {
    const isExponent = (text.charCodeAt(minus - 1) | 0x20) === 0x65
    if (isExponent && /^\d[eE]-\d{3}$/.test(text.slice(minus - 2, minus + 4))) return true
  }
  return false
}
