import { once } from 'node:events'
import { createServer } from 'node:http'
import { gunzipSync, gzipSync } from 'node:zlib'
import proxy from '@fastify/http-proxy'
import t from 'tap'
import { fromHeaders } from '#cache-control'
import { appWith, clock, counted, statusOf } from './support.js'

const HIT = 'okapi; hit'
const cc = (value) => ({ 'cache-control': value })
const MINUTE = cc('max-age=60')
const date = (seconds) => new Date(Date.now() + seconds * 1000).toUTCString()

/** A proxy before a real origin. `at(headers, status)` returns a function that requests a new path. */
async function proxied(t, options, policy = fromHeaders()) {
  const paths = new Map()
  const origin = createServer((request, response) => {
    const path = paths.get(request.url)
    const { status, headers, body } = { ...path, ...path.next }
    response.sendDate = false
    response.writeHead(status, headers).end(body ?? `run ${++path.runs}`)
  })
  await once(origin.listen(0, '127.0.0.1'), 'listening')
  t.teardown(() => origin.close().closeAllConnections())
  const app = await appWith(t, options)
  const upstream = `http://127.0.0.1:${origin.address().port}`
  await app.register(proxy, { upstream, config: { cache: policy } })
  return (headers, status = 200, body = undefined) => {
    const url = `/${paths.size}`
    const ask = (sent, method) => app.inject({ url, method, headers: sent })
    paths.set(url, Object.assign(ask, { url, headers, status, body, runs: 0 }))
    return ask
  }
}

async function twice(ask, headers) {
  return [await ask(headers), await ask(headers)]
}

t.test('§3: any final status with a lifetime is stored', async (t) => {
  const at = await proxied(t)
  for (const status of [200, 203, 204, 299, 300, 301, 302, 307, 308, 400, 404, 410, 500, 501]) {
    const [first, second] = await twice(at({ ...MINUTE, location: '/there' }, status))
    t.equal(statusOf(first), 'okapi; fwd=miss; stored', `${status}`)
    t.hasStrict(second.headers, { ...MINUTE, location: '/there', 'cache-status': HIT })
    t.strictSame([second.statusCode, second.body], [status, first.body])
    t.equal(second.headers['content-type'], undefined)
  }
  t.equal(statusOf((await twice(at({ expires: date(60) }, 404)))[1]), HIT)
})

t.test('§3: responses that a shared cache must not store are not stored', async (t) => {
  const at = await proxied(t)
  for (const [detail, headers, status] of [
    ...[206, 304, 412, 429].map((code) => ['status', MINUTE, code]),
    ['status', cc('max-age=60, must-understand'), 299],
    ['no-store', cc('max-age=60, No-Store')],
    ['no-store', cc('max-age=60, must-understand, no-store')],
    ['no-store', {}, 404],
    ['private', cc(['max-age=60', 'private'])],
    ['no-cache', cc('max-age=60, no-cache')],
    ['set-cookie', { ...MINUTE, 'set-cookie': 'a=1' }],
    ['vary', { ...MINUTE, vary: 'a, *' }],
    ['event-stream', { ...MINUTE, 'content-type': 'text/event-stream' }],
    ['no-lifetime', { 'last-modified': date(-9999) }],
    ['no-lifetime', {}, 301],
    ...['0', '-1', '1.5', '6e1', "'60'", ''].map((n) => ['no-lifetime', cc(`max-age=${n}`)]),
    ['no-lifetime', cc('max-age=60, s-maxage=x')],
    ...['0', '2999', date(-5)].map((expires) => ['no-lifetime', { expires }]),
    ['no-lifetime', { ...MINUTE, age: '60' }],
  ]) {
    const [, second] = await twice(at(headers, status))
    t.equal(statusOf(second), `okapi; fwd=miss; detail=${detail}`, JSON.stringify(headers))
  }
})

