import fs from 'node:fs'
import { join } from 'node:path'
import { file, noContent } from '@fastify-okapi/result'
import t from 'tap'
import { connect } from '../../../test/support/transports.js'
import { build } from './app.js'

// A date without a zone must be read as GMT wherever the server stands.
process.env.TZ = 'Asia/Tokyo'

const WHOLE = '0123456789'
const EARLIER = 'Sun, 06 Nov 1994 08:49:36 GMT'
const MODIFIED = 'Sun, 06 Nov 1994 08:49:37 GMT'
const LATER = 'Sun, 06 Nov 1994 08:49:38 GMT'

const root = t.testdir({ 'a.txt': WHOLE, empty: '' })
fs.utimesSync(join(root, 'a.txt'), new Date(), new Date(MODIFIED))

const app = await build(t)
app.route({
  method: ['GET', 'PUT'],
  url: '/:name',
  handler: ({ params }) => file(params.name, { root }),
})
app.get('/tagged', (_, reply) => reply.header('etag', '"v1"').send(file('a.txt', { root })))
app.get('/weak', (_, reply) => reply.header('etag', 'W/"v1"').send(file('a.txt', { root })))
app.get('/error-page', (_, reply) => reply.code(404).send(file('a.txt', { root })))

const { etag } = (await app.inject('/a.txt')).headers

async function check(t, url, cases) {
  for (const [headers, status, body] of cases) {
    const response = await app.inject({ url, headers })
    t.equal(response.statusCode, status, JSON.stringify(headers))
    if (body !== undefined) t.equal(response.body, body)
  }
}

t.test('a suffix that is longer than the file is all of it', async (t) => {
  await check(t, '/a.txt', [
    [{ range: 'bytes=-3' }, 206, '789'],
    [{ range: 'bytes=-11' }, 206, WHOLE],
    [{ range: `bytes=50-60, -${'9'.repeat(400)}` }, 206, WHOLE],
    [{ range: 'bytes=8-50' }, 206, '89'],
    [{ range: 'bytes=-0' }, 416],
  ])
  await check(t, '/empty', [[{ range: 'bytes=-1' }, 200, '']])
})

t.test('HEAD ignores Range', async (t) => {
  for (const range of ['bytes=2-4', 'bytes=50-']) {
    const response = await app.inject({ method: 'HEAD', url: '/a.txt', headers: { range } })
    t.strictSame([response.statusCode, String(response.headers['content-length'])], [200, '10'])
  }
})

t.test('a download is resumed only from the very same file', async (t) => {
  const range = 'bytes=8-'
  await check(t, '/a.txt', [
    [{ range, 'if-range': MODIFIED }, 206, '89'],
    [{ range, 'if-range': EARLIER }, 200, WHOLE],
    [{ range, 'if-range': LATER }, 200, WHOLE],
    [{ range, 'if-range': etag }, 200, WHOLE],
  ])
  await check(t, '/weak', [[{ range, 'if-range': 'W/"v1"' }, 200, WHOLE]])
})

t.test('preconditions are evaluated as RFC 9110 says', async (t) => {
  await check(t, '/a.txt', [
    [{ 'if-match': etag }, 412],
    [{ 'if-match': '*', 'if-unmodified-since': EARLIER }, 200],
    [{ 'if-unmodified-since': EARLIER }, 412],
    [{ 'if-unmodified-since': MODIFIED }, 200],
    [{ 'if-unmodified-since': '1990' }, 200],
    [{ 'if-none-match': etag, 'cache-control': 'no-cache' }, 304],
    [{ 'if-none-match': '"other"', 'if-modified-since': LATER }, 200],
    [{ 'if-modified-since': EARLIER }, 200],
    [{ 'if-modified-since': MODIFIED }, 304],
    [{ 'if-modified-since': 'Sunday, 06-Nov-94 08:49:37 GMT' }, 304],
    [{ 'if-modified-since': 'Sun Nov  6 08:49:37 1994' }, 304],
    [{ 'if-modified-since': '3000' }, 200],
  ])
})

t.test("the app's own validators are used in place of the file's", async (t) => {
  const { headers } = await app.inject('/tagged')
  t.strictSame([headers.etag, headers['last-modified']], ['"v1"', undefined])
  await check(t, '/tagged', [
    [{ 'if-match': '"v1"' }, 200],
    [{ 'if-modified-since': LATER }, 200],
    [{ range: 'bytes=8-', 'if-range': '"v1"' }, 206, '89'],
    [{ range: 'bytes=8-', 'if-range': '"v0"' }, 200, WHOLE],
  ])
})

t.test("a write's answer and an error page have no conditions and no validators", async (t) => {
  const headers = { 'if-match': '"other"', range: 'bytes=0-1' }
  for (const [method, url, status] of [
    ['PUT', '/a.txt', 200],
    ['GET', '/error-page', 404],
  ]) {
    const response = await app.inject({ method, url, headers })
    t.strictSame([response.statusCode, response.body], [status, WHOLE])
    for (const name of ['etag', 'last-modified', 'accept-ranges']) {
      t.notOk(name in response.headers, name)
    }
  }
})

t.test('a modification time in the future is sent as the present', async (t) => {
  fs.writeFileSync(join(root, 'future'), WHOLE)
  const tomorrow = new Date(Date.now() + 86_400_000)
  fs.utimesSync(join(root, 'future'), tomorrow, tomorrow)
  const sent = (await app.inject('/future')).headers['last-modified']
  t.ok(Date.parse(sent) <= Date.now())
  await check(t, '/future', [
    [{ 'if-modified-since': sent }, 200],
    [{ range: 'bytes=0-1', 'if-range': sent }, 200, WHOLE],
    [{ range: 'bytes=0-1', 'if-range': tomorrow.toUTCString() }, 200, WHOLE],
  ])
})

t.test('If-Range does not match a date whose second is not over', async (t) => {
  const headers = { range: 'bytes=0-1', 'if-range': MODIFIED }
  const now = t.capture(Date, 'now', () => Date.parse(MODIFIED) + 999)
  await check(t, '/a.txt', [[headers, 200, WHOLE]])
  now.restore()
  await check(t, '/a.txt', [[headers, 206, '01']])
})

t.test('a file can be read beside a trailer, and a response without a body has none', async (t) => {
  const traced = await build(t, {}, { forceCloseConnections: true })
  traced.addHook('onRequest', async (_request, reply) => {
    reply.trailer('server-timing', async () => 'app;dur=1')
  })
  traced.get('/file', () => file('a.txt', { root }))
  traced.get('/none', () => noContent())
  const send = await connect(t, traced, 'HTTP/1.1')
  for (const [method, url, headers, status, body, trailer] of [
    ['GET', '/file', {}, 200, WHOLE, 'server-timing'],
    ['GET', '/file', { range: 'bytes=0-1' }, 206, '01', 'server-timing'],
    ['HEAD', '/file', {}, 200, '', 'server-timing'],
    ['GET', '/file', { 'if-none-match': '*' }, 304, '', undefined],
    ['GET', '/none', {}, 204, '', undefined],
  ]) {
    const response = await send(method, url, { headers })
    t.strictSame(
      [response.status, response.body, response.headers.trailer],
      [status, body, trailer],
    )
  }
})
