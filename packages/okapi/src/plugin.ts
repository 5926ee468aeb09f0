import type { FastifyInstance, FastifyPluginAsync } from 'fastify'
import fp from 'fastify-plugin'
import bind from '#bind'
import cacheControl from '#cache-control'
import outputCache from '#output-cache'
import replayBody from '#replay-body'
import result from '#result'
import { checkOptions, type OkapiOptions } from './options.js'

async function okapi(scope: FastifyInstance, options: OkapiOptions): Promise<void> {
  checkOptions(options)
  if (options.replayBody !== false) scope.register(replayBody, { ...options.replayBody })
  if (options.bind !== false) scope.register(bind, { ...options.bind })
  if (options.result !== false) scope.register(result, { ...options.result })
  if (options.cacheControl === false) return
  scope.register(cacheControl, { ...options.cacheControl })
  if (options.outputCache !== false) scope.register(outputCache, { ...options.outputCache })
}

/**
 * Registers all of Okapi's plugins. Await it before declaring routes.
 *
 * @example
 * await app.register(okapi, { result: { errors }, bind: { locale: 'de-DE' } })
 */
const plugin: FastifyPluginAsync<OkapiOptions> = fp(okapi, {
  name: 'fastify-okapi',
  fastify: '5.x',
})

export default plugin
