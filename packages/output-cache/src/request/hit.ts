// Sends a stored response. It passes through all `onSend` hooks, in this order: `sendHit`, the
// scope's hooks, `restoreStoredBody`, the route's hooks, `finishHit`.
import type { OutgoingHttpHeaders } from 'node:http'
import type { FastifyReply } from 'fastify'
import {
  contentEncodingOf,
  contentTypeOf,
  controlState,
  type Policy,
  PRIVATE_NO_CACHE,
  varyOf,
  weakTagOf,
} from '#cache-control/internal'
import { addVary, headerTable } from '#core/internal'
import { addCacheStatus } from '../reply.js'
import { ageInSeconds } from '../rules/freshness.js'
import type { RangeSpec } from '../rules/range.js'
import { SERVER_ONLY, type StoredResponse } from '../stores/entry.js'
import { type CachedRoute, cacheContext, type Hit } from './context.js'
import { preventCompression, selectRange, sendUnsatisfiable, toPartial } from './range.js'

export function sendHit(
  { cache }: CachedRoute,
  reply: FastifyReply,
  key: string,
  entry: StoredResponse,
  usability: 'fresh' | 'stale',
  now: number,
  spec?: RangeSpec,
): void {
  cache.stats.hits++
  if (usability === 'stale') cache.stats.staleHits++
  const cacheStatus = usability === 'stale' ? 'okapi; hit; detail=stale' : 'okapi; hit'
  const range = spec && selectRange(reply, spec, entry)
  if (range === 'unsatisfiable') {
    cacheContext(reply).response = { kind: 'bypass', cacheStatus }
    sendUnsatisfiable(reply, entry)
    return
  }
  const hit = startHit(reply, key, entry, cacheStatus)
  hit.range = range
  hit.now = now
  reply.send(entry.body)
  hit.now = undefined
}

/** Gives the reply the stored status and headers, and marks the request as a hit. */
export function startHit(
  reply: FastifyReply,
  key: string,
  entry: StoredResponse,
  cacheStatus: string,
): Hit {
  const { head } = entry
  const hit: Hit = {
    kind: 'hit',
    cacheStatus,
    key,
    entry,
    now: undefined,
    coding: undefined,
    range: undefined,
  }
  cacheContext(reply).response = hit
  const control = controlState(reply)
  control.storedStatus = head.status
  control.isServerOnlyHit = head.validators !== '' && head.validators.startsWith(SERVER_ONLY)
  if (reply.statusCode !== head.status) reply.code(head.status)
  copyHeaders(head.headers, headerTable(reply))
  for (const name of head.removed) reply.removeHeader(name)
  if (head.vary !== undefined) addVary(reply, head.vary)
  return hit
}

function copyHeaders(from: OutgoingHttpHeaders, to: OutgoingHttpHeaders): void {
  for (const name in from) {
    // Nearly every entry has these three, and V8 adds a property with a fixed name much faster.
    if (name === 'content-type') to['content-type'] = from[name]
    else if (name === 'cache-control') to['cache-control'] = from[name]
    else if (name === 'etag') to.etag = from[name]
    else if (Object.hasOwn(from, name)) to[name] = from[name]
  }
}

/**
 * Returns the stored body in place of the payload. The scope's hooks run for the headers that they
 * set, but their changes to the body were stored with it, and must not be applied twice.
 */
export function restoreStoredBody(
  route: CachedRoute,
  reply: FastifyReply,
  hit: Hit,
  payload: unknown,
): unknown {
  const { head, body, encoded } = hit.entry
  if (reply.statusCode !== head.status) return dropCoding(reply, hit, payload)
  const { 'content-type': type, 'content-encoding': encoding } = head.headers
  if (contentTypeOf(reply) !== type) restoreHeader(reply, 'content-type', type)
  const isPlain = hit.range !== undefined && preventCompression(reply, hit.range, hit.entry)
  const coding = isPlain ? undefined : route.compressed.codingFor(reply.request)
  // A compression hook skips a response that has a `Content-Encoding`.
  if (coding !== undefined && encoded[coding] && reply.request.method === 'GET') {
    hit.coding = coding
    headerTable(reply)['content-encoding'] = coding
  } else if (contentEncodingOf(reply) !== encoding) {
    restoreHeader(reply, 'content-encoding', encoding)
  }
  return body
}

/** Adds `Age` and `Cache-Status`, and returns the bytes to send. */
export function finishHit(
  route: CachedRoute,
  reply: FastifyReply,
  hit: Hit,
  payload: unknown,
  body: unknown,
  policy: Policy | undefined,
): unknown {
  const { entry, coding, range } = hit
  // If a hook has changed the response, it is sent whole.
  if (range) reply.removeHeader('content-range')
  if (reply.statusCode !== entry.head.status) return dropCoding(reply, hit, payload)
  // A browser would subtract `Age` from the `maxAge` of a `serverCache`, which counts from delivery.
  if (!policy?.server || policy.header === PRIVATE_NO_CACHE) {
    headerTable(reply).age = `${ageInSeconds(entry.head.freshness, hit.now ?? Date.now())}`
  }
  addCacheStatus(reply, hit.cacheStatus)
  if (payload === entry.body) {
    if (coding === undefined)
      return range ? toPartial(reply, range, entry) : (entry.bytes ?? payload)
    if (varyOf(reply) === undefined) headerTable(reply).vary = 'accept-encoding'
    else addVary(reply, 'accept-encoding')
    return entry.encoded[coding]
  }
  if (coding === undefined && body === entry.body) {
    return route.compressed.store(reply, payload, hit.key, entry)
  }
  // A hook of the route has changed this response's body, so the stored bytes do not apply.
  updateEtag(reply, entry, coding === undefined ? body : payload)
  return dropCoding(reply, hit, payload)
}

/** After an error, whose response must not be labelled as gzip or replaced by the stored body. */
export function cancelHit(reply: FastifyReply): void {
  cacheContext(reply).response = undefined
  reply.removeHeader('content-encoding').removeHeader('content-range')
}

/** Returns the payload as it is, without the `Content-Encoding` of the stored compressed bytes. */
function dropCoding(reply: FastifyReply, hit: Hit, payload: unknown): unknown {
  if (hit.coding !== undefined) reply.removeHeader('content-encoding')
  hit.coding = undefined
  return payload
}

/** Replaces an ETag that was computed from the stored body. One that the app chose stays. */
function updateEtag(reply: FastifyReply, entry: StoredResponse, body: unknown): void {
  if (reply.getHeader('etag') !== weakTagOf(entry.body)) return
  if (typeof body === 'string' || body instanceof Uint8Array) reply.header('etag', weakTagOf(body))
  else reply.removeHeader('etag')
}

export function restoreHeader(reply: FastifyReply, name: string, value: unknown): void {
  if (value === undefined) reply.removeHeader(name)
  else reply.header(name, value)
}
