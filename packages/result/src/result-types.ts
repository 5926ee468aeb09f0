import type { Result } from 'neverthrow'

/**
 * A Result or an Option of any library that `unwrap` opens. The other libraries are described by
 * shape, so that none of them has to be installed.
 */
export type AnyResult<T, E> = Result<T, E> | WithMethods<T, E> | TrueMyth<T, E> | Effect<T, E>

/** ts-results-es, better-result, and another installed copy of neverthrow. */
type WithMethods<T, E> =
  | Ok<T>
  | Ok<null>
  | { isErr(): boolean; error: E }
  | { isSome(): boolean; value: T }
  | { isNone(): boolean; value?: never }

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

type TrueMyth<T, E> = { match: unknown } & (
  | { isOk: true; value: T }
  | { isErr: true; error: E }
  | { isJust: true; value: T }
  | { isNothing: true }
)

type Effect<T, E> = { pipe: unknown } & (
  | { _tag: 'Right'; right: T }
  | { _tag: 'Left'; left: E }
  | { _tag: 'Success' | 'Some'; value: T }
  | { _tag: 'Success'; success: T }
  | { _tag: 'Failure'; failure: E }
  | { _tag: 'Failure'; cause: Reason<E> | { reasons: readonly Reason<E>[] } }
  | { _tag: 'None' }
)

type Reason<E> =
  { _tag: 'Fail'; error: E } | { _tag: 'Die' | 'Interrupt' | 'Empty' | 'Sequential' | 'Parallel' }
