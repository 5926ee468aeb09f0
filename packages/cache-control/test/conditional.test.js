import { setTimeout as sleep } from 'node:timers/promises'
import { publicCache } from '@fastify-okapi/cache-control'
import { forbidden } from '@fastify-okapi/core'
import t from 'tap'
import { build, route, summary } from './support/app.js'

const date = (seconds) => new Date(seconds * 1000).toUTCString()
const current = { etag: 'v1', lastModified: new Date(100_500) }
const cache = publicCache(10, { vary: ['Origin'] })

/** The resource, the request's headers, and the status of a read and of a write. */
const CASES = [
  [current, {}, 200, 200],
  [current, { 'if-match': '"v1"' }, 200, 200],
  [current, { 'if-match': '"v0", "v1"' }, 200, 200],
  [current, { 'if-match': '*' }, 200, 200],
  [current, { 'if-match': '"v0"' }, 412, 412],
  [current, { 'if-match': 'W/"v1"' }, 412, 412],
  [current, { 'if-match': 'v1' }, 412, 412],
  [current, { 'if-match': '' }, 412, 412],
  [current, { 'if-unmodified-since': date(100) }, 200, 200],
  [current, { 'if-unmodified-since': date(99) }, 412, 412],
  [current, { 'if-unmodified-since': '1' }, 200, 200],
  [current, { 'if-match': '"v1"', 'if-unmodified-since': date(99) }, 200, 200],
  [current, { 'if-match': '"v0"', 'if-none-match': '"v1"' }, 412, 412],
  [current, { 'if-none-match': 'W/"v1"' }, 304, 412],
  [current, { 'if-none-match': '*' }, 304, 412],
  [current, { 'if-none-match': '"v0"', 'if-modified-since': date(100) }, 200, 200],
  [current, { 'if-modified-since': date(100) }, 304, 200],
  [current, { 'if-modified-since': date(99) }, 200, 200],
  [{}, { 'if-match': '*', 'if-unmodified-since': date(0) }, 200, 200],
  [{}, { 'if-match': '"v1"' }, 412, 412],
  [{}, { 'if-modified-since': date(100) }, 200, 200],
  [{ etag: 7 }, { 'if-none-match': '"7"' }, 304, 412],
  [undefined, { 'if-match': '*' }, 404, 412],
  [null, { 'if-match': '"v1"' }, 404, 412],
  [undefined, { 'if-none-match': '*' }, 404, 200],
]

for (const [kind, wrap] of [
  ['sync', (found) => found],
  ['async', async (found) => found],
]) {
  t.test(`preconditions follow RFC 9110 (${kind})`, async (t) => {
    const app = await build(t)
    let resource
    let ran
    const config = { conditional: () => wrap(resource) }
    function handler(request, reply) {
      ran = this === app
      const isMissing = !resource && request.method !== 'PUT'
      // A handler may return nothing and send later.
      setImmediate(() => reply.code(isMissing ? 404 : 200).send('body'))
    }
    app.route({ method: ['GET', 'PUT', 'OPTIONS'], url: '/', config, handler })
    for (const [found, headers, read, write] of CASES) {
      resource = found
      const expected = { GET: read, HEAD: read, PUT: write, OPTIONS: found ? 200 : 404 }
      for (const [method, status] of Object.entries(expected)) {
        ran = false
        const { statusCode } = await app.inject({ method, url: '/', headers })
        const name = `${method} ${JSON.stringify([found, headers])}`
        t.strictSame([statusCode, ran], [status, status !== 304 && status !== 412], name)
      }
    }
  })
}

t.test(
  'a GET has the validators from conditional, and its 304 has the cache headers too',
  async (t) => {
    const send = await route(t, { cache, conditional: () => current }, undefined, {
      method: ['GET', 'PUT'],
    })
    const expected = {
      etag: '"v1"',
      'last-modified': date(100),
      'cache-control': 'public, max-age=10',
      vary: 'Origin',
    }
    t.hasStrict((await send()).headers, expected)
    for (const method of ['GET', 'HEAD']) {
      const { headers } = await send({ 'if-none-match': '"v1"' }, method)
      t.hasStrict(headers, expected)
      t.notMatch(Object.keys(headers).join(), /content-/)
    }
    t.equal((await send({}, 'PUT')).headers.etag, undefined, 'a write outdates them')
    const refused = await send({ 'if-match': '"v0"' }, 'PUT')
    t.strictSame(summary(refused), [412, 'no-store, no-cache'])
    t.match(refused.headers['content-type'], 'application/problem+json')
    t.hasStrict(refused.json(), { status: 412, title: 'Precondition Failed' })
  },
)

t.test('an error carries no validators, and without a policy no cache headers', async (t) => {
  for (const handler of [() => new Error('failed'), (_, reply) => reply.code(500).send('no')]) {
    const response = await (await route(t, { conditional: () => current }, handler))()
    t.strictSame([...summary(response), response.headers.etag], [500, undefined, undefined])
  }
})

