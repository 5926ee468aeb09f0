import { toSeconds } from './duration.js'
import type { Check } from './option-path.js'

/** Makes an option validator from a type guard, and a description of what it accepts. */
export function is<T>(what: string, test: (value: unknown) => value is T): Check<T> {
  return (value, at) => (test(value) ? value : at.expected(what, value))
}

export const boolean: Check<boolean> = is('true or false', (value) => typeof value === 'boolean')

export const text: Check<string> = is(
  'a non-empty string',
  (value): value is string => typeof value === 'string' && value !== '',
)

export function isHeaderName(value: unknown): value is string {
  return typeof value === 'string' && /^[\w!#$%&'*+.^`|~-]+$/.test(value)
}

export const headerName: Check<string> = is('a header name', isHeaderName)

/** A plain record. A `Map` or `Headers` is rejected, because its entries would be ignored. */
export const record: Check<Record<string, unknown>> = is(
  'an object',
  (value): value is Record<string, unknown> =>
    typeof value === 'object' && value !== null && !(Symbol.iterator in value),
)

/** A duration, resolved to seconds. */
export const duration: Check<number> = (value, at) =>
  toSeconds(value) ?? at.expected("seconds, or a duration such as '10s' or '5m'", value)

export function integer(minimum: number): Check<number> {
  return is(
    `an integer of at least ${minimum}`,
    (value): value is number => Number.isSafeInteger(value) && Number(value) >= minimum,
  )
}

/** A function. Its signature `F` cannot be checked. */
export function callback<F>(): Check<F> {
  return is('a function', (value): value is F => typeof value === 'function')
}

export function oneOf<const T>(...allowed: T[]): Check<T> {
  const what = `one of ${allowed.map((value) => JSON.stringify(value)).join(', ')}`
  return is(what, (value): value is T => allowed.some((candidate) => candidate === value))
}

export function listOf<T>(item: Check<T>): Check<T[]> {
  return (value, at) =>
    Array.isArray(value)
      ? Array.from(value, (entry, index) => item(entry, at.child(index)))
      : at.expected('an array', value)
}

/** An object of the given optional keys and no others. Keys set to `undefined` are left out. */
export function options<T extends object>(
  checks: { [K in keyof T]-?: Check<T[K]> },
): Check<Partial<T>> {
  // `Object.keys` is typed as strings only.
  const known = Object.keys(checks) as (keyof T & string)[]
  return (value, at) => {
    const resolved: Partial<T> = {}
    for (const [name, given] of Object.entries(record(value, at))) {
      const key =
        known.find((candidate) => candidate === name) ??
        at.child(name).fail(`is not an option. The options are: ${known.join(', ')}`)
      if (given !== undefined) resolved[key] = checks[key](given, at.child(key))
    }
    return resolved
  }
}
