import { isProblem, type Problem, problem } from '#core'
import { asRecord, type Check, check, isErrorStatus, OptionPath } from '#core/internal'
import { InvalidReturn } from './errors.js'

const TAG_KEYS = ['type', '_tag', 'code', 'kind', 'name'] as const

/** The first of `Keys` whose type is a literal, or else the wide `string`. */
type TagAmong<E, Keys> = Keys extends readonly [infer Key extends string, ...infer Rest]
  ? E extends Record<Key, infer Tag extends string>
    ? string extends Tag
      ? TagAmong<E, Rest>
      : Tag
    : TagAmong<E, Rest>
  : string

type TagOf<E> = E extends string ? E : TagAmong<E, typeof TAG_KEYS>

type WithTag<E, Tag> = E extends string ? E & Tag : Tag extends TagOf<E> ? E : never

/** For each tag of `E`, a status or a function that makes the problem. */
export type ErrorMap<E> = {
  readonly [Tag in TagOf<E>]: number | ((error: WithTag<E, Tag>) => Problem)
}

/** A method's parameter is bivariant, so a function of any one error type fits. */
type Mapping = number | { map(error: unknown): Problem }['map']

/** An `ErrorMap` of any error type. */
export type ErrorTable = Readonly<Record<string, Mapping>>

const mapping = check.is(
  'a status from 400 to 599, or a function that returns a problem',
  (value): value is Mapping => typeof value === 'function' || isErrorStatus(value),
)

export const errorTable: Check<ErrorTable> = (value, at) =>
  Object.fromEntries(
    Object.entries(check.record(value, at)).map(([tag, to]) => [tag, mapping(to, at.child(tag))]),
  )

/**
 * Says what each error means in HTTP. Leaving out a tag of `E` is a compile error.
 *
 * An error's tag is the error itself if it is a string, else the first of its `type`, `_tag`,
 * `code`, `kind` and `name` that is mapped. A bare status sends the tag as `code`, and no other field.
 *
 * @example
 * defineErrors<BookError>({ DuplicateIsbn: (e) => conflict(`${e.isbn} is listed`), DatabaseDown: 503 })
 */
export function defineErrors<E>(map: NoInfer<ErrorMap<E>>): ErrorMap<E> {
  errorTable(map, new OptionPath('defineErrors()', 'errors'))
  return Object.freeze({ ...map })
}

/** An error's tag, and what a table maps it to. */
interface Found {
  tag: string | number
  to: Mapping
}

/** The mapping for the first of an error's tags that any table has. */
export function findMapping(error: unknown, tables: readonly ErrorTable[]): Found | undefined {
  if (typeof error === 'string') return findTag(error, tables)
  if (typeof error !== 'object' || error === null) return undefined
  for (const key of TAG_KEYS) {
    const tag = asRecord(error)[key]
    const found = isTag(tag) ? findTag(tag, tables) : undefined
    if (found) return found
  }
  return undefined
}

export function applyMapping({ tag, to }: Found, error: unknown): Problem {
  if (typeof to === 'number') return problem(to, { code: tag })
  const made = to(error)
  if (!isProblem(made)) throw new InvalidReturn(`errors.${tag}`, 'a problem')
  return made
}

/** The tag by which a message names an error. */
export function firstTag(error: unknown): string | number {
  return [error, ...TAG_KEYS.map((key) => asRecord(error)[key])].find(isTag) ?? 'none'
}

function isTag(value: unknown): value is string | number {
  return typeof value === 'string' || typeof value === 'number'
}

function findTag(tag: string | number, tables: readonly ErrorTable[]): Found | undefined {
  const to = tables.find((table) => Object.hasOwn(table, tag))?.[tag]
  return to === undefined ? undefined : { tag, to }
}
