// The forms in which a request carries the values that JSON has no type for.

/** The time to convert text to a `bigint` grows faster than its length. */
export const MAX_BIGINT_DIGITS = 1000

export const DECIMAL_INTEGER: RegExp = new RegExp(`^-?[0-9]{1,${MAX_BIGINT_DIGITS}}$`)

/** A day, or a day and a time. A time without a zone would depend on where the server runs. */
const ISO_DATE =
  /^(\d{4}-\d\d-\d\d)(?:[t ](?:[01]\d|2[0-3]):\d\d(?::\d\d(?:\.\d+)?)?(?:z|[+-]\d\d:?\d\d))?$/i

/** Returns the date that an ISO 8601 text names, and any other value unchanged. */
export function readDate(value: unknown): unknown {
  const day = typeof value === 'string' ? ISO_DATE.exec(value)?.[1] : undefined
  // `Date` would read 30 February as a day in March.
  if (!day || new Date(day).getUTCDate() !== Number(day.slice(-2))) return value
  const date = new Date(String(value).toUpperCase().replace(' ', 'T'))
  return Number.isNaN(date.getTime()) ? value : date
}

/** Returns decimal digits or an exact whole number as a `bigint`, and any other value unchanged. */
export function readBigInt(value: unknown): unknown {
  if (typeof value === 'string') return DECIMAL_INTEGER.test(value) ? BigInt(value) : value
  return typeof value === 'number' && Number.isSafeInteger(value) ? BigInt(value) : value
}
