import type { Result } from 'neverthrow'

/**
 * A Result or an Option of any library that `unwrap` opens. The other libraries are described by
 * shape, so that none of them has to be installed.
 */
export type AnyResult<T, E> = Result<T, E> | WithMethods<T, E> | TrueMyth<T, E> | Effect<T, E>

/** ts-results-es, better-result, and another installed copy of neverthrow. */
type WithMethods<T, E> =
  Ok<T> | Ok<null> | Err<E> | { isSome(): boolean; value: T } | { isNone(): boolean; value?: never }

/**
 * Fastify asks for one status at a time, so an Ok of `A | B` must fit `Ok<A> | Ok<B>`. The compiler
 * allows that for discriminants: `Ok<null>` makes `value` one, and the others must all be named here.
 */
interface Ok<T> {
  value: T
  isOk(): boolean
  isErr(): boolean
  mapErr?: unknown
}

/** The optional members make the compiler explain an unmapped error by this shape, and not by `Ok`. */
interface Err<E> {
  error: E
  isErr(): boolean
  isOk?: unknown
  mapErr?: unknown
}

// Each shape repeats `match` or `pipe`, because an intersection costs the compiler more per route.
type TrueMyth<T, E> =
  | { match: unknown; isOk: true; value: T }
  | { match: unknown; isErr: true; error: E }
  | { match: unknown; isJust: true; value: T }
  | { match: unknown; isNothing: true }

type Effect<T, E> =
  | { pipe: unknown; _tag: 'Right'; right: T }
  | { pipe: unknown; _tag: 'Left'; left: E }
  | { pipe: unknown; _tag: 'Success' | 'Some'; value: T }
  | { pipe: unknown; _tag: 'Success'; success: T }
  | { pipe: unknown; _tag: 'Failure'; failure: E }
  | { pipe: unknown; _tag: 'Failure'; cause: Reason<E> | { reasons: readonly Reason<E>[] } }
  | { pipe: unknown; _tag: 'None' }

type Reason<E> =
  { _tag: 'Fail'; error: E } | { _tag: 'Die' | 'Interrupt' | 'Empty' | 'Sequential' | 'Parallel' }
