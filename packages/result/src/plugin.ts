import type { FastifyInstance, FastifyPluginAsync, RouteOptions } from 'fastify'
import fp from 'fastify-plugin'
import { notFound } from '#core'
import { answerErrors, install, type Setting, sendProblem } from '#core/internal'
import { problemOfThrown } from './failure.js'
import { markReturnedProblems } from './handler.js'
import { negotiate } from './negotiation.js'
import { type ResultOptions, type Settings, settleRoute } from './options.js'
import { feature } from './scope.js'
import { createSend } from './send.js'

const result: FastifyPluginAsync<ResultOptions> = async (scope, options) => {
  const first = install(scope, { ...feature, onRoute: prepareRoute }, options)
  // Every payload passes through `send`, whether from a handler, a hook or an error handler. Hooks
  // cannot stand in for it: Effect's values skip `preSerialization`, and an earlier hook that wraps
  // payloads in an envelope would hide an Err.
  if (first) scope.decorateReply('send', createSend())
  if (options.handleNotFound) {
    scope.setNotFoundHandler((_request, reply) => void sendProblem(reply, notFound()))
  }
}

function prepareRoute(
  route: RouteOptions,
  settings: Settings,
  at: Setting,
  scope: FastifyInstance,
): void {
  const { result = true, produces = settings.produces } = settleRoute({ ...route.config }, at)
  if (!result) return
  route.handler = markReturnedProblems(route.handler)
  answerErrors(route, settings.handleThrown ? problemOfThrown : undefined)
  if (produces) negotiate(scope, route, produces)
}

/** Turns what a handler gives (a Result, a problem or a response value) into the response. */
const plugin: FastifyPluginAsync<ResultOptions> = fp(result, {
  name: '@fastify-okapi/result',
  fastify: '5.x',
})

export default plugin
