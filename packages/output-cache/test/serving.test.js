import { Readable } from 'node:stream'
import outputCache, { memoryStore } from '@fastify-okapi/output-cache'
import Fastify from 'fastify'
import t from 'tap'
import { fromHeaders, noCache, privateCache, publicCache } from '#cache-control'
import { appWith, clock, counted, getter, statusOf } from './support.js'

t.test(
  'a stored response answers GET, HEAD and conditional requests until it expires',
  async (t) => {
    const pass = clock(t)
    const app = await appWith(t)
    const route = counted(app, '/', publicCache(10), (_request, reply, run) => {
      reply.header('x-own', 'yes')
      return { run }
    })
    const get = getter(app)
    const miss = await get('/')
    t.equal(statusOf(miss), 'okapi; fwd=miss; stored')
    pass(3)
    const hit = await get('/')
    t.equal(hit.body, '{"run":1}')
    t.strictSame(
      { ...hit.headers, date: '' },
      { ...miss.headers, date: '', age: '3', 'cache-status': 'okapi; hit' },
    )
    t.match(await app.inject({ method: 'HEAD', url: '/' }), {
      body: /^$/,
      headers: { 'content-length': '9', etag: miss.headers.etag, age: '3' },
    })
    t.match(await get('/', { 'if-none-match': miss.headers.etag }), {
      statusCode: 304,
      headers: { 'cache-control': 'public, max-age=10' },
    })
    t.equal(route.runs, 1)
    pass(7)
    t.equal((await get('/')).body, '{"run":2}')
    t.same(app.outputCache.stats(), {
      hits: 3,
      staleHits: 0,
      misses: 2,
      bypasses: 0,
      stored: 2,
      purges: 0,
      storeErrors: 0,
    })
  },
)

t.test('a hit returns every kind of payload unchanged', async (t) => {
  const app = await appWith(t)
  const payloads = {
    text: () => 'café',
    bytes: () => Buffer.from([0, 255]),
    stream: () => Readable.from(['a', Buffer.from('b')]),
    web: () => new Response('web', { status: 203, headers: { 'x-own': '1' } }),
    empty: (_request, reply) => void reply.code(204).send(),
    later: (_request, reply) =>
      void setImmediate(() => reply.type('application/x+json').send(Buffer.from('{}'))),
  }
  for (const [name, handler] of Object.entries(payloads))
    app.get(`/${name}`, { config: { cache: publicCache(10) } }, handler)
  const seen = ({ statusCode, rawPayload, headers }) => [
    statusCode,
    rawPayload,
    headers['content-type'],
    headers['x-own'],
  ]
  for (const name of Object.keys(payloads)) {
    const miss = await app.inject(`/${name}`)
    const hit = await app.inject(`/${name}`)
    t.equal(statusOf(hit), 'okapi; hit', name)
    t.strictSame(seen(hit), seen(miss), name)
  }
})

t.test('a personal request neither reads nor fills the store', async (t) => {
  const app = await appWith(t)
  app.addHook('onRequest', async (request) => {
    request.user = request.headers['x-api-key']
  })
  counted(app, '/', publicCache(10))
  counted(
    app,
    '/same',
    { ok: publicCache(10, { sameForEveryone: true }), 404: publicCache(10) },
    ({ query }, reply) => void reply.code(query.code ?? 200),
  )
  counted(app, '/each', publicCache(10, { vary: ['Authorization'] }))
  const get = getter(app)
  const personal = [{ authorization: 'a' }, { cookie: 'id=1' }, { 'x-api-key': 'k' }]
  for (const headers of personal)
    t.equal(statusOf(await get('/', headers)), 'okapi; fwd=bypass; detail=personal')
  t.equal((await get('/')).body, 'run 4')
  for (const [index, headers] of personal.entries())
    t.equal((await get('/', headers)).body, `run ${5 + index}`)
  t.equal((await get('/', { cookie: '_ga=1' })).body, 'run 4')

  await get('/same', { authorization: 'a' })
  t.equal((await get('/same', { authorization: 'b' })).body, 'run 1')
  await get('/same?code=404')
  t.equal((await get('/same?code=404', { authorization: 'b' })).body, 'run 3')
  const bodies = []
  for (const authorization of ['a', 'b', 'a', undefined, 'b'])
    bodies.push((await get('/each', authorization && { authorization })).body)
  t.same(bodies, ['run 1', 'run 2', 'run 1', 'run 3', 'run 2'])
})

