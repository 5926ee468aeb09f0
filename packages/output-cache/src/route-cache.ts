import type { FastifyRequest, RouteOptions } from 'fastify'
import {
  type Directives,
  type Extension,
  isPersonal,
  type Outcomes,
  type Plan,
  type Policy,
  ruleFor,
  type Validators,
} from '#cache-control/internal'
import { problem } from '#core'
import { sendProblem } from '#core/internal'
import type { Cache } from './cache.js'
import { resourceKey } from './cache-key.js'
import { Encodings } from './encodings.js'
import { bypass, type CachedReply, kExchange, kTags } from './exchange.js'
import { exemptionOf } from './exemptions.js'
import { Fill, type FillOrder, type FillRoute } from './fill.js'
import type { StoredResponse } from './head.js'
import { Hit } from './hit.js'
import { type Keying, keyingOf } from './keying.js'
import { refresh, refreshTurnOf } from './refresh.js'
import { type Found, Resource } from './resource.js'
import { requestDirectives, type Use, useOf } from './rules/request-directives.js'
import { FAILED, type Outcome } from './store-calls.js'
import { namedTags, ownTags, tagsFor } from './tags.js'
import { awaitTurn, Turn } from './turn.js'

type Handler = RouteOptions['handler']

/** One request's question to the store. */
interface Query {
  request: FastifyRequest
  reply: CachedReply
  handler: Handler
  resource: Resource
  validators: string
  wishes: Directives | undefined
}

const HEAD_MISS = bypass('fwd=miss; detail=head')

/** Answers one route's requests from the store, or has them fill it. */
export class RouteCache implements Extension, FillRoute {
  readonly cache: Cache
  readonly encodings: Encodings
  readonly #plan: Plan
  readonly #outcomes: Outcomes
  readonly #keying: Keying

  constructor(cache: Cache, route: RouteOptions, plan: Plan, outcomes: Outcomes) {
    this.cache = cache
    this.encodings = new Encodings(cache)
    this.#plan = plan
    this.#outcomes = outcomes
    this.#keying = keyingOf(route, outcomes)
  }

