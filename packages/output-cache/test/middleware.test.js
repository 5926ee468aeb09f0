import { Readable } from 'node:stream'
import middie from '@fastify/middie'
import compression from 'compression'
import session from 'express-session'
import onHeaders from 'on-headers'
import t from 'tap'
import { publicCache } from '#cache-control'
import { connect, TRANSPORTS } from '../../../test/support/transports.js'
import { appWith, clock, counted, gate, statusOf, until } from './support.js'

// express-session reads `request.connection`, which `inject` reports as deprecated.
process.removeAllListeners('warning')

const PUBLIC = 'public, max-age=60'
const PRIVATE = 'private, max-age=60'

async function appUsing(t, middleware, transport) {
  const app = await appWith(t, {}, { http2: transport === 'HTTP/2' })
  await app.register(middie)
  app.use(middleware)
  return app
}

const sessions = () => session({ secret: 'k', resave: false, saveUninitialized: false })

/** Middleware that sets, in `writeHead`, the headers that the request lists in `x-late`. */
function lateHeaders(request, response, next) {
  onHeaders(response, () => {
    for (const [name, value] of Object.entries(JSON.parse(request.headers['x-late'] ?? '{}'))) {
      response.setHeader(name, value)
    }
  })
  next()
}
const late = (headers) => ({ 'x-late': JSON.stringify(headers) })

const BODIES = { text: (text) => text, stream: (text) => Readable.from([text]) }

for (const transport of TRANSPORTS) {
  for (const [kind, toBody] of Object.entries(BODIES)) {
    t.test(`express-session's cookie keeps a ${kind} private on ${transport}`, async (t) => {
      const app = await appUsing(t, sessions(), transport)
      counted(app, '/', publicCache(60), (request, reply, run) => {
        if (request.query.form) request.raw.session.token = run
        reply.header('cdn-cache-control', 'max-age=60').header('etag', '"v"')
        return toBody(`run ${run}`)
      })
      const send = await connect(t, app, transport)
      for (const [run, headers] of [[1], [2, { 'if-none-match': '"v"' }], [3]]) {
        const response = await send('GET', '/?form=1', { headers })
        t.same([response.status, response.body], headers ? [304, ''] : [200, `run ${run}`])
        t.ok(response.headers['set-cookie'])
        t.equal(response.headers['cache-control'], PRIVATE)
        t.equal(response.headers['cdn-cache-control'], undefined)
        t.equal(statusOf(response), 'okapi; fwd=miss; detail=set-cookie')
      }
      t.equal(app.outputCache.stats().stored, 0)

      const miss = await send('GET', '/', { headers: { 'if-none-match': '"v"' } })
      t.same([miss.status, statusOf(miss)], [304, 'okapi; fwd=miss; stored'])
      const hit = await send('GET', '/')
      t.same([hit.body, hit.headers['cache-control']], ['run 4', PUBLIC], 'an unused session')
    })
  }

  t.test(`a late cookie makes a hit private, and leaves the entry, on ${transport}`, async (t) => {
    const app = await appUsing(t, lateHeaders, transport)
    counted(app, '/', publicCache(60))
    const send = await connect(t, app, transport)
    const { etag } = (await send('GET', '/')).headers
    for (const [method, status, headers] of [
      ['GET', 200, late({ 'Set-Cookie': 'a=1' })],
      ['HEAD', 200, late({ 'Set-Cookie': 'a=1' })],
      ['GET', 304, { ...late({ 'Set-Cookie': 'a=1' }), 'if-none-match': etag }],
      ['GET', 200, late({ 'Set-Cookie': 'a=1', 'Cache-Control': PUBLIC })],
    ]) {
      const hit = await send(method, '/', { headers })
      t.same(
        [hit.status, statusOf(hit), hit.headers['cache-control']],
        [status, 'okapi; hit', PRIVATE],
      )
    }
    t.has(await send('GET', '/'), { body: 'run 1', headers: { 'cache-control': PUBLIC } })
  })

  t.test(`late Cache-Control and Vary decide what is stored on ${transport}`, async (t) => {
    const app = await appUsing(t, lateHeaders, transport)
    counted(app, '/', publicCache(60))
    const send = await connect(t, app, transport)
    const get = (headers) => send('GET', '/', { headers })
    for (const [detail, headers] of [
      ['private', { 'Cache-Control': 'private' }],
      ['no-store', { 'Cache-Control': 'no-store' }],
      ['vary', { Vary: '*' }],
    ]) {
      t.equal(statusOf(await get(late(headers))), `okapi; fwd=miss; detail=${detail}`)
    }
    const bodies = []
    for (const language of ['de', 'en', 'de']) {
      bodies.push((await get({ ...late({ Vary: 'X-Language' }), 'x-language': language })).body)
    }
    t.same(bodies, ['run 4', 'run 5', 'run 4'])
    const personal = await get({ ...late({ 'Cache-Control': PUBLIC }), authorization: 'a' })
    t.equal(personal.headers['cache-control'], PRIVATE)
  })

  t.test(`compression encodes each hit for its own client on ${transport}`, async (t) => {
    const app = await appUsing(t, compression({ threshold: 0 }), transport)
    counted(app, '/', publicCache(60, { vary: ['Origin'] }))
    const send = await connect(t, app, transport)
    const get = (headers) => send('GET', '/', { headers })
    const gzip = { 'accept-encoding': 'gzip' }
    t.equal((await get(gzip)).headers['content-encoding'], 'gzip')
    const plain = await get()
    t.same([plain.body, plain.headers['content-encoding']], ['run 1', undefined])
    t.has((await get(gzip)).headers, { 'cache-status': 'okapi; hit', 'content-encoding': 'gzip' })
    const unchanged = await get({ ...gzip, 'if-none-match': plain.headers.etag })
    t.same([unchanged.status, unchanged.headers.vary], [304, 'Origin, accept-encoding'])
  })
}

