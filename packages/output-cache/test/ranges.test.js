import { gunzipSync } from 'node:zlib'
import compress from '@fastify/compress'
import middie from '@fastify/middie'
import { redisStore } from '@fastify-okapi/output-cache'
import compression from 'compression'
import t from 'tap'
import { fromHeaders, serverCache } from '#cache-control'
import { connect, NEEDS_REDIS, startRedis } from './store-support.js'
import { appWith, counted, statusOf, until } from './support.js'

const BODY = '0123456789'
const MODIFIED = 'Mon, 01 Jan 2024 00:00:00 GMT'
const HEADERS = { 'cache-control': 'max-age=60', etag: '"1"', 'last-modified': MODIFIED }

/** Stores one response, and returns a function that requests a range of it. */
async function stored(app, { url = '/', headers, body = BODY, status = 200, options } = {}) {
  const handler = (_request, reply) => {
    reply.code(status).headers({ ...HEADERS, ...headers })
    return body
  }
  counted(app, url, fromHeaders(), handler, options)
  const ask = (range, sent, method) => app.inject({ url, method, headers: { range, ...sent } })
  t.equal(statusOf(await ask('bytes=0-1')), 'okapi; fwd=miss; detail=range')
  await app.inject(url)
  await until(() => app.outputCache.stats().stored === 1)
  return ask
}

const summary = ({ statusCode, headers, body }) => [statusCode, headers['content-range'], body]
const WHOLE = [200, undefined, BODY]
const START = [206, 'bytes 0-1/10', '01']

for (const name of ['memory', 'Redis']) {
  t.test(
    `a range is cut from the response in ${name}`,
    name === 'Redis' ? NEEDS_REDIS : {},
    async (t) => {
      const options =
        name === 'Redis' ? { store: redisStore(await connect(t, await startRedis(t))) } : {}
      const ask = await stored(await appWith(t, options), { headers: { 'content-digest': 'a' } })
      for (const [range, offsets, body] of [
        ['2-4', '2-4', '234'],
        ['7-', '7-9', '789'],
        ['8-99', '8-9', '89'],
        ['-2', '8-9', '89'],
        ['-99', '0-9', BODY],
        ['0-0', '0-0', '0'],
      ]) {
        const response = await ask(`bytes=${range}`)
        t.strictSame(summary(response), [206, `bytes ${offsets}/10`, body])
        t.hasStrict(response.headers, {
          ...HEADERS,
          'content-length': `${body.length}`,
          'cache-status': 'okapi; hit',
        })
        t.notOk(response.headers['content-digest'])
      }
      for (const range of ['bytes=10-', 'bytes=-0']) {
        const response = await ask(range)
        t.equal(response.json().status, 416)
        t.match(response.headers, { 'content-range': 'bytes */10', 'cache-control': /no-store/ })
      }
      for (const range of ['bytes=0-1,4-5', 'bytes=4-2', 'bytes=-', 'pages=1-2']) {
        t.equal(statusOf(await ask(range)), 'okapi; fwd=bypass; detail=range')
      }
    },
  )
}

t.test(
  'If-Range needs a strong validator, a 304 comes first, and HEAD has no ranges',
  async (t) => {
    const ask = await stored(await appWith(t))
    for (const [held, expected] of [
      ['"1"', START],
      [MODIFIED, START],
      ['"2"', WHOLE],
      ['W/"1"', WHOLE],
      [new Date().toUTCString(), WHOLE],
    ]) {
      t.strictSame(summary(await ask('bytes=0-1', { 'if-range': held })), expected, held)
    }
    t.strictSame(summary(await ask('bytes=99-', { 'if-range': '"2"' })), WHOLE)
    t.strictSame(summary(await ask('bytes=99-', { 'if-none-match': '"1"' })), [304, undefined, ''])
    const head = await ask('bytes=0-1', {}, 'HEAD')
    t.strictSame([...summary(head), statusOf(head)], [200, undefined, '', 'okapi; hit'])
    t.equal(head.headers['content-length'], '10')

    const weak = await stored(await appWith(t), {
      headers: { etag: 'W/"1"', date: MODIFIED, 'cache-control': 'max-age=2000000000' },
    })
    for (const held of ['W/"1"', MODIFIED]) {
      t.strictSame(summary(await weak('bytes=0-1', { 'if-range': held })), WHOLE, held)
    }
  },
)

t.test('a range counts bytes, and applies only to an unchanged 200 that allows it', async (t) => {
  const onSend = async (_request, _reply, payload) => `${payload}!`
  for (const [route, expected] of [
    [{ body: 'éé' }, [206, 'bytes 0-1/4', 'é']],
    [{ body: '' }, [200, undefined, '']],
    [{ status: 404 }, [404, undefined, BODY]],
    [{ headers: { 'accept-ranges': 'none' } }, WHOLE],
    [{ options: { onSend } }, [200, undefined, `${BODY}!`]],
  ]) {
    const ask = await stored(await appWith(t), route)
    t.strictSame(summary(await ask('bytes=0-1')), expected)
  }
})

t.test('a range is never compressed, nor offered to resume a compressed body', async (t) => {
  const app = await appWith(t)
  await app.register(compress, { threshold: 0 })
  const ask = await stored(app)
  const gzip = { 'accept-encoding': 'gzip' }
  // The second round finds the compressed form in the store.
  for (let round = 0; round < 2; round++) {
    const part = await ask('bytes=0-1', gzip)
    t.strictSame([...summary(part), part.headers['content-encoding']], [...START, undefined])
    const resumed = await ask('bytes=0-1', { ...gzip, 'if-range': '"1"' })
    t.strictSame([...summary(resumed).slice(0, 2), String(gunzipSync(resumed.rawPayload))], WHOLE)
  }
})

t.test('behind the compression middleware, only a request for identity gets a range', async (t) => {
  const app = await appWith(t)
  await app.register(middie)
  app.use(compression())
  const ask = await stored(app)
  t.strictSame(summary(await ask('bytes=0-1', { 'accept-encoding': 'gzip' })), WHOLE)
  t.strictSame(summary(await ask('bytes=0-1', { 'accept-encoding': 'identity' })), START)
})

t.test(
  'under a key, a range is private, and If-Range takes the ETag of that key only',
  async (t) => {
    const app = await appWith(t)
    const cache = serverCache('1m', { key: (request) => request.headers.authorization })
    counted(app, '/', cache, (request, reply) => {
      reply.header('etag', '"1"')
      return request.headers.authorization
    })
    const ask = (authorization, sent) =>
      app.inject({ url: '/', headers: { authorization, ...sent } })
    const { etag } = (await ask('alice')).headers
    await ask('bob')
    const resume = { range: 'bytes=1-', 'if-range': etag }
    const part = await ask('alice', resume)
    t.strictSame(summary(part), [206, 'bytes 1-4/5', 'lice'])
    t.hasStrict(part.headers, { etag, 'cache-control': 'private, no-cache' })
    t.strictSame(summary(await ask('bob', resume)), [200, undefined, 'bob'])
  },
)
