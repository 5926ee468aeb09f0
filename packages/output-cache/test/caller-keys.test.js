import { Readable } from 'node:stream'
import cookie from '@fastify/cookie'
import jwt from '@fastify/jwt'
import session from '@fastify/session'
import { memoryStore, redisStore } from '@fastify-okapi/output-cache'
import t from 'tap'
import { fromHeaders, publicCache, serverCache } from '#cache-control'
import { connect, NEEDS_REDIS, startRedis } from './store-support.js'
import { appWith, clock, counted, gate, getter, statusOf, until } from './support.js'

const HIT = 'okapi; hit'
const LAST_MODIFIED = new Date('2020-01-01').toUTCString()
const key = ({ headers }) => headers['x-tenant']
const tags = (request) => [`projects:${key(request)}`]
const as = (tenant, more) => ({ 'x-tenant': tenant, authorization: `Bearer ${tenant}`, ...more })
const tenantAndRun = (request, _reply, run) => `${key(request)} ${run}`

async function bodiesOf(app, url, requests) {
  const bodies = []
  for (const headers of requests) bodies.push((await app.inject({ url, headers })).body)
  return bodies
}

t.test('users of one tenant share an entry behind @fastify/jwt', async (t) => {
  const app = await appWith(t)
  await app.register(jwt, { secret: 'k' })
  const cache = serverCache(10, { key: ({ user }) => user.tenant })
  counted(app, '/', cache, ({ user }, _reply, run) => `${user.tenant} ${run}`, {
    preHandler: (request) => request.jwtVerify(),
  })
  const requests = ['a', 'b', 'a', 'b'].map((tenant, sub) => ({
    authorization: `Bearer ${app.jwt.sign({ tenant, sub })}`,
  }))
  t.same(await bodiesOf(app, '/', requests), ['a 1', 'b 2', 'a 1', 'b 2'])
  t.equal((await getter(app)('/', { authorization: 'Bearer a' })).statusCode, 401)
})

for (const rolling of [false, true]) {
  const outcome = rolling
    ? 'a rolling cookie keeps responses out of the store'
    : 'each user gets hits'
  t.test(`behind @fastify/session, ${outcome}`, async (t) => {
    const app = await appWith(t)
    await app.register(cookie)
    const options = { secret: 's'.repeat(32), saveUninitialized: false, cookie: { secure: false } }
    await app.register(session, { ...options, rolling })
    app.post(
      '/sign-in/:name',
      async (request) => request.session.set('name', request.params.name) ?? '',
    )
    const nameOf = (request) => request.session.get('name')
    counted(
      app,
      '/',
      serverCache(10, { key: nameOf }),
      (request, _reply, run) => `${nameOf(request)} ${run}`,
    )
    const signIn = async (name) => {
      const { headers } = await app.inject({ method: 'POST', url: `/sign-in/${name}` })
      return { cookie: headers['set-cookie'].split(';')[0] }
    }
    const requests = [await signIn('ann'), await signIn('bob'), await signIn('ann'), {}, {}]
    const expected = rolling
      ? ['ann 1', 'bob 2', 'ann 3', 'undefined 4', 'undefined 5']
      : ['ann 1', 'bob 2', 'ann 1', 'undefined 3', 'undefined 4']
    t.same(await bodiesOf(app, '/', requests), expected)
  })
}

t.test('the value of a key', async (t) => {
  let value
  const seen = []
  const memory = memoryStore()
  const set = (...args) => seen.push(JSON.stringify(args)) && memory.set(...args)
  const app = await appWith(t, { store: { ...memory, set } })
  const route = counted(app, '/', serverCache(10, { key: () => value }))
  const getWith = (given) => {
    value = given
    return app.inject('/')
  }

  await t.test('selects an entry of its own, however alike two values are written', async (t) => {
    const values = [
      0,
      1,
      '1',
      [1],
      ['1'],
      '[1]',
      ['a', 'b'],
      ['a,b'],
      ['a","b'],
      '\ud800',
      '\ud801',
    ]
    values.push(Infinity, -Infinity, 'x'.repeat(5000), 'x'.repeat(5001))
    for (const round of ['miss', 'hit']) {
      for (const [index, given] of values.entries()) {
        t.equal((await getWith(given)).body, `run ${index + 1}`, round)
      }
    }
  })

  await t.test('is stored only as a hash', async (t) => {
    const { headers } = await getWith('ann@example.test')
    t.match(statusOf({ headers }), 'stored')
    t.notMatch(seen.at(-1) + headers.etag, 'example.test')
  })

  await t.test('bypasses the store if any part is missing', async (t) => {
    const missing = [undefined, null, NaN, '']
    for (const given of [...missing, ...missing.map((part) => ['a', part]), [], Array(1)]) {
      t.has((await getWith(given)).headers, {
        'cache-status': 'okapi; fwd=bypass; detail=no-key',
        'cache-control': 'private, no-cache',
      })
    }
  })

  await t.test('is a 500 if it is of another kind, and the handler does not run', async (t) => {
    const { runs } = route
    const kinds = [{ id: 'secret' }, true, false, 1n, new Date(), key, [['a']], [undefined, {}]]
    for (const make of [
      ...kinds.map((kind) => () => kind),
      async () => 'a',
      () => Promise.reject(new Error('no')),
    ]) {
      const response = await getWith(make())
      t.equal(response.statusCode, 500)
      t.match(response.body, /cache\.key\(\) must return/)
      t.notMatch(response.body, 'secret')
    }
    t.equal(route.runs, runs)
  })
})

