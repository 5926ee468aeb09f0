import { setTimeout } from 'node:timers/promises'
import { memoryStore } from '@fastify-okapi/output-cache'
import t from 'tap'
import { publicCache } from '#cache-control'
import { appWith, clock, counted, gate, getter, statusOf, until } from './support.js'

const REVALIDATING = publicCache(10, { staleWhileRevalidate: 20 })

t.test('a stale response is served at once, and refreshed once through the hooks', async (t) => {
  const pass = clock(t)
  const app = await appWith(t, {}, { rewriteUrl: ({ url }) => url.replace('/old', '/') })
  const seen = []
  app.addHook('onRequest', async (request) => {
    if (request.headers['x-secure']) request.socket.encrypted = true
    seen.push(
      [
        request.originalUrl,
        request.protocol,
        request.ip,
        request.headers['x-own'],
        request.headers['if-none-match'],
      ].join(),
    )
  })
  const slow = gate()
  const route = counted(app, '/', REVALIDATING, (_request, _reply, run) =>
    run === 2 ? slow.opened : undefined,
  )
  const get = (headers) =>
    app.inject({
      url: '/old?a=1',
      remoteAddress: '127.0.0.9',
      headers: { 'x-own': 'kept', 'x-secure': '1', ...headers },
    })
  await get()
  pass(15)
  for (let round = 0; round < 3; round++) {
    t.match(await get({ 'if-none-match': '"other"' }), {
      body: 'run 1',
      headers: { age: '15', 'cache-status': /^okapi; hit/ },
    })
  }
  await until(() => route.runs === 2)
  t.equal(seen.filter((line) => line === '/old?a=1,https,127.0.0.9,kept,').length, 2)
  slow.open()
  await until(async () => (await get()).body === 'run 2')
  t.equal(route.runs, 2)
  pass(31)
  t.equal((await get()).body, 'run 3', 'past the window it is a miss')
})

t.test(
  "a refresh removes the entry on an unstorable answer, and keeps it on a 5xx or a hook's refusal",
  async (t) => {
    for (const [where, status, isKept] of [
      ['handler', 404, false],
      ['handler', 503, true],
      ['hook', 403, true],
    ]) {
      const pass = clock(t)
      const app = await appWith(t)
      let answered = 0
      app.addHook('onResponse', async () => void answered++)
      app.addHook('onRequest', (request, reply, done) =>
        where === 'hook' && request.id === 'req-3' ? reply.code(status).send() : done(),
      )
      counted(
        app,
        '/',
        REVALIDATING,
        (_request, reply, run) => void (run > 1 && where === 'handler' && reply.code(status)),
      )
      await app.inject('/')
      pass(15)
      await app.inject('/')
      await until(() => answered === 3)
      await setTimeout(5)
      t.equal((await app.inject('/')).body === 'run 1', isKept, `${where} ${status}`)
    }
  },
)

t.test('staleIfError replaces a 5xx, within its window and until a purge', async (t) => {
  const pass = clock(t)
  const app = await appWith(t)
  let status = 200
  const handler = (_request, reply) => {
    if (status === 200) return undefined
    reply.header('x-failed', '1')
    throw Object.assign(new Error('down'), { statusCode: status })
  }
  const get = getter(app)
  counted(
    app,
    '/:case',
    publicCache(10, { staleIfError: 20, tags: ({ params }) => [params.case] }),
    handler,
  )
  counted(app, '/strict', publicCache(10, { staleIfError: 20, mustRevalidate: true }), handler)
  for (const url of ['/a', '/purged', '/gone', '/strict']) await get(url)
  pass(15)
  status = 404
  await get('/gone')
  await app.outputCache.invalidate('purged')
  status = 503
  const stale = await get('/a')
  t.same(
    [stale.statusCode, stale.body, statusOf(stale)],
    [200, 'run 1', 'okapi; fwd=stale; fwd-status=503; detail=stale-if-error'],
  )
  t.has(stale.headers, {
    age: '15',
    'content-type': 'text/plain; charset=utf-8',
    'cache-control': 'public, max-age=10, stale-if-error=20',
    'x-failed': undefined,
  })
  for (const url of ['/purged', '/gone', '/strict']) t.equal((await get(url)).statusCode, 503, url)
  pass(16)
  t.equal((await get('/a')).statusCode, 503)
})

t.test('an entry under other validators is not used for stale-if-error', async (t) => {
  const app = await appWith(t)
  let etag = 1
  const failLater = (_request, _reply, run) => (run > 1 ? new Error('down') : undefined)
  const config = { conditional: () => ({ etag }) }
  counted(app, '/', publicCache(10, { staleIfError: 60 }), failLater, { config })
  await app.inject('/')
  etag++
  t.equal((await app.inject('/')).statusCode, 500)
})

t.test('a refresh that fails is not counted as a hit', async (t) => {
  const app = await appWith(t)
  const statuses = []
  app.addHook('onResponse', async (_request, reply) => void statuses.push(reply.statusCode))
  const cache = publicCache(0, { staleWhileRevalidate: 60, staleIfError: 60 })
  counted(app, '/', cache, (_request, _reply, run) => (run > 1 ? new Error('down') : undefined))
  await app.inject('/')
  await app.inject('/')
  await until(() => statuses.length === 3)
  t.strictSame(statuses.sort(), [200, 200, 500])
  t.hasStrict(app.outputCache.stats(), { hits: 1, staleHits: 1 })
})

t.test('a new response with another Vary evicts the stale entry on every instance', async (t) => {
  const pass = clock(t)
  const store = memoryStore()
  const cache = publicCache(10, { staleIfError: 60 })
  const [older, newer] = [await appWith(t, { store }), await appWith(t, { store })]
  counted(older, '/', cache, (_request, reply, run) => {
    reply.header('vary', 'X-A')
    return run > 1 ? new Error('down') : 'old'
  })
  counted(newer, '/', cache, (_request, reply) => {
    reply.header('vary', 'X-B')
    return 'new'
  })
  await older.inject('/')
  pass(20)
  await newer.inject('/')
  t.equal((await older.inject('/')).body, 'new')
})

t.test('staleIfError does not cover the failure of a hook or of conditional', async (t) => {
  const pass = clock(t)
  const app = await appWith(t)
  const step = (name) => async (request) => {
    if (request.headers['x-fail'] === name) throw new Error('down')
  }
  counted(app, '/', publicCache(10, { staleIfError: 60 }), step('handler'), {
    onRequest: step('onRequest'),
    preHandler: step('preHandler'),
    config: { conditional: step('conditional') },
  })
  await app.inject('/')
  pass(15)
  const statuses = []
  for (const name of ['onRequest', 'preHandler', 'conditional', 'handler']) {
    statuses.push((await getter(app)('/', { 'x-fail': name })).statusCode)
  }
  t.same(statuses, [500, 500, 500, 200])
})
