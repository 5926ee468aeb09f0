import { IncomingMessage } from 'node:http'
import type { Http2ServerRequest } from 'node:http2'
import type { Duplex } from 'node:stream'

/** The original `request.raw`. Under `inject` it only imitates an `IncomingMessage`. */
export type RawRequest = IncomingMessage | Http2ServerRequest

/** Tells whether this is a real HTTP/1 request, whose framing Node's parser has checked. */
export function isHttp1(raw: RawRequest): raw is IncomingMessage {
  return raw instanceof IncomingMessage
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