t.test('what may not be shared is not stored, and Cache-Status says why', async (t) => {
  const app = await appWith(t, { maxEntryBytes: 100 })
  const setting = (headers, body) => (_request, reply) => reply.headers(headers) && body
  const cases = [
    ['private', privateCache(10)],
    ['no-cache', noCache],
    ['private', publicCache(10), setting({ 'cache-control': 'private, max-age=5' })],
    ['set-cookie', publicCache(10), setting({ 'set-cookie': 'a=1' })],
    ['no-lifetime', publicCache(0)],
    ['no-lifetime', fromHeaders()],
    ['vary', publicCache(10), setting({ vary: '*' })],
    ['no-store', publicCache(10), () => Promise.reject(new Error('down'))],
    ['too-large', publicCache(10), () => 'x'.repeat(101)],
    [
      'event-stream',
      publicCache(10),
      (_request, reply) => reply.type('text/event-stream') && Readable.from(['data: 1\n\n']),
    ],
    [
      'csp-nonce',
      publicCache(10),
      setting(
        { 'content-security-policy': "script-src 'nonce-ab+cdefgh='" },
        '<script nonce="ab&#43;cdefgh=">',
      ),
    ],
  ]
  const routes = cases.map(([, cache, handler], index) =>
    counted(
      app,
      `/${index}`,
      cache,
      handler &&
        ((request, reply) => {
          const body = handler(request, reply)
          return body === reply ? undefined : body
        }),
    ),
  )
  for (const [index, [detail]] of cases.entries()) {
    await app.inject(`/${index}`)
    t.match(
      statusOf(await app.inject(`/${index}`)),
      new RegExp(`^okapi; fwd=\\w+; detail=${detail}$`),
    )
    t.equal(routes[index].runs, 2, detail)
  }
})

t.test(
  'hooks run on a hit: they can refuse it, their headers are fresh, their edits apply once',
  async (t) => {
    const app = await appWith(t)
    app.addHook(
      'onRequest',
      async (request, reply) => void reply.header('x-id', request.id).header('x-frame', 'deny'),
    )
    app.addHook('preSerialization', async (_request, reply) => void reply.header('x-total', '7'))
    app.addHook('onSend', async (request, reply, payload) => {
      reply.header('x-sent', request.id)
      if (request.headers['x-teapot']) reply.code(418)
      return request.headers['x-teapot'] ?? `<${payload}>`
    })
    app.addHook('onRoute', (route) => {
      route.preHandler = (request, reply, done) => {
        if (request.headers['x-mine']) reply.header('cache-control', 'private')
        if (request.headers['x-new']) reply.header('set-cookie', 'a=1')
        if (request.headers['x-banned']) reply.code(403).send('no')
        else done()
      }
    })
    const onSend = async (request, _reply, payload) => `${payload} ${request.id}`
    const route = counted(
      app,
      '/',
      publicCache(10),
      (_request, reply) => reply.removeHeader('x-frame') && { a: 1 },
      { onSend },
    )
    const get = getter(app)
    const miss = await get('/')
    const hit = await get('/')
    t.equal(hit.body, '<{"a":1}> req-2')
    t.has(hit.headers, { 'x-id': 'req-2', 'x-sent': 'req-2', 'x-total': '7', 'x-frame': undefined })
    t.not(hit.headers.etag, miss.headers.etag)
    t.equal((await get('/', { 'x-banned': '1' })).statusCode, 403)
    t.match(await get('/', { 'x-teapot': 'tea' }), { statusCode: 418, body: /^tea/ })
    t.has((await get('/', { 'x-new': '1' })).headers, {
      'cache-status': 'okapi; hit',
      'cache-control': 'private, max-age=10',
    })
    t.equal(route.runs, 1)
    t.equal(statusOf(await get('/', { 'x-mine': '1' })), 'okapi; fwd=bypass; detail=cache-control')
  },
)

t.test('the key is scheme, host, constraints, path, query in any order, and Vary', async (t) => {
  const app = await appWith(t, {}, { trustProxy: true })
  counted(app, '/', publicCache(10), (_request, reply) => void reply.header('vary', 'X-Language'))
  counted(app, '/few', publicCache(10, { varyByQuery: ['a', 'pageSize'] }))
  counted(app, '/none', publicCache(10, { varyByQuery: [] }))
  for (const version of ['1.0.0', '2.0.0'])
    counted(app, '/v', publicCache(10), () => version, { constraints: { version } })
  const run = async (url, headers) => (await app.inject({ url, headers })).body
  const distinct = [
    ['/?a=1&b=2'],
    ['/?a=1&b=3'],
    ['/?a=1&A=2'],
    ['/?A=2&a=1'],
    ['/', { host: 'b.example' }],
    ['/'],
    ['/', { 'x-forwarded-proto': 'https' }],
    ['/', { 'x-language': 'de' }],
    ['/', { 'x-language': '' }],
  ]
  for (const round of [1, 2]) {
    for (const [index, request] of distinct.entries())
      t.equal(await run(...request), `run ${index + 1}`, `round ${round}`)
  }
  t.equal(await run('/?b=2&a=1', { 'x-other': '1' }), 'run 1')

  await run('/few')
  t.equal(await run('/few?utm=1&ab=2'), 'run 1')
  for (const [index, query] of [
    'a=1',
    'A=1',
    'a[]=1',
    'a%5Bb%5D=1',
    'a.b=1',
    '[a]=1',
    '%61=1',
    'PAGESIZE=1',
    'x=1;a=2',
  ].entries()) {
    t.equal(await run(`/few?${query}&utm=2`), `run ${index + 2}`, query)
  }
  t.same([await run('/none?a=1'), await run('/none')], ['run 1', 'run 1'])
  for (const version of ['1.0.0', '2.0.0', '1.0.0'])
    t.equal(await run('/v', { 'accept-version': version }), version)
})

