import type { FastifyReply, FastifyTypeProvider } from 'fastify'
import type { ResultAsync } from 'neverthrow'
import type { Problem } from '#core'
import type { ResponseValue } from './response-value.js'
import type { html } from './responses.js'
import type { AnyResult } from './result-types.js'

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
  readonly serializer: Answer<Applied<Schemas, this['schema']>['serializer'], E | Problem>
}

type Applied<Provider, Schema> = Provider & { schema: Schema }

/** Any value, written as a union, because `unknown` would absorb the union that it is put in. */
interface NoSchemas extends FastifyTypeProvider {
  readonly serializer: string | number | boolean | null | object | Record<string, unknown>
}

/** All that a handler may return or send, where the response schema takes a `T`. */
type Answer<T, E> =
  | Value<Data<T>>
  | AnyResult<Value<T> | null, E>
  | ResultAsync<Value<T> | null, E>
  | PromiseLike<Value<Data<T>> | AnyResult<Value<T> | null, E>>
  | Pick<FastifyReply, 'sent' | 'callNotFound'>

type Value<T> =
  | T
  | Unserialized
  | ResponseValue<T | Unserialized | ReturnType<typeof html>['body'] | undefined>
  | Problem
  // biome-ignore lint/suspicious/noConfusingVoidType: `ok()` holds it, and `reply.send()` needs it
  | void

/** Fastify sends these without asking the response schema. */
type Unserialized = Uint8Array | NodeJS.ReadableStream | ReadableStream | Response

/** Keeps a Result from passing as data where it fits the schema, as an Err fits `{ error: string }`. */
type Data<T> = T extends object ? T & { mapErr?: never; then?: never } : T
