import result from '@fastify-okapi/result'
import Fastify from 'fastify'
import { seeded } from '../../../test/support/properties.js'

export const PROBLEM = 'application/problem+json; charset=utf-8'

export const RUNS = seeded(500)

/** An app with the plugin, closed with the test. What it logs is in `app.logged`. */
export async function build(t, options = {}, server = {}) {
  const logged = []
  const stream = { write: (line) => logged.push(JSON.parse(line)) }
  const app = Fastify({ logger: { level: 'warn', stream }, ...server }).decorate('logged', logged)
  t.teardown(() => app.close())
  await app.register(result, options)
  return app
}

/** The response of one route with this handler. */
export async function answer(t, handler, { options, route, method = 'GET', headers } = {}) {
  const app = await build(t, options)
  app.route({ method: method === 'HEAD' ? 'GET' : method, url: '/', handler, ...route })
  return Object.assign(await app.inject({ method, url: '/', headers }), { logged: app.logged })
}

export function isProblemOf(t, response, status, message) {
  t.strictSame(
    [response.statusCode, response.headers['content-type'], response.json().status],
    [status, PROBLEM, status],
    message,
  )
}

/** The ways in which a handler can give a value. */
export const WAYS = {
  returned: (make) => () => make(),
  resolved: (make) => async () => make(),
  sent: (make) => (_request, reply) => void reply.send(make()),
  'sent later': (make) => (_request, reply) => void setImmediate(() => reply.send(make())),
  'sent by an async handler': (make) => async (_request, reply) => void reply.send(make()),
  'sent, and the reply returned': (make) => async (_request, reply) => reply.send(make()),
}
