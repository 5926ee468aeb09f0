// Runs the handler and stores its response, in this order: `startMiss`, `runMiss`, the handler, the
// scope's `onSend` hooks, `captureResponse`, the route's hooks, `finishMiss`. Every miss ends in one
// of the functions of `miss-outcomes.ts`.
import type { OutgoingHttpHeaders } from 'node:http'
import type { RouteHandlerMethod } from 'fastify'
import { controlState, mayGetLateHeaders, type Policy, weakTagOf } from '#cache-control/internal'
import { discard, isThenable } from '#core/internal'
import { keyedTags, ownTags } from '../invalidation/path-tags.js'
import { namedTags, tagsFor } from '../invalidation/tags.js'
import { addCacheStatus, headersOf, onceClosed } from '../reply.js'
import { allowsStaleIfError, isNeverFresh, isWithin } from '../rules/freshness.js'
import type { UnstorableReason } from '../rules/storability.js'
import { SERVER_ONLY, type StoredResponse } from '../stores/entry.js'
import { Capture, type ServerOnly, type StorableResponse } from './capture.js'
import { makeConditional, restoreValidatedBody } from './conditional-request.js'
import { cacheContext, isKeyedByUser, type Lookup, type Miss } from './context.js'
import { type Evaluate, whenHeadersAreFinal } from './final-headers.js'
import { HandlerHeaders } from './handler-headers.js'
import { restoreStoredBody, startHit } from './hit.js'
import { endAsUncacheable, endWithoutChange, storeEntry } from './miss-outcomes.js'
import type { Fill, WaitResult } from './single-flight.js'
import { StreamTee } from './stream-tee.js'

/** Marks the request as a miss. `previous` is the stored response that it could not use. */
export function startMiss(
  lookup: Lookup,
  fill: Fill,
  previous: StoredResponse | undefined,
  isRevalidation: boolean,
): Miss {
  let end: Miss['end'] = () => {}
  const ended = new Promise<WaitResult>((resolve) => {
    end = resolve
  })
  const miss: Miss = {
    kind: 'miss',
    lookup,
    fill,
    forwardReason: forwardReasonFor(previous),
    fallback: isRevalidation ? undefined : previous,
    isRevalidation,
    startedAt: Date.now(),
    handlerHeaders: new HandlerHeaders(lookup.reply),
    validated: undefined,
    capture: undefined,
    isDecided: false,
    ended,
    end,
  }
  lookup.variants.snapshotHeaders()
  cacheContext(lookup.reply).response = miss
  const conditions = fill.isReadAfterClaim && previous?.head.conditions
  if (conditions) makeConditional(miss, previous, conditions)
  return miss
}

/** Only the request's own directives can rule out a fresh response. */
function forwardReasonFor(previous: StoredResponse | undefined): Miss['forwardReason'] {
  if (!previous) return 'miss'
  return isWithin(previous.head.freshness, 0, Date.now()) ? 'request' : 'stale'
}

/** The start of the miss's `Cache-Status`. */
function forwardStatus({ forwardReason, validated }: Miss): string {
  return `okapi; fwd=${forwardReason}${validated ? '; fwd-status=304' : ''}`
}

/** Runs the handler and returns its result. Ends the miss if no response will reach the hooks. */
export function runMiss(miss: Miss, handler: RouteHandlerMethod): unknown {
  const { reply } = miss.lookup
  const { request, hijack } = reply
  const onNoResponse = (): void => {
    if (!miss.isDecided) endWithoutChange(miss)
  }
  // Fastify has no hook for a hijack.
  reply.hijack = () => {
    onNoResponse()
    return hijack.call(reply)
  }
  const watchClose = (): void =>
    onceClosed(reply, () => {
      if (!miss.handlerHeaders.hasSnapshot || reply.sent) onNoResponse()
    })

  const result: unknown = handler.call(request.server, request, reply)
  // After its own client has left, an async handler may still produce the response for the waiters.
  // `Promise.resolve` awaits it only once, as some thenables repeat their work on each `then`.
  if (result !== reply && isThenable(result)) return Promise.resolve(result).finally(watchClose)
  watchClose()
  return result
}

/** Captures the response before the route's hooks, or replaces a server error by `stale-if-error`. */
export function captureResponse(miss: Miss, given: unknown): unknown {
  const { fallback, fill, lookup, validated } = miss
  const { route, reply } = lookup
  const isValidated = validated?.head.status === reply.statusCode
  const payload = isValidated ? restoreValidatedBody(reply, validated) : given
  if (miss.isDecided) return payload
  // A hook may have failed on the first response, and this is the error that follows.
  miss.capture?.abandon()
  const hasFallback = fallback && allowsStaleIfError(fallback.head.freshness, Date.now())
  if (reply.statusCode >= 500 && hasFallback && fill.read) {
    discard(reply, payload)
    return sendStaleIfError(miss, fill.read.key, fallback)
  }
  miss.capture = new Capture(reply, payload, route.cache.settings.maxEntryBytes)
  return miss.capture.body instanceof StreamTee ? miss.capture.body : payload
}

/** Turns the miss into a hit, and returns the stored body. */
function sendStaleIfError(miss: Miss, key: string, entry: StoredResponse): unknown {
  const { route, reply } = miss.lookup
  const forwarded = `fwd=${miss.forwardReason}; fwd-status=${reply.statusCode}`
  miss.isDecided = true
  endWithoutChange(miss)
  route.cache.stats.hits++
  route.cache.stats.staleHits++
  miss.handlerHeaders.undo()
  const hit = startHit(reply, key, entry, `okapi; ${forwarded}; detail=stale-if-error`)
  return restoreStoredBody(route, reply, hit, entry.body)
}