t.test('requests that wait for a response with a late cookie run the handler', async (t) => {
  const app = await appUsing(t, sessions())
  const slow = gate()
  let arrived = 0
  app.addHook('preHandler', async () => void arrived++)
  counted(app, '/', publicCache(60), async (request, _reply, run) => {
    request.raw.session.token = run
    await slow.opened
  })
  const responses = Promise.all([1, 2, 3].map(() => app.inject('/')))
  await until(() => arrived === 3)
  slow.open()
  t.same((await responses).map(({ body }) => body).sort(), ['run 1', 'run 2', 'run 3'])
})

t.test('a refresh that gets a late cookie removes the entry', async (t) => {
  const pass = clock(t)
  const app = await appUsing(t, sessions())
  counted(app, '/', publicCache(1, { staleWhileRevalidate: 60 }), (request, _reply, run) => {
    if (run === 2) request.raw.session.token = run
  })
  await app.inject('/')
  pass(2)
  let body
  await until(async () => {
    body = (await app.inject('/')).body
    return body !== 'run 1'
  })
  t.equal(body, 'run 3')
})

t.test('a stream that fails before its first byte is not stored, and frees the key', async (t) => {
  const app = await appUsing(t, lateHeaders)
  const failing = () =>
    new Readable({
      read() {
        this.destroy(new Error('down'))
      },
    })
  counted(app, '/', publicCache(60), (_request, _reply, run) => (run === 1 ? failing() : undefined))
  t.has(await app.inject('/'), {
    statusCode: 500,
    headers: { 'cache-control': 'no-store, no-cache' },
  })
  t.equal((await app.inject('/')).body, 'run 2')
})

t.test('a cookie that a plain writeHead wrapper appends is seen', async (t) => {
  const app = await appUsing(t, (_request, response, next) => {
    const { writeHead } = response
    response.writeHead = (...args) =>
      writeHead.apply(response.appendHeader('Set-Cookie', 'a=1'), args)
    next()
  })
  counted(app, '/', publicCache(60))
  await app.inject('/')
  t.has(await app.inject('/'), { body: 'run 2', headers: { 'cache-control': PRIVATE } })
})
