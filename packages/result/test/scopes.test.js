import { conflict } from '@fastify-okapi/core'
import result, { created, defineErrors, err, errAsync, ok } from '@fastify-okapi/result'
import { Either } from 'effect'
import Fastify from 'fastify'
import t from 'tap'
import { answer, build, isProblemOf, WAYS } from './app.js'

const errors = { Gone: 410 }
const fail = async () => {
  throw conflict()
}

t.test(
  'the options of a child scope are merged over those of its parent, and a sibling sees neither',
  async (t) => {
    const app = await build(t, { errors: { A: 400, B: 401 }, handleNotFound: true })
    const route = (scope) => scope.get('/:tag', (request) => err(request.params.tag))
    app.register(
      async (child) => {
        await child.register(result, { errors: { B: 403 } })
        route(child)
      },
      { prefix: '/child' },
    )
    app.register(async (sibling) => void route(sibling), { prefix: '/sibling' })
    isProblemOf(t, await app.inject('/child/A'), 400)
    isProblemOf(t, await app.inject('/child/B'), 403)
    isProblemOf(t, await app.inject('/sibling/B'), 401)
    isProblemOf(t, await app.inject('/nowhere'), 404)
  },
)

t.test('a scope without the plugin is stock, and so are other apps', async (t) => {
  const app = Fastify()
  await app.register(async (child) => {
    await child.register(result)
    child.get('/in', () => ok(1))
  })
  app.get('/out', () => ok(1))
  app.get('/created', () => created('/x'))
  t.equal((await app.inject('/in')).body, '1')
  t.equal((await app.inject('/out')).body, '{"value":1}')
  t.equal((await app.inject('/created')).json().code, 'OKAPI_RESPONSE_AS_DATA')
  t.match((await app.inject('/nowhere')).headers['content-type'], 'application/json')
})

t.test('a child may register before its parent', async (t) => {
  const app = Fastify()
  await app.register(async (child) => {
    await child.register(result, { errors })
    child.get('/:tag', (request) => (request.params.tag === 'ok' ? ok(1) : err('Gone')))
  })
  await app.register(result)
  t.equal((await app.inject('/ok')).body, '1')
  isProblemOf(t, await app.inject('/err'), 410)
})

t.test(
  "thrown errors go to the app's handler, set before or after; returned ones do not",
  async (t) => {
    for (const before of [true, false]) {
      const app = Fastify({ allowErrorHandlerOverride: false })
      const own = () =>
        app.setErrorHandler((error, _, reply) => reply.code(418).send(error.message))
      if (before) own()
      await app.register(result, { errors })
      app.get('/thrown', fail)
      app.get('/preset', (_, reply) => reply.code(409) && fail())
      app.get('/error', () => new Error('plain'))
      app.get('/sync', () => conflict())
      app.get('/async', async () => conflict())
      app.get('/err', () => err('Gone'))
      if (!before) own()
      t.match(await app.inject('/thrown'), { statusCode: 418, body: 'Conflict' })
      t.equal((await app.inject('/preset')).statusCode, 418)
      t.match(await app.inject('/error'), { statusCode: 418, body: 'plain' })
      isProblemOf(t, await app.inject('/sync'), 409)
      isProblemOf(t, await app.inject('/async'), 409)
      isProblemOf(t, await app.inject('/err'), 410)
    }
  },
)

t.test('handleThrown: false leaves errors to Fastify, but not problems', async (t) => {
  const options = { handleThrown: false }
  t.match((await answer(t, () => new Error('plain'), { options })).json(), { message: 'plain' })
  isProblemOf(t, await answer(t, fail, { options }), 409)
})

for (const [name, make, status] of [
  ['an err', () => err('Gone'), 410],
  ['an errAsync', () => errAsync('Gone'), 410],
  ["Effect's Left", () => Either.left('Gone'), 410],
  ['a problem', () => conflict(), 409],
]) {
  t.test(`${name} is answered from anywhere`, async (t) => {
    const app = Fastify()
    app.addHook('preSerialization', async (_request, _reply, data) => ({ data }))
    app.addHook('onRequest', async (request, reply) => {
      if (request.query.hook) reply.send(make())
    })
    app.register(async (earlier) => void earlier.get('/earlier', make))
    app.register(result, { errors })
    app.get('/unseen', make)
    await app.after()
    app.get('/plain', () => ok(1))
    app.setNotFoundHandler(make)
    app.register(async (child) => {
      child.setErrorHandler(make)
      child.get('/handled', () => new Error('x'))
    })
    for (const url of ['/earlier', '/unseen', '/plain?hook=1', '/nowhere', '/handled']) {
      isProblemOf(t, await app.inject(url), status, url)
    }
    t.strictSame((await app.inject('/plain')).json(), { data: 1 })
  })
}

t.test('a route that was declared too early fails loudly if it has options', async (t) => {
  const app = Fastify()
  app.register(result)
  app.get('/', { config: { produces: ['application/xml'] } }, () => ok(1))
  app.get('/stock', { config: { result: false } }, () => 'stock')
  t.match((await app.inject('/')).json(), { code: 'OKAPI_ROUTE_MISSED', message: /await/ })
  t.equal((await app.inject('/stock')).body, 'stock')
})

t.test('config.result: false is stock, but refuses to send a failure as data', async (t) => {
  const route = { config: { result: false } }
  t.equal((await answer(t, () => ok(1), { route })).body, '{"value":1}')
  t.equal((await answer(t, () => new Error('plain'), { route })).json().message, 'plain')
  for (const give of Object.values(WAYS)) {
    for (const make of [
      () => err('x'),
      () => errAsync('x'),
      () => Either.right(1),
      () => created('/'),
    ]) {
      const response = await answer(t, give(make), { route })
      t.match(response.json(), { statusCode: 500, code: 'OKAPI_RESULTS_DISABLED' })
    }
  }
})

t.test('a wrong option fails at start-up and is named', async (t) => {
  const code = 'OKAPI_INVALID_OPTION'
  for (const [options, message] of [
    [{ error: {} }, /options\.error is not an option/],
    [{ errors: { A: 200 } }, /options\.errors\.A must be a status/],
    [{ errors: new Map([['A', 404]]) }, /options\.errors must be an object/],
    [{ produces: ['application/xml; charset=utf-16'] }, /only UTF-8/],
    [{ adapters: [{}] }, /adapters\[0\]/],
    [{ produces: [] }, /at least one/],
    [{ produces: ['text/html'] }, /no built-in renderer/],
    [{ produces: ['text/*'] }, /media type/],
    [{ produces: [{ type: 'text/html' }] }, /render function/],
    [{ produces: ['text/plain', 'TEXT/plain'] }, /twice/],
  ]) {
    await t.rejects(Fastify().register(result, options).ready(), { code, message })
  }
  const app = await build(t)
  for (const [config, message] of [
    [{ errors: { A: '404' } }, /GET \/x: config\.errors\.A/],
    [{ result: 'no' }, /config\.result/],
    [{ Produces: [] }, /Did you mean produces/],
    [{ result: false, produces: ['text/plain'] }, /no effect/],
  ]) {
    t.throws(() => app.get('/x', { config }, () => 1), { code, message })
  }
  t.throws(() => defineErrors({ A: 302 }), { code })
  const taken = () => conflict()
  t.strictSame(defineErrors({ A: 404, B: taken }), { A: 404, B: taken })
})