t.test('the key covers every stored status, and none goes out public', async (t) => {
  const app = await appWith(t)
  const shared = publicCache(10, { sameForEveryone: true })
  const cache = {
    ok: serverCache(10, { key }),
    301: shared,
    404: () => shared,
    error: serverCache(10),
  }
  app.get('/:status', { config: { cache } }, (request, reply) =>
    reply.code(Number(request.params.status)).send(key(request)),
  )
  for (const url of ['/301', '/404', '/410']) {
    for (const [index, tenant] of ['a', 'b', 'a', 'b'].entries()) {
      const response = await getter(app)(url, as(tenant))
      t.same([response.body, statusOf(response) === HIT], [tenant, index > 1], url)
      t.match(response.headers['cache-control'], /^private, /)
      t.equal(response.headers.vary?.includes('authorization') ?? false, url !== '/410')
    }
  }
})

t.test('a keyed policy that a function returns is not stored, and gives no 304', async (t) => {
  const app = await appWith(t)
  const keyed = serverCache(10, { key })
  counted(
    app,
    '/',
    () => keyed,
    (_request, reply) => void reply.headers({ etag: '"7"', 'last-modified': LAST_MODIFIED }),
  )
  const first = await getter(app)('/', { 'x-tenant': 'a' })
  t.equal(first.headers['cache-control'], 'private, no-cache')
  const second = await getter(app)('/', { 'x-tenant': 'b', 'if-none-match': first.headers.etag })
  t.has(second, { statusCode: 200, body: 'run 2' })
  const dated = await getter(app)('/', { 'x-tenant': 'b', 'if-modified-since': LAST_MODIFIED })
  t.has(dated, { statusCode: 200, body: 'run 3' })
})

t.test('concurrent misses wait only for a fill of their own key', async (t) => {
  const app = await appWith(t)
  const { opened, open } = gate()
  const route = counted(app, '/', serverCache(10, { key }), (request) =>
    opened.then(() => key(request)),
  )
  const tenants = ['a', 'b', 'a', 'b', 'a']
  const responses = Promise.all(tenants.map((tenant) => getter(app)('/', as(tenant))))
  await until(() => route.runs === 2)
  open()
  t.same(
    (await responses).map(({ body }) => body),
    tenants,
  )
  t.equal(route.runs, 2)
})

t.test('a refresh whose caller has moved to another key does not fill the first', async (t) => {
  const advance = clock(t)
  const app = await appWith(t)
  const tenantOf = (request) => (request.isCacheRefresh ? 'b' : key(request))
  counted(app, '/', serverCache(1, { key: tenantOf, staleWhileRevalidate: 60 }), tenantOf)
  await getter(app)('/', as('a'))
  advance(2)
  t.match(statusOf(await getter(app)('/', as('a'))), 'stale')
  await until(() => app.outputCache.stats().stored === 2)
  t.same(await bodiesOf(app, '/', [as('a'), as('b')]), ['a', 'b'])
})

const REVALIDATED = {
  'a key': { ok: serverCache(1, { key }), 200: fromHeaders() },
  'a header in vary': fromHeaders({ vary: ['X-Tenant'] }),
}

