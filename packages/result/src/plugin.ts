import type { FastifyPluginAsync } from 'fastify'
import fp from 'fastify-plugin'
import { notFound } from '#core'
import { type Feature, install, sendProblem } from '#core/internal'
import type { ResultOptions, Settings } from './options.js'
import { feature } from './options.js'
import { prepareRoute } from './route.js'
import { createSend } from './send/resolve.js'

const result: FastifyPluginAsync<ResultOptions> = async (scope, options) => {
  const descriptions: (() => void)[] = []
  const onRoute: Feature<Settings>['onRoute'] = (route, settings, at, routeScope) => {
    const describe = prepareRoute(route, settings, at, routeScope)
    if (describe) descriptions.push(describe)
  }
  const first = install(scope, { ...feature, onRoute }, options)
  // Every payload passes through `send`, whether from a handler, a hook or an error handler. Hooks
  // cannot stand in for it: Effect's values skip `preSerialization`, and an earlier hook that wraps
  // payloads in an envelope would hide an Err.
  if (first) {
    scope.decorateReply('send', createSend())
    scope.addHook('onReady', async function describeRoutes() {
      for (const describe of descriptions.splice(0)) describe()
    })
  }
  if (options.handleNotFound) {
    scope.setNotFoundHandler((_request, reply) => void sendProblem(reply, notFound()))
  }
}

/** Turns what a handler gives (a Result, a problem or a response value) into the response. */
const plugin: FastifyPluginAsync<ResultOptions> = fp(result, {
  name: '@fastify-okapi/result',
  fastify: '5.x',
})

export default plugin
