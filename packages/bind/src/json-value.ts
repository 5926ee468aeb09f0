import { isPlain } from '#core/internal'

export type JsonObject = Record<string, unknown>

/** Tells whether a value has members to walk: not an array, an upload or a buffer. */
export function isObject(value: unknown): value is JsonObject {
  return (
    typeof value === 'object' &&
    value !== null &&
    !Array.isArray(value) &&
    !(value instanceof Blob) &&
    !ArrayBuffer.isView(value)
  )
}

/** Returns a value's JSON Schema type. Whole numbers are `'integer'`, and uploads are `'file'`. */
export function typeOf(value: unknown): string {
  if (value === null) return 'null'
  if (Array.isArray(value)) return 'array'
  if (value instanceof Blob) return 'file'
  return Number.isInteger(value) ? 'integer' : typeof value
}

/** Whether plain objects and arrays nest more than `depth` levels deep in a value. */
export function isDeeperThan(value: unknown, depth: number): boolean {
  if (!Array.isArray(value) && !isPlain(value)) return false
  return depth === 0 || Object.values(value).some((member) => isDeeperThan(member, depth - 1))
}

/** Copies plain objects and arrays at every depth. Other values are not copied. */
export function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf)
  if (!isPlain(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, copyOf(member)]))
}
