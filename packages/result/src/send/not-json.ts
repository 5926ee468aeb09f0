// Recognizing the payloads that JSON would turn into `{}`.
import type { FastifyReply } from 'fastify'
import { asRecord, routeName } from '#core/internal'
import { IterableAsData } from '../errors.js'
import { toJson } from '../negotiation/json.js'

/** It goes by the tag, so that a polyfill's class is recognized too. */
export function isBlob(value: object): value is Blob {
  const tag: unknown = Reflect.get(value, Symbol.toStringTag)
  return (tag === 'Blob' || tag === 'File') && typeof asRecord(value).stream === 'function'
}

export function isAsyncIterable(value: unknown): boolean {
  // The callers pass only objects.
  return (value as Partial<AsyncIterable<unknown>>)[Symbol.asyncIterator] !== undefined
}

/** Throws unless an async iterable is a stream, or has data of its own, as a page of results does. */
export function refuseIfEmpty(reply: FastifyReply, iterable: object): void {
  const { pipe, getReader } = asRecord(iterable)
  if (typeof (pipe ?? getReader) === 'function') return
  const route = routeName(reply.request.routeOptions)
  let json: string
  try {
    json = toJson(reply, iterable, 'application/json')
  } catch (cause) {
    throw new IterableAsData(route, { cause })
  }
  if (json === '{}') throw new IterableAsData(route)
}
