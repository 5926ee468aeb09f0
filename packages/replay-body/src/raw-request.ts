import { IncomingMessage } from 'node:http'
import type { Http2ServerRequest } from 'node:http2'
import type { Duplex } from 'node:stream'

/** The original `request.raw`. Under `inject` it only imitates an `IncomingMessage`. */
export type RawRequest = IncomingMessage | Http2ServerRequest

/** Tells whether this is a real HTTP/1 request, whose framing Node's parser has checked. */
export function isHttp1(raw: RawRequest): raw is IncomingMessage {
  return raw instanceof IncomingMessage
}

/** Returns the body's length according to the headers, or `undefined` if they do not state it. */
export function declaredLength(raw: RawRequest): number | undefined {
  const { 'content-length': length, 'transfer-encoding': coding } = raw.headers
  if (coding !== undefined) return undefined
  if (length !== undefined) return Number(length)
  // An HTTP/1 request with neither header has no body, but an HTTP/2 request may have one.
  return isHttp1(raw) ? 0 : undefined
}

/** Tells whether other code has read from the stream, is about to, or has set a text encoding. */
export function isConsumed(raw: RawRequest): boolean {
  return (
    raw.readableDidRead ||
    raw.readableEnded ||
    raw.readableFlowing === true ||
    raw.readableEncoding !== null ||
    raw.listenerCount('readable') > 0
  )
}

/** Returns the body if the host has read it before Fastify, and kept it, as Cloud Functions does. */
export function bodyReadByHost(raw: RawRequest & { rawBody?: unknown }): Buffer | undefined {
  const body = raw.rawBody
  return Buffer.isBuffer(body) && raw.readableEnded ? body : undefined
}

/** Tells whether the client aborted. An aborted HTTP/2 request still emits `end`. */
export function isAborted(raw: RawRequest): boolean {
  return raw.aborted || (raw.httpVersionMajor === 2 && wasReset(raw))
}

function wasReset(raw: RawRequest): boolean {
  return 'stream' in raw && Boolean(raw.stream.rstCode)
}

/**
 * Returns the socket or HTTP/2 stream, or `undefined` under `inject`. When it emits `finish` or
 * `close`, the response has ended. An HTTP/2 response itself emits neither event while its client
 * keeps the upload open.
 */
export function transportOf(raw: RawRequest): Duplex | undefined {
  if (isHttp1(raw)) return raw.socket
  return 'stream' in raw ? raw.stream : undefined
}
