import type { FastifyInstance, FastifyPluginAsync } from 'fastify'
import fp from 'fastify-plugin'
import { notFound } from '#core'
import {
  notFoundErrorHandler,
  type PluginDefinition,
  registerPlugin,
  sendProblem,
  setPayloadResolver,
  setProblemHook,
} from '#core/internal'
import { definition, type ResultOptions, type Settings, settingsIn } from './options.js'
import { responder } from './problems/to-problem.js'
import { watchTracedErrors } from './problems/tracing.js'
import { prepareRoute } from './route.js'
import { watchUnknownUrls } from './send/errors.js'
import { createResolver } from './send/resolve.js'
import { endStreamsOnClose } from './streams/closing.js'

const result: FastifyPluginAsync<ResultOptions> = async (scope, options) => {
  const descriptions: (() => void)[] = []
  const onRoute: PluginDefinition<Settings>['onRoute'] = (route, settings, at, routeScope) => {
    const describe = prepareRoute(route, settings, at, routeScope)
    if (describe) descriptions.push(describe)
  }
  if (registerPlugin(scope, { ...definition, onRoute }, options)) {
    watchTracedErrors(scope)
    watchUnknownUrls(scope)
    endStreamsOnClose(scope)
    scope.addHook('onReady', async function describeRoutes() {
      for (const describe of descriptions.splice(0)) describe()
    })
  }
  const { adapters, onProblem } = settingsIn(scope)
  setPayloadResolver(scope, createResolver(adapters))
  if (onProblem) setProblemHook(scope, onProblem)
  if (options.handleNotFound) handleNotFound(scope)
}

function handleNotFound(scope: FastifyInstance): void {
  const { handleThrown } = settingsIn(scope)
  // Fastify takes a route's `errorHandler` here too, though its types do not say so.
  const options: object = {
    errorHandler: notFoundErrorHandler(handleThrown ? responder : undefined),
  }
  scope.setNotFoundHandler(options, (_request, reply) => void sendProblem(reply, notFound()))
}

/** Turns what a handler returns (a Result, a problem or a response value) into the response. */
const plugin: FastifyPluginAsync<ResultOptions> = fp(result, {
  name: '@fastify-okapi/result',
  fastify: '5.x',
})

export default plugin
