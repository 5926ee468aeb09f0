import middie from '@fastify/middie'
import { memoryStore } from '@fastify-okapi/output-cache'
import Fastify from 'fastify'
import onHeaders from 'on-headers'
import t from 'tap'
import cacheControl, { publicCache, serverCache } from '#cache-control'
import { appWith, clock, counted, getter, statusOf, until } from './support.js'

const HIT = 'okapi; hit'
const STORED = 'okapi; fwd=miss; stored'
const CREDENTIALS = 'authorization, cookie, x-api-key, api-key, x-auth-token, x-access-token'
const key = ({ headers }) => headers['x-tenant']
const as = (tenant, more) => ({ 'x-tenant': tenant, authorization: `Bearer ${tenant}`, ...more })

t.test('a response is private on the wire, and its 304 comes from the store', async (t) => {
  const app = await appWith(t)
  const route = counted(app, '/', serverCache(10))
  const first = await getter(app)('/')
  t.has(first.headers, { 'cache-control': 'private, no-cache', 'cache-status': STORED })
  t.equal(first.headers.vary, undefined)
  const second = await getter(app)('/', { 'if-none-match': first.headers.etag })
  t.equal(second.statusCode, 304)
  t.has(second.headers, { 'cache-control': 'private, no-cache', 'cache-status': HIT, age: '0' })
  t.equal(route.runs, 1)
})

t.test('without a key, a personal request neither reads nor fills the store', async (t) => {
  const app = await appWith(t)
  counted(app, '/', serverCache(10))
  counted(app, '/sign-in', serverCache(10), (request) => {
    request.user = { id: 1 }
  })
  const get = getter(app)
  const bodies = [await get('/', as('a')), await get('/'), await get('/', as('a')), await get('/')]
  t.same(
    bodies.map(({ body }) => body),
    ['run 1', 'run 2', 'run 3', 'run 2'],
  )
  t.equal(statusOf(bodies[2]), 'okapi; fwd=bypass; detail=personal')
  t.equal(statusOf(await get('/sign-in')), 'okapi; fwd=miss; detail=private')
})

t.test('the lifetimes apply to the store alone, to the millisecond', async (t) => {
  const advance = clock(t)
  const app = await appWith(t)
  const cache = serverCache('900ms', { key, staleWhileRevalidate: 10, staleIfError: 100 })
  const route = counted(app, '/', cache, (_request, _reply, run) => {
    if (run > 2) throw new Error('down')
  })
  const get = () => getter(app)('/', as('a'))
  t.equal(statusOf(await get()), STORED)
  advance(1)
  const stale = await get()
  t.has(stale.headers, {
    'cache-control': 'private, no-cache',
    'cache-status': `${HIT}; detail=stale`,
  })
  await until(() => app.outputCache.stats().stored === 2)
  advance(50)
  const fallback = await get()
  t.has(fallback, { statusCode: 200, body: 'run 2' })
  t.equal(fallback.headers['cache-control'], 'private, no-cache')
  t.equal((await getter(app)('/', as('b'))).statusCode, 500, 'another key has no stale response')
  advance(60)
  t.equal((await get()).statusCode, 500)
  t.equal(route.runs, 5)
})

t.test('vary, varyByQuery and etag work as in other policies', async (t) => {
  const app = await appWith(t)
  counted(app, '/', serverCache(10, { key, vary: ['X-Lang'], varyByQuery: ['page'], etag: false }))
  const get = (url, language) => getter(app)(url, as('a', { 'x-lang': language }))
  const { headers } = await get('/?page=1', 'de')
  t.same([headers.etag, headers.vary], [undefined, 'X-Lang'])
  t.equal((await get('/?page=1&other', 'de')).body, 'run 1')
  t.equal((await get('/?page=2', 'de')).body, 'run 2')
  t.equal((await get('/?page=1', 'en')).body, 'run 3')
})

for (const hasMiddleware of [false, true]) {
  const title = hasMiddleware ? ', behind middleware that wraps writeHead' : ''
  t.test(`maxAge varies by credentials in the browser and not in the store${title}`, async (t) => {
    const app = await appWith(t)
    await app.register(cacheControl, { credentialHeaders: ['X-Staff'] })
    if (hasMiddleware) {
      await app.register(middie)
      app.use((_request, response, next) => next(onHeaders(response, () => {})))
    }
    counted(app, '/', serverCache(60, { key, maxAge: 5 }))
    counted(app, '/own', serverCache(60, { key, maxAge: 5 }), (_request, reply) => {
      reply.header('vary', 'Cookie')
    })
    const get = getter(app)
    const expected = { 'cache-control': 'private, max-age=5', vary: `${CREDENTIALS}, x-staff` }
    const first = await get('/', as('a'))
    t.has(first.headers, expected)
    const colleague = as('a', { authorization: 'other', cookie: 'id=2', 'x-staff': '1' })
    const hit = await get('/', colleague)
    t.has(hit.headers, { ...expected, 'cache-status': HIT })
    t.equal(hit.headers.age, undefined, 'the browser gets all of maxAge')
    const current = await get('/', { ...colleague, 'if-none-match': first.headers.etag })
    t.has(current, { statusCode: 304, headers: expected })

    await get('/own', as('a', { cookie: 'id=1' }))
    t.equal((await get('/own', colleague)).body, 'run 2', "the handler's own Vary still counts")
  })
}

