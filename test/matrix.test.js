import { createHmac } from 'node:crypto'
import { once } from 'node:events'
import { join } from 'node:path'
import autoload from '@fastify/autoload'
import sse from '@fastify/sse'
import serveStatic from '@fastify/static'
import websocket from '@fastify/websocket'
import Newest from 'fastify'
import Lowest from 'fastify-lowest'
import okapi, {
  conflict,
  created,
  err,
  file,
  ok,
  publicCache,
  verifyWebhook,
  webhooks,
} from 'fastify-okapi'
import bind from 'fastify-okapi/bind'
import cacheControl from 'fastify-okapi/cache-control'
import outputCache from 'fastify-okapi/output-cache'
import replayBody from 'fastify-okapi/replay-body'
import result from 'fastify-okapi/result'
import t from 'tap'
import { z } from 'zod'
import { connect, TRANSPORTS } from './support/transports.js'
import { ROOT } from './support/workspace.js'

const dir = t.testdir({
  public: { 'a.txt': 'static' },
  routes: {
    shelf: {
      'index.mjs': `import { ok } from 'fastify-okapi'
        export default async (app) => void app.get('/', () => ok({ loaded: true }))`,
    },
  },
})

const warnings = []
process.on('warning', (warning) => warnings.push(warning.message))

const errors = { Gone: 410 }
const json = (body, more) => ({ body, headers: { 'content-type': 'application/json', ...more } })
const object = (properties) => ({ type: 'object', properties, required: Object.keys(properties) })
const N = object({ n: { type: 'integer' } })
const github = verifyWebhook(webhooks.github({ secret: 's' }))
const signed = (body, secret = 's') =>
  json(body, {
    'x-hub-signature-256': `sha256=${createHmac('sha256', secret).update(body).digest('hex')}`,
  })
const fail = (error) => () => {
  throw error
}

function isProblem(t, { status, headers, body }, expected) {
  t.match(headers['content-type'], 'application/problem+json')
  t.notMatch(body, 'secret')
  t.match({ ...JSON.parse(body), sent: status }, { ...expected, sent: expected.status })
}

/** Routes that use every plugin. The list is at `/`, which a prefix turns into two routes. */
function declareShop(app) {
  const items = []
  let runs = 0
  const config = { cache: publicCache(60, { tags: ['items'] }) }
  app.get('/', { config }, () => ok({ items, runs: ++runs }))
  app.get('/items/:n', { schema: { params: N }, config }, ({ params }) =>
    params.n === 0 ? err('Gone') : ok(null),
  )
  app.get('/broken', fail(new Error('secret')))
  app.get('/file', () => file('a.txt', { root: join(dir, 'public') }))
  const write = { invalidates: ['items'], replayBody: { memoryLimit: 16 } }
  app.post('/items', { schema: { body: N }, config: write, bodyLimit: 64 }, async (request) => {
    items.push(request.body.n)
    return ok(created('/items/1', { sent: await request.replay.text() }))
  })
  app.post('/small', { bodyLimit: 4 }, () => ok())
  app.post('/hook', { onRequest: github, schema: { body: N } }, (request) => ok(request.body))
}

async function exerciseShop(t, send, prefix = '', gone = 410) {
  const list = (headers, method = 'GET') => send(method, prefix || '/', { headers })
  const post = (path, options) => send('POST', prefix + path, options)

  const miss = await list()
  t.match(miss, { status: 200, body: '{"items":[],"runs":1}' })
  t.match(miss.headers, { 'cache-control': 'public, max-age=60', 'cache-status': 'okapi; fwd=' })
  t.match(await list(), { body: miss.body, headers: { 'cache-status': 'okapi; hit' } })
  const { etag } = miss.headers
  t.match(await list({}, 'HEAD'), { status: 200, body: /^$/, headers: { etag } })
  t.match(await list({ 'if-none-match': etag }), { status: 304, body: /^$/, headers: { etag } })

  const sent = '{ "n":            7 }'
  t.match(await post('/items', json(sent)), { status: 201, body: JSON.stringify({ sent }) })
  t.match(await list({ 'if-none-match': etag }), { status: 200, body: '{"items":[7],"runs":2}' })

  const refused = await send('GET', `${prefix}/items/0`)
  isProblem(t, refused, { status: gone, code: 'Gone' })
  t.equal(refused.headers['cache-control'], 'no-store, no-cache')
  isProblem(t, await send('GET', `${prefix}/items/1`), { status: 404 })
  isProblem(t, await send('GET', `${prefix}/items/x`), { status: 400, errors: [{ in: 'params' }] })
  isProblem(t, await send('GET', `${prefix}/broken`), { status: 500 })
  isProblem(t, await post('/items', json('{"n":null}')), {
    status: 400,
    errors: [{ code: 'type' }],
  })
  isProblem(t, await post('/items', json('{')), { status: 400, errors: [{ code: 'syntax' }] })
  isProblem(t, await post('/items', json(' '.repeat(65))), { status: 413 })
  isProblem(t, await post('/small', json('[1,2]')), { status: 413 })
  const range = { headers: { range: 'bytes=1-2' } }
  t.match(await send('GET', `${prefix}/file`, range), { status: 206, body: /^ta$/ })

  t.match(await post('/hook', signed('{"n": 1}')), { status: 200, body: '{"n":1}' })
  const forged = await post('/hook', signed('{"n": 1}', 'other'))
  isProblem(t, forged, { status: 401 })
  t.equal(forged.headers['www-authenticate'], 'Webhook')
}

