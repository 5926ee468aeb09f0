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

/** A value's JSON Schema type. Whole numbers are `'integer'`, and uploads are `'file'`. */
export function typeOf(value: unknown): string {
  if (value === null) return 'null'
  if (Array.isArray(value)) return 'array'
  if (value instanceof Blob) return 'file'
  return Number.isInteger(value) ? 'integer' : typeof value
}

/** Copies objects and arrays at every depth, and shares all else. */
export function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf)
  if (!isObject(value) || typeof value.toJSON === 'function') return value
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, copyOf(member)]))
}
