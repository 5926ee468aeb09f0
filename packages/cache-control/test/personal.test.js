import {
  fromHeaders,
  noCache,
  noStore,
  privateCache,
  publicCache,
} from '@fastify-okapi/cache-control'
import t from 'tap'
import { build, route, summary } from './support/app.js'

const PUBLIC = 'public, max-age=10'
const PRIVATE = 'private, max-age=10'
const authorization = 'Bearer a'

t.test('credentials that the policy does not vary by make the response private', async (t) => {
  const onRequest = async (request) => {
    request.user = JSON.parse(request.headers.user ?? 'null')
  }
  for (const [options, headers, expected] of [
    [{}, {}, PUBLIC],
    [{}, { authorization }, PRIVATE],
    [{}, { cookie: 'id=1' }, PRIVATE],
    [{}, { cookie: '_ga=1; _ga_X=2; _gid=3;_gcl_au=4; _fbp=5;' }, PUBLIC],
    [{}, { cookie: '_ga=1; id=1' }, PRIVATE],
    [{}, { cookie: '_gid2=1' }, PRIVATE],
    [{}, { cookie: '_ga' }, PRIVATE],
    [{}, { cookie: '_gateway_session=1' }, PRIVATE],
    [{}, { user: '{}' }, PRIVATE],
    [{}, { user: '0' }, PRIVATE],
    [{ vary: ['Authorization'] }, { authorization, user: '{}' }, PUBLIC],
    [{ vary: ['Authorization'] }, { authorization, cookie: 'id=1' }, PRIVATE],
    [{ vary: ['Authorization'] }, { user: '{}' }, PRIVATE],
    [{ vary: ['cookie'] }, { cookie: 'id=1' }, PUBLIC],
    [{ vary: ['cookie'] }, { cookie: '_ga=1', user: '{}' }, PRIVATE],
    [{ sameForEveryone: true }, { authorization, cookie: 'id=1', user: '{}' }, PUBLIC],
  ]) {
    const get = await route(t, { cache: publicCache(10, options) }, undefined, { onRequest })
    t.strictSame(summary(await get(headers)), [200, expected], JSON.stringify([options, headers]))
  }
})

t.test('a personal request makes any Cache-Control private, whoever set it', async (t) => {
  const handler = (request, reply) => {
    if (request.headers.own) reply.header('cache-control', request.headers.own)
    return reply.code(Number(request.headers.status ?? 200)).send('body')
  }
  for (const [cache, headers, expected] of [
    [publicCache(10, { sMaxAge: 99, immutable: true }), {}, `${PRIVATE}, immutable`],
    [noCache, {}, 'private, no-cache'],
    [noStore, {}, 'no-store, no-cache'],
    [noStore, { own: 'Public, S-MaxAge=9, max-age=10' }, PRIVATE],
    [fromHeaders(), {}, 'private'],
    [fromHeaders(), { own: 'private="a, b", max-age=10' }, PRIVATE],
    [fromHeaders(), { own: 'no-store' }, 'no-store'],
    [
      fromHeaders(),
      { own: `${PUBLIC}, must-understand, no-store` },
      `${PRIVATE}, must-understand, no-store`,
    ],
    [noCache, { own: PUBLIC, status: 301 }, PRIVATE],
    [noCache, { status: 300 }, 'private'],
    [noCache, { status: 301 }, 'private'],
    [noCache, { status: 308 }, 'private'],
    [noCache, { status: 302 }, undefined],
    [{ ok: noCache, 404: publicCache(10) }, { status: 404 }, PRIVATE],
  ]) {
    const get = await route(t, { cache }, handler)
    t.equal((await get({ authorization, ...headers })).headers['cache-control'], expected)
  }
})

t.test('headers that a CDN would obey instead are removed', async (t) => {
  const forCdns = {
    'cdn-cache-control': 'max-age=9',
    'cloudflare-cdn-cache-control': 'max-age=9',
    'surrogate-control': 'max-age=9',
    'x-accel-expires': '9',
  }
  const get = await route(t, { cache: fromHeaders() }, (_request, reply) =>
    reply.headers({ ...forCdns, expires: new Date(4e12).toUTCString() }).redirect('/next'),
  )
  t.hasStrict((await get()).headers, forCdns)
  const { headers } = await get({ authorization })
  t.equal(headers['cache-control'], 'private')
  for (const name of Object.keys(forCdns)) t.notOk(name in headers, name)
})

