import { gzipSync } from 'node:zlib'
import compress from '@fastify/compress'
import t from 'tap'
import { publicCache } from '#cache-control'
import { appWith, clock, counted, gate, getter, statusOf, until } from './support.js'

const TEXT = 'text '.repeat(50_000)
const GZIP = { 'accept-encoding': 'gzip' }

t.test('compressed bytes that arrive late do not restore a replaced entry', async (t) => {
  const pass = clock(t)
  const app = await appWith(t)
  const slow = gate()
  async function onSend({ headers }, reply, payload) {
    if (!headers['accept-encoding']) return payload
    if (headers['x-slow']) await slow.opened
    reply.header('content-encoding', 'gzip')
    return gzipSync(payload)
  }
  counted(app, '/', publicCache(10, { staleIfError: 600 }), undefined, { onSend })
  const get = getter(app)
  await get('/')
  const late = get('/', { ...GZIP, 'x-slow': '1' })
  await until(() => app.outputCache.stats().hits === 1)
  pass(20)
  t.equal((await get('/')).body, 'run 2')
  slow.open()
  await late
  t.match(await get('/'), { body: 'run 2', headers: { 'cache-status': 'okapi; hit' } })
  t.strictSame((await get('/', GZIP)).rawPayload, gzipSync('run 2'))
})

t.test('any number of Accept-Encoding values get a body that they can read', async (t) => {
  const app = await appWith(t)
  await app.register(compress)
  counted(app, '/', publicCache(60), () => TEXT.slice(0, 2000))
  for (let index = 0; index < 70; index++) {
    const coding = index % 2 ? 'gzip' : 'deflate'
    const { headers } = await getter(app)('/', { 'accept-encoding': `${coding}, x${index}` })
    t.equal(headers['content-encoding'], coding)
  }
})

t.test('a body that the handler encoded is not encoded again', async (t) => {
  const app = await appWith(t)
  await app.register(compress)
  const bytes = gzipSync(TEXT)
  counted(
    app,
    '/',
    publicCache(60),
    (_request, reply) => reply.header('content-encoding', 'gzip') && bytes,
  )
  const get = getter(app)
  await get('/', GZIP)
  const hit = await get('/', GZIP)
  t.equal(statusOf(hit), 'okapi; hit')
  t.ok(hit.rawPayload.equals(bytes))
  t.equal(statusOf(await app.inject({ method: 'HEAD', url: '/', headers: GZIP })), 'okapi; hit')
})

t.test(
  "a stale-if-error response has the hooks' headers, and none of the failed handler's",
  async (t) => {
    const pass = clock(t)
    const app = await appWith(t)
    app.addHook('onRequest', async (_request, reply) => void reply.header('x-by', 'hook'))
    counted(app, '/', publicCache(10, { staleIfError: 60 }), (_request, reply, run) => {
      if (run > 1) reply.code(503).header('x-by', 'handler')
    })
    await app.inject('/')
    pass(20)
    t.match(await app.inject('/'), { body: 'run 1', headers: { 'x-by': 'hook' } })
  },
)

t.test('a 5xx with a lifetime does not replace the entry that it was to refresh', async (t) => {
  const pass = clock(t)
  const app = await appWith(t)
  const cache = { ok: publicCache(10, { staleWhileRevalidate: 60 }), error: publicCache(60) }
  const route = counted(
    app,
    '/',
    cache,
    (_request, reply, run) => void (run > 1 && reply.code(503)),
  )
  await app.inject('/')
  pass(20)
  await until(async () => (await app.inject('/')) && route.runs > 2)
  t.match(await app.inject('/'), { statusCode: 200, body: 'run 1' })
})

t.test('a request that times out while it waits for a fill does not run the handler', async (t) => {
  const app = await appWith(t)
  const slow = gate()
  const stall = (_request, _reply, run) => (run === 1 ? slow.opened : undefined)
  counted(app, '/', publicCache(60), stall, { handlerTimeout: 100 })
  const [first] = await Promise.all([app.inject('/'), app.inject('/')])
  t.equal(first.statusCode, 503)
  slow.open()
  t.equal((await app.inject('/')).body, 'run 2')
})

t.test('a hook that turns a hit into an error sends no stored bytes', async (t) => {
  const app = await appWith(t)
  await app.register(compress)
  async function onSend({ headers }, reply, payload) {
    return headers['x-refuse'] ? reply.code(403) && 'refused' : payload
  }
  counted(app, '/', publicCache(60), () => TEXT, { onSend })
  const get = getter(app)
  await get('/', GZIP)
  await get('/', GZIP)
  const { statusCode, body, headers } = await get('/', { ...GZIP, 'x-refuse': '1' })
  t.strictSame([statusCode, body, headers['content-encoding']], [403, 'refused', undefined])
})
