import type { FastifyRequest } from 'fastify'
import { isThenable, type OptionPath } from '#core/internal'
import { digestOf } from '../http/entity-tag.js'

type KeyPart = string | number | null | undefined

/** Written as a method, so that a function may declare the route's own request type. */
export type CallerKey = { key(request: FastifyRequest): KeyPart | readonly KeyPart[] }['key']

/** Stands for the hash in a request whose key is missing. */
export const NO_KEY = ''

const MAX_MEMOIZED_KEYS = 1000
const MAX_MEMOIZED_LENGTH = 128

// The hashes of recent keys. Hashing would add a tenth to the cost of a hit. A string or a number is
// looked up as it is, and a list by its encoding.
const hashesOfValues = new Map<unknown, string>()
const hashesOfLists = new Map<unknown, string>()

/** Returns the hash of what a `key` function returned, or `NO_KEY` if any part of it is missing. */
export function hashKey(key: unknown, at: OptionPath): string {
  if (Array.isArray(key)) {
    const text = encodeList(key, at)
    return hashesOfLists.get(text) ?? addHash(hashesOfLists, text, text)
  }
  return hashesOfValues.get(key) ?? addHash(hashesOfValues, key, encodePart(key, at))
}

function addHash(hashes: Map<unknown, string>, key: unknown, text: string | undefined): string {
  if (text === undefined) return NO_KEY
  const hash = digestOf(text)
  if (text.length <= MAX_MEMOIZED_LENGTH) {
    if (hashes.size >= MAX_MEMOIZED_KEYS) hashes.clear()
    // The key may be a slice of a long header, which it would keep alive.
    hashes.set(structuredClone(key), hash)
  }
  return hash
}

function encodeList(list: readonly unknown[], at: OptionPath): string | undefined {
  const parts = Array.from(list, (part) => encodePart(part, at))
  return parts.length === 0 || parts.includes(undefined) ? undefined : `[${parts.join()}]`
}

/** A string is quoted, so that `'1'` differs from `1`, and `['a,b']` from `['a', 'b']`. */
function encodePart(part: unknown, at: OptionPath): string | undefined {
  if (part === undefined || part === null || part === '' || Number.isNaN(part)) return undefined
  if (typeof part === 'string') return JSON.stringify(part)
  if (typeof part === 'number') return String(part)
  // Nothing awaits the promise, so its rejection would end the process.
  if (part instanceof Promise) part.catch(() => {})
  // The value is never shown, because it may be a whole user or session.
  const kind = isThenable(part) ? 'a promise' : `a value of type ${typeof part}`
  return at.fail(`must return a string, a number or a flat list of them, not ${kind}`)
}
