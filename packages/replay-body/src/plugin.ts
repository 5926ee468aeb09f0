import type { FastifyPluginAsync, FastifyRequest } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import { type PluginDefinition, registerPlugin, settingsOf } from '#core/internal'
import { type ReplayBodyOptions, resolveOptions, type Settings } from './options.js'
import { type BodyReplay, Replay } from './replay.js'
import { prepareRoute } from './route.js'

const definition: PluginDefinition<Settings> = {
  name: 'replay-body',
  configKeys: ['replayBody'],
  resolveOptions,
  onRoute: prepareRoute,
}

const replayBody: FastifyPluginAsync<ReplayBodyOptions> = async (scope, options) => {
  if (!registerPlugin(scope, definition, options)) return
  scope.decorateRequest('replay', {
    getter(this: FastifyRequest): BodyReplay {
      return new Replay(this, settingsOf(this.server, definition))
    },
  })
  scope.addHook('onClose', async () => {
    const files = settingsOf(scope, definition)?.openFiles ?? []
    await Promise.all(Array.from(files, (file) => file.close()))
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
