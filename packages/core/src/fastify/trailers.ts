// Fastify does not list a reply's trailers. It shows them only by setting `Transfer-Encoding` and
// `Trailer` after the last hook, so these functions shadow `reply.header` on the one reply.
import type { FastifyReply } from 'fastify'

/** For a 204 or 304, which has no trailers (RFC 9110 §15.4.5). Node throws if one announces any. */
export function dropTrailers(reply: FastifyReply): void {
  onTrailers(reply, (names) => {
    for (const name of names) reply.removeTrailer(name)
    reply.removeHeader('trailer').removeHeader('transfer-encoding')
  })
}

/** A response with trailers is chunked, and must not have a `Content-Length` (RFC 9112 §6.2). */
export function dropLengthBesideTrailers(reply: FastifyReply): void {
  onTrailers(reply, () => reply.removeHeader('content-length'))
}

function onTrailers(reply: FastifyReply, listener: (names: string[]) => void): void {
  const { header } = reply
  reply.header = (name: string, value: unknown) => {
    header.call(reply, name, value)
    if (name === 'Trailer') listener(String(value).split(/[ ,]+/))
    return reply
  }
}
