import { createHmac } from 'node:crypto'
import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import * as functions from '@google-cloud/functions-framework'
import { getTestServer } from '@google-cloud/functions-framework/testing'
import Fastify from 'fastify'
import okapi, { verifyWebhook, webhooks } from 'fastify-okapi'
import t from 'tap'

const BODY = '{ "note": "café", "n": 1.0 }'
const PARSED = JSON.parse(BODY)
const FORM = { 'content-type': 'application/x-www-form-urlencoded' }

const guarded = () => ({ onRequest: verifyWebhook(webhooks.github({ secret: 'secret' })) })
const echo = ({ body }) => body
const signed = (body) => ({
  'x-hub-signature-256': `sha256=${createHmac('sha256', 'secret').update(body).digest('hex')}`,
})

/** Serves the app through the Functions Framework, and returns a function that posts to it. */
async function deploy(t, app) {
  await app.ready()
  functions.http('app', (request, response) => app.routing(request, response))
  const server = getTestServer('app').listen(0, '127.0.0.1')
  t.teardown(() => {
    server.close().closeAllConnections()
    return app.close()
  })
  await once(server, 'listening')
  return (path, body = BODY, headers = {}) =>
    fetch(`http://127.0.0.1:${server.address().port}${path}`, {
      method: 'POST',
      body,
      headers: {
        ...(typeof body === 'string' && { 'content-type': 'application/json' }),
        ...headers,
      },
    })
}

/** The parser that Fastify's guide for Cloud Functions sets up. */
function useHostParser(app) {
  app.addContentTypeParser('application/json', (_request, raw, done) => done(null, raw.body))
}

for (const [parser, setUp] of Object.entries({ "the host's": useHostParser, "Fastify's": null })) {
  t.test(`a webhook is verified against rawBody, with ${parser} parser`, async (t) => {
    const app = Fastify()
    setUp?.(app)
    app.post('/', guarded(), echo)
    app.post('/small', { ...guarded(), bodyLimit: 10 }, echo)
    const post = await deploy(t, app)
    t.same(await (await post('/', BODY, signed(BODY))).json(), PARSED)
    t.equal((await post('/', JSON.stringify(PARSED), signed(BODY))).status, 401)
    t.equal((await post('/small', BODY, signed(BODY))).status, 413)
  })
}

t.test('rawBody is replayed at any time, and a reader cannot change it', async (t) => {
  const app = Fastify()
  await app.register(okapi, { replayBody: { memoryLimit: 4 } })
  useHostParser(app)
  async function read({ body, replay }) {
    const bytes = await replay.bytes()
    bytes.fill(0)
    return [body, await replay.text(), await text(replay.stream())]
  }
  app.post('/kept', { config: { replayBody: true } }, read)
  app.post('/late', read)
  app.post('/small', { config: { replayBody: { limit: 100 } } }, read)
  const post = await deploy(t, app)
  t.same(await (await post('/kept')).json(), [PARSED, BODY, BODY])
  t.same(await (await post('/late')).json(), [PARSED, BODY, BODY])
  t.same(await (await post('/kept', '')).json(), [{}, '', ''])

  const gzip = { 'content-type': 'application/json', 'content-encoding': 'gzip' }
  t.same(await (await post('/kept', gzipSync(BODY), gzip)).json(), [PARSED, BODY, BODY])
  const long = gzipSync(JSON.stringify(['a'.repeat(200)]))
  t.equal((await post('/small', long, gzip)).status, 413, 'the limit counts the inflated bytes')
})

t.test('with global replay, ordinary routes parse JSON, forms and uploads', async (t) => {
  const app = Fastify()
  await app.register(okapi, { replayBody: { global: true } })
  const body = { type: 'object', properties: { n: { type: 'integer' } } }
  const config = { bind: { accepts: ['json', 'form', 'multipart'] } }
  app.post('/plain', echo)
  app.post('/bound', { schema: { body }, config }, ({ body }) => body.n + 1)
  const post = await deploy(t, app)
  const upload = new FormData()
  upload.set('n', '3')
  t.same(await (await post('/plain')).json(), PARSED)
  t.equal(await (await post('/bound', '{"n":1}')).json(), 2)
  t.equal(await (await post('/bound', 'n=2', FORM)).json(), 3)
  t.equal(await (await post('/bound', upload)).json(), 4)
})
