// neverthrow's own functions, with one more signature. If a route's request schema is written inline,
// TypeScript gives the handler no expected return type, and would widen `{ type: 'Archived' }` to
// `{ type: string }`, which no error map has.
import * as neverthrow from 'neverthrow'

/** `Tag` is a type parameter so that the compiler keeps a literal. */
type Tagged<Tag extends string> = { type: Tag } | { _tag: Tag } | { code: Tag } | { kind: Tag }

type TaggedErr = <T = never, E extends Tagged<Tag> = never, Tag extends string = string>(
  error: E,
) => neverthrow.Err<T, E>

type TaggedErrAsync = <T = never, E extends Tagged<Tag> = never, Tag extends string = string>(
  error: E,
) => neverthrow.ResultAsync<T, E>

/** neverthrow's `err`. An error's tag keeps its literal type without `as const`. */
export const err: TaggedErr & typeof neverthrow.err = neverthrow.err

/** neverthrow's `errAsync`. An error's tag keeps its literal type without `as const`. */
export const errAsync: TaggedErrAsync & typeof neverthrow.errAsync = neverthrow.errAsync
