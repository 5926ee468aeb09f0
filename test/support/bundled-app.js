// The program that bundles.test.js bundles. It uses every feature that loads a dependency on first
// use or that reads the app's own set-up, and prints what it saw as JSON.
import { createHmac } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import Fastify from 'fastify'
import okapi, {
  err,
  events,
  file,
  fileField,
  jsonLines,
  ok,
  publicCache,
  verifyWebhook,
  webhooks,
} from 'fastify-okapi'
import * as v from 'valibot'
import * as z from 'zod'

const string = { type: 'string' }
const object = (properties) => ({ type: 'object', properties, required: Object.keys(properties) })
const Count = object({ n: { type: 'integer' } })
const User = object({ name: string, password: { ...string, writeOnly: true } })
const user = () => ({ name: 'Su', password: 'secret' })
const echo = ({ body }) => ({ body })
const fail = () => {
  throw new Error('secret')
}

async function createApp() {
  const app = Fastify()
  await app.register(okapi, { result: { errors: { SoldOut: 409 } } })
  // These come first, so that Fastify has set up its default compilers before the other routes.
  const stock = { schema: { body: Count, response: { 200: Count } }, config: { bind: false } }
  app.post('/stock', stock, ({ body }) => body)

  app.get('/ok', () => ok({ n: 1 }))
  app.get('/err', () => err({ type: 'SoldOut' }))
  app.get('/throws', fail)
  app.get('/file', () => file('a.txt', { root: process.cwd(), download: 'é.txt' }))
  app.get('/events', () => events([{ data: 1 }]))
  app.get('/lines', () => jsonLines([1, 2]))
  app.get('/blob', () => new Blob(['bytes']))
  app.post(
    '/count',
    { schema: { body: Count }, config: { bind: { accepts: ['json', 'xml'] } } },
    echo,
  )
  app.post('/text', { schema: { body: object({ a: string }) } }, echo)
  const Upload = object({ f: fileField({ types: ['application/pdf'] }) })
  app.post('/upload', { schema: { body: Upload } }, ({ body }) => body.f.type)
  const onDisk = { bodyLimit: 4_000_000, config: { bind: { uploads: 'disk' } } }
  app.post('/disk', { schema: { body: Upload }, ...onDisk }, async ({ body: { f } }) => {
    return `${f.type} ${await f.slice(-3).text()}`
  })
  app.get('/valibot', { schema: { query: v.object({ n: v.number() }) } }, ({ query }) => query)
  const zod = { query: z.object({ n: z.int() }), response: { 200: z.object({ n: z.int() }) } }
  app.get('/zod', { schema: zod }, ({ query }) => ({ ...query, extra: 1 }))
  app.get('/user', { schema: { response: { 200: User } } }, user)

  let version = 0
  const cache = publicCache(1, { staleWhileRevalidate: 60 })
  app.get('/cached', { config: { cache } }, () => ({ version: ++version }))
  app.post('/replay', { config: { replayBody: true } }, (request) => request.replay.text())
  app.post('/webhook', { onRequest: verifyWebhook(webhooks.github({ secret: 's' })) }, echo)

  await app.register(async (own) => {
    own.setErrorHandler((_error, _request, reply) => reply.code(418).send('own handler'))
    own.setValidatorCompiler(() => () => true)
    own.setSerializerCompiler(() => () => '"own serializer"')
    own.get('/own/throws', fail)
    own.post('/own/validator', { schema: { body: Count } }, echo)
    own.get('/own/serializer', { schema: { response: { 200: User } } }, user)
  })
  return app
}

async function main() {
  const app = await createApp()
  const get = (url) => app.inject(url)
  const post = (url, payload, type = 'application/json', headers = {}) =>
    app.inject({ method: 'POST', url, payload, headers: { 'content-type': type, ...headers } })
  const signature = `sha256=${createHmac('sha256', 's').update('{}').digest('hex')}`
  const form = '--b\r\nContent-Disposition: form-data; name=f; filename=a\r\n\r\n%PDF-1.4\r\n--b--'

  async function refreshed() {
    await get('/cached')
    for (;;) {
      await sleep(50)
      const response = await get('/cached')
      if (response.json().version > 1) return response
    }
  }

  const responses = {
    ok: await get('/ok'),
    err: await get('/err'),
    throws: await get('/throws'),
    file: await get('/file'),
    events: await get('/events'),
    lines: await get('/lines'),
    blob: await get('/blob'),
    invalid: await post('/count', '{"n":"1"}'),
    malformed: await post('/count', '{"n" 1}'),
    xml: await post('/count', '<a><n>1</n></a>', 'application/xml'),
    latin1: await post(
      '/text',
      Buffer.from('{"a":"é"}', 'latin1'),
      'application/json; charset=latin1',
    ),
    upload: await post('/upload', form, 'multipart/form-data; boundary=b'),
    diskUpload: await post(
      '/disk',
      form.replace('\r\n--b--', `${'end'.padStart(2_000_000)}$&`),
      'multipart/form-data; boundary=b',
    ),
    valibot: await get('/valibot?n=1'),
    zod: await get('/zod?n=1'),
    writeOnly: await get('/user'),
    replay: await post('/replay', '{ "n": 1.0 }'),
    signed: await post('/webhook', '{}', undefined, { 'x-hub-signature-256': signature }),
    unsigned: await post('/webhook', '{}'),
    ownHandler: await get('/own/throws'),
    ownValidator: await post('/own/validator', '{}'),
    ownSerializer: await get('/own/serializer'),
    refreshed: await refreshed(),
  }
  const lines = Object.entries(responses).map(([name, { statusCode, body, headers }]) => [
    name,
    `${statusCode} ${body} ${headers['content-disposition'] ?? headers['cache-status'] ?? ''}`.trim(),
  ])
  console.log(JSON.stringify(Object.fromEntries(lines)))
  await app.close()
}

// A CommonJS bundle cannot have a top-level await.
main()
