// What HTTP/1 and HTTP/2 do differently when a response ends early.
import type { FastifyReply } from 'fastify'

/** In HTTP/2, the `destroyed` of a request's socket is that of its own stream. */
export function hasClientLeft({ raw, request }: FastifyReply): boolean {
  return raw.destroyed || request.raw.socket?.destroyed === true
}

/** Ends a response so that the client can tell that it is incomplete. */
export function breakResponse({ raw, request }: FastifyReply, reason: Error): void {
  // HTTP/1.0, which nginx speaks to an upstream by default, ends a body by closing the connection.
  if (request.raw.httpVersion === '1.0') {
    try {
      raw.socket?.resetAndDestroy()
    } catch {
      // Only a plain TCP connection can be reset.
    }
  }
  // Without an error, HTTP/2 would close the stream with NO_ERROR.
  raw.destroy(reason)
}
