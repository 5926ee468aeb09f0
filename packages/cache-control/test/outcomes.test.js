import { Readable } from 'node:stream'
import { fromHeaders, noCache, noStore, publicCache } from '@fastify-okapi/cache-control'
import t from 'tap'
import { route, summary } from './support/app.js'

const cache = publicCache(10)
const PUBLIC = 'public, max-age=10'
const NO_STORE = 'no-store, no-cache'

const asAsked = (request, reply) => reply.code(Number(request.headers.status)).send('body')

function fail() {
  throw new Error('failed')
}

t.test('the response status selects the policy', async (t) => {
  const get = await route(
    t,
    { cache: { ok: cache, error: noCache, 301: publicCache(99), 404: publicCache(4) } },
    asAsked,
  )
  for (const [status, expected] of [
    [200, PUBLIC],
    [204, PUBLIC],
    [206, PUBLIC],
    [304, PUBLIC],
    [301, 'public, max-age=99'],
    [302, undefined],
    [400, 'no-cache'],
    [404, 'public, max-age=4'],
    [503, 'no-cache'],
  ]) {
    t.strictSame(summary(await get({ status })), [status, expected])
    t.strictSame(summary(await get({ status }, 'HEAD')), [status, expected])
  }
  const exact = await route(t, { cache: { ok: noCache, 200: cache } }, asAsked)
  t.strictSame(summary(await exact({ status: 304 })), [304, PUBLIC], 'a 304 follows its 200')
})

t.test('unsafe methods get no lifetime, no ETag and no 304', async (t) => {
  const send = await route(t, { cache }, asAsked, { method: ['GET', 'POST'] })
  const response = await send({ status: 200, 'if-none-match': '*' }, 'POST')
  t.strictSame([...summary(response), response.headers.etag], [200, undefined, undefined])
  t.strictSame(summary(await send({ status: 409 }, 'POST')), [409, NO_STORE])
  const token = await route(t, { cache: noStore }, undefined, { method: 'POST' })
  t.strictSame(summary(await token({}, 'POST')), [200, NO_STORE])
})

t.test("on success the handler's own header wins", async (t) => {
  for (const set of [
    (reply) => reply.header('Cache-Control', 'max-age=1'),
    (reply) => reply.raw.setHeader('Cache-Control', 'max-age=1'),
  ]) {
    const get = await route(t, { cache }, (_request, reply) => set(reply) && 'body')
    t.strictSame(summary(await get()), [200, 'max-age=1'])
  }
})

t.test('an error replaces the cache headers set before it', async (t) => {
  const stale = {
    'cdn-cache-control': 'max-age=99',
    'surrogate-control': 'max-age=99',
    etag: '"a"',
    'last-modified': new Date(0).toUTCString(),
    age: '1',
  }
  for (const end of [fail, (reply) => reply.code(500).send('failed')]) {
    const get = await route(t, { cache: { ok: cache, error: noCache } }, (_request, reply) => {
      reply.raw.setHeader('expires', new Date(4e12).toUTCString())
      return end(reply.headers({ ...stale, 'cache-control': 'public, s-maxage=99' }))
    })
    const response = await get({ 'if-none-match': '"a"' })
    t.strictSame(summary(response), [500, 'no-cache'])
    for (const name of [...Object.keys(stale), 'expires']) t.notOk(name in response.headers, name)
  }
})

t.test('the error policy applies wherever in the lifecycle the error arises', async (t) => {
  for (const hook of ['onRequest', 'preValidation', 'preHandler', 'preSerialization']) {
    const get = await route(t, { cache }, () => ({}), { [hook]: async () => fail() })
    t.strictSame(summary(await get()), [500, NO_STORE], hook)
  }
  const once = async (_request, reply) => void (reply.statusCode === 200 && fail())
  t.strictSame(summary(await (await route(t, { cache }, undefined, { onSend: once }))()), [
    500,
    NO_STORE,
  ])
  const late = async (_request, reply) => void reply.code(502)
  t.strictSame(summary(await (await route(t, { cache }, undefined, { onSend: late }))()), [
    502,
    NO_STORE,
  ])
  const broken = await route(t, { cache }, () => new Readable({ read: fail }))
  t.strictSame(summary(await broken()), [500, NO_STORE], 'a stream that fails at once')
})

t.test('an onSend hook that always throws cannot leave a 500 public', async (t) => {
  const handler = (_request, reply) => reply.header('cache-control', PUBLIC).send('body')
  const response = await (await route(t, { cache }, handler, { onSend: async () => fail() }))()
  t.equal(response.statusCode, 500)
  t.match(response.headers['cache-control'], /^no-store/)
})