t.test('under a private policy, each CDN header is removed for a personal request', async (t) => {
  const others = { 'x-control': '1', 'x-cache-controls': '1', 'x-expires': '1' }
  for (const name of [
    'cdn-cache-control',
    'surrogate-control',
    'edge-control',
    'x-accel-expires',
  ]) {
    for (const [where, set] of Object.entries({
      reply: (reply) => reply.header(name, '9'),
      raw: (reply) => reply.raw.setHeader(name.toUpperCase(), '9'),
    })) {
      const get = await route(t, { cache: privateCache(10) }, (_request, reply) => {
        set(reply.headers(others))
        return 'body'
      })
      t.equal(
        (await get()).headers[name],
        '9',
        `${name} on ${where} stays for an anonymous request`,
      )
      const { headers } = await get({ authorization })
      t.notOk(name in headers, `${name} on ${where}`)
      t.hasStrict(headers, { ...others, 'cache-control': PRIVATE })
    }
  }
})

t.test('under a private policy, a CDN header that middleware adds late is removed', async (t) => {
  function onRequest(_request, { raw }, done) {
    const { writeHead } = raw
    raw.writeHead = (...args) => {
      raw.setHeader('cdn-cache-control', 'max-age=9')
      return writeHead.apply(raw, args)
    }
    done()
  }
  const get = await route(t, { cache: privateCache(10) }, undefined, { onRequest })
  t.equal((await get()).headers['cdn-cache-control'], 'max-age=9')
  t.notOk('cdn-cache-control' in (await get({ authorization })).headers)
})

t.test(
  'a session cookie that a hook adds to ignored ones makes the request personal',
  async (t) => {
    const onRequest = async ({ headers }) => {
      headers.cookie += '; id=1'
    }
    const get = await route(t, { cache: publicCache(10) }, undefined, { onRequest })
    t.strictSame(summary(await get({ cookie: '_ga=1' })), [200, PRIVATE])
  },
)

t.test('a cookie makes the response private, however late it is set', async (t) => {
  const config = { cache: publicCache(10, { sameForEveryone: true }) }
  const setCookie = async (_request, reply) => void reply.header('set-cookie', 'id=1')
  const setRaw = async (_request, reply) => void reply.raw.setHeader('Set-Cookie', 'id=1')
  for (const [name, add] of Object.entries({
    raw: (app) => app.addHook('preHandler', setRaw),
    scope: (app) => app.addHook('onSend', setCookie),
    'later plugin': (app) =>
      app.addHook('onRoute', (options) => {
        options.onSend = [options.onSend ?? [], setCookie].flat()
      }),
  })) {
    const app = await build(t)
    add(app)
    app.get('/', { config }, () => 'body')
    for (const method of ['GET', 'HEAD']) {
      t.strictSame(summary(await app.inject({ method, url: '/' })), [200, PRIVATE], name)
    }
  }
})

t.test('a credential still counts after a hook has deleted it', async (t) => {
  const onRequest = async ({ headers }) => {
    delete headers.authorization
    delete headers.cookie
  }
  const rows = [
    [{}, { authorization }, PRIVATE],
    [{ vary: ['Authorization'] }, { authorization }, PRIVATE],
    [{}, { cookie: 'id=1' }, PRIVATE],
    [{}, { cookie: '_ga=1' }, PUBLIC],
    [{ sameForEveryone: true }, { authorization }, PUBLIC],
  ]
  for (const [options, headers, expected] of rows) {
    const get = await route(t, { cache: publicCache(10, options) }, undefined, { onRequest })
    t.same(summary(await get(headers)), [200, expected])
  }
})

t.test("a 304 from conditional does not lift the handler's no-cache", async (t) => {
  const conditional = () => ({ etag: 'v1', lastModified: 0 })
  const get = await route(t, { cache: fromHeaders(), conditional }, (_request, reply) =>
    reply.header('cache-control', 'no-cache').send('body'),
  )
  const held = { 'if-none-match': '"v1"' }
  t.strictSame(summary(await get({ authorization })), [200, 'private, no-cache'])
  t.strictSame(summary(await get({ authorization, ...held })), [304, 'private, no-cache'])
  t.strictSame(summary(await get(held)), [304, undefined], 'the stored header stays')
})
