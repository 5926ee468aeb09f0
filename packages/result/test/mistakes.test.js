import { Readable } from 'node:stream'
import { conflict } from '@fastify-okapi/core'
import {
  err,
  errAsync,
  guard,
  html,
  ok,
  okAsync,
  Result,
  redirect,
  respond,
  stream,
  text,
} from '@fastify-okapi/result'
import t from 'tap'
import { answer, build, isProblemOf, PROBLEM } from './app.js'

const options = { errors: { Gone: 410 } }
const thrower = (error) => () => {
  throw error
}

t.test('an err that a handler or a guard throws counts as returned', async (t) => {
  const app = await build(t, options)
  app.setErrorHandler((_error, _request, reply) => reply.code(418).send())
  for (const [way, fail] of [thrower(err('Gone')), () => Promise.reject(err('Gone'))].entries()) {
    app.get(`/handler/${way}`, fail)
    app.get(`/guard/${way}`, { onRequest: guard(fail) }, () => 'passed')
  }
  for (const url of ['/handler/0', '/handler/1', '/guard/0', '/guard/1']) {
    t.match((await app.inject(url)).json(), { status: 410, code: 'Gone' }, url)
  }
  const route = { onRequest: () => Promise.reject(err('Gone')) }
  isProblemOf(
    t,
    await answer(t, () => 'passed', { options, route }),
    410,
    'any hook keeps the status',
  )
})

t.test('a failure is not dropped as the body of a status that has none', async (t) => {
  for (const method of ['DELETE', 'HEAD']) {
    for (const [body, status] of [
      [err('Gone'), 410],
      [errAsync('Gone'), 410],
      [conflict(), 409],
      [ok(1), 205],
      [okAsync(1), 205],
    ]) {
      const response = await answer(t, () => respond(205, body), { options, method })
      t.equal(response.statusCode, status)
      if (status === 205) t.equal(response.body, '')
    }
  }
})

t.test('an err inside ok is no 200 under result: false', async (t) => {
  const route = { config: { result: false } }
  for (const value of [ok(err('Gone')), ok(ok(err('Gone')))]) {
    t.equal((await answer(t, () => value, { route })).statusCode, 500)
  }
})

t.test('what Node or Fastify could not write is a 500, also after a late onSend', async (t) => {
  const headers = { 'x-name': 'a\nb' }
  const route = { onSend: (_request, _reply, _payload, done) => void setImmediate(done) }
  for (const handler of [
    () => conflict('x', { headers }),
    () => Object.assign(conflict(), { headers }),
    thrower(Object.assign(new Error('x'), { statusCode: 409, expose: true, headers })),
    thrower(conflict('x', { id: 1n })),
    () => text(42),
    () => html({}),
    () => stream({}),
  ]) {
    isProblemOf(t, await answer(t, handler, { route }), 500)
  }
})

t.test(
  'when the problem cannot be sent either, the error still goes to the log alone',
  async (t) => {
    const app = await build(t, {}, { forceCloseConnections: true })
    let finished = 0
    app.addHook('onRequest', async (_request, reply) => void reply.header('x-kept', 'yes'))
    app.addHook('onResponse', async () => void finished++)
    app.get('/hook', { onSend: async () => Promise.reject(new Error('secret')) }, () => ok(1))
    app.get('/header', (_request, reply) => void reply.header('x-secret', 'a\nb').send(ok(1)))
    const origin = await app.listen({ host: '127.0.0.1', port: 0 })
    for (const path of ['/hook', '/header']) {
      const response = await fetch(origin + path)
      t.match(Object.fromEntries(response.headers), {
        'content-type': PROBLEM,
        'cache-control': 'no-store',
        'x-kept': 'yes',
      })
      const body = await response.text()
      t.strictSame([response.status, JSON.parse(body).status], [500, 500])
      t.equal(response.statusText, 'Internal Server Error')
      t.notMatch(body, /secret/)
    }
    t.equal(finished, 2)
    t.match(JSON.stringify(app.logged), /secret/)
    t.equal((await app.inject({ method: 'HEAD', url: '/hook' })).body.length, 0)
  },
)

t.test('a list of Results is refused, also while they all succeed', async (t) => {
  for (const handler of [
    () => Promise.all([okAsync(1), errAsync('secret')]),
    () => Promise.all([okAsync(1), okAsync(2)]),
    () => [okAsync(1), errAsync('secret')],
    () => ok([err('secret')]),
    () => respond(201, [err('secret')]),
  ]) {
    const response = await answer(t, handler)
    isProblemOf(t, response, 500, String(handler))
    t.notMatch(response.body, /secret/)
    t.match(response.logged, [{ err: { code: 'OKAPI_RESULT_AS_DATA', message: /combine/ } }])
  }
  t.equal((await answer(t, () => Result.combine([ok(1), ok(2)]))).body, '[1,2]')
  t.equal((await answer(t, () => [null, new Date(0)])).statusCode, 200)
  const route = { config: { result: false } }
  t.equal((await answer(t, () => [ok(1)], { route })).body, '[{"value":1}]')
})

t.test('a promise inside ok counts as its value', async (t) => {
  const mapped = (value) => () => ok(1).map(async () => value)
  isProblemOf(t, await answer(t, mapped(null)), 404)
  isProblemOf(t, await answer(t, mapped(undefined)), 404)
  t.equal((await answer(t, mapped(undefined), { method: 'DELETE' })).statusCode, 204)
  t.equal((await answer(t, mapped([1]))).body, '[1]')
})

t.test('a shorthand that is used as a mapping does not send the error', async (t) => {
  const handler = () => err({ type: 'Taken', query: 'secret' })
  const response = await answer(t, handler, { options: { errors: { Taken: conflict } } })
  isProblemOf(t, response, 500)
  t.notMatch(response.body, /secret/)
  t.match(response.logged, [{ err: { message: /detail must be a string/ } }])
})

t.test('an argument that would be ignored is refused', async (t) => {
  for (const make of [
    () => redirect('/', 301),
    () => redirect('/', { permament: true }),
    () => redirect('/', { permanent: 'no' }),
    () => stream(Readable.from([]), 'text/csv'),
    () => stream(Readable.from([]), { contentType: 'text/csv' }),
    () => respond(200, 'x', new Headers({ 'x-a': '1' })),
  ]) {
    t.throws(make, { code: 'OKAPI_INVALID_OPTION' }, String(make))
  }
})

t.test('a preSerialization hook may collect a returned async iterable', async (t) => {
  async function* handler() {
    yield 1
  }
  const preSerialization = (_request, _reply, items) => Readable.from(items).toArray()
  const response = await answer(t, handler, { route: { preSerialization } })
  t.match(response, { body: '[1]', headers: { 'content-type': 'application/json; charset=utf-8' } })
})