for (const [selector, cache] of Object.entries(REVALIDATED)) {
  t.test(`a refresh never revalidates the entry of another caller, by ${selector}`, async (t) => {
    const advance = clock(t)
    const app = await appWith(t)
    app.addHook('onRequest', async (request) => {
      if (request.isCacheRefresh) request.headers['x-tenant'] = 'b'
    })
    // Both tenants have version 7.
    app.get('/', { config: { cache } }, async (request, reply) => {
      reply.headers({ etag: '"7"', 'cache-control': 'max-age=1, stale-while-revalidate=60' })
      return request.headers['if-none-match'] === '"7"' ? reply.code(304).send() : key(request)
    })
    const get = (tenant) => getter(app)('/', { 'x-tenant': tenant })
    await get('a')
    advance(2)
    t.match(statusOf(await get('a')), 'stale')
    await until(() => app.outputCache.stats().stored === 2)
    t.has(await get('b'), { body: 'b', headers: { 'cache-status': HIT } })
  })
}

t.test(
  'a write without a key sees the plain ETag in conditional and under requireIfMatch',
  async (t) => {
    const app = await appWith(t)
    const seen = []
    const record = ({ headers }) => {
      seen.push(headers['if-match'])
      return { etag: 7 }
    }
    counted(app, '/', serverCache(10, { key }), undefined, {
      config: { conditional: () => ({ etag: 7 }) },
    })
    app.put('/', { config: { conditional: record } }, async () => '')
    app.patch('/', { config: { requireIfMatch: true } }, record)
    const { etag } = (await getter(app)('/', as('a'))).headers
    for (const method of ['PUT', 'PATCH']) {
      await app.inject({ method, url: '/', headers: as('a', { 'if-match': etag }) })
    }
    t.same(seen, ['"7"', '"7"'])
    const headers = as('a', { 'if-none-match': etag })
    t.equal((await app.inject({ method: 'PUT', url: '/', headers })).statusCode, 412)
  },
)

const SOURCES = {
  conditional: {
    config: { conditional: () => ({ etag: 7, lastModified: new Date(LAST_MODIFIED) }) },
  },
  'the handler': {},
  'a handler that streams': { send: (text) => Readable.from([text]) },
  'the handler of a route that skips the store': { config: { outputCache: false } },
  'a handler that answers 304 itself': { compares: true, config: { outputCache: false } },
}

for (const [source, { config, send = String, compares }] of Object.entries(SOURCES)) {
  t.test(`an ETag from ${source} is bound to the key`, async (t) => {
    const app = await appWith(t)
    const handler = (request, reply) => {
      const { 'if-none-match': held, 'if-modified-since': since } = request.headers
      if (!config?.conditional) reply.headers({ etag: '"7"', 'last-modified': LAST_MODIFIED })
      if (compares && (held === '"7"' || since)) reply.code(304)
      return send(String(key(request)))
    }
    counted(app, '/', serverCache(10, { key }), handler, { config })
    const get = (tenant, more) => getter(app)('/', tenant ? as(tenant, more) : more)
    const { etag } = (await get('a')).headers
    t.match(etag, /^"7.+"$/)
    t.equal((await get('a')).headers.etag, etag)
    t.has(await get('a', { 'if-none-match': `"x", ${etag}` }), {
      statusCode: 304,
      headers: { etag },
    })
    const dated = { 'if-modified-since': LAST_MODIFIED }
    for (const held of [
      { 'if-none-match': etag },
      { 'if-none-match': etag, ...dated },
      { 'if-none-match': '"7"' },
      dated,
    ]) {
      t.has(await get('b', held), { statusCode: 200, body: 'b' })
    }
    const unkeyed = (await get()).headers.etag
    t.equal((await get(undefined, { 'if-none-match': unkeyed })).statusCode, 200, 'no key, no 304')
  })
}

t.test('If-Match takes the bound ETag, and the handler sees its own form', async (t) => {
  const app = await appWith(t)
  let version = 7
  const conditional = () => ({ etag: version })
  const cache = serverCache(10, { key })
  const echo = async ({ headers }) => headers['if-match']
  // A hook that assigns the headers makes Fastify return copies of them.
  const preHandler = async (request) => {
    request.headers = { ...request.headers }
  }
  counted(app, '/', cache, undefined, { config: { conditional } })
  app.put('/', { config: { cache, conditional }, preHandler }, echo)
  app.patch('/', { config: { conditional } }, echo)
  app.post('/', { config: { cache } }, echo)
  const { etag } = (await getter(app)('/', as('a'))).headers
  const send = (method, tenant, tag) =>
    app.inject({ method, url: '/', headers: as(tenant, { 'if-match': tag }) })
  for (const method of ['PUT', 'PATCH', 'POST']) {
    t.has(await send(method, 'a', etag), { statusCode: 200, body: '"7"' }, method)
  }
  t.equal((await send('GET', 'a', etag)).statusCode, 200)
  t.equal((await send('PUT', 'a', '*')).statusCode, 200)
  for (const method of ['GET', 'PUT']) {
    t.equal((await send(method, 'b', etag)).statusCode, 412, "another key's ETag")
    t.equal((await send(method, 'a', '"7"')).statusCode, 412, 'an ETag without a key')
  }
  version++
  for (const method of ['PUT', 'PATCH']) t.equal((await send(method, 'a', etag)).statusCode, 412)
})