/** Decides by the final headers whether the response is stored. Returns the payload to send. */
export function finishMiss(
  miss: Miss,
  payload: unknown,
  finalBody: unknown,
  policy: Policy | undefined,
): unknown {
  const { capture, lookup } = miss
  if (miss.isDecided || !capture) return payload
  const { route, reply, variants, validators } = lookup
  const { request, statusCode: status } = reply
  const { body } = capture
  const { ignoredQuery } = route.keyConfig
  const isIntact = finalBody === body
  const isFromHeaders = policy !== undefined && policy.header === undefined
  const { serverOnly } = controlState(reply)
  // If middleware has changed `Cache-Control` since, its header decides.
  const serverOnlyOf = (headers: OutgoingHttpHeaders): ServerOnly | undefined =>
    serverOnly && headers['cache-control'] === serverOnly.sentHeader
      ? { header: serverOnly.storeHeader, lifetimes: policy?.server }
      : undefined
  const evaluate: Evaluate = (headers) => {
    const { handlerHeaders, startedAt } = miss
    const result = capture.evaluate(
      request,
      status,
      headers,
      handlerHeaders,
      startedAt,
      isIntact,
      isFromHeaders,
      serverOnlyOf(headers),
    )
    if (typeof result === 'string') return result
    if (miss.isRevalidation && status >= 500) return 'status'
    // A stream's body is checked when it has ended.
    const known = body instanceof StreamTee ? '' : body
    if (ignoredQuery?.mayHaveShaped(request, result.head, known)) return 'ignored-query'
    return (body instanceof StreamTee ? undefined : result.checkBody(body)) ?? result
  }

  const storable = evaluate(headersOf(reply))
  if (typeof storable === 'string') return skipStore(miss, payload, storable)
  if (!isKeyedByUser(lookup, policy)) return skipStore(miss, payload, 'personal')
  const { since } = miss.fill
  if (since === undefined) return skipStore(miss, payload, 'store-error')

  const tags = tagsOf(miss, policy)
  const needsMark = serverOnly !== undefined && !route.keyConfig.policy?.server
  const entryOf = ({ head }: StorableResponse, whole: string | Buffer): StoredResponse => ({
    since,
    tags,
    head: { ...head, validators: needsMark ? SERVER_ONLY + validators : validators },
    encoded: {},
    body: whole,
  })
  miss.isDecided = true
  addCacheStatus(reply, `${forwardStatus(miss)}; stored`)

  if (body instanceof StreamTee) {
    // Reading starts here, because a 304 closes the stream before the headers are written.
    const reading = route.cache.tees.readToEnd(body)
    whenHeadersAreFinal(miss, storable, evaluate, async (final) => {
      const whole = await reading
      // Neither case shows that the stored response is outdated, and other instances may use it.
      if (body.hasFailed || route.cache.store.isClosed) return endWithoutChange(miss)
      if (!whole || final.checkBody(whole)) return endAsUncacheable(miss, status)
      if (ignoredQuery?.mayHaveShaped(request, final.head, whole)) return endWithoutChange(miss)
      // On a hit the body is in memory, and would otherwise be hashed for its ETag each time.
      if (status === 200 && policy?.etag) final.head.headers.etag ??= weakTagOf(whole)
      await storeEntry(miss, variants.namesFor(final.variesBy), entryOf(final, whole))
    })
    return payload
  }
  if (mayGetLateHeaders(reply)) {
    // The key is not known yet, so the first hit adds the compressed form to the entry.
    whenHeadersAreFinal(miss, storable, evaluate, (final) =>
      storeEntry(miss, variants.namesFor(final.variesBy), entryOf(final, body)),
    )
    return payload
  }
  const names = variants.namesFor(storable.variesBy)
  const entry = entryOf(storable, body)
  const isStored = storeEntry(miss, names, entry)
  // Only a hit uses the compressed form.
  if (!isIntact || isNeverFresh(entry.head.freshness)) return payload
  return route.compressed.store(reply, payload, variants.keyFor(names), entry, isStored)
}

/** Every status gets the tags of the route's `ok`, or a stored 404 would outlive a write. */
function tagsOf(
  { lookup: { route, reply }, validated }: Miss,
  policy: Policy | undefined,
): string[] {
  const { request } = reply
  const at = route.plan.at.child('cache.tags')
  const sources = [...new Set([route.keyConfig.policy?.tags, policy?.tags])]
  const declared = sources.flatMap((tags) => namedTags(tagsFor(tags, request), at))
  // A handler that answers 304 may not reach its call of `reply.cacheTags()`.
  const added = [...(cacheContext(reply).tags ?? []), ...(validated?.tags ?? [])]
  const paths = ownTags(request, route.pattern)
  const isPurgedByTags = route.plan.key !== undefined && declared.length > 0
  return [...new Set([...declared, ...added, ...(isPurgedByTags ? keyedTags(paths) : paths)])]
}

/** Reports in `Cache-Status` why the response is not stored, and returns the payload. */
function skipStore(
  miss: Miss,
  payload: unknown,
  detail: UnstorableReason | 'store-error',
): unknown {
  const { reply } = miss.lookup
  const status = reply.statusCode
  miss.isDecided = true
  miss.capture?.abandon()
  addCacheStatus(reply, `${forwardStatus(miss)}; detail=${detail}`)
  // These cases do not show whether the resource's next response can be cached.
  const isInconclusive = ['store-error', 'personal', 'ignored-query'].includes(detail)
  if (status >= 500 || status === 304 || isInconclusive) endWithoutChange(miss)
  else endAsUncacheable(miss, status)
  return payload
}
