import type { FastifyReply, RouteOptions } from 'fastify'
import { defineRouteData, type OptionPath } from '#core/internal'
import type { PoliciesByStatus } from '../policy/by-status.js'
import type { CallerKey } from '../policy/caller-key.js'
import type { PersonalRules } from '../policy/personal.js'
import type { Policy } from '../policy/policy.js'
import type { RouteConstraints } from './constraints.js'
import type { Conditional } from './validators.js'

/** The resolved settings of a route that has a policy or a `conditional`. */
export interface Plan {
  /** `undefined` on a route that has only a `conditional`. */
  readonly policies: PoliciesByStatus | undefined
  /** The `key` of the route's `ok` policy. */
  readonly key: CallerKey | undefined
  readonly conditional: Conditional | undefined
  readonly personal: PersonalRules
  readonly constraints: RouteConstraints
  /** The path of the route's `config`, for errors about what its functions return. */
  readonly at: OptionPath
  /** The output-cache plugin sets this from its `onRoute` hook. */
  serverCache: ServerCacheHooks | undefined
}

/** A response body in memory. */
export type Body = string | Uint8Array

/** How a server-side cache takes part in sending a response, without hooks of its own. */
export interface ServerCacheHooks {
  /** Runs after the scope's `onSend` hooks and before the route's. Returns the payload. */
  beforeRouteHooks?(reply: FastifyReply, payload: unknown): unknown
  /**
   * Runs after every `onSend` hook, before the response can become a 304. Its headers are final
   * unless `mayGetLateHeaders`. `body` is the payload before compression or HEAD changed it.
   * Returns the payload to send.
   */
  afterRouteHooks(
    reply: FastifyReply,
    payload: unknown,
    body: Body | undefined,
    policy: Policy | undefined,
  ): unknown
  /** Runs when something has thrown, before an error handler sends another response. */
  onError?(reply: FastifyReply): void
}

const plans = defineRouteData<Plan>('cache-control')

export function setPlan(route: RouteOptions, plan: Plan): void {
  plans.set(route, plan)
}

/** Returns the plan of a route, for an `onRoute` hook that runs after this plugin's. */
export function planOf(route: RouteOptions): Plan | undefined {
  return plans.get(route.config)
}
