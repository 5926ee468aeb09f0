// Stock Fastify forgives a missing `return reply` while nothing in the sending waits. Okapi's own
// waits must not take that away.
import { setTimeout } from 'node:timers/promises'
import Fastify from 'fastify'
import okapi, { memoryStore, publicCache } from 'fastify-okapi'
import t from 'tap'
import * as z from 'zod'

async function appWithSlowPurges(t) {
  const memory = memoryStore()
  const store = { ...memory, purge: (tags) => setTimeout(10).then(() => memory.purge(tags)) }
  const app = Fastify()
  t.teardown(() => app.close())
  await app.register(okapi, { outputCache: { store } })
  return app
}

const sendsWithoutReturning = async (_request, reply) => {
  reply.send({ n: 1 })
}

t.test("a handler's body is not replaced by an empty one", async (t) => {
  const later = (value) => setTimeout(10, value)
  const routes = {
    purge: { method: 'POST', config: { invalidates: ['a'] } },
    schema: {
      method: 'GET',
      schema: { response: { 200: z.object({ n: z.int().refine(later) }) } },
    },
    policy: { method: 'GET', config: { cache: () => later(publicCache(1)) } },
    renderer: {
      method: 'GET',
      config: {
        produces: [{ type: 'text/x-json', render: (value) => later(JSON.stringify(value)) }],
      },
    },
  }
  const app = await appWithSlowPurges(t)
  for (const [name, route] of Object.entries(routes))
    app.route({ ...route, url: `/${name}`, handler: sendsWithoutReturning })
  for (const [name, { method }] of Object.entries(routes)) {
    t.equal((await app.inject({ method, url: `/${name}` })).body, '{"n":1}', name)
  }
})

t.test('a hook that redirects still keeps a purging handler from running', async (t) => {
  const app = await appWithSlowPurges(t)
  const preHandler = async (_request, reply) => {
    reply.redirect('/sign-in')
  }
  app.post('/', { preHandler, config: { invalidates: ['a'] } }, () => t.fail('the handler ran'))
  t.equal((await app.inject({ method: 'POST', url: '/' })).statusCode, 302)
  t.equal(app.outputCache.stats().purges, 0)
})