t.test('Set-Cookie, private and no-store keep a response out of the store', async (t) => {
  const app = await appWith(t)
  const cache = { ok: serverCache(10, { key }), 404: publicCache(10) }
  const cases = [
    ['set-cookie', 'id=1', 'set-cookie'],
    ['cache-control', 'private', 'private'],
    // This is the very header that the policy sends.
    ['cache-control', 'private, no-cache', 'private'],
    ['cache-control', 'no-store', 'no-store'],
  ]
  const urls = cases.flatMap(([name, value], index) => {
    const set = async (_request, reply) => void reply.header(name, value)
    counted(app, `/${index}/handler`, cache, set)
    counted(app, `/${index}/404`, cache, (request, reply) => set(request, reply.code(404)))
    counted(app, `/${index}/preHandler`, cache, undefined, { preHandler: set })
    counted(app, `/${index}/onSend`, cache, undefined, { onSend: set })
    return ['handler', '404', 'preHandler', 'onSend'].map((place) => `/${index}/${place}`)
  })
  for (const url of urls) {
    await getter(app)(url, as('a'))
    t.equal((await getter(app)(url, as('a'))).body, 'run 2', url)
  }
})

t.test(
  'a header that middleware sets in writeHead keeps a response out of the store',
  async (t) => {
    const app = await appWith(t)
    await app.register(middie)
    app.use((request, response, next) => {
      onHeaders(response, () => response.setHeader(...request.headers['x-set'].split('=')))
      next()
    })
    const route = counted(app, '/', serverCache(10, { key }))
    for (const header of ['set-cookie=id', 'cache-control=no-store', 'cache-control=private']) {
      await getter(app)('/', as('a', { 'x-set': header }))
    }
    t.same([route.runs, app.outputCache.stats().stored], [3, 0])
  },
)

t.test("the handler's public header and CDN headers do not go out", async (t) => {
  const app = await appWith(t)
  app.addHook('onRequest', async (_request, reply) => {
    reply.header('cdn-cache-control', 'max-age=60').raw.setHeader('surrogate-control', 'max-age=60')
  })
  counted(app, '/', serverCache(10), (_request, reply) => {
    reply.header('cache-control', 'public, max-age=5, s-maxage=60')
  })
  for (const status of [STORED, HIT]) {
    const { headers } = await getter(app)('/')
    t.has(headers, {
      'cache-control': 'private, max-age=5',
      vary: CREDENTIALS,
      'cache-status': status,
    })
    t.same([headers['cdn-cache-control'], headers['surrogate-control']], [undefined, undefined])
  }
})

t.test('an instance on which the route is public never gets a server-only entry', async (t) => {
  const policies = {
    keyed: serverCache(60, { key: () => 'a' }),
    fixed: serverCache(60),
    chosen: () => serverCache(60, { maxAge: 5 }),
    status: { ok: publicCache(60), 200: serverCache(60) },
  }
  const memory = memoryStore()
  const written = []
  const set = (name, entry, ttl) => written.push([name, entry]) && memory.set(name, entry, ttl)
  const app = await appWith(t, { store: { ...memory, set } })
  for (const [name, cache] of Object.entries(policies)) counted(app, `/${name}`, cache)
  const asked = []
  const other = await appWith(t, {
    store: { ...memoryStore(), get: (name) => void asked.push(name) },
  })
  counted(other, '/:name', publicCache(60))
  for (const name of Object.keys(policies)) {
    const { headers } = await app.inject(`/${name}`)
    const { vary, 'cache-control': control } = headers
    t.has((await app.inject(`/${name}`)).headers, {
      'cache-status': HIT,
      'cache-control': control,
      vary,
    })
    await other.inject(`/${name}`)
  }
  t.equal(written.length, 4)
  // Every release serves an entry only if its validators are those of the request, here none.
  t.same(
    written.filter(([name, { head }]) => asked.includes(name) && head.validators === ''),
    [],
  )
})

t.test('a wrong option or a misplaced key fails at start-up', async (t) => {
  t.throws(() => serverCache('soon'), { code: 'OKAPI_INVALID_OPTION', message: /ttl/ })
  for (const options of [
    { key: 'tenant' },
    { sameForEveryone: true },
    { sMaxAge: 1 },
    { maxAge: -1 },
  ]) {
    t.throws(() => serverCache(1, options), { message: new RegExp(Object.keys(options)[0]) })
  }
  const keyed = serverCache(1, { key })
  for (const outcome of ['error', '404', '200']) {
    const app = await appWith(t)
    const message = new RegExp(`GET /.*cache.${outcome} cannot have a key`)
    t.throws(() => counted(app, '/', { ok: keyed, [outcome]: keyed }), { message })
  }
  for (const cache of [keyed, { ok: keyed }]) {
    await t.rejects(Fastify().register(cacheControl, { default: cache }).ready(), {
      message: /default cannot have a key/,
    })
  }
})
