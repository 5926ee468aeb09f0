import * as exported from '@fastify-okapi/core'
import { installErrorHandler, registerPlugin, sendProblem } from '@fastify-okapi/core/internal'
import Fastify from 'fastify'
import t from 'tap'

const core = { ...exported }
const { conflict, isProblem, notFound, problem, tooManyRequests } = core
const bodyOf = (value) => JSON.parse(JSON.stringify(value))

t.test('a problem is an Error without a stack, and its JSON is the RFC 9457 body', async (t) => {
  const made = problem(402, { detail: 'Pay up', balance: 30, headers: { 'x-a': '1' } })
  t.ok(made instanceof Error)
  t.equal(made.stack, undefined)
  t.equal(made.statusCode, 402)
  t.equal(made.message, 'Pay up')
  t.equal(notFound().message, 'Not Found')
  t.equal(problem(499).title, 'Error')
  t.strictSame(bodyOf(made), {
    type: 'about:blank',
    title: 'Payment Required',
    status: 402,
    detail: 'Pay up',
    balance: 30,
  })
})

t.test('each shorthand has its status', async (t) => {
  const statuses = {
    badRequest: 400,
    unauthorized: 401,
    forbidden: 403,
    notFound: 404,
    conflict: 409,
    unprocessable: 422,
    tooManyRequests: 429,
    internalError: 500,
    unavailable: 503,
  }
  for (const [name, status] of Object.entries(statuses)) {
    const fields = { type: '/probs/x', title: 'X', instance: '/1' }
    t.strictSame(bodyOf(core[name]('why', fields)), { ...fields, status, detail: 'why' })
  }
})

t.test('an extension may have any name, and never changes the status', async (t) => {
  const fields = JSON.parse('{"message":"m","name":"n","__proto__":{"a":1},"status":200}')
  const made = problem(409, fields)
  t.equal(
    JSON.stringify(made),
    '{"type":"about:blank","title":"Conflict","status":409,"message":"m","name":"n","__proto__":{"a":1}}',
  )
  t.ok(isProblem(made))
  t.equal(problem(422, { ...conflict('x') }).status, 422)
})

t.test('problem() rejects a status below 400', async (t) => {
  for (const status of [200, 399, 600, 404.5, '404', undefined]) {
    t.throws(() => problem(status), { code: 'OKAPI_INVALID_OPTION' })
  }
})

t.test("a title is RFC 9110's phrase for the status, also when that changes", async (t) => {
  t.equal(problem(413).title, 'Content Too Large')
  t.equal(problem(422).title, 'Unprocessable Content')
  t.equal(problem(404, { ...conflict() }).title, 'Not Found')
  t.equal(Object.assign(notFound(), { statusCode: 410 }).title, 'Gone')
  const titled = conflict('x', { title: 'Taken' })
  t.equal(problem(404, { ...titled }).title, 'Taken')
  t.equal(Object.assign(titled, { statusCode: 410 }).title, 'Taken')
})

t.test('the standard members are strings, so that no object is sent as one', async (t) => {
  for (const make of [
    () => conflict(Object.assign(new Error('x'), { query: 'secret' })),
    () => conflict({ detail: 'x' }),
    () => problem(409, 'x'),
    () => problem(409, { type: 1 }),
    () => problem(409, { title: ['x'] }),
    () => problem(409, { instance: 7 }),
    () => problem(409, { headers: new Headers({ 'x-a': '1' }) }),
  ]) {
    t.throws(make, { code: 'OKAPI_INVALID_OPTION' }, String(make))
  }
  t.strictSame(bodyOf(problem(409, { detail: null, instance: null })), bodyOf(conflict()))
})

t.test('JSON cannot pose as a problem', async (t) => {
  for (const value of [bodyOf(notFound()), new Error('x'), null, 'x']) t.notOk(isProblem(value))
})

t.test('an error handler may edit a problem', async (t) => {
  const app = Fastify()
  app.setErrorHandler((error, _request, reply) => {
    reply.send(Object.assign(error, { statusCode: 410, message: 'gone', headers: { 'x-a': '1' } }))
  })
  app.get('/', () => notFound())
  const response = await app.inject('/')
  t.equal(response.statusCode, 410)
  t.equal(response.headers['x-a'], '1')
  t.equal(response.json().message, 'gone')
})

t.test('a sent problem survives response schemas, serializers and stale headers', async (t) => {
  const app = Fastify()
  const schema = { response: { '4xx': { type: 'object', properties: {} } } }
  const stale = {
    'content-digest': 'sha-256=:AA==:',
    'content-encoding': 'gzip',
    etag: '"1"',
    'transfer-encoding': 'chunked',
  }
  app.get('/', { schema }, (_request, reply) => {
    reply.serializer(() => 'mangled').headers(stale)
    sendProblem(reply, tooManyRequests('Slow', { headers: { 'retry-after': 5, 'x-a': undefined } }))
  })
  const response = await app.inject('/')
  t.equal(response.statusCode, 429)
  t.equal(response.headers['content-type'], 'application/problem+json; charset=utf-8')
  t.equal(response.headers['retry-after'], '5')
  for (const name of [...Object.keys(stale), 'x-a']) t.equal(response.headers[name], undefined)
  t.equal(response.json().detail, 'Slow')
})

t.test('thrown problems are answered, unless the app handles errors itself', async (t) => {
  const app = Fastify()
  const onRoute = (route) => installErrorHandler(route)
  registerPlugin(app, { name: 'test', configKeys: [], resolveOptions: () => ({}), onRoute }, {})
  const throwing = (value) => async () => Promise.reject(value)
  app.get('/problem', throwing(conflict()))
  app.get('/error', throwing(new Error('stock')))
  app.get('/object', throwing({ secret: 1 }))
  app.get('/route', { errorHandler: () => 'route' }, throwing(conflict()))
  app.register(async (child) => {
    child.get('/scope', throwing(conflict()))
    child.get('/scope-object', throwing({ statusCode: 418 }))
    child.setErrorHandler((error, _request, reply) => reply.code(error.statusCode).send('scope'))
  })
  t.match((await app.inject('/problem')).headers['content-type'], 'application/problem+json')
  t.equal((await app.inject('/error')).json().message, 'stock')
  t.equal((await app.inject('/object')).statusCode, 500)
  t.equal((await app.inject('/route')).body, 'route')
  t.match(await app.inject('/scope'), { statusCode: 409, body: 'scope' })
  t.match(await app.inject('/scope-object'), { statusCode: 418, body: 'scope' })
})
