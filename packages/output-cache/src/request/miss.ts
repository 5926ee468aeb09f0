import type { OutgoingHttpHeaders } from 'node:http'
import type { RouteOptions } from 'fastify'
import { mayGetLateHeaders, type Policy, setLateHeader, watchHead } from '#cache-control/internal'
import { discard } from '#core/internal'
import { Capture, type Draft } from './capture.js'
import { type CachedReply, type Exchange, kExchange, reportStatus } from './context.js'
import { HandlerWatch } from './handler-headers.js'
import type { StoredResponse } from '../stores/entry.js'
import { Hit } from './hit.js'
import { headersOf, onceClosed } from '../reply.js'
import type { Resource } from '../keys/variants.js'
import type { RouteCache } from './serve.js'
import { coversError } from '../rules/freshness.js'
import type { Refusal } from '../rules/storability.js'
import { StreamCopy } from './stream-tee.js'
import type { Turn } from './single-flight.js'
import type { FastifyReply } from 'fastify'
import { type Policy, weakTagOf } from '#cache-control/internal'
import type { Cache } from '../stores/client.js'
import type { Draft } from './capture.js'
import { isGone } from '../reply.js'
import type { StreamCopy } from './stream-tee.js'

export interface FillOrder {
  resource: Resource
  turn: Turn
  validators: string
  /** The `fwd` of `Cache-Status`. */
  reason: 'miss' | 'stale' | 'request'
  /** The entry that may stand in for a server error. */
  fallback: StoredResponse | undefined
  /** It runs behind a stale hit, with no client. */
  isRefresh: boolean
}

/** Decides by a response's headers whether it may be stored. */
type Evaluate = (headers: OutgoingHttpHeaders) => Draft | Refusal

/** One run of the handler, and the decision whether its response is stored. */
export class Fill implements Exchange {
  readonly watch: HandlerWatch
  readonly #route: RouteCache
  readonly #order: FillOrder
  readonly #ending: FillEnding
  readonly #startedAt = Date.now()
  #capture: Capture | undefined
  #isDecided = false

  constructor(route: RouteCache, order: FillOrder, reply: CachedReply) {
    this.#route = route
    this.#order = order
    this.#ending = new FillEnding(route.cache, order.resource, order.turn, reply)
    this.watch = new HandlerWatch(reply)
    reply[kExchange] = this
  }

