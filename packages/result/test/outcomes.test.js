import { Readable } from 'node:stream'
import { conflict, tooManyRequests } from '@fastify-okapi/core'
import { defineErrors, err, errAsync, ok, okAsync, safeTry } from '@fastify-okapi/result'
import t from 'tap'
import { answer, build, isProblemOf, WAYS } from './app.js'

const errors = defineErrors({ Gone: 410, Down: 503, 11000: 409, Taken: (e) => conflict(e.name) })
const options = { errors }
const thrower = (error) => () => {
  throw error
}
const httpError = (fields) => Object.assign(new Error('secret'), fields)

for (const [way, give] of Object.entries(WAYS)) {
  t.test(`each kind of value gets its response when it is ${way}`, async (t) => {
    for (const [make, status, body] of [
      [() => ({ ok: true, value: 1 }), 200, '{"ok":true,"value":1}'],
      [() => ({ isOk: false, isErr: true }), 200, '{"isOk":false,"isErr":true}'],
      [() => ({ _tag: 'Left', left: 1 }), 200, '{"_tag":"Left","left":1}'],
      [() => null, 200, 'null'],
      [() => Object.assign(Object.create({ inherited: 1 }), { own: 2 }), 200, '{"own":2}'],
      // biome-ignore lint/suspicious/noThenProperty: a query builder may be such an object
      [() => ok({ then: (resolve) => resolve({ id: 1 }) }), 200, '{"id":1}'],
      [() => new Date(0), 200, '"1970-01-01T00:00:00.000Z"'],
      [() => ok({ a: 1 }), 200, '{"a":1}'],
      [() => ok(0), 200, '0'],
      [() => ok(''), 200, ''],
      [() => ok(false), 200, 'false'],
      [() => ok([]), 200, '[]'],
      [() => ok(Buffer.from('bytes')), 200, 'bytes'],
      [() => okAsync(1), 200, '1'],
      [() => ok(new Response('web', { status: 202 })), 202, 'web'],
    ]) {
      const response = await answer(t, give(make))
      t.strictSame([response.statusCode, response.body], [status, body], String(make))
    }
    for (const [make, status] of [
      [() => ok(null), 404],
      [() => ok(), 404],
      [() => conflict(), 409],
      [() => err(conflict()), 409],
      [() => ok(conflict()), 409],
      [() => ok(err('Gone')), 410],
      [() => errAsync('Gone'), 410],
      [() => Promise.resolve(err('Gone')), 410],
      [() => okAsync(1).map(thrower(new Error('x'))), 500],
      [() => err(), 500],
      [() => new Error('x'), 500],
    ]) {
      isProblemOf(t, await answer(t, give(make), { options }), status, String(make))
    }
  })
}

t.test('a stream in ok is streamed', async (t) => {
  t.equal((await answer(t, async () => ok(Readable.from(['a', 'b'])))).body, 'ab')
})

t.test('ok keeps a status that is set, and passes through the response schema', async (t) => {
  const route = { schema: { response: { 201: { type: 'object', properties: { a: {} } } } } }
  const response = await answer(t, (_, reply) => reply.code(201) && ok({ a: 1, b: 2 }), { route })
  t.strictSame([response.statusCode, response.json()], [201, { a: 1 }])
})

t.test('ok() without a value is a 404 to a read and a 204 to a write', async (t) => {
  t.equal((await answer(t, () => ok(), { method: 'HEAD' })).statusCode, 404)
  t.equal((await answer(t, () => ok(), { method: 'DELETE' })).statusCode, 204)
  t.equal((await answer(t, () => ok(null), { method: 'DELETE' })).statusCode, 404)
  const set = await answer(t, (_, reply) => reply.code(202) && ok(), { method: 'POST' })
  t.equal(set.statusCode, 202)
})

t.test('safeTry ends at the first failure', async (t) => {
  const handler = () =>
    safeTry(async function* () {
      return ok(yield* errAsync('Gone'))
    })
  isProblemOf(t, await answer(t, handler, { options }), 410)
})

