import type { Result } from 'neverthrow'
import type { UnknownRecord } from '#core/internal'
import { EffectNotRun, InvalidReturn } from './errors.js'

/**
 * Turns another library's Result into neverthrow's, and returns `undefined` for any other object.
 * If it goes by shape alone, as with fp-ts, data of that shape is taken for a Result too.
 *
 * @example
 * const either: ResultAdapter = (value) =>
 *   value._tag === 'Left' ? err(value.left) : value._tag === 'Right' ? ok(value.right) : undefined
 */
export type ResultAdapter = (
  value: Readonly<Record<PropertyKey, unknown>>,
) => Result<unknown, unknown> | undefined

/** What a Result or an Option of any library holds. A `defect` is an error that was thrown. */
export interface Unwrapped {
  kind: 'ok' | 'none' | 'err' | 'defect'
  value: unknown
}

const NONE: Unwrapped = { kind: 'none', value: null }

const success = (value: unknown): Unwrapped => ({ kind: 'ok', value })
const failure = (value: unknown): Unwrapped => ({ kind: 'err', value })
const defect = (value: unknown): Unwrapped => ({ kind: 'defect', value })

function isObject(value: unknown): value is UnknownRecord {
  return typeof value === 'object' && value !== null
}

/** Tells whether an object is of a kind that JSON can make. No library's Result is. */
export function isData(value: object): boolean {
  if (Array.isArray(value)) return true
  // `getPrototypeOf` is slow, so it is not asked about a class instance.
  const madeBy: unknown = value.constructor
  if (typeof madeBy === 'function' && madeBy !== Object) return false
  return Object.getPrototypeOf(value) === Object.prototype
}

/**
 * A faster `isData` for object literals: V8 optimizes `getPrototypeOf` away only in this form. The
 * `constructor` alone is not enough, because it is `Object` for Effect's values too.
 */
export function isObjectLiteral(value: unknown): boolean {
  return (
    isObject(value) &&
    value.constructor === Object &&
    Object.getPrototypeOf(value) === Object.prototype
  )
}

/** Opens a Result or an Option. Any other value returns `undefined`. */
export function unwrap(value: unknown, adapters: readonly ResultAdapter[]): Unwrapped | undefined {
  if (!isObject(value)) return undefined
  const known = isData(value) ? undefined : ofLibrary(value)
  if (known) return known
  for (const adapter of adapters) {
    const adapted: unknown = adapter(value)
    if (adapted === undefined) continue
    const unwrapped = isObject(adapted) && ofLibrary(adapted)
    if (!unwrapped) throw new InvalidReturn('An adapter', 'a Result or undefined')
    return unwrapped
  }
  return undefined
}

/** Tells whether a value is the Err of any library's Result. */
export function isErr(value: unknown, adapters: readonly ResultAdapter[]): boolean {
  return unwrap(value, adapters)?.kind === 'err'
}

/** Tells whether a value is an Err, or an Err inside any number of Oks. */
export function holdsErr(value: unknown, adapters: readonly ResultAdapter[]): boolean {
  const unwrapped = unwrap(value, adapters)
  return unwrapped?.kind === 'ok' ? holdsErr(unwrapped.value, adapters) : unwrapped?.kind === 'err'
}

/**
 * Tells whether a value is a list of Results, as `Promise.all` makes one. Only its first item is
 * looked at, so that a long list of data costs no more than a short one.
 */
export function isListOfResults(value: object): boolean {
  if (!Array.isArray(value)) return false
  const first: unknown = value[0]
  if (!isObject(first) || isData(first)) return false
  const isResultAsync = typeof first.then === 'function' && typeof first.mapErr === 'function'
  return isResultAsync || ofLibrary(first) !== undefined
}

function ofLibrary(value: UnknownRecord): Unwrapped | undefined {
  // neverthrow, ts-results-es and better-result
  if (typeof value.isErr === 'function' && typeof value.isOk === 'function') {
    return value.isErr() ? failure(value.error) : success(value.value)
  }
  if (typeof value.isNone === 'function' && typeof value.isSome === 'function') {
    return value.isNone() ? NONE : success(value.value)
  }
  const ofTrueMyth = typeof value.match === 'function' ? fromTrueMyth(value) : undefined
  return ofTrueMyth ?? (typeof value.pipe === 'function' ? fromEffect(value) : undefined)
}

/** The getter of the side that is absent throws, so each is read only after its flag. */
function fromTrueMyth(value: UnknownRecord): Unwrapped | undefined {
  if (value.isErr === true) return failure(value.error)
  if (value.isOk === true) return success(isUnit(value.value) ? undefined : value.value)
  if (value.isNothing === true) return NONE
  return value.isJust === true ? success(value.value) : undefined
}

/** true-myth's `ok()` holds an empty object without a prototype. */
function isUnit(value: unknown): boolean {
  return isObject(value) && Object.getPrototypeOf(value) === null && Object.keys(value).length === 0
}

const kEither = Symbol.for('effect/Either')
const kOption = Symbol.for('effect/Option')
const kEffect = Symbol.for('effect/Effect')

/** Effect 3 brands its values with symbols, Effect 4 with `~effect/…` keys. */
function fromEffect(value: UnknownRecord): Unwrapped | undefined {
  const tag = value._tag
  if (kEither in value) return tag === 'Left' ? failure(value.left) : success(value.right)
  if ('~effect/Result' in value) {
    return tag === 'Failure' ? failure(value.failure) : success(value.success)
  }
  if (kOption in value || '~effect/Option' in value) {
    return tag === 'None' ? NONE : success(value.value)
  }
  // Effect's error classes are Effects too.
  if (!(kEffect in value || '~effect/Effect' in value) || value instanceof Error) return undefined
  if (tag === 'Success') return success(value.value)
  return tag === 'Failure' ? fromCause(value.cause) : defect(new EffectNotRun())
}

/** A defect outranks a failure, so that a crash in a finalizer cannot hide behind a 404. */
function fromCause(cause: unknown): Unwrapped {
  const reasons = reasonsOf(cause)
  const died = reasons.find((reason) => reason._tag === 'Die')
  if (died) return defect(died.defect)
  const failed = reasons.find((reason) => reason._tag === 'Fail')
  return failed ? failure(failed.error) : defect(new Error('The Effect was interrupted', { cause }))
}

/** A Cause is a tree in Effect 3 and a list in Effect 4. */
function reasonsOf(cause: unknown): UnknownRecord[] {
  if (!isObject(cause)) return []
  if (Array.isArray(cause.reasons)) return cause.reasons
  return [cause, ...reasonsOf(cause.left), ...reasonsOf(cause.right)]
}
