import type { Path } from '../faults.js'
import { isObject, type JsonObject } from '../json-value.js'
import { syntaxFault, tooDeep, Unreadable } from '../unreadable.js'
import { countKeys, hasFineFraction, hasTinyExponent } from './json-signs.js'
import { scrutinize } from './json-syntax.js'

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
  const census = new Census(depth, poison)
  census.take(value)
  const isSuspect =
    census.hasHugeNumber ||
    census.keys !== countKeys(text) ||
    hasFineFraction(text) ||
    (census.hasZero && hasTinyExponent(text))
  return { value, inexact: isSuspect ? scrutinize(text, depth, true) : NONE }
}

/** The fault of a text that `JSON.parse` refused. */
function locateSyntaxError(text: string, depth: number): Unreadable {
  try {
    scrutinize(text, depth, false)
  } catch (error) {
    if (error instanceof Unreadable) return error
    throw error
  }
  return syntaxFault('JSON', 'it holds something that is not allowed', 1, 1)
}

/** One walk over a parsed value: it counts keys, notes risky numbers, and enforces the limits. */
class Census {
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
      if (key === '__proto__') this.#defuse(value, key, this.#poison.onProtoPoisoning)
      else if (key === 'constructor' && isObject(member) && Object.hasOwn(member, 'prototype')) {
        this.#defuse(value, key, this.#poison.onConstructorPoisoning)
      }
    }
  }

  #takeHuge(value: number, key: string | number | undefined): void {
    this.hasHugeNumber = true
    if (Number.isFinite(value)) return
    throw new Unreadable('type', 'is too large a number', this.#path.concat(key ?? []))
  }

  #defuse(value: JsonObject, key: string, rule: Poisoning = 'error'): void {
    if (rule === 'remove') delete value[key]
    if (rule !== 'error') return
    throw new Unreadable('propertyNames', 'is not an allowed name', [...this.#path, key])
  }
}
