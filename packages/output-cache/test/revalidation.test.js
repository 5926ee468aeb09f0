import { once } from 'node:events'
import { createServer } from 'node:http'
import { gunzipSync, gzipSync } from 'node:zlib'
import caching from '@fastify/caching'
import compress from '@fastify/compress'
import proxy from '@fastify/http-proxy'
import { memoryStore, redisStore } from '@fastify-okapi/output-cache'
import t from 'tap'
import { fromHeaders, publicCache } from '#cache-control'
import { connect, NEEDS_REDIS, startRedis } from './store-support.js'
import { appWith, clock, gate, getter, statusOf, until } from './support.js'

const HIT = 'okapi; hit'
const FRESHENED = 'okapi; fwd=stale; fwd-status=304; stored'
const MODIFIED = 'Mon, 01 Jan 2024 00:00:00 GMT'
const cc = (value) => ({ 'cache-control': value })
const tagged = (value) => ({ ...cc(value), etag: '"1"' })

/** An origin that evaluates conditions. A test changes its members, and reads `seen`. */
function createOrigin(headers) {
  const origin = { headers, body: 'one', seen: [] }
  origin.answer = async ({ 'if-none-match': tag, 'if-modified-since': date }) => {
    const { status, headers, body, notModified = headers } = origin
    origin.seen.push(tag ?? date)
    await origin.paused
    const isCurrent = tag ? tag === headers.etag : date && date === headers['last-modified']
    return isCurrent && !status ? [304, notModified] : [status ?? 200, headers, body]
  }
  return origin
}

