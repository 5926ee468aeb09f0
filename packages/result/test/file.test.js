import { once } from 'node:events'
import fs from 'node:fs'
import { connect } from 'node:http2'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { file, ok } from '@fastify-okapi/result'
import t from 'tap'
import { answer, build, isProblemOf, PROBLEM, WAYS } from './app.js'

const dir = t.testdir({
  'secret.txt': 'secret',
  '.public-other': { 'b.txt': 'secret' },
  '.public': {
    'a.txt': '0123456789',
    'a.xml': '<a/>',
    'a.js': '',
    empty: '',
    '100%?#é.txt': 'odd',
    '%2e%2e': 'literal',
    '.env': 'secret',
    '.git': { config: 'secret' },
    sub: { 'index.html': 'index' },
    'in.html': t.fixture('symlink', 'a.txt'),
    'out.txt': t.fixture('symlink', '../secret.txt'),
    other: t.fixture('symlink', '../.public-other'),
  },
})
const root = join(dir, '.public')
const get = (t, path, options, request) =>
  answer(t, () => ok(file(path, { root, ...options })), request)

t.test('a file has validators and no Cache-Control', async (t) => {
  for (const give of Object.values(WAYS)) {
    const { body, headers } = await answer(
      t,
      give(() => file('a.txt', { root })),
    )
    t.equal(body, '0123456789')
    t.match(headers, {
      'content-type': 'text/plain; charset=utf-8',
      etag: /"/,
      'last-modified': /GMT/,
    })
    t.notOk('cache-control' in headers)
  }
  t.equal((await get(t, 'a.txt', { type: 'a/b' })).headers['content-type'], 'a/b')
  t.match((await get(t, 'in.html')).headers['content-type'], 'text/html')
  t.equal((await get(t, 'empty')).headers['content-type'], 'application/octet-stream')
})

t.test('a file that is removed just before it is opened is a 404', async (t) => {
  fs.writeFileSync(join(root, 'brief.txt'), 'brief')
  const { createReadStream } = fs
  t.capture(fs, 'createReadStream', (path, options) => {
    fs.rmSync(path)
    return createReadStream(path, options)
  })
  const { statusCode, headers } = await get(t, 'brief.txt')
  t.equal(statusCode, 404)
  t.notOk('etag' in headers)
})

t.test('file() does not decode its path as a URL', async (t) => {
  t.equal((await get(t, '100%?#é.txt')).body, 'odd')
  t.equal((await get(t, '%2e%2e')).body, 'literal')
  t.equal((await get(t, '/sub/./index.html')).body, 'index')
})

t.test('anything but a visible file under the root is a 404', async (t) => {
  for (const path of [
    'missing',
    '../secret.txt',
    'sub/../../secret.txt',
    '..\\secret.txt',
    '%2e%2e/secret.txt',
    '..%2fsecret.txt',
    'a%2etxt',
    join(dir, 'secret.txt'),
    'a.txt\0',
    '.env',
    '.git/config',
    'sub',
    'sub/',
    '',
    'a.txt/x',
    'out.txt',
    'other/b.txt',
    'x'.repeat(5000),
    '\ud800',
  ]) {
    isProblemOf(t, await get(t, path), 404, JSON.stringify(path.slice(0, 30)))
  }
  t.throws(() => file('a.txt', {}), { code: 'OKAPI_INVALID_OPTION', message: /root/ })
  t.throws(() => file(['a.txt'], { root }), { code: 'OKAPI_INVALID_OPTION', message: /path/ })
})

t.test('a download name cannot break out of Content-Disposition', async (t) => {
  for (const [download, header] of [
    [true, 'attachment; filename="a.txt"'],
    ['a/"b"\r\n.txt', `attachment; filename="a__b___.txt"; filename*=UTF-8''a_%22b%22__.txt`],
    ['5%20%.txt', `attachment; filename="5_20%.txt"; filename*=UTF-8''5%2520%25.txt`],
    ['é書.txt', `attachment; filename="__.txt"; filename*=UTF-8''%C3%A9%E6%9B%B8.txt`],
  ]) {
    t.equal((await get(t, 'a.txt', { download })).headers['content-disposition'], header)
  }
})

