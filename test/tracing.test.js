import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import FastifyOtel from '@fastify/otel'
import {
  InMemorySpanExporter,
  NodeTracerProvider,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-node'
import axios from 'axios'
import Fastify from 'fastify'
import okapi, { conflict, err, errAsync, guard, ok, publicCache } from 'fastify-okapi'
import t from 'tap'

const ERRORS = 'tracing:fastify.request.handler:error'

function listen(t, listener = () => {}) {
  subscribe(ERRORS, listener)
  t.teardown(() => unsubscribe(ERRORS, listener))
}

async function build(t) {
  const app = Fastify({ forceCloseConnections: true })
  t.teardown(() => app.close())
  return app.register(okapi).then(() => ({ app }))
}

t.test('an unexpected err reaches the diagnostics channel once', async (t) => {
  const cause = new Error('database down')
  const seen = []
  listen(t, ({ error, reply }) => seen.push([error, reply.statusCode]))
  const { app } = await build(t)
  app.get('/sync', () => err(cause))
  app.get('/async', async () => err(cause))
  app.get('/thenable', () => errAsync(cause))
  app.get('/cached', { config: { cache: publicCache(60) } }, async () => err(cause))
  app.get('/guard', { preHandler: guard(() => err(cause)) }, () => 'passed')
  app.get('/expected', async () => err(conflict()))
  for (const url of ['/sync', '/async', '/thenable', '/cached', '/guard']) {
    t.match((await app.inject(url)).json(), { status: 500, instance: /^req-/ })
    t.strictSame(seen.splice(0), [[cause, 500]], url)
  }
  await app.inject('/expected')
  t.strictSame(seen, [])
})

t.test('a tracer changes no status', async (t) => {
  const { app: upstream } = await build(t)
  upstream.get('/', (_request, reply) => reply.code(401).send())
  const origin = await upstream.listen({ host: '127.0.0.1', port: 0 })
  const call = () => axios.get(origin, { proxy: false })
  const passOn = (_request, reply) =>
    call().catch((error) => Promise.reject(reply.code(error.status) && error))

  async function statuses(t, beforeRequests = () => {}) {
    const { app } = await build(t)
    app.get('/handler', call)
    app.get('/hook', { preHandler: call }, () => 'passed')
    app.get('/conditional', { config: { conditional: call } }, () => 'passed')
    app.get('/handler-sets', passOn)
    app.get('/hook-sets', { preHandler: passOn }, () => 'passed')
    await app.ready()
    beforeRequests()
    const urls = ['/handler', '/hook', '/conditional', '/handler-sets', '/hook-sets']
    return (await Promise.all(urls.map((url) => app.inject(url)))).map((each) => each.statusCode)
  }
  await t.test('without one', async (t) => {
    t.strictSame(await statuses(t), [500, 500, 500, 401, 401])
  })
  await t.test('with one', async (t) => {
    listen(t)
    t.strictSame(await statuses(t), [500, 500, 500, 401, 401])
  })
  await t.test("one that subscribes late passes on no upstream's status", async (t) => {
    t.strictSame((await statuses(t, () => listen(t))).slice(0, 4), [500, 500, 500, 401])
  })
})

for (const isFirst of [true, false]) {
  t.test(`@fastify/otel, registered ${isFirst ? 'before' : 'after'} Okapi`, async (t) => {
    const exporter = new InMemorySpanExporter()
    const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] })
    const otel = new FastifyOtel.FastifyOtelInstrumentation()
    otel.setTracerProvider(provider)
    const app = Fastify()
    t.teardown(() => app.close())
    for (const plugin of isFirst ? [otel.plugin(), okapi] : [okapi, otel.plugin()]) {
      await app.register(plugin)
    }
    const cached = { cache: publicCache(60), conditional: () => ({ etag: 1 }) }
    app.get('/books', { config: cached }, async function listBooks() {
      return ok([])
    })
    app.post('/books', { config: { replayBody: true } }, async function addBook() {
      return err(new Error('database down'))
    })

    async function spansOf(method) {
      exporter.reset()
      const { statusCode } = await app.inject({ method, url: '/books' })
      await provider.forceFlush()
      const spans = exporter.getFinishedSpans()
      const request = spans.find((span) => span.name === 'request')
      return {
        statuses: [statusCode, request.attributes['http.response.status_code']],
        handlers: spans.map((span) => span.name).filter((name) => name.startsWith('handler')),
        exceptions: request.events.map((event) => event.attributes['exception.message']),
      }
    }
    t.strictSame(await spansOf('GET'), {
      statuses: [200, 200],
      handlers: ['handler - listBooks'],
      exceptions: [],
    })
    t.strictSame(await spansOf('POST'), {
      statuses: [500, 500],
      handlers: ['handler - addBook'],
      exceptions: ['database down'],
    })
  })
}
