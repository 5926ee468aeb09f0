import { isProblem, type Problem, problem } from '#core'
import {
  asRecord,
  type Check,
  check,
  isErrorStatus,
  OptionPath,
  type ResponseHeaders,
  validateHeaders,
} from '#core/internal'
import { type DataSchema, dataOf, dataSchema } from './error-data.js'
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

/** A problem for one kind of error, described so that OpenAPI can show it. Its `code` is the tag. */
export interface ErrorEntry<E> {
  /** From 400 to 599. */
  readonly status: number
  /** Default: the status's reason phrase. */
  readonly title?: string
  /** A URI that names the kind of problem. Default: `'about:blank'`. */
  readonly type?: string
  /** What went wrong, written for the client. */
  readonly detail?: string | ((error: E) => string | undefined)
  /** Response headers, such as `Retry-After`. */
  readonly headers?: ResponseHeaders | ((error: E) => ResponseHeaders)
  /** The schema of the error's fields that are sent as members of the problem. No others are sent. */
  readonly data?: DataSchema<E>
}

type MappingOf<E> = number | ErrorEntry<E> | ((error: E) => Problem)

/** For each tag of `E`: a status, an entry, or a function that makes the problem. */
export type ErrorMap<E> = { readonly [Tag in TagOf<E>]: MappingOf<WithTag<E, Tag>> }

/**
 * What `defineErrors` returns. Each entry carries its error's type, for the compiler only, so that
 * maps can be spread together.
 */
export type TypedErrorMap<E> = {
  readonly [Tag in TagOf<E>]: MappingOf<WithTag<E, Tag>> & { readonly '~error': WithTag<E, Tag> }
}

/** The errors that a table maps. An entry that `defineErrors` did not make takes any with its tag. */
export type ErrorOf<Table> = {
  [Tag in keyof Table]: Table[Tag] extends { '~error': infer E }
    ? E
    : Table[Tag] extends (error: infer E) => unknown
      ? unknown extends E
        ? AnyWithTag<Tag>
        : E
      : AnyWithTag<Tag>
}[keyof Table]

type AnyWithTag<Tag> =
  Tag | { type: Tag } | { _tag: Tag } | { code: Tag } | { kind: Tag } | { name: Tag }

/** A method's parameter is bivariant, so a function of any one error type fits. */
type OfAnyError<T> = { map(error: unknown): T }['map']

/** An entry for an error of any type. */
export interface AnyErrorEntry extends Pick<ErrorEntry<never>, 'status' | 'title' | 'type'> {
  readonly detail?: string | OfAnyError<string | undefined>
  readonly headers?: ResponseHeaders | OfAnyError<ResponseHeaders>
  readonly data?: object
}

type Mapping = number | AnyErrorEntry | OfAnyError<Problem>

/** An `ErrorMap` of any error type. */
export type ErrorTable = Readonly<Record<string, Mapping>>

const A_STATUS = 'a status from 400 to 599'

function orFunction<T>(checkValue: Check<T>): Check<T | OfAnyError<T>> {
  return (value, at) =>
    typeof value === 'function' ? check.callback<OfAnyError<T>>()(value, at) : checkValue(value, at)
}

const headers: Check<ResponseHeaders> = (value, at) => {
  // `validateHeaders` throws on anything else.
  const given = value as ResponseHeaders
  validateHeaders(given, at)
  return given
}

const entryOptions = check.options<AnyErrorEntry>({
  status: check.is(A_STATUS, isErrorStatus),
  title: check.text,
  type: check.text,
  detail: orFunction<string | undefined>(check.text),
  headers: orFunction(headers),
  data: dataSchema,
})

const mapping: Check<Mapping> = (value, at) => {
  if (isErrorStatus(value)) return value
  if (typeof value === 'function') return check.callback<OfAnyError<Problem>>()(value, at)
  if (typeof value !== 'object' || value === null || isProblem(value)) {
    return at.expected(
      `${A_STATUS}, an object with a status, or a function that returns a problem`,
      value,
    )
  }
  const { status, ...rest } = entryOptions(value, at)
  return { status: status ?? at.child('status').expected(A_STATUS, status), ...rest }
}

export const errorTable: Check<ErrorTable> = (value, at) =>
  Object.fromEntries(
    Object.entries(check.record(value, at)).map(([tag, to]) => [tag, mapping(to, at.child(tag))]),
  )

/**
 * Says what each error means in HTTP. Leaving out a tag of `E` is a compile error.
 *
 * An error's tag is the error itself if it is a string, else the first of its `type`, `_tag`,
 * `code`, `kind` and `name` that is mapped. A status or an entry sends the tag as `code`, and only
 * those other fields that the entry's `data` names.
 *
 * @example
 * defineErrors<ProjectError>({
 *   NameTaken: { status: 409, detail: (e) => `${e.name} is taken`, data: z.object({ existingId: z.int() }) },
 *   Archived: 410,
 * })
 */
export function defineErrors<E>(map: NoInfer<ErrorMap<E>>): TypedErrorMap<E> {
  errorTable(map, new OptionPath('defineErrors()', 'errors'))
  // The mark on each entry exists only for the compiler.
  return Object.freeze({ ...map }) as TypedErrorMap<E>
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
  if (typeof to === 'object') return problemOfEntry(to, tag, error)
  const made = to(error)
  if (!isProblem(made)) throw new InvalidReturn(`errors.${tag}`, 'a problem')
  return made
}

function problemOfEntry(entry: AnyErrorEntry, tag: string | number, error: unknown): Problem {
  const { status, type, title, detail, headers, data } = entry
  return problem(status, {
    type,
    title,
    detail: typeof detail === 'function' ? detail(error) : detail,
    headers: typeof headers === 'function' ? headers(error) : headers,
    code: tag,
    ...(data && dataOf(error, data, tag)),
  })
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