  lookUp(
    request: FastifyRequest,
    reply: CachedReply,
    handler: Handler,
    given: Validators | undefined,
  ): unknown {
    const { cache } = this
    const { headers } = request
    const wishes = cache.settings.honorRequestDirectives ? requestDirectives(headers) : undefined
    const exempt = exemptionOf(reply, wishes, this.#keying.policy, this.#plan)
    if (exempt) {
      cache.stats.bypasses++
      reply[kExchange] = exempt
      return handler.call(request.server, request, reply)
    }
    const { id, query: kept, variance } = this.#keying
    const resource = new Resource(cache, resourceKey(id, request, kept), variance, headers)
    const validators = given ? `${given.etag} ${given.modifiedAt}` : ''
    const query = { request, reply, handler, resource, validators, wishes }

    const turn = refreshTurnOf(request)
    if (turn) return this.#fill(query, turn, true)
    const found = resource.find()
    if (!(found instanceof Promise) && this.#serve(query, found)) return undefined
    // Resolving to `undefined` would make Fastify send an empty body ahead of the real one.
    return this.#resolve(query, found).then(({ result }) => (result === undefined ? reply : result))
  }

  capture(
    reply: CachedReply,
    payload: unknown,
    body: unknown,
    policy: Policy | undefined,
  ): unknown {
    const exchange = reply[kExchange]
    return exchange ? exchange.last(reply, payload, body, policy) : payload
  }

  /** A response of another status shares the tags of the route's `ok`, or a 404 would outlive a write. */
  tagsOf(reply: CachedReply, policy: Policy | undefined): string[] {
    const { request } = reply
    const { policy: known, pattern } = this.#keying
    const at = this.#plan.at.child('cache.tags')
    const declared = [...new Set([known?.tags, policy?.tags])].flatMap((tags) =>
      namedTags(tagsFor(tags, request), at),
    )
    return [...new Set([...declared, ...(reply[kTags] ?? []), ...ownTags(request, pattern)])]
  }

  /** The result is wrapped, as it may be a thenable that is not for this promise to wait on. */
  async #resolve(
    query: Query,
    finding: Outcome<Found> | Promise<Outcome<Found>>,
  ): Promise<{ result?: unknown }> {
    const { request, reply, wishes } = query
    const found = await finding
    if (reply.sent || this.#serve(query, found)) return {}
    if (wishes?.has('only-if-cached')) {
      sendProblem(reply, problem(504, { detail: 'No stored response fits the request' }))
      return {}
    }
    if (request.method === 'HEAD') {
      this.cache.stats.misses++
      reply[kExchange] = HEAD_MISS
      return { result: query.handler.call(request.server, request, reply) }
    }
    const next = found === FAILED ? new Turn(undefined) : await this.#wait(query, found)
    if (next instanceof Turn && !reply.sent) return { result: this.#fill(query, next, false) }
    // A handler timeout may have answered meanwhile.
    if (next instanceof Turn) next.end('look-again')
    else if (!reply.sent) this.#send(query, next.key, next.entry, 'fresh')
    return {}
  }

  async #wait(query: Query, found: Found): Promise<Found | Turn> {
    // Such a client would turn down whatever it waited for.
    const isPicky = query.wishes?.has('no-cache') || query.wishes?.get('max-age') === '0'
    if (isPicky) return new Turn(found, await this.cache.claim(found.key))
    return awaitTurn(
      this.cache,
      query.resource,
      found,
      (next) => this.#useOf(query, next.entry) !== undefined,
    )
  }

  /** Whether a stored response is one for this request, however old it is. */
  #fits({ request, validators }: Query, { head }: StoredResponse): boolean {
    const rule = ruleFor(this.#outcomes, 'GET', head.status)
    if (head.validators !== validators) return false
    // `sameForEveryone` on the route's `ok` says nothing of its 404.
    const policy = typeof rule === 'function' ? undefined : rule
    return rule === this.#outcomes.ok || !isPersonal(request, policy, this.#plan.isIgnoredCookie)
  }

  #useOf(query: Query, entry: StoredResponse | undefined): Use {
    return entry && this.#fits(query, entry)
      ? useOf(entry.head.freshness, query.wishes, Date.now())
      : undefined
  }

  #serve(query: Query, found: Outcome<Found>): boolean {
    const use = found === FAILED ? undefined : this.#useOf(query, found.entry)
    if (found === FAILED || !use) return false
    if (use === 'stale') void refresh(this.cache, query.request, found)
    this.#send(query, found.key, found.entry, use)
    return true
  }

  #send({ reply }: Query, key: string, entry: StoredResponse | undefined, use: Use): void {
    if (!entry) return
    const { stats } = this.cache
    stats.hits++
    if (use === 'stale') stats.staleHits++
    const member = use === 'stale' ? 'okapi; hit; detail=stale' : 'okapi; hit'
    reply.send(new Hit(key, entry, this.encodings, member).adopt(reply))
  }

  #fill(query: Query, turn: Turn, isRefresh: boolean): unknown {
    const { request, reply, resource, validators } = query
    const entry = turn.found?.entry
    const stale = entry && this.#fits(query, entry) ? entry : undefined
    const isFresh = stale && useOf(stale.head.freshness, undefined, Date.now()) === 'fresh'
    const reason = isFresh ? 'request' : stale ? 'stale' : 'miss'
    const order: FillOrder = {
      resource,
      turn,
      validators,
      reason,
      isRefresh,
      fallback: isRefresh ? undefined : stale,
    }
    if (!isRefresh) this.cache.stats.misses++
    turn.isTaken = true
    return new Fill(this, order, reply).run(query.handler, request, reply)
  }
}
