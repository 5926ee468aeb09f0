/** What a value of unknown shape may hold. Each member must be checked before it is used. */
export type Members = Readonly<Record<PropertyKey, unknown>>

/** Lets any value be read by key. `null` and `undefined` have no members. */
export function membersOf(value: unknown): Members {
  return Object(value)
}
