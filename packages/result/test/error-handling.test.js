import { setTimeout } from 'node:timers/promises'
import { conflict, unauthorized } from '@fastify-okapi/core'
import result, { err, errAsync, guard, ok } from '@fastify-okapi/result'
import Fastify, { LogController } from 'fastify'
import t from 'tap'
import { answer, build, isProblemOf, WAYS } from './app.js'

const errorWith = (fields) => Object.assign(new Error('secret'), fields)
const throwing = (value) => async () => Promise.reject(value)
const slowOnSend = (_request, _reply, payload) => setTimeout(10, payload)

t.test("an error handler that a route never gets does not uncover the error's text", async (t) => {
  const app = await build(t)
  await app.register(async (child) => {
    child.get('/error', throwing(errorWith()))
    child.get('/string', throwing('secret'))
    child.get('/problem', throwing(conflict()))
  })
  app.get('/awaited', throwing(errorWith()))
  await app.after()
  app.setErrorHandler((_error, _request, reply) => reply.code(418).send())
  app.get('/later', throwing(errorWith()))
  for (const url of ['/error', '/string', '/awaited']) {
    const response = await app.inject(url)
    isProblemOf(t, response, 500, url)
    t.notMatch(response.body, /secret/)
  }
  isProblemOf(t, await app.inject('/problem'), 409)
  t.equal((await app.inject('/later')).statusCode, 418)
})

for (const handleNotFound of [true, false]) {
  t.test(`a hook fails on an unknown URL, with handleNotFound: ${handleNotFound}`, async (t) => {
    async function failing(hook, thrown, prepare = () => {}) {
      const app = await build(t, { handleNotFound })
      app.addHook(hook, throwing(thrown))
      prepare(app)
      return Object.assign(await app.inject('/nowhere'), { logged: app.logged })
    }
    for (const hook of ['onRequest', 'preHandler', 'onSend']) {
      for (const thrown of [errorWith(), errorWith({ status: 401, headers: { 'x-up': 'a' } })]) {
        const response = await failing(hook, thrown)
        t.match(response.headers['content-type'], 'application/problem+json', hook)
        t.notMatch(response.body, /secret/)
        t.notOk(response.headers['x-up'])
        if (hook !== 'onSend') t.match([response.statusCode, response.logged], [500, { length: 1 }])
      }
    }
    t.notMatch((await failing('onRequest', 'secret')).body, /secret/)
    t.notMatch((await failing('onRequest', { text: 'secret' })).body, /secret/)
    const hidden = await failing('onRequest', errorWith({ statusCode: 403 }))
    t.strictSame(hidden.json(), { type: 'about:blank', title: 'Forbidden', status: 403 })
    const exposed = await failing('onRequest', errorWith({ statusCode: 401, expose: true }))
    t.match(exposed, { statusCode: 401, body: /secret/ })
    const own = (app) => app.setErrorHandler((_error, _request, reply) => reply.code(418).send())
    t.equal((await failing('onRequest', errorWith(), own)).statusCode, 418)
  })
}

t.test("the app's not-found handler may answer with a 404 error, but leaks no other", async (t) => {
  const app = await build(t)
  app.setNotFoundHandler(async ({ url }, reply) => {
    reply.code(404)
    throw errorWith(url === '/meant' ? { statusCode: 404 } : {})
  })
  t.match((await app.inject('/meant')).json(), { statusCode: 404, message: 'secret' })
  t.strictSame((await app.inject('/failed')).json(), {
    type: 'about:blank',
    title: 'Not Found',
    status: 404,
  })
})

t.test('what an onError hook adds to a problem is not sent', async (t) => {
  const app = Fastify()
  app.addHook('onError', async (_request, _reply, error) => {
    error.tenant = 'internal'
  })
  await app.register(result)
  const shared = conflict('Taken', { field: 'name' })
  app.get('/', throwing(shared))
  app.setNotFoundHandler(throwing(conflict('Taken', { field: 'name' })))
  app.register(async (child) => {
    child.setErrorHandler((error, _request, reply) =>
      reply.header('x-seen', error.tenant).send(error),
    )
    child.get('/handled', throwing(conflict('Taken', { field: 'name' })))
  })
  const body = {
    type: 'about:blank',
    title: 'Conflict',
    status: 409,
    detail: 'Taken',
    field: 'name',
  }
  for (const url of ['/', '/', '/handled', '/nowhere'])
    t.strictSame((await app.inject(url)).json(), body, url)
  t.equal((await app.inject('/handled')).headers['x-seen'], 'internal')
})

t.test("an unexpected err reaches onError once, and never the app's error handler", async (t) => {
  const cause = errorWith({ statusCode: 404 })
  const routes = Object.entries(WAYS).map(([way, give]) => [
    way,
    { handler: give(() => err(cause)) },
  ])
  routes.push(
    ['errAsync', { handler: () => errAsync(cause) }],
    ['inside ok', { handler: () => ok(err(cause)) }],
    ['thrown', { handler: throwing(err(cause)) }],
    ['guard', { onRequest: guard(() => err(cause)), handler: () => 'passed' }],
    ["a route's error handler", { errorHandler: () => 'own', handler: () => err(cause) }],
  )
  for (const [way, route] of routes) {
    const app = await build(t)
    const seen = []
    app.addHook(
      'onError',
      async (_request, reply, error) => void seen.push(reply.statusCode, error),
    )
    app.setErrorHandler(() => 'own')
    app.get('/', route)
    const body = { type: 'about:blank', title: 'Internal Server Error', status: 500 }
    t.strictSame((await app.inject('/')).json(), { ...body, instance: 'req-1' }, way)
    t.strictSame(seen, [500, cause])
    t.equal(app.logged.length, 1)
  }
})

