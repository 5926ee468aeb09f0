import type { FastifyInstance, FastifyPluginAsync } from 'fastify'
import fp from 'fastify-plugin'
import bind from '#bind'
import cacheControl from '#cache-control'
import { addPluginName } from '#core/internal'
import outputCache from '#output-cache'
import replayBody from '#replay-body'
import result from '#result'
import { checkOptions, type OkapiOptions } from './options.js'

async function okapi(scope: FastifyInstance, options: OkapiOptions): Promise<void> {
  checkOptions(options)
  await include(scope, 'replay-body', replayBody, options.replayBody)
  await include(scope, 'bind', bind, options.bind)
  await include(scope, 'result', result, options.result)
  if (options.cacheControl === false) return
  await include(scope, 'cache-control', cacheControl, options.cacheControl)
  await include(scope, 'output-cache', outputCache, options.outputCache)
}

/**
 * Calls a plugin in the scope, unless its options are `false`. That starts faster than `register`,
 * which is not needed: none of the five is encapsulated, and the order above meets their dependencies.
 */
async function include<Options extends object>(
  scope: FastifyInstance,
  name: string,
  plugin: FastifyPluginAsync<Partial<Options>>,
  options: Options | false | undefined,
): Promise<void> {
  if (options === false) return
  addPluginName(scope, `@fastify-okapi/${name}`)
  await plugin(scope, { ...options })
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
