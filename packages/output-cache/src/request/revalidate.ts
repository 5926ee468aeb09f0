import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http'
import type { FastifyRequest } from 'fastify'
import { asRecord } from '#core/internal'
import type { Cache } from '../stores/client.js'
import type { Found } from '../keys/variants.js'
import { FAILED } from '../stores/circuit-breaker.js'
import { Turn } from './single-flight.js'

/** Headers about the client's own copy or connection. */
const NOT_REPLAYED =
  /^(?::|if-|(?:cache-control|connection|content-length|expect|pragma|te|transfer-encoding)$)/

/** Of these request headers, Node keeps the first value and discards any repetition. */
const SINGLE_VALUED =
  /^(?:(?:proxy-)?authorization|content-type|from|host|max-forwards|referer|user-agent)$/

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
  const { encrypted } = asRecord(request.socket)
  const claim = await cache.claim(found.key)
  const turn = new Turn(found, claim, flight)
  try {
    if (claim === FAILED || !claim.isOwner) return
    // Another instance may have finished its refresh since the stale entry was read.
    const current = await cache.get(found.key)
    if (current === FAILED || current?.since !== found.entry?.since) return
    const statusCode = await replay(request, remoteAddress, encrypted, turn)
    if (!turn.isTaken) {
      request.log.warn(
        { statusCode, url: request.originalUrl },
        'a hook refused or diverted a background refresh, so the response stays stale; see request.isCacheRefresh',
      )
    }
  } catch (err) {
    request.log.warn({ err }, 'a stale response could not be refreshed')
  } finally {
    // If a hook refused the request, the handler never took the turn.
    if (!turn.isTaken) turn.end('look-again')
  }
}

/** Sends a copy of the request to the router, and returns the status of its response. */
async function replay(
  request: FastifyRequest,
  remoteAddress: string | undefined,
  encrypted: unknown,
  turn: Turn,
): Promise<number> {
  const { server, originalUrl, raw } = request
  const fields = fieldsAsSent(raw)
  const [headers, rawHeaders] = [joinFields(fields), fields.flat()]
  function dispatch(incoming: IncomingMessage, outgoing: ServerResponse): void {
    // Given as options, the URL would be normalized and a `User-Agent` added, and the key with them.
    Object.assign(incoming, { url: originalUrl, headers, rawHeaders })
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
  return response.statusCode
}

type Field = [name: string, value: string]

/** Returns the header fields to replay. Hooks may have changed `headers`, and they will run again. */
function fieldsAsSent({ rawHeaders, headers }: IncomingMessage): Field[] {
  // A serverless adapter may make a request without `rawHeaders`.
  const sent = rawHeaders?.length
    ? rawHeaders
    : Object.entries(headers).flatMap(([name, value]) =>
        value === undefined ? [] : [name, String(value)],
      )
  const fields: Field[] = []
  for (let index = 0; index < sent.length; index += 2) {
    const name = sent[index] === ':authority' ? 'host' : (sent[index] ?? '')
    if (!NOT_REPLAYED.test(name.toLowerCase())) fields.push([name, sent[index + 1] ?? ''])
  }
  return fields
}

/** Combines repeated fields as Node does for `headers`. */
function joinFields(fields: readonly Field[]): IncomingHttpHeaders {
  const headers = new Map<string, string>()
  for (const [sentName, value] of fields) {
    const name = sentName.toLowerCase()
    const earlier = headers.get(name)
    if (earlier === undefined) headers.set(name, value)
    else if (name === 'cookie') headers.set(name, `${earlier}; ${value}`)
    else if (!SINGLE_VALUED.test(name)) headers.set(name, `${earlier}, ${value}`)
  }
  return Object.fromEntries(headers)
}
