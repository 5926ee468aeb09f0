import { gunzipSync } from 'node:zlib'
import caching from '@fastify/caching'
import compress from '@fastify/compress'
import cookie from '@fastify/cookie'
import cors from '@fastify/cors'
import helmet from '@fastify/helmet'
import jwt from '@fastify/jwt'
import rateLimit from '@fastify/rate-limit'
import session from '@fastify/session'
import sse from '@fastify/sse'
import websocket from '@fastify/websocket'
import outputCache from '@fastify-okapi/output-cache'
import Fastify from 'fastify'
import t from 'tap'
import cacheControl, { fromHeaders, publicCache, serverCache } from '#cache-control'
import { counted, getter, statusOf } from './support.js'

const HIT = 'okapi; hit'
const policy = publicCache(60)
const secret = 'a secret of thirty-two characters or more'

function beside(name, plugins, run) {
  for (const isFirst of [true, false]) {
    t.test(`the cache works with ${name}, registered ${isFirst ? 'first' : 'last'}`, async (t) => {
      const app = Fastify()
      t.teardown(() => app.close())
      const own = [[cacheControl, { default: policy }], [outputCache]]
      for (const [plugin, options] of isFirst ? [...plugins, ...own] : [...own, ...plugins])
        await app.register(plugin, options)
      await run(t, app, getter(app))
    })
  }
}

beside(
  'session',
  [[cookie], [session, { secret, cookie: { secure: false } }]],
  async (t, app, get) => {
    counted(app, '/', policy, (request) => request.session.sessionId)
    const all = await Promise.all([get('/'), get('/'), get('/')])
    t.equal(new Set(all.map(({ body }) => body)).size, 3)
    for (const response of all) t.equal(statusOf(response), 'okapi; fwd=miss; detail=set-cookie')
  },
)

const lazy = { secret, cookie: { secure: false }, saveUninitialized: false }
beside('a lazy session', [[cookie], [session, lazy]], async (t, app, get) => {
  counted(app, '/', policy, (request) => request.session.get('name') ?? 'guest')
  counted(app, '/in', policy, (request) => request.session.set('name', 'alice'))
  const [{ name, value }] = (await get('/in')).cookies
  const alice = { cookie: `${name}=${value}` }
  const bodies = []
  for (const headers of [alice, {}, alice, {}]) bodies.push((await get('/', headers)).body)
  t.strictSame(bodies, ['alice', 'guest', 'alice', 'guest'])
  t.equal(statusOf(await get('/')), HIT)
  t.equal((await get('/in')).body, 'run 2')
})

beside('cookie', [[cookie]], async (t, app, get) => {
  const onRequest = async ({ headers }, reply) =>
    void (headers['x-new'] && reply.setCookie('id', '1'))
  counted(app, '/', policy, undefined, { onRequest })
  await get('/')
  const greeted = await get('/', { 'x-new': '1' })
  t.match(greeted.headers, {
    'cache-status': HIT,
    'cache-control': /^private/,
    'set-cookie': /id=1/,
  })
  t.notOk((await get('/')).headers['set-cookie'])
})

beside('jwt', [[jwt, { secret }]], async (t, app, get) => {
  const guarded = { onRequest: (request) => request.jwtVerify() }
  counted(app, '/me', policy, ({ user }) => user.name, guarded)
  counted(
    app,
    '/own',
    publicCache(60, { vary: ['authorization'] }),
    ({ user }) => user.name,
    guarded,
  )
  counted(app, '/all', publicCache(60, { sameForEveryone: true }), undefined, guarded)
  await app.ready()
  for (const name of ['alice', 'bob', 'alice']) {
    const headers = { authorization: `Bearer ${app.jwt.sign({ name })}` }
    for (const url of ['/me', '/own']) t.equal((await get(url, headers)).body, name)
    t.equal((await get('/all', headers)).body, 'run 1')
  }
  for (const url of ['/me', '/own', '/all']) t.equal((await get(url)).statusCode, 401)
})

