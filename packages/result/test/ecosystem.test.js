import { once } from 'node:events'
import proxy from '@fastify/http-proxy'
import sse from '@fastify/sse'
import serveStatic from '@fastify/static'
import websocket from '@fastify/websocket'
import result, { err } from '@fastify-okapi/result'
import Fastify from 'fastify'
import t from 'tap'
import { isProblemOf } from './app.js'

const root = t.testdir({ 'a.txt': 'static' })
const options = { errors: { Gone: 410 }, produces: ['application/json', 'application/xml'] }

for (const first of [true, false]) {
  t.test(
    `Results work when registered ${first ? 'before' : 'after'} plugins that take over a route`,
    async (t) => {
      const origin = Fastify({ forceCloseConnections: true })
      origin.all('/', (request, reply) => reply.code(201).send({ method: request.method }))
      const upstream = await origin.listen({ host: '127.0.0.1', port: 0 })
      const app = Fastify()
      t.teardown(() => Promise.all([app.close(), origin.close()]))

      if (first) await app.register(result, options)
      await app.register(websocket).register(sse)
      await app.register(serveStatic, { root, prefix: '/static/' })
      await app.register(proxy, { upstream, prefix: '/proxy' })
      if (!first) await app.register(result, options)
      app.get('/ws', { websocket: true }, async (socket) => {
        socket.on('message', (message) => socket.send(`echo ${message}`))
      })
      app.get('/events', { sse: true }, async (request, reply) => {
        if (request.query.gone) return err('Gone')
        await reply.sse.send({ data: 'hello' })
      })

      t.equal((await app.inject('/static/a.txt')).body, 'static')
      t.equal((await app.inject('/static/missing')).statusCode, 404)
      t.match(await app.inject({ method: 'POST', url: '/proxy/', body: {} }), {
        statusCode: 201,
        body: '{"method":"POST"}',
      })
      const headers = { accept: 'text/event-stream' }
      t.match((await app.inject({ url: '/events', headers })).body, /data: "?hello/)
      isProblemOf(t, await app.inject({ url: '/events?gone=1', headers }), 410)

      const socket = await app.injectWS('/ws')
      socket.send('hi')
      t.equal(String(await once(socket, 'message').then(([message]) => message)), 'echo hi')
      socket.terminate()
    },
  )
}
