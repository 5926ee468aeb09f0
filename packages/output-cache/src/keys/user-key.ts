import { asRecord } from '#core/internal'
import lazy from '../lazy-dependencies.cjs'

/**
 * Returns the part of a key for `request.user`: a hash of its data, or `''` for no user. Returns
 * `undefined` if the data may not distinguish this user from another.
 */
export function userKey(user: unknown): string | undefined {
  if (user === undefined) return ''
  let hasHiddenState = false

  function replacer(this: Record<string, unknown>, name: string, value: unknown): unknown {
    if (typeof value === 'bigint') return { bigint: String(value) }
    if (value instanceof Map || value instanceof Set) return [...value]
    // The `toJSON` of a date or an id returns all of it, but a user's may leave out anything.
    if (!isPlainData(name === '' ? this[name] : value)) hasHiddenState = true
    return value
  }

  try {
    const data = JSON.stringify(user, replacer)
    const { id, _id, sub } = asRecord(user)
    const identifier = id ?? _id ?? sub
    if (hasHiddenState && identifier === undefined) return undefined
    return lazy.crypto().hash('sha256', `${identifier}\n${data}`, 'base64url')
  } catch {
    // The user refers to itself, or one of its getters throws.
    return undefined
  }
}

/** A class instance or a function may hold state that JSON does not show. */
function isPlainData(value: unknown): boolean {
  if (typeof value === 'function' || typeof value === 'symbol') return false
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return true
  const prototype = Object.getPrototypeOf(value)
  return prototype === null || prototype === Object.prototype
}
