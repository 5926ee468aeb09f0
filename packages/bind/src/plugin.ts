import type { FastifyInstance, FastifyPluginAsync } from 'fastify'
import fp from 'fastify-plugin'
import { explainCompileErrors, type PluginDefinition, registerPlugin } from '#core/internal'
import { type BindOptions, resolveOptions, type Settings } from './options.js'
import { explainMissedSchema, needsBind } from './route/missed-route.js'
import { addFallbackParser } from './route/parsers.js'
import { finishRoutes, type PluginState, prepareRoute } from './route/route.js'
import { createTryBind } from './route/try-bind.js'
import { SchemaRegistries } from './schema/registry.js'

async function bind(scope: FastifyInstance, options: BindOptions): Promise<void> {
  const registries = new SchemaRegistries()
  const state: PluginState = {
    registries,
    scopes: new Set([scope]),
    readyTasks: [],
    hasCheckedAjvOption: false,
  }
  const definition: PluginDefinition<Settings> = {
    name: 'bind',
    configKeys: ['bind'],
    resolveOptions,
    onRoute: (route, settings, at, routeScope) =>
      prepareRoute(state, route, settings, at, routeScope),
    isNeededBy: (route, request) => needsBind(route, request, scope),
  }
  if (!registerPlugin(scope, definition, options)) return

  scope.decorateRequest('tryBind', createTryBind(registries, definition))
  addFallbackParser(scope)
  explainCompileErrors(scope, explainMissedSchema)
  scope.addHook('onReady', async function compileRoutes() {
    finishRoutes(state)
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
