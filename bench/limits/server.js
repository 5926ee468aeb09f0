// The app that bench/limits.js sends to. Every limit is at its default, but for the routes under
// /roomy, which leave space for a body of ten times the usual size.
import { setTimeout } from 'node:timers/promises'
import Fastify from 'fastify'
import okapi, { fileField, memoryStore, publicCache, verifyWebhook, webhooks } from 'fastify-okapi'
import outputCache from 'fastify-okapi/output-cache'
import * as z from 'zod'

const MIB = 1024 * 1024
const object = (properties) => ({ type: 'object', properties, required: Object.keys(properties) })
const Item = object({ name: { type: 'string' }, count: { type: 'integer' } })
const Order = object({ items: { type: 'array', items: Item } })
const ZodOrder = z.object({ items: z.array(z.object({ name: z.string(), count: z.int() })) })
const Anything = { type: 'object' }
const Tree = { type: 'object', properties: { a: { $ref: '#' } } }
const Upload = object({ file: fileField({ maxBytes: 100_000 }) })
const config = { bind: { accepts: ['json', 'form', 'multipart', 'xml'] } }
const cached = { config: { cache: publicCache('1h') } }

const app = Fastify()
await app.register(okapi)

const countItems = ({ body }) => ({ items: body.items.length })
const taken = () => 'taken'
app.post('/order', { schema: { body: Order }, config }, countItems)
app.post('/zod/order', { schema: { body: ZodOrder } }, countItems)
app.post('/roomy/order', { schema: { body: Order }, config, bodyLimit: 8 * MIB }, countItems)
app.post('/anything', { schema: { body: Anything, querystring: Anything }, config }, taken)
app.post('/tree', { schema: { body: Tree }, config }, taken)
app.post('/upload', { schema: { body: Upload } }, taken)
app.post('/replay', { config: { replayBody: true } }, async ({ replay }) => replay.bytes())

const onRequest = verifyWebhook(webhooks.stripe({ secret: process.env.SECRET }))
app.post('/webhook', { onRequest }, taken)

app.get('/bytes/:count', cached, ({ params }) => Buffer.alloc(Number(params.count)))

let fills = 0
app.get('/slow-fill', cached, async () => {
  const fill = ++fills
  if (fill === 1) await setTimeout(11_000)
  return `fill ${fill}`
})

await app.register(async (scope) => {
  const store = Object.assign(memoryStore(), { get: () => new Promise(() => {}) })
  await scope.register(outputCache, { store })
  scope.get('/silent-store', cached, taken)
})

process.on('message', () => {
  const { user, system } = process.cpuUsage()
  process.send((user + system) / 1000)
})
process.once('disconnect', () => process.exit())
process.send(await app.listen({ host: '127.0.0.1', port: 0 }))
