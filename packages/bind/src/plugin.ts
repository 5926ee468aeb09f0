import type { FastifyInstance, FastifyPluginAsync, FastifyRequest } from 'fastify'
import fp from 'fastify-plugin'
import {
  answerErrors,
  type DeclaredRoute,
  type Feature,
  install,
  isDocumented,
  noteOnRoute,
  settingsOf,
} from '#core/internal'
import { addFallbackParser, replaceStockParsers } from './body/parsers.js'
import { describeResponses } from './openapi/description.js'
import { type BindOptions, type Settings, settleConfig, settleOptions } from './options.js'
import { isMisreadByFastify, planResponses } from './response/route.js'
import { planRoute } from './route-plan.js'
import { hasInputSchema, schemaAt } from './route-schemas.js'
import type { Catalog } from './schema/catalog.js'
import { Catalogs } from './schema/catalogs.js'
import { createTryBind } from './try-bind.js'

/** Where a route keeps its settings, for `tryBind`. */
const kSettings = Symbol.for('okapi.bind.settings')

async function bind(scope: FastifyInstance, options: BindOptions): Promise<void> {
  const catalogs = new Catalogs()
  const scopes = new Set([scope])
  const startUpSteps: (() => void)[] = []

  const feature: Feature<Settings> = {
    name: 'bind',
    configKeys: ['bind'],
    settle: settleOptions,
    onRoute(route, inherited, at, routeScope) {
      const { bind: config } = route.config ?? {}
      if (config === false) return
      const settings = settleConfig(config, at.child('bind'), inherited)
      scopes.add(routeScope)
      answerErrors(route)
      if (config) noteOnRoute(route, kSettings, settings)
      if (config || settings.manual || settings.check || hasInputSchema(route.schema)) {
        startUpSteps.push(planRoute(route, settings, at, routeScope, catalogs))
      }
      const catalog = (): Catalog => catalogs.for(routeScope, settings.setups, 'writeOnly')
      if (route.schema?.response && !route.serializerCompiler) {
        planResponses(route, routeScope, catalog)
        startUpSteps.push(() => isDocumented(routeScope) && describeResponses(route, catalog))
      }
    },
    isNeededBy: (route, request) => isNeededBy(route, request, scope),
  }
  if (!install(scope, feature, options)) return

  const settingsFor = (request: FastifyRequest): Settings =>
    Reflect.get(request.routeOptions.config, kSettings) ?? settingsOf(request.server, feature)
  // The public signature infers the value from the schema, which the implementation cannot show.
  scope.decorateRequest(
    'tryBind',
    createTryBind(catalogs, settingsFor) as FastifyRequest['tryBind'],
  )
  addFallbackParser(scope)
  scope.addHook('onReady', async function compileRoutes() {
    for (const each of scopes) replaceStockParsers(each)
    for (const step of startUpSteps.splice(0)) step()
  })
}

/** An ordinary schema is Fastify's own, so a route that has no more than that is only warned of. */
function isNeededBy(
  route: DeclaredRoute,
  request: FastifyRequest,
  scope: FastifyInstance,
): boolean {
  const { config, schema } = route
  if (config.bind === false) return false
  if (config.bind || schemaAt(schema, 'cookies')) return true
  if (isMisreadByFastify(schema, request.server)) return true
  if (request.server === scope && hasInputSchema(schema)) {
    request.log.warn(
      'This route was declared before @fastify-okapi/bind had loaded, so Fastify validates it. ' +
        'Write `await app.register(…)` before it, or opt out with `config: { bind: false }`',
    )
  }
  return false
}

/**
 * Binds each route's `params`, `querystring`, `headers`, `cookies` and `body` schemas, or answers
 * with one 400 that lists every fault. Adds `request.tryBind`.
 *
 * @example
 * await app.register(bind, { accepts: ['json', 'form'], locale: 'de-DE' })
 */
const plugin: FastifyPluginAsync<BindOptions> = fp(bind, {
  name: '@fastify-okapi/bind',
  fastify: '5.x',
})

export default plugin