const FRONTS = {
  async '@fastify/http-proxy'(t, app, origin, config) {
    const server = createServer(async (request, response) => {
      const [status, headers, body] = await origin.answer(request.headers)
      response.sendDate = false
      response.writeHead(status, headers).end(body)
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    t.teardown(() => server.close().closeAllConnections())
    await app.register(proxy, { upstream: `http://127.0.0.1:${server.address().port}`, config })
  },
  'a handler'(_t, app, origin, config) {
    app.get('/', { config }, async (request, reply) => {
      const [status, headers, body] = await origin.answer(request.headers)
      return reply.code(status).headers(headers).send(body)
    })
  },
}

const redis = NEEDS_REDIS.skip ? undefined : await connect(t, await startRedis(t))
let prefixes = 0
const STORES = {
  memory: () => memoryStore(),
  Redis: () => redisStore(redis, { prefix: `${prefixes++}:` }),
}

for (const [storeName, createStore] of Object.entries(STORES)) {
  for (const [frontName, front] of Object.entries(FRONTS)) {
    const test = (title, run) =>
      t.test(`${title} (${frontName}, ${storeName})`, storeName === 'Redis' ? NEEDS_REDIS : {}, run)

    /** Returns an app that has answered one request, and a function that awaits a fill's end. */
    async function filled(t, headers, body = 'one') {
      const pass = clock(t)
      const store = createStore()
      const locks = { held: 0 }
      const claim = async (...args) => {
        const result = await store.claim(...args)
        if (result.isOwner) locks.held++
        return result
      }
      const release = async (...args) => {
        await store.release(...args)
        locks.held--
      }
      const app = await appWith(t, { store: { ...store, claim, release }, storeTimeout: '5s' })
      const origin = Object.assign(createOrigin(headers), { body })
      await front(t, app, origin, { cache: fromHeaders({ tags: ['all'] }) })
      const settled = () => until(() => locks.held === 0)
      const start = (sent) => app.inject({ url: '/', headers: sent })
      const get = (sent) => start(sent).finally(settled)
      await get()
      return { app, origin, pass, get, start, settled }
    }

    test('a 304 updates the stored headers and lifetime, and the stored body is sent', async (t) => {
      const date = new Date().toUTCString()
      const kept = { 'content-type': 'text/x-one; charset=utf-8', 'x-kept': 'a' }
      const { origin, pass, get } = await filled(t, {
        ...tagged('max-age=10'),
        ...kept,
        date,
        'x-new': 'a',
      })
      pass(100)
      origin.notModified = {
        ...cc('max-age=60'),
        'x-new': 'b',
        'content-length': '0',
        'content-encoding': 'br',
      }
      const expected = { ...tagged('max-age=60'), ...kept, 'x-new': 'b', 'content-length': '3' }
      for (const status of [FRESHENED, HIT]) {
        const { statusCode, body, headers } = await get()
        t.strictSame([statusCode, body, headers['content-encoding']], [200, 'one', undefined])
        t.hasStrict(headers, { ...expected, 'cache-status': status })
        pass(50)
      }
      t.strictSame(origin.seen, [undefined, '"1"'])

      Object.assign(origin, { headers: { ...cc('max-age=10'), etag: '"2"' }, body: 'two' })
      t.match(await get(), { body: 'two', headers: { 'cache-status': 'okapi; fwd=stale; stored' } })
      t.match(await get(), { body: 'two', headers: { 'cache-status': HIT } })
      // Redis expires keys by its own clock.
      if (storeName === 'Redis') return
      pass(3700)
      t.equal(statusOf(await get()), 'okapi; fwd=miss; stored', 'a stale entry is kept for an hour')
    })

    test("the origin gets the entry's conditions, and the client's decide its response", async (t) => {
      const { origin, get } = await filled(t, { ...cc('no-cache'), 'last-modified': MODIFIED })
      const { etag } = (await get()).headers
      t.match(await get({ 'if-none-match': '"other"' }), { statusCode: 200, body: 'one' })
      t.equal((await get({ 'if-none-match': etag })).statusCode, 304)
      t.equal((await get({ 'if-modified-since': MODIFIED })).statusCode, 304)
      t.equal((await get({ 'if-modified-since': new Date(0).toUTCString() })).body, 'one')
      t.strictSame(origin.seen.slice(1), Array(5).fill(MODIFIED), "Okapi's own ETag is never sent")

      Object.assign(origin, { headers: tagged('no-cache'), body: 'two' })
      t.equal((await get({ 'if-none-match': '"1"' })).statusCode, 304)
      t.match(await get(), { body: 'two', headers: { 'cache-status': FRESHENED } })
    })

    test('a response that requires revalidation is not sent when the origin fails', async (t) => {
      const { origin, pass, get } = await filled(t, {})
      for (const directive of ['no-cache', 'must-revalidate', 'proxy-revalidate']) {
        const headers = tagged(
          `max-age=5, ${directive}, stale-if-error=99, stale-while-revalidate=99`,
        )
        Object.assign(origin, { status: undefined, headers })
        await get()
        pass(10)
        Object.assign(origin, { status: 503, headers: {} })
        t.equal((await get()).statusCode, 503, directive)
        Object.assign(origin, { status: undefined, headers })
        t.equal(statusOf(await get()), FRESHENED)
        pass(10)
      }
    })

    test('a 304 that is personal, or has another validator, evicts the entry', async (t) => {
      const { origin, get } = await filled(t, tagged('max-age=0'))
      for (const [notModified, detail] of [
        [{ 'set-cookie': 'a=1' }, 'set-cookie'],
        [cc('private, max-age=60'), 'private'],
        [{ ...cc('max-age=60'), etag: '"2"' }, 'no-store'],
      ]) {
        origin.notModified = notModified
        const { body, headers } = await get()
        t.strictSame([body, headers.etag], ['one', '"1"'])
        t.equal(headers['set-cookie']?.toString(), notModified['set-cookie'])
        t.equal(headers['cache-status'], `okapi; fwd=stale; fwd-status=304; detail=${detail}`)
        t.equal(statusOf(await get()), 'okapi; fwd=miss; stored')
      }
    })

    test("an origin's content coding and Vary outlast a 304 without them", async (t) => {
      const headers = { ...tagged('no-cache'), 'content-encoding': 'gzip', vary: 'X-A' }
      const { origin, get } = await filled(t, headers, gzipSync('one'))
      origin.notModified = cc('max-age=60')
      for (const status of [FRESHENED, HIT]) {
        const response = await get()
        t.strictSame([statusOf(response), String(gunzipSync(response.rawPayload))], [status, 'one'])
        t.match(response.headers, { 'content-encoding': 'gzip', vary: /X-A/ })
      }
      t.match(statusOf(await get({ 'x-a': '1' })), 'fwd=miss')
    })

    test('concurrent requests share one revalidation, but not under no-cache', async (t) => {
      const { origin, pass, get, start, settled } = await filled(t, tagged('max-age=10'))
      pass(20)
      const shared = await Promise.all([start(), start(), start()])
      t.strictSame(shared.map(statusOf).sort(), [FRESHENED, HIT, HIT])
      await settled()
      pass(20)
      origin.headers = tagged('no-cache')
      await get()

      const { opened, open } = gate()
      Object.assign(origin, { paused: opened, seen: [] })
      const responses = Promise.all([start(), start(), start()])
      await until(() => origin.seen.length === 3)
      open()
      t.strictSame((await responses).map(statusOf), Array(3).fill(FRESHENED))
      await settled()
    })

    test('a no-cache entry is stored again only if its headers change', async (t) => {
      const { app, origin, get } = await filled(t, tagged('no-cache'))
      const counts = []
      for (const notModified of [{}, { 'x-new': 'a' }, {}]) {
        origin.notModified = notModified
        counts.push([(await get()).headers['x-new'], app.outputCache.stats().stored])
      }
      t.strictSame(counts, [
        [undefined, 1],
        ['a', 2],
        ['a', 2],
      ])
    })

    test('a background refresh is conditional, and asks for the whole body', async (t) => {
      const { origin, pass, get, app } = await filled(
        t,
        tagged('max-age=10, stale-while-revalidate=60'),
      )
      pass(20)
      const stale = await get({ range: 'bytes=1-', 'if-none-match': '"other"' })
      t.strictSame([stale.body, statusOf(stale)], ['ne', `${HIT}; detail=stale`])
      await until(() => app.outputCache.stats().stored === 2)
      t.match(await get(), { body: 'one', headers: { 'cache-status': HIT } })
      t.strictSame(origin.seen, [undefined, '"1"'])
    })

    test('a purge during a revalidation keeps the old body out of the store', async (t) => {
      const { app, origin, pass, get, start, settled } = await filled(t, tagged('max-age=10'))
      pass(20)
      const { opened, open } = gate()
      origin.paused = opened
      const overtaken = start().then(({ body }) => body)
      await until(() => origin.seen.length === 2)
      origin.body = 'two'
      await app.outputCache.invalidate('all')
      const later = start().then(({ body }) => body)
      open()
      t.strictSame([await overtaken, await later], ['one', 'two'])
      await settled()
      t.equal((await get()).body, 'two')
    })

    test("an origin's error keeps its validators, and is not revalidated", async (t) => {
      const { origin, pass, get } = await filled(t, {})
      const validators = { etag: '"7"', 'last-modified': MODIFIED }
      Object.assign(origin, { status: 412, headers: validators })
      t.hasStrict((await get()).headers, { ...validators, ...cc('no-store, no-cache') })
      Object.assign(origin, { status: 404, headers: { ...validators, ...cc('max-age=10') } })
      await get()
      t.hasStrict((await get()).headers, { ...validators, 'cache-status': HIT })
      pass(20)
      await get()
      t.equal(origin.seen.at(-1), undefined)
    })
  }
}

/** A handler whose ETag never changes. `onFull` returns the body of its 200. */
const versioned =
  (onFull = () => 'one') =>
  (request, reply) => {
    if (request.headers['if-none-match'] === '"1"') return reply.code(304).send()
    return reply.headers(tagged('no-cache')).send(onFull(reply))
  }
const config = { cache: fromHeaders() }

t.test('hooks see a revalidated response as a 200, and change its body once', async (t) => {
  const app = await appWith(t)
  await app.register(caching, { privacy: 'private' })
  await app.register(compress, { threshold: 0 })
  const seen = []
  app.addHook('onRequest', async (request) => {
    request.headers = { ...request.headers }
  })
  app.addHook('onSend', async (request, reply, payload) => {
    seen.push([reply.statusCode, request.headers['if-none-match']])
    return `<${payload}>`
  })
  app.get('/', { config }, versioned())
  const headers = { 'accept-encoding': 'gzip', 'if-none-match': '"0"' }
  await getter(app)('/', headers)
  const response = await getter(app)('/', headers)
  t.strictSame([statusOf(response), String(gunzipSync(response.rawPayload))], [FRESHENED, '<one>'])
  t.strictSame(seen, Array(2).fill([200, '"0"']))
})

t.test('a hook that fails on a revalidated response sends its error', async (t) => {
  const app = await appWith(t)
  let calls = 0
  const onSend = async () => {
    if (++calls === 2) throw new Error('broken')
  }
  app.get('/', { config, onSend }, versioned())
  await app.inject('/')
  t.match(await app.inject('/'), { statusCode: 500, body: /broken/ })
})

t.test(
  'an async handler that sends its 304 and returns nothing does not empty the body',
  async (t) => {
    const app = await appWith(t)
    const bodies = []
    app.addHook('onSend', (_request, _reply, payload, done) => {
      // Fastify sends again when the handler ends. Only that second payload is passed on.
      if (bodies.push(payload) !== 2) done()
    })
    app.get('/', { config }, async (request, reply) => void versioned()(request, reply))
    await app.inject('/')
    t.equal((await app.inject('/')).body, 'one')
    t.strictSame(bodies, ['one', 'one', 'one'])
  },
)

t.test('a web Response can be the 304', async (t) => {
  const app = await appWith(t)
  app.get('/', { config }, async ({ headers }) =>
    headers['if-none-match']
      ? new Response(null, { status: 304, headers: cc('max-age=60') })
      : new Response('one', { headers: tagged('no-cache') }),
  )
  await app.inject('/')
  await until(() => app.outputCache.stats().stored === 1)
  for (const status of [FRESHENED, HIT]) {
    t.match(await app.inject('/'), { body: 'one', headers: { 'cache-status': status } })
  }
})

t.test('a revalidated entry keeps the tags that the handler gave its 200', async (t) => {
  const app = await appWith(t)
  app.get(
    '/',
    { config },
    versioned((reply) => {
      reply.cacheTags('book')
      return 'one'
    }),
  )
  await app.inject('/')
  t.equal(statusOf(await app.inject('/')), FRESHENED)
  await app.outputCache.invalidate('book')
  t.equal(statusOf(await app.inject('/')), 'okapi; fwd=miss; stored')
})

t.test('an entry that is purged just before its revalidation begins is not reused', async (t) => {
  const store = memoryStore()
  let body = 'one'
  const claim = (...args) => {
    if (body === 'two') store.clear()
    return store.claim(...args)
  }
  const app = await appWith(t, { store: { ...store, claim } })
  app.get(
    '/',
    { config },
    versioned(() => body),
  )
  await app.inject('/')
  body = 'two'
  t.equal((await app.inject('/')).body, 'two')
})

t.test('only fromHeaders() revalidates', async (t) => {
  const app = await appWith(t)
  app.get('/', { config: { cache: publicCache('1m') } }, versioned())
  t.equal(statusOf(await app.inject('/')), 'okapi; fwd=miss; detail=no-cache')
})

t.test('a no-cache entry is stale by the members of format 1, also for a slow clock', async (t) => {
  const pass = clock(t)
  const store = memoryStore()
  // This is what an instance reads that knows nothing of revalidation.
  const set = (key, entry, ttl) => {
    const { conditions: _conditions, ...head } = entry.head
    const { retention: _retention, ...freshness } = head.freshness
    return store.set(key, { ...entry, head: { ...head, freshness } }, ttl)
  }
  const app = await appWith(t, { store: { ...store, set }, honorRequestDirectives: true })
  app.get('/', { config }, versioned())
  await app.inject('/')
  for (const headers of [{}, cc('max-stale')]) {
    pass(-30)
    t.equal(statusOf(await getter(app)('/', headers)), 'okapi; fwd=stale; stored')
  }
})

t.test(
  "beside conditional, an error keeps its own validators and not the resource's",
  async (t) => {
    const app = await appWith(t)
    const conditional = () => ({ etag: 1, lastModified: 0 })
    app.get('/', { config: { ...config, conditional } }, (_request, reply) =>
      reply.code(409).header('etag', '"own"').send('conflict'),
    )
    const { headers } = await app.inject('/')
    t.strictSame([headers.etag, headers['last-modified']], ['"own"', undefined])
  },
)