t.test(
  'onError gets an Error for any unexpected err, and nothing for an expected one',
  async (t) => {
    const seen = []
    const route = { onError: async (_request, _reply, error) => void seen.push(error) }
    const options = { errors: { Down: 503 } }
    for (const error of ['Down', conflict()]) await answer(t, () => err(error), { route, options })
    t.strictSame(seen, [])
    await answer(t, () => err({ type: 'Lost' }), { route, options })
    t.ok(seen[0] instanceof Error)
    t.match(seen, [
      { code: 'OKAPI_UNMAPPED_ERROR', message: /GET \/ .*Lost/, cause: { type: 'Lost' } },
    ])
  },
)

t.test('a server error keeps the headers that were made for its response', async (t) => {
  const headers = { 'retry-after': '5' }
  for (const give of [throwing, (error) => () => err(error)]) {
    for (const [fields, retry] of [
      [{ statusCode: 503, expose: false }, '5'],
      [{ statusCode: 503, code: 'FST_UNDER_PRESSURE' }, '5'],
      [{ statusCode: 503 }, undefined],
    ]) {
      const response = await answer(t, give(errorWith({ ...fields, headers })))
      t.strictSame([response.statusCode, response.headers['retry-after']], [503, retry])
      t.notMatch(response.body, /secret/)
    }
  }
})

t.test("an error's log line is the one that stock Fastify writes", async (t) => {
  async function linesOf(withOkapi, error, server = {}) {
    const lines = []
    const stream = { write: (line) => lines.push(JSON.parse(line)) }
    const app = Fastify({ logger: { stream, base: null, timestamp: false }, ...server })
    if (withOkapi) await app.register(result)
    app.get('/', throwing(error))
    await app.inject('/')
    return lines.filter((line) => line.err)
  }
  class Terse extends LogController {
    defaultErrorLog(error, request) {
      request.log.warn({ err: error.message })
    }
  }
  for (const error of [errorWith(), errorWith({ statusCode: 403 }), conflict('Taken')]) {
    for (const server of [{}, { logController: new Terse() }]) {
      const lines = await linesOf(true, error, server)
      t.equal(lines.length, 1)
      t.strictSame(lines, await linesOf(false, error, server))
    }
  }
  const quiet = { logController: new LogController({ disableRequestLogging: true }) }
  t.strictSame(await linesOf(true, errorWith({ statusCode: 403 }), quiet), [])
  t.match(await linesOf(true, errorWith(), quiet), [{ msg: 'secret' }], 'a 500 is never lost')
})

t.test('a rejection that a slow onSend hook delays is not replaced', async (t) => {
  for (const rejection of [errorWith({ statusCode: 401 }), unauthorized(), err(unauthorized())]) {
    for (const preHandler of [[], throwing(errorWith()), async (_, reply) => reply.send('data')]) {
      // As in the README of @fastify/jwt: the hook does not return the reply, so Fastify goes on.
      const onRequest = async (_request, reply) => void reply.send(rejection)
      const route = { onRequest, preHandler, onSend: slowOnSend }
      isProblemOf(t, await answer(t, () => t.fail('the handler ran'), { route }), 401)
    }
  }
})

t.test('a timeout still ends a request whose problem is stuck in an onSend hook', async (t) => {
  const onSend = (_request, reply, _payload, done) => void (reply.statusCode !== 409 && done())
  const route = { handlerTimeout: 20, onSend }
  isProblemOf(t, await answer(t, () => conflict(), { route }), 503)
})

t.test("an onSend hook that fails on a problem which the app's handler passed on", async (t) => {
  const app = await build(t)
  app.setErrorHandler((error, _request, reply) => reply.send(error))
  app.get('/', { onSend: throwing(errorWith()) }, throwing(conflict()))
  const response = await app.inject('/')
  isProblemOf(t, response, 500)
  t.notMatch(response.body, /secret/)
})

t.test('the connection is closed if not even the last problem can be written', async (t) => {
  const app = await build(t)
  async function onSend(_request, reply) {
    reply.raw.writeHead = () => {
      throw errorWith()
    }
  }
  app.get('/', { onSend }, () => 'ok')
  await t.rejects(fetch(await app.listen({ host: '127.0.0.1', port: 0 })))
})

t.test('a rejected request never reaches its handler, whatever delays the response', async (t) => {
  const slowHandler = (error, _request, reply) =>
    setTimeout(5).then(() => reply.code(error.statusCode).send())
  const delays = [
    () => {},
    (app) => app.addHook('onError', () => setTimeout(5)),
    (app) => app.setErrorHandler(slowHandler),
    (app) => app.setErrorHandler(slowHandler).addHook('onSend', slowOnSend),
  ]
  for (const delay of delays) {
    for (const [rejection, status] of [
      [errorWith({ statusCode: 401 }), 401],
      [errAsync(unauthorized()), 401],
      [err('unmapped'), 500],
    ]) {
      const app = Fastify()
      delay(app)
      await app.register(result)
      const send = async (_request, reply) => void reply.send(rejection)
      app.get('/hook', { onRequest: send }, () => t.fail('the handler ran'))
      app.get('/handler', send)
      t.equal((await app.inject('/hook')).statusCode, status, String(delay))
      if (!(rejection instanceof Error)) t.equal((await app.inject('/handler')).statusCode, status)
    }
  }
})

t.test('an error handler may run a handler again that has thrown', async (t) => {
  let calls = 0
  const errorHandler = (_error, request, reply) => request.routeOptions.handler(request, reply)
  const handler = async () => (calls++ === 0 ? Promise.reject(errorWith()) : 'second try')
  t.equal((await answer(t, handler, { route: { errorHandler } })).body, 'second try')
})
