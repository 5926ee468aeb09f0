import type { FastifyInstance, FastifyPluginAsync, RouteOptions } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import {
  afterOnRoute,
  check,
  type OptionPath,
  type PluginDefinition,
  prependHook,
  registerPlugin,
} from '#core/internal'
import { checkPreconditions } from './conditional.js'
import { resolveCallerKey } from './keyed.js'
import { describePreconditions } from './openapi.js'
import {
  type CacheControlOptions,
  checkCache,
  checkConditional,
  resolveOptions,
  type Settings,
} from './options.js'
import { callerKeyOf } from './policy/by-status.js'
import { preemptFastifyCaching } from './response/fastify-caching-compat.js'
import { errorHook, sendHooks } from './response/hooks.js'
import { RouteConstraints, recordConstraints, recordStrategies } from './route/constraints.js'
import { type Plan, setPlan } from './route/plan.js'

const definition: PluginDefinition<Settings> = {
  name: 'cache-control',
  configKeys: ['cache', 'conditional', 'requireIfMatch'],
  resolveOptions,
  onRoute,
}

function onRoute(
  route: RouteOptions,
  settings: Settings,
  at: OptionPath,
  scope: FastifyInstance,
): void {
  recordConstraints(route, scope)
  const cache = route.config?.cache
  const declared = cache === undefined ? settings.default : checkCache(cache, at.child('cache'))
  const policies = declared === false ? undefined : declared
  const conditional = checkConditional(route.config?.conditional, at.child('conditional'))
  const { requireIfMatch: given = false } = route.config ?? {}
  const requireIfMatch = check.boolean(given, at.child('requireIfMatch'))
  if (!policies && !conditional && !requireIfMatch) return

  const constraints = new RouteConstraints(route, scope)
  const plan: Plan = {
    policies,
    key: callerKeyOf(policies),
    conditional,
    personal: settings.personal,
    constraints,
    at,
    serverCache: undefined,
  }
  setPlan(route, plan)
  if (plan.key) resolveCallerKey(route, plan, plan.key)
  if (conditional || requireIfMatch) {
    checkPreconditions(route, plan, requireIfMatch)
    describePreconditions(route, scope, conditional !== undefined, requireIfMatch)
  }
  prependHook(route, 'onError', errorHook(plan))
  // By then, the `onRoute` hooks of later plugins have added their `onSend` hooks too.
  afterOnRoute(scope, route, () => {
    route.onSend = sendHooks(plan, [route.onSend ?? []].flat())
    if (policies) preemptFastifyCaching(route, policies, scope)
  })
}

/**
 * Sets cache headers by the outcome of a request, adds ETags, and evaluates preconditions. A route
 * opts in with `config.cache` or `config.conditional`.
 *
 * @example
 * await app.register(cacheControl)
 * app.get('/books', { config: { cache: publicCache('10s') } }, listBooks)
 */
const cacheControl: FastifyPluginAsync<CacheControlOptions> = fastifyPlugin(
  async (scope: FastifyInstance, options: CacheControlOptions) => {
    if (registerPlugin(scope, definition, options)) recordStrategies(scope)
  },
  { name: '@fastify-okapi/cache-control', fastify: '5.x' },
)

export default cacheControl
