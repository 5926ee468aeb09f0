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
import type { Cache } from './cache.js'
import { resourceKey } from './cache-key.js'
import { Encodings } from './encodings.js'
import { type CachedReply, kExchange, kTags } from './exchange.js'
import { exemptionOf, PERSONAL_BYPASS } from './exemptions.js'
import { type Keying, keyingOf } from './keying.js'
import { Lookup } from './lookup.js'
import { ownTags } from './path-tags.js'
import { Resource } from './resource.js'
import { requestDirectives } from './rules/request-directives.js'
import { namedTags, tagsFor } from './tags.js'
import { userKey } from './user-key.js'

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
