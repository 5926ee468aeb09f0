import type { FastifyPluginAsync, FastifyRequest, onRequestHookHandler } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import { answerErrors, type Feature, install, prependHook, settingsOf } from '#core/internal'
import {
  type ReplayBodyOptions,
  type ReplayBodyRouteOptions,
  settleRoute,
  settleScope,
} from './options.js'
import { kLimit, kRecording, recordingOf } from './recordings.js'
import { type BodyReplay, Replay } from './replay.js'

declare module 'fastify' {
  interface FastifyRequest {
    /** The request's body as it was sent, to read any number of times. */
    readonly replay: BodyReplay
  }

  interface FastifyContextConfig {
    /**
     * Keeps the body, so that `request.replay` works after Fastify has parsed it.
     * Default: the plugin's `global` option.
     */
    replayBody?: boolean | ReplayBodyRouteOptions
  }
}

const keepBody: onRequestHookHandler = (request, reply, done) => {
  const recording = recordingOf(request, reply)
  recording?.standIn()
  done(recording?.failure)
}

const feature: Feature<ReplayBodyOptions> = {
  name: 'replay-body',
  configKeys: ['replayBody'],
  settle: settleScope,
  onRoute(route, scope, at) {
    const settings = settleRoute(route.config?.replayBody, at.child('replayBody'), scope)
    const limit = (settings ?? scope).limit
    if (limit !== undefined) Object.assign(route, { config: { ...route.config, [kLimit]: limit } })
    // Any route may read in `onRequest`, and be refused there.
    answerErrors(route)
    if (settings) prependHook(route, 'onRequest', keepBody)
  },
}

const replayBody: FastifyPluginAsync<ReplayBodyOptions> = async (scope, options) => {
  if (!install(scope, feature, options)) return
  scope.decorateRequest(kRecording, undefined)
  scope.decorateRequest('replay', {
    getter(this: FastifyRequest): BodyReplay {
      return new Replay(this, settingsOf(this.server, feature)?.limit)
    },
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
