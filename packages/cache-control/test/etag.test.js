import { once } from 'node:events'
import { connect } from 'node:http2'
import { Readable } from 'node:stream'
import { fromHeaders, noCache, noStore, publicCache } from '@fastify-okapi/cache-control'
import t from 'tap'
import { build, route, summary } from './support/app.js'

const cache = publicCache(10, { vary: ['Origin'] })

const etagOf = async (response) => (await response).headers.etag

t.test('the ETag is a hash of the body, and is the same for GET and HEAD', async (t) => {
  const get = await route(t, { cache }, (request) => request.headers.body)
  const etag = await etagOf(get({ body: 'a' }))
  // SHA-256 of "a".
  t.equal(etag, 'W/"ypeBEsobvcr6wjGzmiPcTaeG7_g"')
  t.equal(await etagOf(get({ body: 'a' }, 'HEAD')), etag)
  t.not(await etagOf(get({ body: 'b' })), etag)
  t.equal(await etagOf((await route(t, { cache: noCache }, () => Buffer.from('a')))()), etag)
})

t.test("the ETag covers what a route's onSend hook writes", async (t) => {
  const onSend = async (request, _reply, payload) => payload + request.headers.more
  const get = await route(t, { cache }, undefined, { onSend })
  const etag = await etagOf(get({ more: 'a' }))
  t.equal(await etagOf(get({ more: 'a' }, 'HEAD')), etag)
  t.equal((await get({ more: 'b', 'if-none-match': etag })).body, 'bodyb')
})

t.test('responses that cannot be revalidated, or that opt out, get no ETag', async (t) => {
  for (const [name, policy, handler] of [
    ['no-store', noStore],
    ['opted out', publicCache(1, { etag: false })],
    ['a stream', cache, () => Readable.from(['body'])],
    ['a 201', cache, (_request, reply) => reply.code(201).send('body')],
    ['a 500', { ok: cache, error: noCache }, () => new Error('failed')],
    ['own no-store', cache, (_, reply) => reply.header('cache-control', 'No-Store').send('body')],
  ]) {
    const get = await route(t, { cache: policy }, handler)
    t.equal(await etagOf(get()), undefined, name)
    t.equal(await etagOf(get({}, 'HEAD')), undefined, name)
  }
})

t.test('a matching ETag gets a 304 with the cache headers and no content headers', async (t) => {
  const get = await route(t, { cache }, (_request, reply) =>
    reply.header('content-language', 'en').send({ a: 1 }),
  )
  const etag = await etagOf(get())
  for (const method of ['GET', 'HEAD']) {
    for (const held of [etag, etag.slice(2), `"x,y", ${etag} ,W/"z"`, '*']) {
      const { statusCode, headers, body } = await get({ 'if-none-match': held }, method)
      t.strictSame([statusCode, body], [304, ''])
      t.hasStrict(headers, { etag, 'cache-control': 'public, max-age=10', vary: 'Origin' })
      t.notMatch(Object.keys(headers).join(), /content-/)
    }
  }
  for (const held of ['"other"', '"*"', '', etag.slice(0, -1)]) {
    t.equal((await get({ 'if-none-match': held })).statusCode, 200)
  }
  const personal = await get({ 'if-none-match': etag, cookie: 'id=1' })
  t.strictSame(summary(personal), [304, 'private, max-age=10'])
})

t.test("the handler's own validators are kept and compared", async (t) => {
  const date = (seconds) => new Date(seconds * 1000).toUTCString()
  const get = await route(t, { cache: fromHeaders() }, (_request, reply) =>
    reply.headers({ etag: '"v1"', 'last-modified': date(100) }).send('body'),
  )
  for (const [headers, status] of [
    [{}, 200],
    [{ 'if-none-match': 'W/"v1"' }, 304],
    [{ 'if-modified-since': date(100) }, 304],
    [{ 'if-modified-since': date(99) }, 200],
    [{ 'if-modified-since': '2999' }, 200],
    [{ 'if-modified-since': date(100), 'if-none-match': '"v0"' }, 200],
  ]) {
    const response = await get(headers)
    t.strictSame([response.statusCode, response.headers.etag], [status, '"v1"'])
  }
})

t.test('a matching If-None-Match takes precedence over Range', async (t) => {
  const get = await route(t, { cache }, (_request, reply) =>
    reply.code(206).headers({ etag: '"v1"', 'content-range': 'bytes 0-0/4' }).send('b'),
  )
  const range = 'bytes=0-0'
  const { statusCode, headers } = await get({ range, 'if-none-match': '"v1"' })
  t.strictSame([statusCode, headers['content-range']], [304, undefined])
  t.equal((await get({ range, 'if-none-match': '"v0"' })).statusCode, 206)
})

t.test('a 304 drops the trailers of the body that it replaces', async (t) => {
  const app = await build(t, { default: cache }, { forceCloseConnections: true })
  const measure = (_reply, payload, done) => done(null, String(payload.length))
  app.get('/own', (_request, reply) =>
    reply.trailer('x-size', measure).trailer('x-length', measure).send('body'),
  )
  app.get('/upstream', (_request, reply) => reply.header('trailer', 'x-size').send('body'))
  t.hasStrict((await app.inject('/own')).trailers, { 'x-size': '4' })
  const url = await app.listen({ host: '127.0.0.1', port: 0 })
  for (const path of ['/own', '/upstream']) {
    const { status, headers } = await fetch(url + path, { headers: { 'if-none-match': '*' } })
    t.strictSame(
      [status, headers.has('trailer'), headers.has('transfer-encoding')],
      [304, false, false],
    )
  }
})

t.test('a 304 closes the stream that it replaces', async (t) => {
  const send = async (payload) => {
    const handler = (_request, reply) => reply.header('etag', '"a"').send(payload)
    const get = await route(t, { cache }, handler)
    t.equal((await get({ 'if-none-match': '"a"' })).statusCode, 304)
  }
  const stream = new Readable({ read() {}, destroy: (_error, done) => done(new Error('late')) })
  await send(stream)
  t.ok(stream.destroyed)
  let cancelled = 0
  const web = () => new ReadableStream({ cancel: () => void cancelled++ })
  await send(web())
  await send(new Response(web()))
  t.equal(cancelled, 2)
})

t.test('a conditional request gets a 304 over HTTP/1.1', async (t) => {
  const app = await build(t, { default: cache }, { forceCloseConnections: true })
  app.get('/', () => 'body')
  const url = await app.listen({ host: '127.0.0.1', port: 0 })
  const etag = (await fetch(url, { method: 'HEAD' })).headers.get('etag')
  const response = await fetch(url, { headers: { 'if-none-match': etag } })
  t.strictSame([response.status, response.headers.get('content-length')], [304, null])
  t.equal(await (await fetch(url)).text(), 'body')
})

t.test('a conditional request gets a 304 over HTTP/2', async (t) => {
  const app = await build(t, { default: cache }, { http2: true })
  app.get('/', () => 'body')
  const client = connect(await app.listen({ host: '127.0.0.1', port: 0 }))
  const get = async (headers) => (await once(client.request(headers).resume(), 'response'))[0]
  const { etag } = await get({})
  const second = await get({ 'if-none-match': etag, cookie: ['_ga=1', 'id=1'] })
  client.close()
  t.hasStrict(second, { ':status': 304, etag, 'cache-control': 'private, max-age=10' })
})
