import type { FastifyReply, FastifyRequest, RouteOptions } from 'fastify'
import { defineRouteData, type OptionPath } from '#core/internal'
import type { RouteConstraints } from './constraints.js'
import type { CookieTest } from '../http/cookies.js'
import type { Outcomes } from '../policy/by-status.js'
import type { Body } from '../response/hooks.js'
import type { Policy } from '../policy/policy.js'
import type { Validators } from '../http/preconditions.js'
import type { Conditional } from './validators.js'

/** What is settled once for a route that has a policy or a `conditional`. */
export interface Plan {
  /** `undefined` on a route that has only a `conditional`. */
  readonly outcomes: Outcomes | undefined
  readonly conditional: Conditional | undefined
  readonly isIgnoredCookie: CookieTest
  readonly constraints: RouteConstraints
  /** The route's `config`, for complaints about what its functions give. */
  readonly at: OptionPath
  extension: Extension | undefined
}

/** The two places where a server-side cache joins a route. */
export interface Extension {
  /**
   * Runs in place of the handler once the preconditions have passed, and returns what a handler
   * would. `validators` are those that `conditional` gave.
   */
  lookUp?(
    request: FastifyRequest,
    reply: FastifyReply,
    handler: RouteOptions['handler'],
    validators: Validators | undefined,
  ): unknown
  /**
   * Sees the response after every `onSend` hook, before it can become a 304. Its headers are final
   * unless `mayGetLateHeaders`. `body` is the payload before compression or HEAD changed it.
   * Returns the payload to send.
   */
  capture(
    reply: FastifyReply,
    payload: unknown,
    body: Body | undefined,
    policy: Policy | undefined,
  ): unknown
}

const plans = defineRouteData<Plan>('cache-control')

export function setPlan(route: RouteOptions, plan: Plan): void {
  plans.set(route, plan)
}

/** The plan of a route, for an `onRoute` hook that runs after this plugin's. */
export function planOf(route: RouteOptions): Plan | undefined {
  return plans.get(route.config)
}