beside('cors', [[cors, { origin: [/\.good\.test$/] }]], async (t, app, get) => {
  const route = counted(app, '/', policy)
  const origins = ['http://a.good.test', 'http://b.good.test', 'http://bad.test']
  for (const origin of [...origins, ...origins]) {
    const { headers } = await get('/', { origin })
    t.equal(headers['access-control-allow-origin'], origin.includes('good') ? origin : undefined)
    t.equal(headers.vary, 'Origin')
  }
  t.equal(route.runs, 3)
})

beside('helmet', [[helmet, { enableCSPNonces: true }]], async (t, app, get) => {
  counted(app, '/page', policy, (_request, reply) => `<script nonce="${reply.cspNonce.script}">`)
  counted(app, '/data', policy)
  t.equal(statusOf(await get('/page')), 'okapi; fwd=miss; detail=csp-nonce')
  const [first, second] = [await get('/data'), await get('/data')]
  t.equal(statusOf(second), HIT)
  t.not(second.headers['content-security-policy'], first.headers['content-security-policy'])
})

beside('rate-limit', [[rateLimit, { max: 2 }]], async (t, app, get) => {
  counted(app, '/', policy)
  await get('/')
  t.match((await get('/')).headers, { 'cache-status': HIT, 'x-ratelimit-remaining': '0' })
  t.match(await get('/'), { statusCode: 429, headers: { 'cache-control': 'no-store, no-cache' } })
})

const origin = 'http://app.test'
const usual = [
  [jwt, { secret }],
  [cors, { origin: [origin] }],
  [compress, { threshold: 0 }],
  [rateLimit, { max: 9 }],
]
beside('jwt, cors, compress and rate-limit under a key', usual, async (t, app, get) => {
  const cache = serverCache(60, { key: ({ user }) => user.tenant })
  const onRequest = (request) => request.jwtVerify()
  counted(app, '/', cache, ({ user }, _reply, run) => `${user.tenant} ${run}`, { onRequest })
  await app.ready()
  let sub = 0
  const as = (tenant, more) => {
    const authorization = `Bearer ${app.jwt.sign({ tenant, sub: sub++ })}`
    return get('/', { authorization, origin, 'accept-encoding': 'gzip', ...more })
  }
  const { etag } = (await as('a')).headers
  const held = { 'if-none-match': etag }
  const responses = [await as('b', held), await as('a'), await as('b')]
  t.strictSame(
    responses.map(({ rawPayload }) => String(gunzipSync(rawPayload))),
    ['b 2', 'a 1', 'b 2'],
  )
  t.has(await as('a', held), {
    statusCode: 304,
    headers: {
      'cache-status': HIT,
      'cache-control': 'private, no-cache',
      'access-control-allow-origin': origin,
      'x-ratelimit-remaining': '4',
    },
  })
  t.equal((await get('/', { origin, ...held })).statusCode, 401)
})

beside('caching', [[caching, { privacy: 'private', expiresIn: 5 }]], async (t, app, get) => {
  counted(app, '/', policy)
  counted(app, '/plain', false)
  counted(app, '/gone', fromHeaders(), (_request, reply) => void reply.code(410))
  const { etag } = (await get('/')).headers
  const expected = { 'cache-status': HIT, 'cache-control': 'public, max-age=60' }
  t.match(await get('/', { 'if-none-match': etag }), { statusCode: 304, headers: expected })
  t.equal((await get('/plain')).headers['cache-control'], 'private, max-age=5')
  t.equal((await get('/gone')).headers['cache-control'], 'no-store, no-cache')
})

beside('websocket and sse', [[websocket], [sse]], async (t, app, get) => {
  let events = 0
  const wsHandler = (socket) => socket.on('message', () => socket.send(`event ${++events}`))
  app.get('/socket', { websocket: true }, wsHandler)
  counted(app, '/both', policy, undefined, { wsHandler })
  app.get('/events', { sse: true }, (_request, reply) => reply.sse.send({ data: ++events }))
  await get('/both')
  t.equal(statusOf(await get('/both')), HIT)
  for (const [index, url] of ['/socket', '/socket', '/both'].entries()) {
    const socket = await app.injectWS(url)
    const message = await new Promise((resolve) => socket.on('message', resolve).send('hello'))
    t.equal(String(message), `event ${index + 1}`)
    socket.terminate()
  }
  for (const data of [4, 5])
    t.match((await get('/events', { accept: 'text/event-stream' })).body, `data: ${data}`)
})
