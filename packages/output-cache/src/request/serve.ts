import type { RouteOptions } from 'fastify'
import type { Directives } from '#cache-control/internal'
import { problem } from '#core'
import { sendProblem } from '#core/internal'
import { bypass, type CachedReply, kExchange } from './context.js'
import { Fill, type FillOrder } from './miss.js'
import type { StoredResponse } from '../stores/entry.js'
import { Hit } from './hit.js'
import { refresh, refreshTurnOf } from './revalidate.js'
import type { Found, Resource } from '../keys/variants.js'
import { isWithin } from '../rules/freshness.js'
import { refusesAnyStored, type Use, useOf } from '../rules/request-directives.js'
import { FAILED, type Outcome } from '../stores/circuit-breaker.js'
import { awaitTurn, Turn } from './single-flight.js'
import type { FastifyInstance, FastifyRequest, RouteOptions } from 'fastify'
import {
  type Extension,
  isPersonal,
  type Outcomes,
  type Plan,
  type Policy,
  ruleFor,
  userOf,
  type Validators,
} from '#cache-control/internal'
import type { Cache } from '../stores/client.js'
import { resourceKey } from '../keys/cache-key.js'
import { Encodings } from './compression.js'
import { type CachedReply, kExchange, kTags } from './context.js'
import { exemptionOf, PERSONAL_BYPASS } from './bypass.js'
import { type Keying, keyingOf } from '../keys/key-config.js'
import { ownTags } from '../invalidation/path-tags.js'
import { Resource } from '../keys/variants.js'
import { requestDirectives } from '../rules/request-directives.js'
import { namedTags, tagsFor } from '../invalidation/tags.js'
import { userKey } from '../keys/user-key.js'

const HEAD_MISS = bypass('fwd=miss; detail=head')

/** One request's search of the store, which ends in a hit or in a run of the handler. */
export class Lookup {
  readonly #route: RouteCache
  readonly #reply: CachedReply
  readonly #handler: RouteOptions['handler']
  readonly #resource: Resource
  /** What `config.conditional` says of the resource now. */
  readonly #validators: string
  /** The request's directives, if they are honoured. */
  readonly #wishes: Directives | undefined

  constructor(
    route: RouteCache,
    reply: CachedReply,
    handler: RouteOptions['handler'],
    resource: Resource,
    validators: string,
    wishes: Directives | undefined,
  ) {
    this.#route = route
    this.#reply = reply
    this.#handler = handler
    this.#resource = resource
    this.#validators = validators
    this.#wishes = wishes
  }

