import type { RouteOptions } from 'fastify'
import type { Policy } from '#cache-control/internal'
import { discard } from '#core/internal'
import { Capture } from './capture.js'
import { type CachedReply, type Exchange, kExchange, reportStatus } from './exchange.js'
import { FillEnding } from './fill-ending.js'
import { HandlerWatch } from './handler-watch.js'
import type { StoredResponse } from './head.js'
import { Hit } from './hit.js'
import type { Resource } from './resource.js'
import type { RouteCache } from './route-cache.js'
import { coversError } from './rules/freshness.js'
import type { Refusal } from './rules/storability.js'
import { StreamCopy } from './stream-copy.js'
import type { Turn } from './turn.js'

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
      void this.#ending.storeStream(names, entry, body, draft, policy)
      return payload
    }
    const whole = { ...entry, body }
    const isStored = this.#ending.store(names, whole)
    if (!isIntact) return payload
    return this.#route.encodings.keep(reply, payload, resource.keyFor(names), whole, isStored)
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
    if (status >= 500 || status === 304 || detail === 'store-error') this.#ending.giveUp()
    else this.#ending.pass(status)
    return payload
  }
}
