import { once } from 'node:events'
import { connect } from 'node:http2'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import t from 'tap'
import { publicCache } from '#cache-control'
import { appWith, clock, counted, gate, getter, statusOf, until } from './support.js'

const CLIENTS = {
  inject: (app) => getter(app),
  async 'HTTP/1.1'(app) {
    const origin = await app.listen({ port: 0, host: '127.0.0.1' })
    return async (url, headers) => {
      const response = await fetch(origin + url, { headers })
      const body = await response.text()
      return { statusCode: response.status, headers: Object.fromEntries(response.headers), body }
    }
  },
  async 'HTTP/2'(app) {
    const origin = await app.listen({ port: 0, host: '127.0.0.1' })
    return async (url, sent) => {
      const session = connect(origin)
      const stream = session.request({ ':path': url, ...sent })
      const [headers] = await once(stream, 'response')
      const body = await text(stream).finally(() => session.close())
      return { statusCode: headers[':status'], headers, body }
    }
  },
}

const BODIES = {
  text: (body) => body,
  stream: (body) => Readable.from([...body]),
  web: (body) => new Response(body),
}

for (const [name, clientOf] of Object.entries(CLIENTS)) {
  t.test(name, async (t) => {
    const pass = clock(t)
    const app = await appWith(t, {}, { http2: name === 'HTTP/2' })
    const policy = publicCache(10, { staleWhileRevalidate: 60 })
    for (const [kind, make] of Object.entries(BODIES))
      counted(app, `/${kind}`, policy, (_request, _reply, run) => make(`run ${run}`))
    const late = gate()
    const stall = (_request, _reply, run) => (run === 1 ? late.opened : undefined)
    counted(app, '/slow', policy, stall, { handlerTimeout: 200 })
    async function onSend({ headers }) {
      if (headers['x-fail']) throw new Error('hook failed')
    }
    counted(app, '/hook', policy, undefined, { onSend })
    const get = await clientOf(app)

    for (const kind of Object.keys(BODIES)) {
      const url = `/${kind}`
      const cold = await Promise.all([get(url), get(url), get(url)])
      t.strictSame(
        cold.map(({ body }) => body),
        ['run 1', 'run 1', 'run 1'],
        kind,
      )
      const { etag } = (await get(url)).headers
      t.equal((await get(url, { 'if-none-match': etag })).statusCode, 304)
      pass(20)
      t.equal(statusOf(await get(url)), 'okapi; hit; detail=stale')
      await until(async () => statusOf(await get(url)) === 'okapi; hit')
      t.equal((await get(url)).body, 'run 2')
    }

    t.equal((await get('/slow')).statusCode, 503)
    t.equal((await get('/slow')).body, 'run 2')
    late.open('late')
    t.equal((await get('/slow')).body, 'run 2')

    for (const moment of ['miss', 'hit']) {
      const failed = await get('/hook', { 'x-fail': '1' })
      t.match(failed, { statusCode: 500, headers: { 'cache-control': /no-store/ } }, moment)
      t.equal((await get('/hook')).body, 'run 2')
    }
  })
}

t.test('writes purge even without an ordinary response', async (t) => {
  const app = await appWith(t)
  const late = gate()
  const headers = { location: '/book' }
  app.put('/book', { handlerTimeout: 20 }, () => late.opened)
  app.post('/new', { config: { invalidates: [] } }, async () => new Response('', { headers }))
  app.patch('/book', { config: { invalidates: () => [1] } }, async () => 'done')
  counted(app, '/book', publicCache(60))
  const read = async () => (await app.inject('/book')).body
  await read()
  await app.inject({ method: 'POST', url: '/new' })
  t.equal(await read(), 'run 2', "a web Response's Location")
  t.equal((await app.inject({ method: 'PATCH', url: '/book' })).statusCode, 500)
  t.equal(await read(), 'run 3', 'a write whose tags are faulty')
  t.equal((await app.inject({ method: 'PUT', url: '/book' })).statusCode, 503)
  late.open()
  await t.resolves(
    until(async () => (await read()) === 'run 4'),
    'a write that ends after its 503',
  )
})