t.test('the lowest Fastify here is the lowest that the packages claim', async (t) => {
  t.equal(`^${Lowest().version}`, ROOT.manifest.peerDependencies.fastify)
})

for (const Fastify of [Newest, Lowest]) {
  const test = (name, run) => t.test(`Fastify ${Fastify().version}: ${name}`, run)

  for (const transport of TRANSPORTS) {
    test(`every plugin, over ${transport}`, async (t) => {
      const app = Fastify({ http2: transport === 'HTTP/2' })
      await app.register(okapi, { result: { errors } })
      declareShop(app)
      await exerciseShop(t, await connect(t, app, transport))
    })
  }

  test('each plugin works alone', async (t) => {
    async function alone(plugins, options, handler, request) {
      const app = Fastify()
      for (const plugin of plugins) await app.register(plugin)
      const method = request ? 'POST' : 'GET'
      app.route({ method, url: '/', ...options, handler })
      const send = await connect(t, app)
      await send(method, '/', request)
      return send(method, '/', request)
    }
    const cached = { config: { cache: publicCache(60) } }
    const echo = (request) => request.body
    isProblem(t, await alone([result], { config: { errors } }, () => err('Gone')), { status: 410 })
    isProblem(t, await alone([bind], { schema: { body: N } }, echo, json('{}')), { status: 400 })
    t.match((await alone([cacheControl], cached, () => 'a')).headers, {
      'cache-control': 'public, max-age=60',
    })
    t.match((await alone([cacheControl, outputCache], cached, () => 'a')).headers, {
      'cache-status': 'okapi; hit',
    })
    const kept = { config: { replayBody: true } }
    const replay = (request) => request.replay.text()
    t.equal((await alone([replayBody], kept, replay, json('[ 1 ]'))).body, '[ 1 ]')
    t.equal((await alone([], { onRequest: github }, echo, signed('[ 1 ]'))).body, '[1]')
  })

  test('nested scopes, with prefixes and options of their own', async (t) => {
    const app = Fastify()
    await app.register(
      async (outer) => {
        await outer.register(okapi, { result: { errors } })
        outer.register(async (inner) => declareShop(inner), { prefix: '/inherits' })
        outer.register(
          async (inner) => {
            await inner.register(okapi, { result: { errors: { Gone: 409 } } })
            inner.register(async (innermost) => declareShop(innermost), { prefix: '/deep' })
          },
          { prefix: '/again' },
        )
      },
      { prefix: '/v1' },
    )
    app.get('/outside', { schema: { querystring: N } }, (request) => request.query)
    const send = await connect(t, app)
    await exerciseShop(t, send, '/v1/inherits')
    await exerciseShop(t, send, '/v1/again/deep', 409)
    t.equal(JSON.parse((await send('GET', '/outside')).body).code, 'FST_ERR_VALIDATION')

    const slashed = () => send('GET', '/v1/inherits/')
    const { body, headers } = await slashed()
    t.equal(headers['cache-control'], 'public, max-age=60')
    t.match(await slashed(), { body, headers: { 'cache-status': 'okapi; hit' } })
  })

  test("the app's error handler and compilers are told from Fastify's", async (t) => {
    const app = Fastify()
    await app.register(okapi)
    app.addSchema({ $id: 'late', ...N })
    const declare = (scope) => {
      scope.get('/thrown', fail(conflict()))
      scope.get('/input', { schema: { querystring: { $ref: 'late#' } } }, ({ query }) => query)
      const response = { 200: z.object({ n: z.number() }) }
      scope.get('/output', { schema: { response } }, () => ({ n: 1, hidden: true }))
    }
    // This one makes Fastify set up its default compilers.
    const stock = { schema: { querystring: N, response: { 200: N } }, config: { bind: false } }
    app.get('/stock', stock, ({ query }) => query)
    declare(app)
    app.register(
      async (scope) => {
        declare(scope)
        scope.setErrorHandler((_error, _request, reply) => reply.code(418).send())
        scope.setValidatorCompiler(() => () => true)
        scope.setSerializerCompiler(() => () => '"own"')
      },
      { prefix: '/own' },
    )
    const send = await connect(t, app)
    isProblem(t, await send('GET', '/thrown'), { status: 409 })
    isProblem(t, await send('GET', '/input?n=0x10'), { status: 400, errors: [{ pointer: '/n' }] })
    t.equal((await send('GET', '/output')).body, '{"n":1}')
    t.equal((await send('GET', '/stock?n=0x10')).body, '{"n":16}')
    t.equal((await send('GET', '/own/thrown')).status, 418)
    t.equal((await send('GET', '/own/input?n=x')).body, '{"n":"x"}')
    t.equal((await send('GET', '/own/output')).body, '"own"')
  })

  test("a hit runs a later plugin's hook, and a late reader of request.raw gets the body", async (t) => {
    const app = Fastify()
    await app.register(okapi)
    app.addHook('onRoute', (route) => {
      const refuse = async ({ headers }) => headers['x-refuse'] && Promise.reject(conflict())
      route.preHandler = [route.preHandler ?? [], refuse].flat()
    })
    app.get('/', { config: { cache: publicCache(60) } }, () => 'a')
    app.addContentTypeParser('a/b', (_request, _payload, done) => done(null))
    app.post('/', { config: { replayBody: true } }, async (request) =>
      [await request.replay.text(), ...(await request.raw.toArray())].join(),
    )
    const send = await connect(t, app, 'HTTP/1.1')
    await send('GET', '/')
    isProblem(t, await send('GET', '/', { headers: { 'x-refuse': 1 } }), { status: 409 })
    t.equal(
      (await send('POST', '/', { headers: { 'content-type': 'a/b' }, body: 'x' })).body,
      'x,x',
    )
  })

  test('a reply with trailers can still be a 304', async (t) => {
    const app = Fastify()
    await app.register(okapi)
    app.get('/', { config: { cache: publicCache(60), outputCache: false } }, (_request, reply) => {
      reply.trailer('server-timing', async () => 'total;dur=1').send('a')
    })
    const send = await connect(t, app, 'HTTP/1.1')
    const { headers } = await send('GET', '/')
    t.equal(headers.trailer, 'server-timing')
    t.equal((await send('GET', '/', { headers: { 'if-none-match': headers.etag } })).status, 304)
  })

  test('beside static, websocket, sse and autoload, with a default policy', async (t) => {
    const app = Fastify()
    await app.register(okapi, { result: { errors }, cacheControl: { default: publicCache(60) } })
    await app.register(websocket).register(sse)
    await app.register(serveStatic, { root: join(dir, 'public'), prefix: '/static/' })
    await app.register(autoload, { dir: join(dir, 'routes'), forceESM: true })
    declareShop(app)
    let events = 0
    app.get('/events', { sse: true }, async (_request, reply) => {
      await reply.sse.send({ data: ++events })
    })
    app.get('/ws', { websocket: true, schema: { querystring: N } }, (socket, request) => {
      socket.on('message', (message) => socket.send(`${message}${request.query.n + 1}`))
    })
    const send = await connect(t, app, 'HTTP/1.1')
    await exerciseShop(t, send)

    for (const round of [1, 2]) {
      const asset = await send('GET', '/static/a.txt')
      t.match(asset, { status: 200, body: 'static' })
      const held = { headers: { 'if-none-match': asset.headers.etag } }
      t.equal((await send('GET', '/static/a.txt', held)).status, 304)
      t.equal((await send('GET', '/static/missing')).status, 404)
      t.match(await send('GET', '/shelf'), {
        body: '{"loaded":true}',
        headers: { 'cache-status': round === 1 ? 'fwd=' : 'hit' },
      })
      const stream = await send('GET', '/events', { headers: { accept: 'text/event-stream' } })
      t.match(stream.body, `data: ${round}`)
      t.notMatch(stream.headers['cache-control'], 'public')

      const socket = await app.injectWS('/ws?n=1')
      socket.send('n+1=')
      t.equal(String((await once(socket, 'message'))[0]), 'n+1=2')
      socket.terminate()
    }
  })
}

t.test('Node has printed no warning', async (t) => t.strictSame(warnings, []))