t.test('a private lifetime does not outlast a thrown error', async (t) => {
  const own = (reply) => reply.header('cache-control', 'private, max-age=600')
  const hooked = await route(t, { cache }, (_request, reply) => own(reply).send('body'), {
    onSend: async () => fail(),
  })
  t.strictSame(summary(await hooked()), [500, 'private, no-cache'])
  const proxy = await route(t, { cache: { ok: cache, error: fromHeaders() } }, (_request, reply) =>
    fail(own(reply)),
  )
  t.strictSame(summary(await proxy()), [500, 'private, no-cache'])
})

t.test('an error handler that recovers gets the policy for its own status', async (t) => {
  const errorHandler = (_error, request, reply) => asAsked(request, reply)
  const handler = (request, reply) => {
    if (request.headers.own) reply.header('cache-control', request.headers.own)
    fail()
  }
  const get = await route(t, { cache }, handler, { errorHandler })
  t.strictSame(summary(await get({ status: 200 })), [200, PUBLIC])
  t.strictSame(summary(await get({ status: 200, own: 'private' })), [200, 'private, no-cache'])
  t.strictSame(summary(await get({ status: 200, own: 'no-store' })), [200, 'no-store'])
  t.strictSame(summary(await get({ status: 302 })), [302, undefined])
})

t.test("fromHeaders keeps an upstream's error headers, unless error is set", async (t) => {
  const upstream = (request, reply) => {
    reply.header('cache-control', 'max-age=5')
    return request.headers.status ? asAsked(request, reply) : fail()
  }
  const plain = await route(t, { cache: fromHeaders() }, upstream)
  t.strictSame(summary(await plain({ status: 200 })), [200, 'max-age=5'])
  t.strictSame(summary(await plain({ status: 404 })), [404, 'max-age=5'])
  t.strictSame(summary(await plain()), [500, NO_STORE])
  const strict = await route(t, { cache: { ok: fromHeaders(), error: noStore } }, upstream)
  t.strictSame(summary(await strict({ status: 404 })), [404, NO_STORE])
  const proxy = await route(t, { cache: { ok: fromHeaders(), error: fromHeaders() } }, upstream)
  t.strictSame(summary(await proxy({ status: 404 })), [404, 'max-age=5'])
  t.strictSame(summary(await proxy()), [500, NO_STORE], 'a thrown error is not the upstream’s')
  const errorHandler = (_error, _request, reply) =>
    reply.code(404).header('cache-control', 'max-age=5').send('body')
  const handled = await route(t, { cache: fromHeaders() }, fail, { errorHandler })
  t.strictSame(summary(await handled()), [404, NO_STORE], 'nor is an error handler’s answer')
})

t.test('a policy function is called once, when the response is sent', async (t) => {
  for (const wrap of [(policy) => policy, async (policy) => policy]) {
    let asked = 0
    const choose = (_request, reply) => {
      asked++
      return wrap(publicCache(Number(reply.getHeader('x-ttl'))))
    }
    const get = await route(t, { cache: choose }, (_request, reply) =>
      reply.header('x-ttl', 7).send('body'),
    )
    t.strictSame([...summary(await get()), asked], [200, 'public, max-age=7', 1])
  }
})

t.test(
  'a policy function that fails causes a 500, and the response stream is closed',
  async (t) => {
    for (const choose of [fail, async () => fail(), () => Promise.reject(), () => 'public']) {
      const stream = Readable.from(['body'])
      const get = await route(t, { cache: choose }, () => stream)
      t.strictSame([...summary(await get()), stream.destroyed], [500, NO_STORE, true])
    }
    const get = await route(t, { cache: () => undefined })
    t.match((await get()).json().message, /GET \/: config\.cache\(\) must be a policy/)
  },
)

t.test('a web Response gets the policy for its own status, and keeps its headers', async (t) => {
  const respond = (body, init) => route(t, { cache }, () => new Response(body, init))
  for (const method of ['GET', 'HEAD']) {
    for (const [body, init, expected] of [
      ['body', {}, [200, PUBLIC]],
      [null, { status: 204 }, [204, PUBLIC]],
      ['body', { status: 500, headers: { 'cache-control': PUBLIC } }, [500, NO_STORE]],
      ['body', { headers: { 'cache-control': 'max-age=1' } }, [200, 'max-age=1']],
      ['body', { headers: { 'set-cookie': 'a=1' } }, [200, 'private, max-age=10']],
    ]) {
      const response = await (await respond(body, init))({}, method)
      t.strictSame(summary(response), expected)
      t.equal(response.body, method === 'GET' ? (body ?? '') : '')
    }
  }
  const headers = [
    ['set-cookie', 'a=1'],
    ['set-cookie', 'b=2'],
    ['upgrade', 'h2c'],
    ['content-encoding', 'gzip'],
    ['content-length', '1'],
  ]
  const sent = (await (await respond('body', { headers }))()).headers
  t.strictSame(
    [sent['set-cookie'], sent.upgrade, sent['content-length']],
    [['a=1', 'b=2'], undefined, undefined],
  )
  const used = new Response('body')
  await used.text()
  t.strictSame(summary(await (await route(t, { cache }, () => used))()), [500, NO_STORE])
})
