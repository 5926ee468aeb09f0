/** What a value of unknown shape may hold. Each member must be checked before it is used. */
export type UnknownRecord = Readonly<Record<PropertyKey, unknown>>

/** Lets any value be read by key. `null` and `undefined` become an empty object. */
export function asRecord(value: unknown): UnknownRecord {
  return Object(value)
}

/** Tells whether a value can be awaited. A Fastify reply and a `ResultAsync` both can. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  // Reading `then` is harmless on anything but null and undefined.
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function'
}

/** Tells a plain object from an array or a class instance, such as a `Date`. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}
