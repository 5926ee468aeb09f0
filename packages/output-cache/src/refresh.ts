import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http'
import type { FastifyRequest } from 'fastify'
import { membersOf } from '#core/internal'
import type { Cache } from './cache.js'
import type { Found } from './resource.js'
import { FAILED } from './store-calls.js'
import { Turn } from './turn.js'

/** Headers about the client's own copy or connection. */
const NOT_REPLAYED =
  /^(?::|if-|(?:cache-control|connection|content-length|expect|pragma|te|transfer-encoding)$)/

/** The turn of each refresh, by its request. A header would be something that a client can send. */
const turns = new WeakMap<object, Turn>()

export function refreshTurnOf(request: FastifyRequest): Turn | undefined {
  return request.raw.socket ? turns.get(request.raw.socket) : undefined
}

/** Replays a request behind its stale hit, through all hooks, unless a refresh is under way. */
export async function refresh(cache: Cache, request: FastifyRequest, found: Found): Promise<void> {
  const { flights, settings } = cache
  if (flights.get(found.key)) return
  const flight = flights.start(found.key, settings.waitTimeout)
  // These are read now, as they go with the socket.
  const remoteAddress = request.socket?.remoteAddress
  const { encrypted } = membersOf(request.socket)
  const claim = await cache.claim(found.key)
  const turn = new Turn(found, claim, flight)
  try {
    if (claim === FAILED || !claim.isOwner) return
    // Another instance may have finished its refresh since the stale entry was read.
    const current = await cache.get(found.key)
    if (current === FAILED || current?.since !== found.entry?.since) return
    await replay(request, remoteAddress, encrypted, turn)
  } catch (err) {
    request.log.warn({ err }, 'a stale response could not be refreshed')
  } finally {
    // If a hook refused the request, the handler never took the turn.
    if (!turn.isTaken) turn.end('look-again')
  }
}

async function replay(
  request: FastifyRequest,
  remoteAddress: string | undefined,
  encrypted: unknown,
  turn: Turn,
): Promise<void> {
  const { server, originalUrl, raw } = request
  const sent = Object.entries({ host: raw.headers[':authority']?.toString(), ...raw.headers })
  const headers: IncomingHttpHeaders = Object.fromEntries(
    sent.filter(([name, value]) => value !== undefined && !NOT_REPLAYED.test(name)),
  )
  function dispatch(incoming: IncomingMessage, outgoing: ServerResponse): void {
    // Given as options, the URL would be normalized and a `User-Agent` added, and the key with them.
    Object.assign(incoming, { url: originalUrl, headers })
    turns.set(Object.assign(incoming.socket, { encrypted }), turn)
    server.routing(incoming, outgoing)
  }
  const { inject } = await import('light-my-request')
  const options = { url: '/', payloadAsStream: true, ...(remoteAddress && { remoteAddress }) }
  const response = await inject(dispatch, options)
  // The fill reads a stream for itself, so the copy that no client awaits is closed.
  response
    .stream()
    .on('error', () => {})
    .destroy()
  response.raw.res.destroy()
}