t.test(
  '§3.5: a request with credentials gets no shared response unless that is allowed',
  async (t) => {
    const vary = ['authorization']
    const [alice, bob] = [{ authorization: 'alice' }, { authorization: 'bob' }]
    const plain = await proxied(t)
    t.equal(statusOf(await plain(MINUTE)(alice)), 'okapi; fwd=bypass; detail=personal')
    t.equal((await plain({}, 301)(alice)).headers['cache-control'], 'private')

    const at = await proxied(t, {}, fromHeaders({ vary }))
    t.match(statusOf(await at(MINUTE)(alice)), 'detail=authorization')
    const ask = at(cc('s-maxage=60'))
    t.equal(statusOf((await twice(ask, alice))[1]), HIT)
    t.equal((await ask(bob)).body, 'run 2')

    const shared = await proxied(t, {}, fromHeaders({ sameForEveryone: true }))
    for (const status of [302, 403]) {
      const refused = shared(cc('public, max-age=60'), status)
      t.match(statusOf(await refused(alice)), 'detail=private')
      await refused()
      t.equal((await refused(bob)).body, 'run 3', 'nor does bob get the anonymous refusal')
    }
  },
)

t.test('§4.2: a response is served only while it is fresh', async (t) => {
  const pass = clock(t)
  const at = await proxied(t)
  for (const [seconds, headers, age = 0] of [
    [20, () => cc('max-age=60, s-maxage=20')],
    [60, () => ({ ...cc('MAX-AGE="60"'), expires: date(-5) })],
    [30, () => cc('max-age=30, max-age=90')],
    [30, () => ({ expires: date(30) })],
    [30, () => ({ expires: date(130), date: date(100) })],
    [30, () => ({ expires: date(30), date: 'soon' })],
    [20, () => ({ ...MINUTE, date: date(-40) }), 40],
    [10, () => ({ ...MINUTE, age: '50, 1' }), 50],
    [60, () => ({ ...MINUTE, age: '-50' })],
    [30, () => cc('max-age=30, must-revalidate, stale-while-revalidate=60')],
  ]) {
    const ask = at(headers())
    await ask()
    pass(seconds - 4)
    const hit = await ask()
    t.equal(statusOf(hit), HIT, `${headers}`)
    t.ok(Math.abs(hit.headers.age - (age + seconds - 3)) <= 1, `age ${hit.headers.age}`)
    pass(5)
    t.equal((await ask()).body, 'run 2')
  }
})

t.test(
  '§3.1 and §4.1: a hit has the stored headers, and matches Vary and the content coding',
  async (t) => {
    const at = await proxied(t)
    const kept = { date: date(0), etag: '"1"', 'x-kept': '1' }
    const [, hit] = await twice(
      at({
        ...kept,
        ...cc('max-age=60, private="X-Mine", no-cache="x-once"'),
        'x-mine': '1',
        'x-once': '1',
        'proxy-authenticate': 'Basic',
        'cache-status': 'origin; hit',
      }),
    )
    t.hasStrict(hit.headers, { ...kept, 'cache-status': `origin; hit, ${HIT}` })
    for (const name of ['x-mine', 'x-once', 'proxy-authenticate']) t.notOk(hit.headers[name], name)

    const ask = at({ ...MINUTE, vary: 'X-A' })
    const bodies = []
    for (const sent of [{ 'x-a': '1' }, { 'x-a': '' }, {}, { 'x-a': '1' }, {}])
      bodies.push((await ask(sent)).body)
    t.strictSame(bodies, ['run 1', 'run 2', 'run 3', 'run 1', 'run 3'])

    const zipped = at({ ...MINUTE, 'content-encoding': 'gzip' }, 200, gzipSync('text'))
    const [, again] = await twice(zipped, { 'accept-encoding': 'gzip' })
    t.hasStrict(again.headers, { 'cache-status': HIT, 'content-encoding': 'gzip' })
    t.equal(String(gunzipSync(again.rawPayload)), 'text')
    t.match(statusOf(await zipped()), 'fwd=miss')
  },
)

t.test('§4.3.2: conditional requests are evaluated against the stored response', async (t) => {
  const at = await proxied(t)
  const ask = at({ ...MINUTE, 'last-modified': date(-60) })
  t.equal(statusOf(await ask({}, 'HEAD')), 'okapi; fwd=miss; detail=head')
  const [, { headers }] = await twice(ask)
  t.equal((await ask({ 'if-none-match': headers.etag })).statusCode, 304)
  t.equal((await ask({ 'if-modified-since': date(0) })).statusCode, 304)
  t.equal(statusOf(await ask({}, 'HEAD')), HIT)
  t.equal((await ask({ range: 'bytes=0-1' })).statusCode, 206)
  t.match(statusOf(await ask({ 'if-match': '*' })), 'detail=precondition')
})