  run(handler: RouteOptions['handler']): unknown {
    this.#order.resource.keepHeaders()
    return this.watch.run(handler, () => {
      if (!this.#isDecided) this.#ending.giveUp()
    })
  }

  first(reply: CachedReply, payload: unknown): unknown {
    if (this.#isDecided) return payload
    // A hook may have failed on the first response, and this is the error that follows.
    this.#capture?.abandon()
    const { fallback, turn } = this.#order
    const isCovered = fallback && coversError(fallback.head.freshness, Date.now())
    if (reply.statusCode >= 500 && isCovered && turn.found) {
      discard(reply, payload)
      return this.#standIn(reply, turn.found.key, fallback)
    }
    this.#capture = new Capture(reply, payload, this.#route.cache.settings.maxEntryBytes)
    return this.#capture.body instanceof StreamCopy ? this.#capture.body : payload
  }

  last(
    reply: CachedReply,
    payload: unknown,
    content: unknown,
    policy: Policy | undefined,
  ): unknown {
    const capture = this.#capture
    const { turn, resource, reason, validators, isRefresh } = this.#order
    if (this.#isDecided || !capture) return payload
    const { body } = capture
    const { request, statusCode: status } = reply
    const isIntact = content === body
    const evaluate: Evaluate = (headers) => {
      const draft = capture.draft(request, status, headers, this.watch, this.#startedAt, isIntact)
      if (typeof draft === 'string') return draft
      if (isRefresh && status >= 500) return 'status'
      return (body instanceof StreamCopy ? undefined : draft.whyNot(body)) ?? draft
    }
    const draft = evaluate(headersOf(reply))
    if (typeof draft === 'string') return this.#refuse(reply, payload, draft)
    if (!this.#route.isKeyedByUser(request, resource, policy))
      return this.#refuse(reply, payload, 'personal')
    const { since } = turn
    if (since === undefined) return this.#refuse(reply, payload, 'store-error')

    const tags = this.#route.tagsOf(reply, policy)
    const entryOf = ({ head }: Draft) => ({
      since,
      tags,
      head: { ...head, validators },
      encoded: {},
    })
    this.#isDecided = true
    reportStatus(reply, `okapi; fwd=${reason}; stored`)
    const whenConfirmed = (store: (confirmed: Draft) => unknown): void => {
      if (mayGetLateHeaders(reply)) this.#confirmAtWriteHead(reply, evaluate, store)
      else store(draft)
    }
    if (body instanceof StreamCopy) {
      // The copy starts here, because a 304 closes the stream before the head is written.
      const whole = this.#route.cache.complete(body)
      whenConfirmed((final) => {
        const names = resource.namesFor(final.variesBy)
        return this.#ending.storeStream(names, entryOf(final), body, whole, final, policy)
      })
      return payload
    }
    if (mayGetLateHeaders(reply)) {
      // The key is not known yet, so the first hit adds the compressed form to the entry.
      whenConfirmed((final) =>
        this.#ending.store(resource.namesFor(final.variesBy), { ...entryOf(final), body }),
      )
      return payload
    }
    const names = resource.namesFor(draft.variesBy)
    const entry = { ...entryOf(draft), body }
    const isStored = this.#ending.store(names, entry)
    if (!isIntact) return payload
    return this.#route.encodings.keep(reply, payload, resource.keyFor(names), entry, isStored)
  }

  /**
   * Evaluates the response again with the headers that middleware leaves in `writeHead`, and only
   * then calls `store` or releases the waiters.
   */
  #confirmAtWriteHead(
    reply: CachedReply,
    evaluate: Evaluate,
    store: (confirmed: Draft) => unknown,
  ): void {
    const { raw, statusCode: status } = reply
    const { etag, 'cache-status': cacheStatus } = headersOf(reply)
    const evaluateRaw = (): Draft | Refusal => {
      // A stream may have failed before its first byte, or middleware may have changed the status.
      if (raw.statusCode !== status && raw.statusCode !== 304) return 'status'
      // Middleware that changes the tag does so again on each hit.
      return evaluate({ ...raw.getHeaders(), etag })
    }
    let isSettled = false
    const settle = (): void => {
      if (isSettled) return
      isSettled = true
      const result = raw.headersSent ? evaluateRaw() : 'status'
      if (typeof result !== 'string') return void store(result)
      this.#capture?.abandon()
      if (result === 'status' || status >= 500) this.#ending.giveUp()
      else this.#ending.pass(status)
    }
    const updateCacheStatus = (): void => {
      const result = evaluateRaw()
      const outcome = typeof result === 'string' ? `detail=${result}` : 'stored'
      setLateHeader(reply, 'cache-status', String(cacheStatus).replace(/stored$/, outcome))
    }
    watchHead(reply, { onChange: updateCacheStatus, onSent: settle })
    onceClosed(reply, settle)
  }

  /** Answers with a stored response in place of the handler's server error. */
  #standIn(reply: CachedReply, key: string, entry: StoredResponse): unknown {
    const { cache, encodings } = this.#route
    const forwarded = `fwd=${this.#order.reason}; fwd-status=${reply.statusCode}`
    this.#isDecided = true
    this.#ending.giveUp()
    cache.stats.hits++
    cache.stats.staleHits++
    this.watch.undo()
    const hit = new Hit(key, entry, encodings, `okapi; ${forwarded}; detail=stale-if-error`)
    return hit.first(reply, hit.adopt(reply))
  }

  #refuse(reply: CachedReply, payload: unknown, detail: Refusal | 'store-error'): unknown {
    const status = reply.statusCode
    this.#isDecided = true
    this.#capture?.abandon()
    reportStatus(reply, `okapi; fwd=${this.#order.reason}; detail=${detail}`)
    // These say nothing of whether the resource's next response can be shared.
    const isInconclusive = detail === 'store-error' || detail === 'personal'
    if (status >= 500 || status === 304 || isInconclusive) this.#ending.giveUp()
    else this.#ending.pass(status)
    return payload
  }
}

/** The ways in which a fill ends: what each does to the store, and tells the requests that wait. */
export class FillEnding {
  readonly #cache: Cache
  readonly #resource: Resource
  readonly #turn: Turn
  readonly #reply: FastifyReply

  constructor(cache: Cache, resource: Resource, turn: Turn, reply: FastifyReply) {
    this.#cache = cache
    this.#resource = resource
    this.#turn = turn
    this.#reply = reply
  }

  /** Stores a response that varies by the headers in `names`. Gives whether the store took it. */
  async store(names: readonly string[], entry: StoredResponse): Promise<boolean> {
    const turn = this.#turn
    const outcome = await this.#resource.store(names, entry)
    if (outcome === true && turn.found) {
      this.#cache.stats.stored++
      this.#cache.flights.noteShared(turn.found.key, true)
      if (turn.found.entry) await this.#resource.retire(turn.found.key, names)
    }
    // After a purge overtook this fill, one of the waiters makes the next. If the store refuses
    // that too, they stop queueing: it may be refusing for another reason.
    const deservesRetry = outcome === false && !turn.isRepeat
    turn.end(outcome === true || deservesRetry ? 'look-again' : 'go-alone')
    return outcome === true
  }

  /** Stores a streamed response once its body is whole, if that too may be stored. */
  async storeStream(
    names: readonly string[],
    entry: Omit<StoredResponse, 'body'>,
    copy: StreamCopy,
    whole: Promise<Buffer | undefined>,
    draft: Draft,
    policy: Policy | undefined,
  ): Promise<void> {
    const body = await whole
    const { status, headers } = entry.head
    // Neither says anything against the stored response, which other instances may still use.
    if (copy.hasFailed || this.#cache.isClosed) return this.giveUp()
    if (!body || draft.whyNot(body)) return this.pass(status)
    // A hit is a body in memory, which would otherwise be hashed for its tag each time.
    if (status === 200 && policy?.etag) headers.etag ??= weakTagOf(body)
    await this.store(names, { ...entry, body })
  }

  /** The resource has an answer that is not for sharing, so what is stored of it is out of date. */
  pass(status: number): void {
    const { found } = this.#turn
    if (found?.entry) void this.#cache.delete(found.key)
    if (found && status < 400) this.#cache.flights.noteShared(found.key, false)
    this.#turn.end('go-alone')
  }

  /** Leaves the store as it is. If the fill failed because its client left, a waiter takes over. */
  giveUp(): void {
    this.#turn.end(isGone(this.#reply) && !this.#reply.sent ? 'look-again' : 'go-alone')
  }
}
