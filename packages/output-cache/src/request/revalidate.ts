import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http'
import type { FastifyRequest } from 'fastify'
import { asRecord } from '#core/internal'
import type { ReadResult } from '../keys/variants.js'
import { FAILED } from '../stores/circuit-breaker.js'
import type { SharedCache } from './context.js'
import type { Fill, WaitResult } from './single-flight.js'

/** Headers about the client's own copy or connection. */
const NOT_COPIED =
  /^(?::|if-|(?:cache-control|connection|content-length|expect|pragma|range|te|transfer-encoding)$)/

/** Of these request headers, Node keeps the first value and discards any repetition. */
const SINGLE_VALUED =
  /^(?:(?:proxy-)?authorization|content-type|from|host|max-forwards|referer|user-agent)$/

/** What a background revalidation hands to `serve`, through the socket of its request. */
interface Revalidation {
  readonly fill: Fill
  /** Called when the request has passed the hooks. The lock is held until `ended` resolves. */
  onStart(ended: Promise<WaitResult>): void
}

/** The mark is on the mock socket, because a client could send a header. */
const kRevalidation = Symbol('okapi.revalidation')

type MarkedSocket = IncomingMessage['socket'] & { [kRevalidation]?: Revalidation }

export function revalidationOf(request: FastifyRequest): Revalidation | undefined {
  const socket: MarkedSocket | undefined = request.raw.socket
  return socket?.[kRevalidation]
}

/**
 * `stale-while-revalidate`: repeats the request that got a stale hit, through all hooks, unless a
 * fill of its key is in progress here or on another instance.
 */
export function revalidateInBackground(
  { singleFlight, store }: SharedCache,
  request: FastifyRequest,
  read: ReadResult,
): void {
  if (singleFlight.flightFor(read.key)) return
  // These are read now, because the socket may close.
  const remoteAddress = request.socket?.remoteAddress
  const { encrypted } = asRecord(request.socket)

  void singleFlight.withLock(read.key, 'leader', async (lock) => {
    const claim = await lock.claim()
    if (claim === FAILED || !claim.isOwner) return 'retry'
    // Another instance may have finished its revalidation since the stale entry was read.
    const current = await store.get(read.key)
    if (current === FAILED || current?.since !== read.entry?.since) return 'retry'

    return new Promise<WaitResult>((resolve) => {
      let hasStarted = false
      const revalidation: Revalidation = {
        fill: { read, since: claim.since, isRetry: false, isReadAfterClaim: true },
        onStart(ended) {
          hasStarted = true
          resolve(ended)
        },
      }
      injectCopy(request, remoteAddress, encrypted, revalidation)
        .then((statusCode) => {
          if (hasStarted) return
          request.log.warn(
            { statusCode, url: request.originalUrl },
            'a hook refused or diverted a background refresh, so the response stays stale; see request.isCacheRefresh',
          )
        })
        .catch((err) => request.log.warn({ err }, 'a stale response could not be refreshed'))
        // This has an effect only if the request never reached `serve`.
        .finally(() => resolve('retry'))
    })
  })
}

/** Sends a copy of the request to the router, and returns the status of its response. */
async function injectCopy(
  request: FastifyRequest,
  remoteAddress: string | undefined,
  encrypted: unknown,
  revalidation: Revalidation,
): Promise<number> {
  const { server, originalUrl, raw } = request
  const fields = fieldsAsSent(raw)
  const [headers, rawHeaders] = [joinFields(fields), fields.flat()]
  function dispatch(incoming: IncomingMessage, outgoing: ServerResponse): void {
    // As options of `inject`, the URL would be normalized and a `User-Agent` added, which changes
    // the key.
    Object.assign(incoming, { url: originalUrl, headers, rawHeaders })
    Object.assign(incoming.socket, { encrypted, [kRevalidation]: revalidation })
    server.routing(incoming, outgoing)
  }
  const { inject } = await import('light-my-request')
  const options = { url: '/', payloadAsStream: true, ...(remoteAddress && { remoteAddress }) }
  const response = await inject(dispatch, options)
  // The miss reads a streamed body through its own tee, so the response that nobody reads is
  // closed.
  response
    .stream()
    .on('error', () => {})
    .destroy()
  response.raw.res.destroy()
  return response.statusCode
}

type Field = [name: string, value: string]

/** Returns the header fields to copy. Hooks may have changed `headers`, and they will run again. */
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
    if (!NOT_COPIED.test(name.toLowerCase())) fields.push([name, sent[index + 1] ?? ''])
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
