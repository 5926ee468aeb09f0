import type { FastifyPluginAsync, FastifyRequest } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import {
  addHandlerStep,
  answerErrors,
  appendHookLast,
  type Feature,
  install,
  noteOnRoute,
  prependHook,
  settingsOf,
} from '#core/internal'
import { type ReplayBodyOptions, type Settings, settleRoute, settleScope } from './options.js'
import { kRecording, kSettings } from './recordings.js'
import { type BodyReplay, Replay } from './replay.js'
import { holdingBody, keepBody, releaseBody } from './route-hooks.js'

const feature: Feature<Settings> = {
  name: 'replay-body',
  configKeys: ['replayBody'],
  settle: settleScope,
  onRoute(route, inherited, at, scope) {
    const settings = settleRoute(route.config?.replayBody, at.child('replayBody'), inherited)
    noteOnRoute(route, kSettings, settings)
    // Any route may read in `onRequest`, and be refused there.
    answerErrors(route)
    if (!settings.keeps) return
    prependHook(route, 'onRequest', keepBody)
    addHandlerStep(route, 'replay-body', holdingBody)
    appendHookLast(scope, route, 'onResponse', releaseBody)
  },
}

const replayBody: FastifyPluginAsync<ReplayBodyOptions> = async (scope, options) => {
  if (!install(scope, feature, options)) return
  scope.decorateRequest(kRecording, undefined)
  scope.decorateRequest('replay', {
    getter(this: FastifyRequest): BodyReplay {
      return new Replay(this, settingsOf(this.server, feature))
    },
  })
  scope.addHook('onClose', async () => {
    const leases = settingsOf(scope, feature)?.leases ?? []
    await Promise.all(Array.from(leases, (lease) => lease.end()))
  })
}

/**
 * Adds `request.replay`, which reads the exact bytes of the body any number of times, while
 * Fastify's parsers still get all of it.
 *
 * @example
 * await app.register(replayBody)
 * app.post('/orders', { config: { replayBody: true } }, async (request) => {
 *   await archive(await request.replay.bytes())
 *   return orders.add(request.body)
 * })
 */
const plugin: FastifyPluginAsync<ReplayBodyOptions> = fastifyPlugin(replayBody, {
  name: '@fastify-okapi/replay-body',
  fastify: '5.x',
})

export default plugin
