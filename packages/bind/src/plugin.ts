import type { FastifyInstance, FastifyPluginAsync } from 'fastify'
import fp from 'fastify-plugin'
import { type Feature, install } from '#core/internal'
import { addFallbackParser } from './body/parsers.js'
import { needsBind } from './missed-route.js'
import { type BindOptions, type Settings, settleOptions } from './options.js'
import { Routes } from './routes.js'
import { Catalogs } from './schema/catalogs.js'
import { createTryBind } from './try-bind.js'

async function bind(scope: FastifyInstance, options: BindOptions): Promise<void> {
  const catalogs = new Catalogs()
  const routes = new Routes(scope, catalogs)
  const feature: Feature<Settings> = {
    name: 'bind',
    configKeys: ['bind'],
    settle: settleOptions,
    onRoute: (route, settings, at, routeScope) => routes.add(route, settings, at, routeScope),
    isNeededBy: (route, request) => needsBind(route, request, scope),
  }
  if (!install(scope, feature, options)) return

  scope.decorateRequest('tryBind', createTryBind(catalogs, feature))
  addFallbackParser(scope)
  scope.addHook('onReady', async function compileRoutes() {
    routes.compile()
  })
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