t.test('a tag is the first key that is mapped, and a bare status shows only the tag', async (t) => {
  const bodyOf = async (error, route) =>
    (await answer(t, () => err(error), { options, route })).json()
  const gone = { type: 'about:blank', title: 'Gone', status: 410, code: 'Gone' }
  for (const key of ['type', '_tag', 'code', 'kind', 'name']) {
    t.strictSame(await bodyOf({ type: 'Other', [key]: 'Gone', password: 'x' }), gone, key)
  }
  t.strictSame(await bodyOf({ name: 'Down', kind: 'Gone' }), gone)
  t.match(await bodyOf({ type: 'Taken', name: 'su' }), { status: 409, detail: 'su' })
  t.match(await bodyOf({ code: 11000 }), { status: 409, code: 11000 })
  t.equal((await bodyOf('constructor')).status, 500, 'Object.prototype maps nothing')

  const route = { config: { errors: { Gone: 404 } } }
  t.equal((await bodyOf('Gone', route)).status, 404, "the route's wins")
  t.equal((await bodyOf('Down', route)).status, 503, "the scope's still hold")
  t.equal((await bodyOf('Down', { config: { errors: false } })).status, 500)
})

t.test('an unexpected error goes to the log, and the client gets the request id', async (t) => {
  for (const handler of [
    () => err('secret'),
    () => err(httpError({ statusCode: 404, expose: true })),
    thrower(new Error('secret')),
    thrower({ message: 'secret' }),
    async () => Promise.reject('secret'),
  ]) {
    const response = await answer(t, handler)
    t.strictSame(response.json(), {
      type: 'about:blank',
      title: 'Internal Server Error',
      status: 500,
      instance: 'req-1',
    })
    t.match(JSON.stringify(response.logged), /secret/)
  }
  const upstream = httpError({ statusCode: 502, expose: true })
  for (const handler of [() => err(upstream), thrower(upstream)]) {
    const response = await answer(t, handler)
    isProblemOf(t, response, 502)
    t.notMatch(response.body, /secret/)
  }
  t.match((await answer(t, () => err('Down'), { options })).logged, [{ err: 'Down' }])
})

t.test(
  'a thrown 4xx shows its message and headers only if they are meant for the client',
  async (t) => {
    const headers = { 'retry-after': '3' }
    for (const [fields, detail, retry] of [
      [{}, undefined, undefined],
      [{ expose: true }, 'secret', '3'],
      [{ code: 'FST_X' }, 'secret', '3'],
      [{ expose: false }, undefined, '3'],
    ]) {
      const response = await answer(t, thrower(httpError({ statusCode: 429, headers, ...fields })))
      isProblemOf(t, response, 429)
      t.strictSame([response.json().detail, response.headers['retry-after']], [detail, retry])
    }
    const thrown = await answer(t, thrower(tooManyRequests('Wait', { headers })))
    t.strictSame([thrown.json().detail, thrown.headers['retry-after']], ['Wait', '3'])
    isProblemOf(t, await answer(t, (_, reply) => reply.code(401).send(new Error('x'))), 401)
  },
)

t.test('exposeDetails shows the cause', async (t) => {
  for (const [handler, detail] of [
    [() => err('secret'), 'secret'],
    [() => err({ a: 1 }), '{ a: 1 }'],
    [thrower(new Error('secret')), 'secret'],
    [thrower(httpError({ statusCode: 400 })), 'secret'],
  ]) {
    t.equal((await answer(t, handler, { options: { exposeDetails: true } })).json().detail, detail)
  }
})

t.test('a faulty mapping is a 500', async (t) => {
  const options = { errors: { A: () => ({ status: 200 }), B: thrower(undefined) } }
  const response = await answer(t, () => err('A'), { options })
  isProblemOf(t, response, 500)
  t.match(response.logged, [{ err: { code: 'OKAPI_INVALID_RETURN' } }])
  isProblemOf(t, await answer(t, () => err('B'), { options }), 500)
  isProblemOf(t, await answer(t, () => conflict('x', { id: 1n })), 500)
})

