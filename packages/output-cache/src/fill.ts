import type { FastifyReply, FastifyRequest, RouteOptions } from 'fastify'
import { type Policy, weakTagOf } from '#cache-control/internal'
import { discard } from '#core/internal'
import type { Cache } from './cache.js'
import { Capture, type Draft } from './capture.js'
import type { Encodings } from './encodings.js'
import { type CachedReply, type Exchange, kExchange, reportStatus } from './exchange.js'
import { HandlerWatch, isGone } from './handler-watch.js'
import type { StoredResponse } from './head.js'
import { Hit } from './hit.js'
import type { Resource } from './resource.js'
import { isWithin } from './rules/freshness.js'
import type { Refusal } from './rules/storability.js'
import { StreamCopy } from './stream-copy.js'
import type { Turn } from './turn.js'

/** What a fill needs of its route. */
export interface FillRoute {
  readonly cache: Cache
  readonly encodings: Encodings
  tagsOf(reply: CachedReply, policy: Policy | undefined): string[]
}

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

/** One run of the handler, whose response is stored if it may be. */
export class Fill implements Exchange {
  readonly watch: HandlerWatch
  readonly #route: FillRoute
  readonly #order: FillOrder
  readonly #startedAt = Date.now()
  #capture: Capture | undefined
  #isDecided = false

  constructor(route: FillRoute, order: FillOrder, reply: CachedReply) {
    this.#route = route
    this.#order = order
    this.watch = new HandlerWatch(reply)
    reply[kExchange] = this
  }

  run(handler: RouteOptions['handler'], request: FastifyRequest, reply: FastifyReply): unknown {
    this.#order.resource.keepHeaders()
    return this.watch.run(handler, request, () => {
      if (!this.#isDecided) this.#giveUp(reply)
    })
  }

  first(reply: CachedReply, payload: unknown): unknown {
    if (this.#isDecided) return payload
    // A hook may have failed on the first response, and this is the error that follows.
    this.#capture?.abandon()
    const { fallback, turn } = this.#order
    const freshness = fallback?.head.freshness
    const isCovered = freshness && isWithin(freshness, freshness.staleIfError, Date.now())
    if (reply.statusCode >= 500 && fallback && isCovered && turn.found) {
      discard(reply, payload)
      return this.#standIn(reply, turn.found.key, fallback)
    }
    this.#capture = new Capture(reply, payload, this.#route.cache.settings.maxEntryBytes)
    return this.#capture.body instanceof StreamCopy ? this.#capture.body : payload
  }

  #standIn(reply: CachedReply, key: string, entry: StoredResponse): unknown {
    const { cache, encodings } = this.#route
    const member = `okapi; fwd=${this.#order.reason}; fwd-status=${reply.statusCode}; detail=stale-if-error`
    this.#isDecided = true
    this.#giveUp(reply)
    cache.stats.hits++
    cache.stats.staleHits++
    this.watch.undo()
    const hit = new Hit(key, entry, encodings, member)
    return hit.first(reply, hit.adopt(reply))
  }

  last(
    reply: FastifyReply,
    payload: unknown,
    content: unknown,
    policy: Policy | undefined,
  ): unknown {
    const capture = this.#capture
    const { turn, resource, reason, validators, isRefresh } = this.#order
    if (this.#isDecided || !capture) return payload
    const { body } = capture
    const isIntact = content === body
    const draft = capture.draft(reply, this.watch, this.#startedAt, isIntact)
    if (typeof draft === 'string') return this.#refuse(reply, payload, draft)
    if (isRefresh && reply.statusCode >= 500) return this.#refuse(reply, payload, 'status')
    const refusal = body instanceof StreamCopy ? undefined : draft.whyNot(body)
    if (refusal) return this.#refuse(reply, payload, refusal)
    if (turn.since === undefined) return this.#refuse(reply, payload, 'store-error')

    const head = { ...draft.head, validators }
    const entry = { since: turn.since, tags: this.#route.tagsOf(reply, policy), head, encoded: {} }
    const names = resource.namesFor(draft.variesBy)
    this.#isDecided = true
    reportStatus(reply, `okapi; fwd=${reason}; stored`)
    if (body instanceof StreamCopy) {
      void this.#storeStream(reply, body, draft, names, entry, policy)
      return payload
    }
    const whole = { ...entry, body }
    const isStored = this.#store(names, whole)
    return isIntact
      ? this.#route.encodings.keep(reply, payload, resource.keyFor(names), whole, isStored)
      : payload
  }

  async #storeStream(
    reply: FastifyReply,
    copy: StreamCopy,
    draft: Draft,
    names: readonly string[],
    entry: Omit<StoredResponse, 'body'>,
    policy: Policy | undefined,
  ): Promise<void> {
    const body = await copy.whole(this.#route.cache.settings.waitTimeout)
    const { status, headers } = entry.head
    if (!body || draft.whyNot(body))
      return copy.hasFailed ? this.#giveUp(reply) : this.#pass(status)
    // A hit is a body in memory, which would otherwise be hashed for its tag each time.
    if (status === 200 && policy?.etag) headers.etag ??= weakTagOf(body)
    await this.#store(names, { ...entry, body })
  }

  async #store(names: readonly string[], entry: StoredResponse): Promise<boolean> {
    const { cache } = this.#route
    const { resource, turn } = this.#order
    const outcome = await resource.store(names, entry)
    const { key, entry: replaced } = turn.found ?? {}
    if (outcome === true && key !== undefined) {
      cache.stats.stored++
      cache.flights.noteShared(key, true)
      if (replaced) await resource.retire(key, names)
    }
    // After a purge overtook this fill, one of the waiters makes the next. If the store refuses
    // that too, they stop queueing: it may be refusing for another reason.
    turn.end(outcome === true || (outcome === false && !turn.isRepeat) ? 'look-again' : 'go-alone')
    return outcome === true
  }

  #refuse(reply: FastifyReply, payload: unknown, detail: Refusal | 'store-error'): unknown {
    this.#isDecided = true
    this.#capture?.abandon()
    reportStatus(reply, `okapi; fwd=${this.#order.reason}; detail=${detail}`)
    // These say nothing of whether the resource's next response can be shared.
    if (reply.statusCode >= 500 || reply.statusCode === 304 || detail === 'store-error')
      this.#giveUp(reply)
    else this.#pass(reply.statusCode)
    return payload
  }

  /** The resource has an answer that is not for sharing, so what is stored of it is out of date. */
  #pass(status: number): void {
    const { cache } = this.#route
    const { turn } = this.#order
    if (turn.found?.entry) void cache.delete(turn.found.key)
    if (turn.found && status < 400) cache.flights.noteShared(turn.found.key, false)
    turn.end('go-alone')
  }

  /** If the failure came from this client leaving, one of the waiters takes over. */
  #giveUp(reply: FastifyReply): void {
    this.#order.turn.end(isGone(reply) && !reply.sent ? 'look-again' : 'go-alone')
  }
}
