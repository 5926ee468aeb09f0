import replayBody from '@fastify-okapi/replay-body'
import Fastify from 'fastify'
import t from 'tap'
import { descriptorsIn, skip } from './temp-dir.js'
import { KEEP, outcome, TEXT_TYPE } from './transports.js'

const replay = (request) => outcome(request.replay.text())
const post = (app, url, payload) => app.inject({ method: 'POST', url, payload, headers: TEXT_TYPE })

t.test(
  "a route's options override its scope's, and a child scope's override its parent's",
  async (t) => {
    const app = Fastify()
    await app.register(replayBody, { global: true, limit: 3 })
    app.post('/', replay)
    app.get('/', replay)
    app.post('/off', { config: { replayBody: false } }, replay)
    app.post('/wide', { config: { replayBody: { limit: 4 } } }, replay)
    app.register(async (child) => {
      await child.register(replayBody, { global: false })
      child.post('/child', replay)
      child.post('/child/on', KEEP, replay)
    })
    t.equal((await post(app, '/', 'abc')).body, 'abc')
    t.match(await app.inject('/'), { statusCode: 200, body: /^$/ })
    t.equal((await post(app, '/', 'abcd')).statusCode, 413)
    t.equal((await post(app, '/off', 'abcd')).body, 'OKAPI_BODY_CONSUMED')
    t.equal((await post(app, '/wide', 'abcd')).body, 'abcd')
    t.equal((await post(app, '/child', 'abc')).body, 'OKAPI_BODY_CONSUMED')
    t.equal((await post(app, '/child/on', 'abcd')).statusCode, 413)
  },
)

t.test('limit may exceed bodyLimit, which a buffering parser still applies', async (t) => {
  const app = Fastify({ bodyLimit: 3 })
  await app.register(replayBody, { global: true, limit: 5 })
  app.addContentTypeParser('image/png', async () => null)
  app.post('/', replay)
  const headers = { 'content-type': 'image/png' }
  const upload = (payload) => app.inject({ method: 'POST', url: '/', payload, headers })
  t.equal((await upload('abcde')).body, 'abcde')
  t.equal((await upload('abcdef')).statusCode, 413)
  t.equal((await post(app, '/', 'abcd')).statusCode, 413)
})

t.test('the body can be replayed for any HTTP method', async (t) => {
  const app = Fastify()
  await app.register(replayBody, { global: true })
  app.all('/', replay)
  for (const method of ['PUT', 'PATCH', 'DELETE', 'OPTIONS']) {
    const { body } = await app.inject({ method, url: '/', payload: 'abc', headers: TEXT_TYPE })
    t.equal(body, 'abc', method)
  }
})

t.test("tempDir is the system's temporary directory by default", { skip }, async (t) => {
  const tempDir = t.testdir()
  process.env.TMPDIR = tempDir
  t.teardown(() => delete process.env.TMPDIR)
  const app = Fastify()
  t.teardown(() => app.close())
  await app.register(replayBody, { global: true, memoryLimit: 0 })
  app.post('/', () => descriptorsIn(tempDir).length)
  t.equal((await post(app, '/', 'abc')).body, '1')
})

t.test('a route that does not opt in gets no hook, and request.raw is not replaced', async (t) => {
  const app = Fastify()
  await app.register(replayBody)
  const handler = (request, reply) => request.raw === reply.raw.req
  let route
  app.addHook('onRoute', (declared) => {
    route = declared
  })
  app.post('/', handler)
  t.equal((await post(app, '/', 'abc')).body, 'true')
  t.same([route.onRequest, route.preParsing, route.onResponse], [null, null, null])
  t.equal(route.handler, handler)
})

t.test('an invalid option fails at start-up with an error that names it', async (t) => {
  for (const options of [
    { globl: true },
    { global: 1 },
    { limit: '1mb' },
    { memoryLimit: -1 },
    { tempDir: '' },
  ]) {
    await t.rejects(Fastify().register(replayBody, options).ready(), {
      code: 'OKAPI_INVALID_OPTION',
      message: new RegExp(`options.${Object.keys(options)}`),
    })
  }
  const app = Fastify()
  await app.register(replayBody)
  for (const given of [
    'yes',
    null,
    { limit: 0 },
    { limt: 1 },
    { memoryLimit: 0.5 },
    { tempDir: '.' },
  ]) {
    t.throws(() => app.post('/a', { config: { replayBody: given } }, replay), {
      code: 'OKAPI_INVALID_OPTION',
      message: /POST \/a: config.replayBody/,
    })
  }
})

t.test('a route declared before the plugin had loaded is never silently skipped', async (t) => {
  const app = Fastify()
  app.register(replayBody, { global: true, limit: 3 })
  app.post('/asks', KEEP, replay)
  app.post('/reads', replay)
  app.post('/early', { onRequest: ({ replay }) => replay.bytes() }, replay)
  t.equal((await post(app, '/asks', 'abc')).json().code, 'OKAPI_ROUTE_MISSED')
  t.equal((await post(app, '/reads', 'abc')).body, 'OKAPI_BODY_CONSUMED')
  t.equal((await post(app, '/early', 'abcd')).statusCode, 413)
})

t.test("the app's error handler receives the problem for a rejected body", async (t) => {
  const app = Fastify()
  await app.register(replayBody, { global: true, limit: 3 })
  app.setErrorHandler((error) => `mine ${error.statusCode}`)
  app.post('/', replay)
  t.equal((await post(app, '/', 'abcd')).body, 'mine 413')
})
