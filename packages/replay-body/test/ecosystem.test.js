import { randomBytes } from 'node:crypto'
import { gzipSync } from 'node:zlib'
import compress from '@fastify/compress'
import proxy from '@fastify/http-proxy'
import multipart from '@fastify/multipart'
import { holdForBody } from '@fastify-okapi/replay-body/internal'
import Fastify from 'fastify'
import t from 'tap'
import { JSON_TYPE, onEach, signal } from './transports.js'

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

  beside('@fastify/compress inflates', async (t, { app, post }, replayed) => {
    await app.register(compress)
    app.post('/', (request) => request.body)
    const sent = gzipSync('{"a":1}')
    t.same((await post('/', sent, { ...JSON_TYPE, 'content-encoding': 'gzip' })).json(), { a: 1 })
    t.same(await replayed, sent)
  })

  beside('@fastify/http-proxy forwards', async (t, { app, post }, replayed) => {
    const upstream = Fastify({ forceCloseConnections: true }).post('/', ({ body }) => body)
    t.teardown(() => upstream.close())
    await app.register(proxy, { upstream: await upstream.listen({ host: '127.0.0.1', port: 0 }) })
    t.ok((await post('/', `"${FILE}"`, JSON_TYPE)).text === FILE)
    t.ok(String(await replayed) === `"${FILE}"`)
  })
}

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
