import { IncomingMessage } from 'node:http'
import type { Http2ServerRequest } from 'node:http2'

/** The request as its transport made it. That of `inject` imitates an `IncomingMessage`. */
export type Source = IncomingMessage | Http2ServerRequest

/** Whether it is Node's own HTTP/1 request, whose framing Node's parser has checked. */
export function isHttp1(source: Source): source is IncomingMessage {
  return source instanceof IncomingMessage
}

/** The length that the headers give the body, if they give one. */
export function announcedLength(source: Source): number | undefined {
  const { 'content-length': length, 'transfer-encoding': coding } = source.headers
  if (coding !== undefined) return undefined
  if (length !== undefined) return Number(length)
  // Only HTTP/1 needs one of the two headers to carry a body.
  return isHttp1(source) ? 0 : undefined
}

/** Whether bytes have gone to another reader, are about to, or would come out as text. */
export function isTaken(source: Source): boolean {
  return (
    source.readableDidRead ||
    source.readableEnded ||
    source.readableFlowing === true ||
    source.readableEncoding !== null ||
    source.listenerCount('readable') > 0
  )
}

/** Returns the body if the host has read it before Fastify, and kept it, as Cloud Functions does. */
export function bodyReadByHost(source: Source): Buffer | undefined {
  const body: unknown = Reflect.get(source, 'rawBody')
  return Buffer.isBuffer(body) && source.readableEnded ? body : undefined
}

/** Whether the client gave up. An HTTP/2 request ends as usual even then, with part of its body. */
export function isAborted(source: Source): boolean {
  return source.aborted || (source.httpVersionMajor === 2 && wasReset(source))
}

function wasReset(source: Source): boolean {
  return 'stream' in source && Boolean(source.stream.rstCode)
}