t.test('§4.4: unsafe requests invalidate', async (t) => {
  const at = await proxied(t)
  const isPurged = async (write) => {
    const ask = at(MINUTE)
    await twice(ask)
    await write(ask)
    return statusOf(await ask()) !== HIT
  }
  for (const method of ['POST', 'PUT', 'PATCH', 'DELETE'])
    t.ok(await isPurged((ask) => ask({}, method)), method)
  t.notOk(await isPurged((ask) => ask({}, 'OPTIONS')))
  t.notOk(await isPurged((ask) => Object.assign(ask, { status: 400 })({}, 'PUT')))
  t.ok(await isPurged(({ url }) => at({ location: url }, 303)({}, 'POST')))
  t.ok(await isPurged(({ url }) => at({ 'content-location': `http://localhost${url}` })({}, 'PUT')))
  t.notOk(await isPurged(({ url }) => at({ location: `http://other.test${url}` })({}, 'POST')))
})

t.test('§5.2.1: request directives decide whether a stored response is used', async (t) => {
  const pass = clock(t)
  t.equal(statusOf((await twice((await proxied(t))(MINUTE), cc('no-cache')))[1]), HIT)
  const at = await proxied(t, { honorRequestDirectives: true })
  const graceful = cc('max-age=60, stale-if-error=600')
  for (const [age, sent, expected, headers = graceful] of [
    [10, cc('no-cache'), 'okapi; fwd=request; stored'],
    [10, { pragma: 'no-cache' }, 'okapi; fwd=request; stored'],
    [10, { pragma: 'no-cache', ...cc('x') }, HIT],
    [10, cc('no-store'), 'okapi; fwd=request; detail=no-store'],
    [10, cc('max-age=0'), 'okapi; fwd=request; stored'],
    [10, cc('max-age=20'), HIT],
    [10, cc('min-fresh=55'), 'okapi; fwd=request; stored'],
    [10, cc('only-if-cached'), HIT],
    [70, cc('only-if-cached'), 504],
    [70, cc('max-stale'), `${HIT}; detail=stale`],
    [70, cc('max-stale=20'), `${HIT}; detail=stale`],
    [70, cc('max-stale=5'), 'okapi; fwd=stale; stored'],
    [70, cc('max-stale'), 'okapi; fwd=stale; stored', cc('s-maxage=60, stale-if-error=600')],
  ]) {
    const ask = at(headers)
    await twice(ask)
    pass(age)
    const response = await ask(sent)
    t.equal(statusOf(response) ?? response.statusCode, expected, JSON.stringify(sent))
  }
})

t.test("RFC 5861: a stale response replaces the origin's error", async (t) => {
  const pass = clock(t)
  const ask = (await proxied(t))(cc('max-age=10, stale-if-error=60'))
  await twice(ask)
  pass(20)
  ask.next = { status: 502, body: 'gateway down', headers: { 'content-length': 12, 'x-down': 1 } }
  const { statusCode, body, headers } = await ask()
  t.strictSame([statusCode, body, headers['x-down']], [200, 'run 1', undefined])
  t.equal(headers['cache-status'], 'okapi; fwd=stale; fwd-status=502; detail=stale-if-error')
  pass(60)
  t.equal((await ask()).statusCode, 502)
})

t.test(
  'RFC 5861: without stale-if-error, a request that went forward gets the error',
  async (t) => {
    const ask = (await proxied(t, { honorRequestDirectives: true }))(MINUTE)
    await twice(ask)
    ask.next = { status: 503, headers: {} }
    t.equal((await ask(cc('no-cache'))).statusCode, 503)
    t.equal(statusOf(await ask()), HIT)
  },
)

t.test('§5.3: a hit has the Date from which its Expires counts', async (t) => {
  const pass = clock(t)
  const app = await appWith(t)
  counted(app, '/', fromHeaders(), (_request, reply) => void reply.header('expires', date(60)))
  // This sets the fill apart from the real clock, by which Node dates a response.
  pass(1000)
  await app.inject('/')
  pass(40)
  const { headers } = await app.inject('/')
  t.hasStrict(headers, { 'cache-status': HIT, age: '40' })
  t.ok(Math.abs(Date.parse(headers.date) - Date.parse(date(-40))) < 5000, headers.date)
})
