import type { FastifyInstance, FastifyPluginAsync, RouteOptions } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import {
  afterOnRoute,
  type OptionPath,
  type PluginDefinition,
  prependHook,
  registerPlugin,
} from '#core/internal'
import { RouteConstraints, recordConstraints, recordStrategies } from './route/constraints.js'
import { holdOffFallback } from './response/fastify-caching-compat.js'
import { checkPreconditions } from './conditional.js'
import {
  type CacheControlOptions,
  checkCache,
  checkConditional,
  resolveOptions,
  type Settings,
} from './options.js'
import { watchBody } from './response/hooks.js'
import { type Plan, setPlan } from './route/plan.js'
import { errorHook, lastHook } from './response/finalize.js'

const definition: PluginDefinition<Settings> = {
  name: 'cache-control',
  configKeys: ['cache', 'conditional'],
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
  const outcomes = declared === false ? undefined : declared
  const conditional = checkConditional(route.config?.conditional, at.child('conditional'))
  if (!outcomes && !conditional) return

  const { isIgnoredCookie } = settings
  const constraints = new RouteConstraints(route, scope)
  const plan: Plan = {
    outcomes,
    conditional,
    isIgnoredCookie,
    constraints,
    at,
    extension: undefined,
  }
  setPlan(route, plan)
  if (conditional) checkPreconditions(route, plan, conditional)
  if (outcomes) prependHook(route, 'onRequest', holdOffFallback(outcomes))
  prependHook(route, 'onError', errorHook(plan))
  // By then, the `onRoute` hooks of later plugins have added their `onSend` hooks too.
  afterOnRoute(scope, route, () => {
    const hooks = [route.onSend ?? []].flat()
    route.onSend = [...watchBody(hooks), lastHook(plan)]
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
