import { randomBytes } from 'node:crypto'
import { gzipSync } from 'node:zlib'
import compress from '@fastify/compress'
import proxy from '@fastify/http-proxy'
import multipart from '@fastify/multipart'
import replayBody from '@fastify-okapi/replay-body'
import { holdForBody } from '@fastify-okapi/replay-body/internal'
import Fastify from 'fastify'
import t from 'tap'
import { becomesEmpty, skip } from './temp-dir.js'
import { JSON_TYPE, onEach, signal, TRANSPORTS } from './transports.js'

// Each test has its own server, and some wait seconds for an idle file to close.
t.jobs = 8

const FILE = randomBytes(100_000).toString('hex')
const FORM_TYPE = { 'content-type': 'multipart/form-data; boundary=cut' }
const FORM = `--cut\r\nContent-Disposition: form-data; name="f"; filename="f"\r\n\r\n${FILE}\r\n--cut--\r\n`
const upload = async (request) => (await request.file()).toBuffer()

const FIRST_READS = {
  'after the response': { plugin: { global: true } },
  'in onRequest': { hook: async (request) => void (await request.replay.bytes()) },
  'by holdForBody': { hook: (request, reply, done) => holdForBody(request, reply, done) },
}

for (const [when, { plugin, hook }] of Object.entries(FIRST_READS)) {
  function beside(name, run) {
    const test = (t, context) => {
      const replayed = signal()
      if (hook) context.app.addHook('onRequest', hook)
      context.app.addHook('onResponse', async ({ replay }) => replayed.resolve(replay.bytes()))
      return run(t, context, replayed)
    }
    onEach(t, `${name}, first read ${when}`, test, { plugin })
  }

  beside('@fastify/multipart gets the file', async (t, { app, post }, replayed) => {
    await app.register(multipart)
    app.post('/', upload)
    t.ok((await post('/', FORM, FORM_TYPE)).text === FILE)
    t.ok(String(await replayed) === FORM)
  })

  beside('@fastify/compress decompresses the body', async (t, { app, post }, replayed) => {
    await app.register(compress)
    app.post('/', (request) => request.body)
    const sent = gzipSync('{"a":1}')
    t.same((await post('/', sent, { ...JSON_TYPE, 'content-encoding': 'gzip' })).json(), { a: 1 })
    t.same(await replayed, sent)
  })

  beside('@fastify/http-proxy forwards the body', async (t, { app, post }, replayed) => {
    const upstream = Fastify({ forceCloseConnections: true }).post('/', ({ body }) => body)
    t.teardown(() => upstream.close())
    await app.register(proxy, { upstream: await upstream.listen({ host: '127.0.0.1', port: 0 }) })
    t.ok((await post('/', `"${FILE}"`, JSON_TYPE)).text === FILE)
    t.ok(String(await replayed) === `"${FILE}"`)
  })
}

const ZIPPED = gzipSync(`"${FILE}"`)
const PEERS = {
  '@fastify/multipart': [multipart, FORM, FORM_TYPE],
  '@fastify/compress': [compress, ZIPPED, { ...JSON_TYPE, 'content-encoding': 'gzip' }],
  '@fastify/http-proxy': [proxy, `"${FILE}"`, JSON_TYPE],
}

for (const [name, [peer, sent, headers]] of Object.entries(PEERS)) {
  for (const order of ['before', 'after']) {
    async function test(t, { app, post }) {
      const tempDir = t.testdir()
      const replayed = signal()
      const upstream = Fastify({ forceCloseConnections: true }).post('/', ({ body }) => body)
      t.teardown(() => upstream.close())
      const origin = await upstream.listen({ host: '127.0.0.1', port: 0 })
      // The proxy declares its routes as it loads. If it is first, a hook must start the recording.
      if (peer === proxy && order === 'before') {
        app.addHook('onRequest', async ({ replay }) => void (await replay.bytes()))
      }
      app.addHook('onResponse', async ({ replay }) => replayed.resolve(await replay.bytes()))
      const plugins = [
        [peer, peer === proxy ? { upstream: origin } : {}],
        [replayBody, { global: true, memoryLimit: 1000, tempDir }],
      ]
      if (order === 'after') plugins.reverse()
      for (const [plugin, options] of plugins) await app.register(plugin, options)
      if (peer !== proxy) app.post('/', peer === multipart ? upload : ({ body }) => body)
      t.ok((await post('/', sent, headers)).text === FILE)
      t.ok(Buffer.from(sent).equals(await replayed))
      t.ok(await becomesEmpty(tempDir))
    }
    const title = `${name} reads a body in a file when it is registered ${order} the plugin`
    onEach(t, title, test, { plugin: false, skip })
  }
}

onEach(
  t,
  'a multipart upload that the handler leaves unread leaves no file',
  async (t, { app, post }) => {
    const tempDir = t.testdir()
    await app.register(multipart).register(replayBody, { global: true, memoryLimit: 0, tempDir })
    app.post('/', async (request) => {
      await request.replay.bytes()
      return (await request.file()).filename
    })
    t.equal((await post('/', FORM, FORM_TYPE)).text, 'f')
    t.ok(await becomesEmpty(tempDir))
  },
  { plugin: false, skip, only: TRANSPORTS.filter(({ chunked }) => chunked) },
)

onEach(
  t,
  'a multipart upload past the limit is a 413',
  async (t, { app, post }) => {
    await app.register(multipart)
    app.post('/', upload)
    t.equal((await post('/', FORM.replace(FILE, 'x'.repeat(500)), FORM_TYPE)).status, 413)
  },
  { plugin: { global: true, limit: 200 } },
)

for (const [route, options] of Object.entries({
  'with opt-in': { config: { replayBody: true } },
  'without opt-in': { onRequest: async ({ replay }) => void replay.stream() },
})) {
  onEach(
    t,
    `a gzip body past the limit gets the same 413 as a plain one, ${route}`,
    async (t, { app, post }) => {
      await app.register(compress)
      const errors = []
      app.addHook('onError', async (_request, _reply, { name, message }) => {
        errors.push({ name, message })
      })
      app.post('/', options, ({ body }) => body)
      const body = gzipSync(`"${FILE.slice(0, 2000)}"`)
      const plain = await post('/', body, JSON_TYPE)
      const zipped = await post('/', body, { ...JSON_TYPE, 'content-encoding': 'gzip' })
      t.equal(zipped.status, 413)
      t.equal(zipped.text, plain.text)
      t.equal(zipped.headers.connection, plain.headers.connection)
      t.strictSame(errors[1], errors[0])
    },
    { plugin: { limit: 200 } },
  )
}

onEach(
  t,
  'a corrupt gzip body still gets the 400 of @fastify/compress',
  async (t, { app, post }) => {
    await app.register(compress)
    app.post('/', ({ body }) => body)
    const response = await post('/', 'not gzip', { ...JSON_TYPE, 'content-encoding': 'gzip' })
    t.match(response.json(), { statusCode: 400, code: 'FST_CP_ERR_INVALID_CONTENT' })
  },
  { plugin: { global: true } },
)
