import type { FastifyPluginAsync, FastifyRequest } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import {
  addHandlerStep,
  appendHookLast,
  installErrorHandler,
  type PluginDefinition,
  prependHook,
  registerPlugin,
  settingsOf,
} from '#core/internal'
import {
  type ReplayBodyOptions,
  resolveOptions,
  resolveRouteOptions,
  type Settings,
} from './options.js'
import { kRecording, routeSettings } from './recordings.js'
import { type BodyReplay, Replay } from './replay.js'
import { holdingBody, keepBody, releaseBody } from './route-hooks.js'

const definition: PluginDefinition<Settings> = {
  name: 'replay-body',
  configKeys: ['replayBody'],
  resolveOptions,
  onRoute(route, inherited, at, scope) {
    const settings = resolveRouteOptions(
      route.config?.replayBody,
      at.child('replayBody'),
      inherited,
    )
    routeSettings.set(route, settings)
    // Any route may read in `onRequest`, and be refused there.
    installErrorHandler(route)
    if (!settings.keeps) return
    prependHook(route, 'onRequest', keepBody)
    addHandlerStep(route, 'replay-body', holdingBody)
    appendHookLast(scope, route, 'onResponse', releaseBody)
  },
}

const replayBody: FastifyPluginAsync<ReplayBodyOptions> = async (scope, options) => {
  if (!registerPlugin(scope, definition, options)) return
  scope.decorateRequest(kRecording, undefined)
  scope.decorateRequest('replay', {
    getter(this: FastifyRequest): BodyReplay {
      return new Replay(this, settingsOf(this.server, definition))
    },
  })
  scope.addHook('onClose', async () => {
    const leases = settingsOf(scope, definition)?.leases ?? []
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
