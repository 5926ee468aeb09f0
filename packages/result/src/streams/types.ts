import type { FastifyReply } from 'fastify'
import type { AnyResult } from '../result-types.js'

export type Items<Item> = AsyncIterable<Item> | Iterable<Item>

/** The items of a response, or a function that starts them and stops when its signal aborts. */
export type Source<Item> =
  Items<Item> | ((signal: AbortSignal) => Items<Item> | PromiseLike<Items<Item>>)

/** One server-sent event. */
export interface ServerEvent<Data = unknown> {
  /** A string is sent as text, and anything else as JSON. */
  readonly data: Data
  /** The name that a client listens for. Default: `'message'`. */
  readonly event?: string | undefined
  /** A client that reconnects sends the last one that it saw as `Last-Event-ID`. */
  readonly id?: string | number | bigint | undefined
  /** How many milliseconds a client waits before it reconnects. */
  readonly retry?: number | undefined
}

type OrResult<T> = T | AnyResult<T, unknown>

export type EventItem<Data> = OrResult<ServerEvent<OrResult<Data>>>

/** The body of `events`. Its member exists only for the compiler. */
export interface Events<Item> {
  readonly '~event': Item
}

/** The body of `jsonLines`. Its member exists only for the compiler. */
export interface Lines<Item> {
  readonly '~line': Awaited<Item>
}

// These two are interfaces, so that the compiler expands them only on a route that has a stream.

/** The events that fit a response schema of `T`. */
export interface EventsOf<T> {
  readonly '~event': EventItem<T>
}

/** The lines that fit a response schema of `T`. */
export interface LinesOf<T> {
  readonly '~line': OrResult<T>
}

/** How items are written to a response. */
export interface Format {
  readonly contentType: string
  /** Text that clients ignore, and the milliseconds between two sendings of it. */
  readonly heartbeat?: { readonly text: string; readonly interval: number } | undefined
  /** Returns the function that turns each item of this reply into text. That one may throw. */
  encoderFor(reply: FastifyReply): (item: unknown) => string
}
