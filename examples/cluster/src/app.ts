import { setTimeout } from 'node:timers/promises'
import fastifyRedis from '@fastify/redis'
import Fastify, { type FastifyInstance } from 'fastify'
import okapi, { noContent, type Okapi, publicCache, redisStore } from 'fastify-okapi'
import Type from 'typebox'

/** One instance. All that it shares with the others is in Redis: the notice, and the cache. */
export async function buildApp(name: string, redisUrl: string): Promise<FastifyInstance> {
  const app = Fastify({ logger: { level: 'warn' } }).withTypeProvider<Okapi>()
  await app.register(fastifyRedis, { url: redisUrl })
  await app.register(okapi, { outputCache: { store: redisStore(app.redis) } })

  // A hook's header is fresh on every hit, so it shows which instance answered.
  app.addHook('onRequest', async (_request, reply) => {
    reply.header('served-by', name)
  })

  app.get('/notice', { config: { cache: publicCache(0, { sMaxAge: '1m' }) } }, async () => {
    const text = (await app.redis.get('notice')) ?? 'Open as usual'
    // This stands for a slow query.
    await setTimeout(300)
    return { text, madeBy: name, timesMade: await app.redis.incr('notice-runs') }
  })

  // A write purges its own path, on every instance, before it is answered.
  app.put(
    '/notice',
    { schema: { body: Type.Object({ text: Type.String() }) } },
    async ({ body }) => {
      await app.redis.set('notice', body.text)
      return noContent()
    },
  )

  return app
}