t.test('an XML file keeps its own encoding, and a script is UTF-8', async (t) => {
  t.equal((await get(t, 'a.xml')).headers['content-type'], 'application/xml')
  t.match((await get(t, 'a.js')).headers['content-type'], /javascript; charset=utf-8$/)
})

t.test('a file is closed if an error is sent before it has been opened', async (t) => {
  const opened = new Promise((resolve) => {
    const { createReadStream } = fs
    t.capture(fs, 'createReadStream', (path, options) => {
      const stream = createReadStream(path, options)
      resolve(stream)
      return stream
    })
  })
  const handler = (_, reply) => void reply.send(file('a.txt', { root })).send(new Error('late'))
  const app = await build(t, {}, { forceCloseConnections: true })
  app.get('/', handler)
  t.equal((await fetch(await app.listen({ host: '127.0.0.1', port: 0 }))).status, 500)
  const stream = await opened
  if (!stream.closed) await once(stream, 'close', { signal: AbortSignal.timeout(5000) })
  t.equal(stream.bytesRead, 0)
})

t.test('a file is closed if a hook fails while it is being sent', async (t) => {
  const app = await build(t, {}, { forceCloseConnections: true })
  let stream
  async function onSend(_request, _reply, payload) {
    if (stream) return payload
    stream = payload
    throw new Error('hook')
  }
  app.get('/', { onSend }, () => file('a.txt', { root }))
  t.equal((await fetch(await app.listen({ host: '127.0.0.1', port: 0 }))).status, 500)
  if (!stream.closed) await once(stream, 'close', { signal: AbortSignal.timeout(5000) })
  t.equal(stream.bytesRead, 0)
})

const CLIENTS = {
  inject: async (app) => (method, headers) => app.inject({ url: '/', method, headers }),
  async 'HTTP/1.1'(app) {
    const url = await app.listen({ host: '127.0.0.1', port: 0 })
    return async (method, headers) => {
      const response = await fetch(url, { method, headers })
      return {
        statusCode: response.status,
        headers: Object.fromEntries(response.headers),
        body: await response.text(),
      }
    }
  },
  async 'HTTP/2'(app, t) {
    const session = connect(await app.listen({ host: '127.0.0.1', port: 0 }))
    t.teardown(() => session.destroy())
    return async (method, sent) => {
      const request = session.request({ ':method': method, ...sent })
      const [headers] = await once(request, 'response')
      return { statusCode: headers[':status'], headers, body: await text(request) }
    }
  },
}

for (const [name, start] of Object.entries(CLIENTS)) {
  t.test(`ranges and preconditions over ${name}`, async (t) => {
    const app = await build(t, {}, { http2: name === 'HTTP/2', forceCloseConnections: true })
    app.get('/', () => file('a.txt', { root, download: 'é.txt' }))
    const send = await start(app, t)
    const { etag } = (await send('GET')).headers
    for (const method of ['GET', 'HEAD']) {
      for (const [headers, status, expected, body] of [
        [{}, 200, { 'content-length': '10' }, '0123456789'],
        [
          { range: 'bytes=2-4' },
          206,
          { 'content-length': '3', 'content-range': 'bytes 2-4/10' },
          '234',
        ],
        [{ 'if-none-match': etag }, 304, { etag, 'content-length': undefined }, ''],
        [
          { 'if-match': '"other"' },
          412,
          { 'content-type': PROBLEM, 'content-disposition': undefined },
        ],
        [{ range: 'bytes=50-' }, 416, { 'content-type': PROBLEM, 'content-range': 'bytes */10' }],
      ]) {
        if (method === 'HEAD' && headers.range) continue
        const response = await send(method, headers)
        t.equal(response.statusCode, status)
        for (const [key, value] of Object.entries(expected)) {
          t.equal(response.headers[key]?.toString(), value, `${method} ${status} ${key}`)
        }
        if (body !== undefined) t.equal(response.body, method === 'GET' ? body : '')
      }
    }
  })
}
