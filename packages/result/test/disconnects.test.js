import { once } from 'node:events'
import { truncateSync } from 'node:fs'
import http2 from 'node:http2'
import net from 'node:net'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { file, jsonLines, stream } from '@fastify-okapi/result'
import t from 'tap'
import { eventually } from '../../../test/support/waiting.js'
import { descriptorsIn, skip } from '../../replay-body/test/temp-dir.js'
import { build } from './app.js'

const CHUNK = Buffer.alloc(256 * 1024)
const root = t.testdir({ large: '' })
truncateSync(join(root, 'large'), 64 * 1024 * 1024)

/** Each of these sources never ends. `open` holds those that have not been released. */
const open = new Set()

function nodeStream(chunk = CHUNK) {
  const source = new Readable({ objectMode: chunk !== CHUNK, read: () => source.push(chunk) })
  open.add(source)
  return source.once('close', () => open.delete(source))
}

function webStream() {
  const source = new ReadableStream({
    pull: (controller) => controller.enqueue(CHUNK),
    cancel: () => open.delete(source),
  })
  open.add(source)
  return source
}

const RESPONSES = {
  file: () => file('large', { root }),
  'node-stream': () => stream(nodeStream()),
  'web-stream': () => stream(webStream()),
  'bare-stream': () => nodeStream(),
  response: () => new Response(webStream()),
  blob: () => Object.defineProperties(new Blob([]), BLOB),
  lines: () => jsonLines(nodeStream('x'.repeat(20_000))),
}
const BLOB = { size: { value: 2 ** 30 }, stream: { value: webStream } }
const PATHS = Object.keys(RESPONSES).map((name) => `/${name}`)

const openCount = () => open.size + (skip ? 0 : descriptorsIn(root).length)
const request = (path) => `GET ${path} HTTP/1.1\r\nHost: a\r\n\r\n`

/** `hooks` are those of each route. `sent` lists the paths whose `onSend` hooks have run. */
async function serve(t, server, hooks = {}) {
  open.clear()
  const app = await build(t, {}, server)
  const sent = []
  for (const [name, respond] of Object.entries(RESPONSES)) {
    const onSend = [hooks.onSend ?? [], async ({ url }) => void sent.push(url)].flat()
    app.get(`/${name}`, { ...hooks, onSend }, respond)
  }
  app.get('/pending', () => new Promise(() => {}))
  app.get('/short', () => stream(Readable.from(['<short>'])))
  const origin = await app.listen({ host: '127.0.0.1', port: 0 })
  return { app, origin, sent, connect: () => net.connect(app.server.address().port, '127.0.0.1') }
}

t.test('an HTTP/2 stream that is reset with NO_ERROR releases its source', async (t) => {
  const session = http2.connect((await serve(t, { http2: true })).origin)
  for (const path of PATHS) {
    const body = session.request({ ':path': path })
    await once(body, 'readable')
    body.close(http2.constants.NGHTTP2_NO_ERROR)
    t.ok(await eventually(() => openCount() === 0), path)
    body.destroy()
  }
  session.destroy()
})

for (const hook of [undefined, 'preHandler', 'onSend']) {
  const when = hook ? `during ${hook}` : 'while it waits for its turn'
  t.test(`a pipelined response releases its source if the client leaves ${when}`, async (t) => {
    let waiting = 0
    async function untilClosed({ raw }) {
      waiting++
      await new Promise((resolve) => raw.socket.setMaxListeners(0).once('close', resolve))
    }
    const { app, sent, connect } = await serve(t, {}, hook && { [hook]: untilClosed })
    const client = connect()
    client.write(['/pending', ...PATHS].map(request).join(''))
    t.ok(await eventually(() => (hook ? waiting : sent.length) === PATHS.length))
    client.destroy()
    t.ok(await eventually(() => sent.length === PATHS.length && openCount() === 0))
    t.strictSame(app.logged, [])
  })
}

t.test('many pipelined streams are all sent, without a warning', async (t) => {
  const warnings = t.capture(process, 'emitWarning')
  const client = (await serve(t, {})).connect()
  client.write(`${request('/short').repeat(20)}GET /short HTTP/1.0\r\n\r\n`)
  t.equal((await text(client)).match(/<short>/g).length, 21)
  t.strictSame(warnings(), [])
})