t.test("the ETag that a write's handler sets is valid for the next write", async (t) => {
  const app = await appWith(t)
  let version = 7
  const conditional = () => ({ etag: version })
  const cache = serverCache(10, { key })
  const write = async (_request, reply) => reply.header('etag', `"${++version}"`).send()
  counted(app, '/', cache, undefined, { config: { conditional } })
  app.put('/', { config: { cache, conditional } }, write)
  app.patch('/', { config: { conditional } }, write)
  // Only a write with the policy returns a bound ETag, which a read takes too.
  for (const [method, statusOfRead] of Object.entries({ PUT: 304, PATCH: 200 })) {
    const send = (etag) => app.inject({ method, url: '/', headers: as('a', { 'if-match': etag }) })
    const first = await send((await getter(app)('/', as('a'))).headers.etag)
    const second = await send(first.headers.etag)
    const repeated = await send(first.headers.etag)
    const read = await getter(app)('/', as('a', { 'if-none-match': second.headers.etag }))
    const statuses = [first, second, repeated, read].map(({ statusCode }) => statusCode)
    t.same(statuses, [200, 200, 412, statusOfRead], method)
  }
})

async function checkPurges(t, reader, writer) {
  counted(reader, '/tagged', serverCache(60, { key, tags }), tenantAndRun)
  counted(reader, '/untagged', serverCache(60, { key }), tenantAndRun)
  counted(reader, '/late', serverCache(60, { key }), (_request, reply) => void reply.cacheTags('x'))
  counted(reader, '/public', publicCache(60, { sameForEveryone: true, tags: ['x'] }))
  const written = async () => 'written'
  writer.post('/new', { config: { invalidates: [] } }, (_request, reply) =>
    reply.code(201).header('location', '/tagged').send(),
  )
  for (const url of ['/tagged', '/untagged', '/late', '/public']) {
    writer.get(url, { constraints: { host: 'other' }, config: { cache: publicCache(1) } }, written)
    writer.post(url, { config: { invalidates: tags } }, written)
    writer.put(url, written)
    writer.patch(url, { config: { invalidates: [] } }, written)
  }
  const write = (method, url) => () => writer.inject({ method, url, headers: as('a') })
  const cases = [
    ['tags on both sides spare the other tenant', '/tagged', write('POST', '/tagged'), ['a']],
    ['a policy without tags', '/untagged', write('POST', '/untagged'), ['a', 'b']],
    ['a write without invalidates', '/tagged', write('PUT', '/tagged'), ['a', 'b']],
    ['a write that names no tag', '/tagged', write('PATCH', '/tagged'), ['a', 'b']],
    ['a policy with tags only from the reply', '/late', write('POST', '/late'), ['a', 'b']],
    // Both tenants share this entry, so the first read fills it for the second.
    ['a policy with tags and no key', '/public', write('POST', '/public'), ['a']],
    ['the Location of a write that names no tag', '/tagged', write('POST', '/new'), ['a', 'b']],
    ['invalidate', '/tagged', () => writer.outputCache.invalidate('projects:b'), ['b']],
    ['invalidatePath', '/tagged', () => writer.outputCache.invalidatePath('/tagged'), ['a', 'b']],
    ['clear', '/tagged', () => writer.outputCache.clear(), ['a', 'b']],
  ]
  for (const [title, url, purge, expected] of cases) {
    await bodiesOf(reader, url, [as('a'), as('b')])
    await until(async () => statusOf(await getter(reader)(url, as('b'))) === HIT)
    await purge()
    const purged = []
    for (const tenant of ['a', 'b']) {
      if (statusOf(await getter(reader)(url, as(tenant))) !== HIT) purged.push(tenant)
    }
    t.same(purged, expected, title)
  }
}

t.test('in memory, a purge reaches all keys unless tags decide', async (t) => {
  const app = await appWith(t)
  await checkPurges(t, app, app)
})

t.test(
  "on Redis, another instance's purge reaches all keys unless tags decide",
  NEEDS_REDIS,
  async (t) => {
    const redis = await startRedis(t)
    const instance = async () =>
      appWith(t, { store: redisStore(await connect(t, redis)), storeTimeout: '5s' })
    await checkPurges(t, await instance(), await instance())
  },
)