t.test('a lastModified in the future is sent as the current time', async (t) => {
  const get = await route(t, { conditional: () => ({ lastModified: Date.now() + 1e9 }) })
  t.ok(Date.parse((await get()).headers['last-modified']) <= Date.now())
})

t.test('conditional runs after hooks that later plugins add', async (t) => {
  const app = await build(t)
  app.addHook('onRoute', (options) => {
    options.preHandler = (_request, reply) => void reply.code(401).send()
  })
  app.get('/', { config: { conditional: () => current } }, () => 'body')
  t.equal((await app.inject({ url: '/', headers: { 'if-none-match': '*' } })).statusCode, 401)
})

t.test('a problem or an error from conditional becomes the response', async (t) => {
  const raise = (error) => {
    throw error
  }
  for (const [conditional, status, type] of [
    [() => forbidden(), 403, 'application/problem+json'],
    [async () => forbidden(), 403, 'application/problem+json'],
    [() => raise(forbidden()), 403, 'application/problem+json'],
    [async () => raise(new Error('failed')), 500, 'application/json'],
    [() => new Error('failed'), 500, 'application/json'],
  ]) {
    const response = await (await route(t, { cache, conditional }))()
    t.strictSame(summary(response), [status, 'no-store, no-cache'])
    t.match(response.headers['content-type'], type)
  }
})

t.test('validators that HTTP cannot carry are an error', async (t) => {
  const etags = ['"v1"', 'a b', 'a\\b', 'a\r\nb: c', 'é', '', NaN, null].map((etag) => ({ etag }))
  const dates = [new Date(NaN), 'today', 1e20, -1e14].map((lastModified) => ({ lastModified }))
  for (const found of [...etags, ...dates, { eTag: 'v1' }, 'v1', new Date()]) {
    const response = await (await route(t, { conditional: () => found }))()
    t.equal(response.statusCode, 500)
    t.match(response.json().message, 'GET /: config.conditional()')
  }
})

t.test('the handler does not run once a timeout has answered', async (t) => {
  const { promise, resolve } = deferred()
  let ran = false
  const handler = () => {
    ran = true
  }
  const send = await route(t, { conditional: () => promise }, handler, { handlerTimeout: 10 })
  // The timeout's own timer does not keep the process alive.
  const [response] = await Promise.all([send(), sleep(30)])
  resolve(current)
  await sleep(5)
  t.strictSame([response.statusCode, ran], [503, false])
})

function deferred() {
  const parts = {}
  parts.promise = new Promise((resolve) => {
    parts.resolve = resolve
  })
  return parts
}

t.test('the year 1, which some clients send for "never", is before every change', async (t) => {
  const get = await route(t, { conditional: () => ({ lastModified: Date.UTC(1999, 0) }) })
  t.equal((await get({ 'if-modified-since': 'Mon, 01 Jan 0001 00:00:00 GMT' })).statusCode, 200)
})

t.test('requireIfMatch answers a write without If-Match with 428, after the hooks', async (t) => {
  const calls = []
  const conditional = () => {
    calls.push('conditional')
    return { etag: 1 }
  }
  const handler = () => String(calls.push('handler'))
  const writes = ['PUT', 'PATCH', 'POST', 'DELETE']
  const ask = await route(t, { conditional, requireIfMatch: true }, handler, {
    method: ['GET', 'OPTIONS', ...writes],
    preHandler: async (request, reply) => request.headers['x-deny'] && reply.code(401).send(),
  })
  for (const method of writes) {
    const response = await ask({}, method)
    t.match(response, { statusCode: 428, headers: { 'content-type': /problem\+json/ } })
    t.match(response.json(), { title: 'Precondition Required', detail: /If-Match/ })
  }
  for (const headers of [{ 'if-match': '' }, { 'if-none-match': '*' }]) {
    t.equal((await ask(headers, 'PUT')).statusCode, 428)
  }
  t.equal((await ask({ 'x-deny': '1' }, 'PUT')).statusCode, 401)
  t.strictSame(calls, [])
  t.equal((await ask({ 'if-match': '"0"' }, 'PUT')).statusCode, 412)
  t.equal((await ask({ 'if-match': '"1"' }, 'PUT')).statusCode, 200)
  for (const method of ['GET', 'HEAD', 'OPTIONS']) t.equal((await ask({}, method)).statusCode, 200)
})

t.test(
  'requireIfMatch alone leaves the comparison to the handler, and must be a boolean',
  async (t) => {
    const echo = (request) => request.headers['if-match']
    const ask = await route(t, { requireIfMatch: true }, echo, { method: 'PUT' })
    t.equal((await ask({}, 'PUT')).statusCode, 428)
    t.equal((await ask({ 'if-match': '"5"' }, 'PUT')).body, '"5"')
    await t.rejects(route(t, { requireIfMatch: 'yes' }), /config\.requireIfMatch/)
    await t.rejects(route(t, { requireifmatch: true }), /Did you mean requireIfMatch/)
  },
)
