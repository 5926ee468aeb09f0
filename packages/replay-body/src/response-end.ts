import { subscribe } from 'node:diagnostics_channel'
import { IncomingMessage } from 'node:http'
import type { Duplex } from 'node:stream'
import { asRecord } from '#core/internal'
import { isHttp1, type Source } from './source.js'

// Fastify has no way from a request to its reply, and a hook to note one would tax every route.
// So the end of a response is learnt from the transport.

let watchers: WeakMap<object, () => void> | undefined

/** Calls back when the response to an HTTP/1 request has been sent. */
export function whenAnswered(source: Source, callback: () => void): void {
  if (!watchers) {
    const known = new WeakMap<object, () => void>()
    subscribe('http.server.response.finish', (message) => {
      const { request } = asRecord(message)
      if (request instanceof IncomingMessage) known.get(request)?.()
    })
    watchers = known
  }
  watchers.set(source, callback)
}

/**
 * The connection or HTTP/2 stream, whose `finish` or `close` ends the response for sure. An HTTP/2
 * response itself emits neither while its client keeps the upload open. `inject` has no carrier.
 */
export function carrierOf(source: Source): Duplex | undefined {
  if (isHttp1(source)) return source.socket
  return 'stream' in source ? source.stream : undefined
}
