import { isHttp1, type RawRequest } from '#core/temp-files'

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