t.test(
  'a policy function is asked once, keeps the whole query, and trusts no credential',
  async (t) => {
    const app = await appWith(t)
    const cache = (_request, reply) =>
      publicCache(reply.found.ttl, { varyByQuery: [], sameForEveryone: true, tags: ['t'] })
    counted(app, '/', cache, (_request, reply) => void Object.assign(reply, { found: { ttl: 5 } }))
    const get = getter(app)
    await get('/')
    t.match(await get('/'), { body: 'run 1', headers: { 'cache-control': 'public, max-age=5' } })
    t.equal((await get('/?a=1')).body, 'run 2')
    t.equal((await get('/', { authorization: 'a' })).body, 'run 3')
    await app.outputCache.invalidate('t')
    t.equal((await get('/')).body, 'run 4')
  },
)

t.test('conditional runs first, and an entry under other validators is a miss', async (t) => {
  const app = await appWith(t)
  let etag = 'v1'
  counted(app, '/', publicCache(10), undefined, { config: { conditional: async () => ({ etag }) } })
  const get = getter(app)
  await get('/')
  t.match(await get('/'), {
    body: 'run 1',
    headers: { etag: '"v1"', 'cache-status': 'okapi; hit' },
  })
  etag = 'v2'
  t.match(await get('/', { 'if-none-match': '"v1"' }), {
    statusCode: 200,
    body: 'run 2',
    headers: { etag: '"v2"' },
  })
  t.equal(statusOf(await get('/')), 'okapi; hit')
})

t.test(
  'a route opts out, and a child scope has its own store that purges still reach',
  async (t) => {
    const app = await appWith(t)
    counted(app, '/out', publicCache(10), undefined, { config: { outputCache: false } })
    const store = memoryStore()
    await app.register(async (child) => {
      await child.register(outputCache, { store })
      counted(child, '/child', publicCache(10, { tags: ['t'] }))
    })
    await app.inject('/out')
    const out = await app.inject('/out')
    t.same(
      [out.body, out.headers['cache-control'], statusOf(out)],
      ['run 2', 'public, max-age=10', undefined],
    )
    await app.inject('/child')
    store.clear()
    t.equal((await app.inject('/child')).body, 'run 2')
    await app.outputCache.invalidate('t')
    t.equal((await app.inject('/child')).body, 'run 3')
  },
)

t.test('a wrong setting fails at start-up', async (t) => {
  const narrow = publicCache(10, { varyByQuery: ['a'] })
  const routes = [
    [
      /varyByQuery leaves out b, which the query schema names/,
      { config: { cache: narrow }, schema: { query: { allOf: [{ $ref: 'q#/definitions/x' }] } } },
    ],
    [/outputCache needs a GET route with a policy/, { config: { outputCache: true } }],
    [/invalidates needs a route that writes/, { config: { invalidates: ['a'] } }],
    [/invalidates must be an array/, { method: 'PUT', config: { invalidates: 'a' } }],
  ]
  for (const [message, options] of routes) {
    const app = await appWith(t)
    app.addSchema({
      $id: 'q',
      definitions: { x: { type: 'object', properties: { a: {}, b: {} } } },
    })
    await t.rejects(
      async () => app.route({ method: 'GET', url: '/', handler: () => 1, ...options }).ready(),
      { code: 'OKAPI_INVALID_OPTION', message },
    )
  }
  for (const options of [{ store: {} }, { storeTimeout: 0 }, { maxEntrybytes: 1 }]) {
    await t.rejects(appWith(t, options), { code: 'OKAPI_INVALID_OPTION' })
  }
  await t.rejects(Fastify().register(outputCache).ready(), /cache-control/)
})

t.test('a long text is text to every hook, and reaches the client unchanged', async (t) => {
  const app = await appWith(t)
  const types = []
  const onSend = async (_request, _reply, payload) => void types.push(typeof payload)
  app.addHook('onSend', onSend)
  const text = 'é€𝒳'.repeat(2000)
  counted(app, '/', publicCache(10), () => text, { onSend })
  await app.inject('/')
  const hit = await app.inject('/')
  t.same(
    [statusOf(hit), hit.body === text, hit.headers['content-length']],
    ['okapi; hit', true, '18000'],
  )
  t.same(types, Array(4).fill('string'))
})
