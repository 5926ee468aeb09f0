// Recognizing the payloads that JSON would turn into `{}`.
import type { FastifyReply } from 'fastify'
import { asRecord, findRouteRecord, routeName } from '#core/internal'
import { IterableAsData } from '../errors.js'
import { JSON_TYPE } from '../media-type.js'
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

/** Fastify tells a Node or web stream by these methods. */
export function isSentAsStream(value: unknown): boolean {
  const { pipe, getReader } = asRecord(value)
  return typeof (pipe ?? getReader) === 'function'
}

/**
 * Fails the response if an async iterable would go out as `{}`. An iterable with data of its own, such
 * as a page of results, is left alone.
 */
export function rejectIfEmpty(reply: FastifyReply, iterable: object): void {
  const route = routeName(reply.request.routeOptions)
  let error: Error
  try {
    if (toJson(reply, iterable, 'application/json') !== '{}') return
    error = new IterableAsData(route)
  } catch (cause) {
    error = new IterableAsData(route, { cause })
  }
  if (findRouteRecord(reply.request.routeOptions.config)?.chooseMediaType) throw error
  // A `preSerialization` hook may still collect the items, so the error waits for the serializer.
  if (!reply.hasHeader('content-type')) reply.type(JSON_TYPE)
  reply.serializer((payload: unknown) => {
    // Fastify takes `null` for no serializer, though its types do not say so.
    reply.serializer(null as never)
    if (payload === iterable) throw error
    return toJson(reply, payload, 'application/json')
  })
}