  /** Returns what a handler would. A hit from memory is sent before that, without a promise. */
  answer(): unknown {
    const reply = this.#reply
    const turn = refreshTurnOf(reply.request)
    if (turn) return this.#fill(turn, true)
    const found = this.#resource.find()
    if (!(found instanceof Promise) && this.#serve(found)) return undefined
    // Resolving to `undefined` would make Fastify send an empty body ahead of the real one.
    return this.#answerLater(found).then(({ result }) => (result === undefined ? reply : result))
  }

  /** The result is wrapped, as it may be a thenable that is not for this promise to wait on. */
  async #answerLater(
    finding: Outcome<Found> | Promise<Outcome<Found>>,
  ): Promise<{ result?: unknown }> {
    const reply = this.#reply
    const { request } = reply
    const found = await finding
    if (reply.sent || this.#serve(found)) return {}
    if (this.#wishes?.has('only-if-cached')) {
      sendProblem(reply, problem(504, { detail: 'No stored response fits the request' }))
      return {}
    }
    if (request.method === 'HEAD') {
      this.#route.cache.stats.misses++
      reply[kExchange] = HEAD_MISS
      return { result: this.#handler.call(request.server, request, reply) }
    }

    const next = await this.#wait(found)
    // A handler timeout may have answered meanwhile.
    if (next instanceof Turn) {
      if (!reply.sent) return { result: this.#fill(next, false) }
      next.end('look-again')
    } else if (next.entry && !reply.sent) {
      this.#send(next.key, next.entry, 'fresh')
    }
    return {}
  }

  /** Gives the response of another request's fill, or this request's turn to make one. */
  async #wait(found: Outcome<Found>): Promise<Found | Turn> {
    const { cache } = this.#route
    if (found === FAILED) return new Turn(undefined)
    if (refusesAnyStored(this.#wishes)) return new Turn(found, await cache.claim(found.key))
    const serves = ({ entry }: Found): boolean => Boolean(entry && this.#useOf(entry))
    return awaitTurn(cache, this.#resource, found, serves)
  }

  /** Whether a stored response is one for this request, however old it is. */
  #fits({ head }: StoredResponse): boolean {
    if (head.validators !== this.#validators) return false
    return this.#route.mayShare(this.#reply.request, this.#resource, head.status)
  }

  #useOf(entry: StoredResponse): Use {
    return this.#fits(entry) ? useOf(entry.head.freshness, this.#wishes, Date.now()) : undefined
  }

  /** Sends what was found, if it may be used. Returns whether it did. */
  #serve(found: Outcome<Found>): boolean {
    if (found === FAILED || !found.entry) return false
    const use = this.#useOf(found.entry)
    if (!use) return false
    if (use === 'stale') void refresh(this.#route.cache, this.#reply.request, found)
    this.#send(found.key, found.entry, use)
    return true
  }

  #send(key: string, entry: StoredResponse, use: Use): void {
    const { cache, encodings } = this.#route
    cache.stats.hits++
    if (use === 'stale') cache.stats.staleHits++
    const member = use === 'stale' ? 'okapi; hit; detail=stale' : 'okapi; hit'
    this.#reply.send(new Hit(key, entry, encodings, member).adopt(this.#reply))
  }

  #fill(turn: Turn, isRefresh: boolean): unknown {
    const entry = turn.found?.entry
    const passedOver = entry && this.#fits(entry) ? entry : undefined
    const order: FillOrder = {
      resource: this.#resource,
      turn,
      validators: this.#validators,
      reason: reasonToForward(passedOver),
      isRefresh,
      fallback: isRefresh ? undefined : passedOver,
    }
    if (!isRefresh) this.#route.cache.stats.misses++
    turn.isTaken = true
    return new Fill(this.#route, order, this.#reply).run(this.#handler)
  }
}

/** RFC 9211 §2.2. Only the request's own directives pass over a fresh response. */
function reasonToForward(passedOver: StoredResponse | undefined): FillOrder['reason'] {
  if (!passedOver) return 'miss'
  return isWithin(passedOver.head.freshness, 0, Date.now()) ? 'request' : 'stale'
}

/** The cache as one route uses it. Cache-control calls it around the handler. */
export class RouteCache implements Extension {
  readonly cache: Cache
  readonly encodings: Encodings
  readonly #plan: Plan
  readonly #outcomes: Outcomes
  readonly #keying: Keying

  constructor(
    cache: Cache,
    route: RouteOptions,
    plan: Plan,
    outcomes: Outcomes,
    scope: FastifyInstance,
  ) {
    this.cache = cache
    this.encodings = new Encodings(cache)
    this.#plan = plan
    this.#outcomes = outcomes
    this.#keying = keyingOf(route, plan, outcomes, scope)
  }

  lookUp(
    request: FastifyRequest,
    reply: CachedReply,
    handler: RouteOptions['handler'],
    given: Validators | undefined,
  ): unknown {
    const { cache } = this
    const { headers } = request
    const { id, policy, query, queryParser, variance } = this.#keying
    const wishes = cache.settings.honorRequestDirectives ? requestDirectives(headers) : undefined
    const exempt = exemptionOf(reply, wishes, policy, this.#plan)
    const user = exempt || policy?.sameForEveryone ? '' : userKey(userOf(request))
    if (exempt || user === undefined) {
      cache.stats.bypasses++
      reply[kExchange] = exempt ?? PERSONAL_BYPASS
      return handler.call(request.server, request, reply)
    }
    const key = resourceKey(id, request, query, queryParser)
    const resource = new Resource(cache, key, variance, headers, user)
    const validators = given ? `${given.etag} ${given.modifiedAt}` : ''
    return new Lookup(this, reply, handler, resource, validators, wishes).answer()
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

  /** Whether a request may be given a stored response of this status. */
  mayShare(request: FastifyRequest, resource: Resource, status: number): boolean {
    const rule = ruleFor(this.#outcomes, 'GET', status)
    // `lookUp` has judged the request by `ok`, but `sameForEveryone` there says nothing of a 404.
    if (rule === this.#outcomes.ok) return true
    const policy = typeof rule === 'function' ? undefined : rule
    if (isPersonal(request, policy, this.#plan.isIgnoredCookie)) return false
    return this.isKeyedByUser(request, resource, policy)
  }

  /**
   * Whether the key stands for the request's present user, where the policy needs that. It does not
   * if the handler signed the user in, or if only the route's `ok` is `sameForEveryone`.
   */
  isKeyedByUser(request: FastifyRequest, resource: Resource, policy: Policy | undefined): boolean {
    return policy?.sameForEveryone || userKey(userOf(request)) === resource.user
  }

  /** Any status shares the tags of the route's `ok`, or a 404 would outlive a write. */
  tagsOf(reply: CachedReply, policy: Policy | undefined): string[] {
    const { request } = reply
    const { policy: ok, pattern } = this.#keying
    const at = this.#plan.at.child('cache.tags')
    const sources = [...new Set([ok?.tags, policy?.tags])]
    const declared = sources.flatMap((tags) => namedTags(tagsFor(tags, request), at))
    return [...new Set([...declared, ...(reply[kTags] ?? []), ...ownTags(request, pattern)])]
  }
}
