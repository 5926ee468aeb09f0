import { ParseFailure, type Path, syntaxFault, tooDeep } from '../faults/faults.js'
import { isObject, type JsonObject } from '../json-value.js'
import { isCompact, type MinLength, minScalarLength } from './json-length.js'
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

/**
 * Parses JSON, and finds what `JSON.parse` loses silently: repeated keys and rounded integers.
 * There are three levels of effort, and each is needed only if the one before is inconclusive:
 *
 * 1. `minLengthBySchema` shows that the text holds the declared properties and nothing else.
 * 2. A walk over the whole value enforces the limits, and cheap tests show that nothing was lost.
 * 3. The text is parsed a second time, token by token.
 */
export function readJson(
  text: string,
  depth: number,
  poison: PoisonRules = {},
  minLengthBySchema?: MinLength,
): JsonDocument {
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch {
    throw locateSyntaxError(text, depth)
  }
  if (minLengthBySchema && isCompact(text, minLengthBySchema(value, depth))) {
    return { value, inexact: NONE }
  }
  const inspector = new JsonInspector(depth, poison)
  const minLength = inspector.inspect(value, 0, undefined)
  const isSuspect = mayHaveLostData(text, minLength, inspector)
  return { value, inexact: isSuspect ? scanTokens(text, depth, true) : NONE }
}

/** A false alarm only costs the second parse. */
function mayHaveLostData(text: string, minLength: number, found: JsonInspector): boolean {
  if (isCompact(text, minLength)) return false
  return (
    found.hasUnsafeInteger ||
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
  hasUnsafeInteger = false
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
    if (typeof value === 'number') this.#inspectNumber(value, level, key)
    if (typeof value !== 'object' || value === null) return minScalarLength(value)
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

  #inspectNumber(value: number, level: number, key: string | number | undefined): void {
    if (value === 0) this.hasZero = true
    if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return
    this.hasUnsafeInteger = true
    if (Number.isFinite(value)) return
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
