import type { FastifyReply, FastifyTypeProvider } from 'fastify'
import type { ResultAsync } from 'neverthrow'
import type { ResponseValue } from './response-value.js'
import type { html } from './responses.js'
import type { AnyResult } from './result-types.js'
import type { EventsOf, LinesOf } from './streams/types.js'

/**
 * Lets a route with a response schema return Results, problems and response values, and makes an error
 * outside `E` a compile error there. `Schemas` is the provider that reads types from schemas. With
 * one, a wrong Ok type is a compile error too. Default: none, so that only errors are checked.
 *
 * @example
 * const app = Fastify().withTypeProvider<ResultTypeProvider<BookError, TypeBoxTypeProvider>>()
 */
export interface ResultTypeProvider<E = never, Schemas extends FastifyTypeProvider = NoSchemas>
  extends FastifyTypeProvider {
  readonly validator: Applied<Schemas, this['schema']>['validator']
  readonly serializer: Answer<Applied<Schemas, this['schema']>['serializer'], E | AnyProblem>
}

type Applied<Provider, Schema> = Provider & { schema: Schema }

/** Any value, written as a union, because `unknown` would absorb the union that it is put in. */
interface NoSchemas extends FastifyTypeProvider {
  readonly serializer: string | number | boolean | null | object | Record<string, unknown>
}

/** All that a handler may return or send, where the response schema takes a `T`. */
type Answer<T, E> = Answers<Data<T>, T, Ready<T>, E>

// Each type below is passed on as a parameter, so that the compiler instantiates it once per route.
type Answers<Bare, T, Other, E> = WithResults<Bare | Other, T | Other | null, E>

type WithResults<Bare, Value, E> =
  ResultAsync<Value, E> | NowOrLater<Bare | AnyResult<Value, E>> | Reply

/** With `mapErr` as a discriminant, the compiler does not explain a wrong Result by `ResultAsync`. */
interface Reply extends Pick<FastifyReply, 'sent' | 'callNotFound'> {
  mapErr?: never
}

/** A promise also fits `Thenable`, but comparing it with `Promise` is far cheaper. */
type NowOrLater<T> = T | Promise<T> | Thenable<T>

/** The optional members make the compiler explain a wrong `ResultAsync` by what it resolves to. */
interface Thenable<T> {
  then: (onfulfilled?: (value: T) => unknown) => unknown
  mapErr?: unknown
  andThen?: unknown
}

/** What a handler may give besides data. */
type Ready<T> =
  | Unserialized
  | ResponseValue<T | OtherBody<T> | ResponseValue<OtherBody<T>>>
  | AnyProblem
  // biome-ignore lint/suspicious/noConfusingVoidType: `ok()` holds it, and `reply.send()` needs it
  | void

/** The bodies of `stream`, `text`, `events`, `file` and so on. `respond` may wrap those values. */
type OtherBody<T> =
  Unserialized | ReturnType<typeof html>['body'] | EventsOf<T> | LinesOf<T> | undefined

/**
 * Stands for `Problem`. The compiler explains a mismatch by the union member that shares the most
 * keys with the value, and the index signature of `Problem` shares them all.
 */
interface AnyProblem {
  readonly name: 'Problem'
  readonly statusCode: number
}

/** These are sent without asking the response schema. */
type Unserialized = Uint8Array | NodeJS.ReadableStream | ReadableStream | Response | Blob

/**
 * Keeps a Result from passing as data where it fits the schema, as an Err fits `{ error: string }`.
 * Other types are left alone, because the added members double the work of checking a route.
 */
type Data<T> = T extends object
  ? ResultFields extends T
    ? T & { mapErr?: never; then?: never }
    : T
  : T

/** The fields that the libraries' Results have, apart from their methods. */
type ResultFields = Record<
  'value' | 'error' | 'status' | 'stack' | 'variant' | 'state' | 'reason' | 'isOk' | 'isErr',
  never
>