t.test('a second payload does not replace the first', async (t) => {
  const pending = await answer(t, (_, reply) => reply.send(errAsync('Gone')) && { a: 1 }, {
    options,
  })
  isProblemOf(t, pending, 410)
  t.match(pending.logged, [{ msg: /dropped/ }])
  const sent = await answer(t, (_, reply) => reply.send('first') && err('Gone'), { options })
  t.strictSame([sent.statusCode, sent.body], [200, 'first'])

  const app = await build(t)
  app.get('/', (_, reply) => void reply.send(okAsync(1)).send(httpError({ statusCode: 503 })))
  isProblemOf(t, await app.inject('/'), 503, 'unless an error comes before it is ready')
})

t.test(
  'a handler keeps its name and its this, and a sync one answers in the same tick',
  async (t) => {
    const app = await build(t)
    const seen = []
    app.addHook('onRoute', (route) => seen.push(route.handler.name))
    const preHandler = (_request, reply, done) => {
      done()
      seen.push(reply.sent)
    }
    app.get('/', { preHandler, exposeHeadRoute: false }, function show() {
      return ok(this === app)
    })
    t.equal((await app.inject('/')).body, 'true')
    t.strictSame(seen, ['show', true])
  },
)

t.test('the request id is sent as a URI reference', async (t) => {
  const app = await build(t, {}, { genReqId: ({ url }) => decodeURIComponent(url.slice(2)) })
  app.get('/', () => err('x'))
  for (const [id, instance = id] of [
    ['Root=1-6789;Sampled=1'],
    ['urn:uuid:d9e35127-e9b1-4201-a211-2b52e52508df'],
    ['10.0.0.1:7', '10.0.0.1%3A7'],
    ['|a b%é"', '%7Ca%20b%25%C3%A9%22'],
  ]) {
    t.equal((await app.inject(`/?${encodeURIComponent(id)}`)).json().instance, instance)
  }
})

t.test("an error's text stays hidden where a bundler has renamed Fastify's handler", async (t) => {
  const app = await build(t)
  const { errorHandler } = app
  const { name } = errorHandler
  Object.defineProperty(errorHandler, 'name', { value: 'a' })
  t.teardown(() => Object.defineProperty(errorHandler, 'name', { value: name }))
  app.get('/', thrower(new Error('secret')))
  isProblemOf(t, await app.inject('/'), 500)
})

t.test('a thrown 4xx keeps its status whatever its headers are', async (t) => {
  for (const headers of [new Headers({ 'x-up': 'a' }), [['x-up', 'a']], 'x-up: a']) {
    const response = await answer(t, thrower(httpError({ statusCode: 429, expose: true, headers })))
    isProblemOf(t, response, 429)
    t.notOk('x-up' in response.headers)
  }
})

t.test('an exposed error whose message is not text shows nothing of itself', async (t) => {
  const fields = { statusCode: 400, expose: true, query: 'secret' }
  for (const error of [fields, httpError({ ...fields, message: { name: 'is missing' } })]) {
    const response = await answer(t, thrower(error))
    t.strictSame(response.json(), { type: 'about:blank', title: 'Bad Request', status: 400 })
  }
})

t.test("a later plugin's wrapper gets a real promise from an async handler", async (t) => {
  const app = await build(t, options)
  app.addHook('onRoute', (route) => {
    const { handler } = route
    route.handler = (request, reply) => {
      const returned = handler(request, reply)
      return returned.finally(() => void reply.header('x-promise', returned instanceof Promise))
    }
  })
  app.get('/', async () => err('Gone'))
  t.match(await app.inject('/'), { statusCode: 410, headers: { 'x-promise': 'true' } })
})

t.test('without a response schema, a returned Set is an array and a Map an object', async (t) => {
  t.equal((await answer(t, () => new Set([1, 2]))).body, '[1,2]')
  t.equal((await answer(t, () => ok(new Map([['a', 1]])))).body, '{"a":1}')
  isProblemOf(t, await answer(t, () => new Map([[{}, 1]])), 500)
  isProblemOf(t, await answer(t, () => new Set([err('secret')])), 500)
})
