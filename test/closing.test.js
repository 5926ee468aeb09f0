// Each test brings an app into a state in which Okapi holds something, sees that it does, and closes it.
import { createHmac } from 'node:crypto'
import { once } from 'node:events'
import http from 'node:http'
import { PassThrough } from 'node:stream'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import fastifyRedis from '@fastify/redis'
import Fastify from 'fastify'
import okapi, {
  file,
  memoryStore,
  ok,
  publicCache,
  redisStore,
  verifyWebhook,
  webhooks,
} from 'fastify-okapi'
import t from 'tap'
import { seesDescriptors, watchLeftovers } from './support/leftovers.js'
import { NEEDS_REDIS, startRedis } from './support/redis.js'
import { eventually } from './support/waiting.js'

const NEEDS_PROC = { skip: !seesDescriptors && 'needs /proc to list descriptors' }
const CACHED = { config: { cache: publicCache('1m') } }
const LARGE_BODY = JSON.stringify({ text: 'x'.repeat(200_000) })

const never = () => new Promise(() => {})

/** An app with all plugins, watched from its start. */
async function watchedApp(t, outputCache = {}) {
  const leftovers = watchLeftovers()
  const app = Fastify({ forceCloseConnections: true })
  t.teardown(() => app.close().finally(leftovers.stop))
  await app.register(okapi, { outputCache, replayBody: { memoryLimit: 1000 } })

  let origin
  /** Sends a request on a connection of its own. One that `app.close()` cuts off never settles. */
  async function send(method, body, headers) {
    origin ??= app.listen({ host: '127.0.0.1', port: 0 })
    const request = http.request(await origin, {
      method,
      headers: { ...(body && { 'content-type': 'application/json' }), ...headers },
      agent: false,
    })
    const response = await once(request.end(body), 'response').then(([first]) => first, never)
    return { status: response.statusCode, body: await text(response).catch(never) }
  }

  /** This is the check that follows the closing too, so each test shows that it can fail. */
  async function holdsTimers(count = 1) {
    const holds = async () => (await leftovers.timers()).length >= count
    t.ok(await eventually(holds), `Okapi has at least ${count} timers`)
  }
  const files = () => leftovers.descriptors().filter((target) => !target.startsWith('socket:'))

  async function closesCleanly() {
    await app.close()
    t.same(files(), [], 'no file is left')
    t.same(await leftovers.timers(), [], 'no timer is left')
    // A connection takes a moment to end.
    await eventually(() => leftovers.descriptors().length === 0, 1000)
    t.same(leftovers.descriptors(), [], 'no connection is left')
  }
  return { app, send, leftovers, files, holdsTimers, closesCleanly }
}

/** A store in a Redis of its own. The client is older than the watch, as it is not Okapi's to close. */
async function storeInRedis(t) {
  const server = await startRedis(t)
  const { redis } = await Fastify().register(fastifyRedis, { url: server.url })
  redis.on('error', () => {})
  t.teardown(() => redis.disconnect())
  return { server, store: redisStore(redis) }
}

t.test("the check tells Okapi's timers from a handler's, unref'd as both are", async (t) => {
  const { app, send, leftovers, holdsTimers } = await watchedApp(t)
  app.get('/', CACHED, () => sleep(60_000, undefined, { ref: false }))
  void send('GET')
  await holdsTimers()
  const timers = await leftovers.timers()
  t.equal(timers.length, 1)
  t.match(timers[0], /^packages\/okapi\/dist\/bundle\/.+:\d+$/)
})

t.test('close() leaves nothing after ordinary requests to every plugin', async (t) => {
  const { app, send, closesCleanly } = await watchedApp(t)
  const schema = { body: { type: 'object', required: ['text'] } }
  const onRequest = verifyWebhook(webhooks.hmac({ secret: 'secret', header: 'x-signature' }))
  app.get('/', CACHED, () => file('closing.test.js', { root: import.meta.dirname }))
  app.post('/', { schema, onRequest }, async (request) => ok(await request.replay.text()))

  const post = (body, signed = body) => {
    const signature = createHmac('sha256', 'secret').update(signed).digest('hex')
    return send('POST', body, { 'x-signature': signature })
  }
  t.equal((await send('GET')).status, 200)
  t.equal((await send('GET')).status, 200)
  t.equal((await post(LARGE_BODY)).status, 200)
  t.equal((await post('{}')).status, 400)
  t.equal((await post('{}', 'another body')).status, 401)
  await closesCleanly()
})

t.test(
  'close() leaves nothing with a spilled body whose reader was abandoned',
  NEEDS_PROC,
  async (t) => {
    const { app, send, files, holdsTimers, closesCleanly } = await watchedApp(t)
    app.post('/', { config: { replayBody: true } }, async (request) => {
      const reader = request.replay.stream().on('error', () => {})
      await reader[Symbol.asyncIterator]().next()
      return ok()
    })
    t.equal((await send('POST', LARGE_BODY)).status, 204)
    await holdsTimers()
    t.equal(files().length, 1)
    await closesCleanly()
  },
)

t.test('close() leaves nothing with a spilled body whose handler hangs', NEEDS_PROC, async (t) => {
  const { app, send, files, closesCleanly } = await watchedApp(t)
  app.post('/', { config: { replayBody: true } }, never)
  void send('POST', LARGE_BODY)
  t.ok(await eventually(() => files().length === 1))
  await closesCleanly()
})

const STORES = [
  ['memory', {}, async () => ({ store: memoryStore() })],
  ['Redis', NEEDS_REDIS, storeInRedis],
]

for (const [name, needs, openStore] of STORES) {
  t.test(`with a fill that others wait for, in ${name}`, needs, async (t) => {
    const { store } = await openStore(t)
    const { app, send, holdsTimers, closesCleanly } = await watchedApp(t, {
      store,
      storeTimeout: '10s',
    })
    let arrivals = 0
    let runs = 0
    app.addHook('preHandler', async () => void arrivals++)
    app.get('/', CACHED, () => {
      runs++
      return never()
    })
    for (let client = 0; client < 4; client++) void send('GET')
    t.ok(await eventually(() => arrivals === 4 && runs === 1))
    // A store answers in order, so after this every look-up has missed and its request is waiting.
    await store.get('any key')
    await holdsTimers(4)
    await closesCleanly()
  })

  t.test(`with a refresh behind a stale hit, in ${name}`, needs, async (t) => {
    const { store } = await openStore(t)
    const { app, send, holdsTimers, closesCleanly } = await watchedApp(t, {
      store,
      storeTimeout: '10s',
    })
    const cache = publicCache(0, { staleWhileRevalidate: '1m' })
    let runs = 0
    app.get('/', { config: { cache } }, () => (++runs === 1 ? 'first' : never()))
    await send('GET')
    t.ok(await eventually(() => app.outputCache.stats().stored === 1))
    t.equal((await send('GET')).body, 'first')
    t.ok(await eventually(() => runs === 2))
    await holdsTimers()
    await closesCleanly()
  })
}

t.test("close() leaves nothing with a wait for another instance's fill", async (t) => {
  const store = { ...memoryStore(), claim: () => ({ isOwner: false, since: 0 }) }
  const { app, send, holdsTimers, closesCleanly } = await watchedApp(t, { store })
  app.get('/', CACHED, never)
  void send('GET')
  await holdsTimers(2)
  await closesCleanly()
})

t.test(
  'close() leaves nothing with a store call that has timed out, and one under way',
  NEEDS_REDIS,
  async (t) => {
    const { server, store } = await storeInRedis(t)
    const { app, send, holdsTimers, closesCleanly } = await watchedApp(t, {
      store,
      storeTimeout: '100ms',
    })
    app.get('/', CACHED, () => 'made')
    server.freeze()
    t.equal((await send('GET')).body, 'made')
    t.equal(app.outputCache.stats().storeErrors, 1)
    void app.outputCache.invalidate('books')
    await holdsTimers()
    await closesCleanly()
  },
)

t.test(
  'close() leaves nothing with a purge that is being retried, as Redis is dead',
  NEEDS_REDIS,
  async (t) => {
    const { server, store } = await storeInRedis(t)
    const { app, holdsTimers, closesCleanly } = await watchedApp(t, { store, storeTimeout: '20ms' })
    await app.ready()
    await server.kill()
    await app.outputCache.invalidate('books')
    t.ok(await eventually(() => app.outputCache.stats().storeErrors > 1), 'a retry has failed too')
    await holdsTimers()
    await closesCleanly()
  },
)

t.test('close() leaves nothing with a fill whose stream has stalled', async (t) => {
  const { app, send, holdsTimers, closesCleanly } = await watchedApp(t)
  const source = new PassThrough()
  source.write('the start')
  app.get('/', CACHED, () => source)
  void send('GET')
  await holdsTimers(2)
  await closesCleanly()
  t.ok(source.destroyed, 'the source is let go, as it may be a file or a connection')
})

t.test('close() leaves nothing with a stream that begins after the closing', async (t) => {
  const { app, send, leftovers, holdsTimers, closesCleanly } = await watchedApp(t)
  let answer
  app.get('/', CACHED, () => new Promise((resolve) => (answer = resolve)))
  void send('GET')
  await holdsTimers()
  await closesCleanly()
  const source = new PassThrough()
  answer(source)
  t.ok(await eventually(() => source.destroyed, 1000), 'the source is let go')
  t.same(await leftovers.timers(), [], 'no timer is set afterwards')
})

t.test('close() leaves nothing with a compressed copy that has stalled', async (t) => {
  const { app, send, holdsTimers, closesCleanly } = await watchedApp(t)
  const compressed = new PassThrough()
  async function onSend(_request, reply) {
    reply.header('content-encoding', 'gzip')
    return compressed
  }
  app.get('/', { ...CACHED, onSend }, () => 'made')
  void send('GET')
  t.ok(await eventually(() => app.outputCache.stats().stored === 1))
  await holdsTimers()
  await closesCleanly()
  t.ok(await eventually(() => compressed.destroyed, 1000))
})

t.test(
  'close() leaves nothing with a streamed refresh, whose stale entry other instances still need',
  async (t) => {
    const store = memoryStore()
    const options = { config: { cache: publicCache(0, { staleWhileRevalidate: '1m' }) } }
    const { app, send, closesCleanly } = await watchedApp(t, { store })
    const source = new PassThrough()
    let runs = 0
    app.get('/', options, () => (++runs === 1 ? 'first' : source))
    await send('GET', undefined, { host: 'shop' })
    await send('GET', undefined, { host: 'shop' })
    t.ok(await eventually(() => source.readableFlowing))
    await closesCleanly()

    const other = await watchedApp(t, { store })
    other.app.get('/', options, () => 'made anew')
    t.equal((await other.send('GET', undefined, { host: 'shop' })).body, 'first')
  },
)

t.test('a client that is still reading a streamed fill gets all of it', async (t) => {
  const app = Fastify()
  await app.register(okapi)
  const source = new PassThrough()
  source.write('the start, ')
  app.get('/', CACHED, () => source)
  // A server that is not the app's own does not hold the closing up, so the cache closes first.
  await app.ready()
  const server = http.createServer(app.routing).listen(0, '127.0.0.1')
  t.teardown(() => server.close())
  await once(server, 'listening')
  const request = http.get({ host: '127.0.0.1', port: server.address().port, agent: false })
  const [response] = await once(request, 'response')
  await app.close()
  source.end(LARGE_BODY)
  t.ok((await text(response)) === `the start, ${LARGE_BODY}`)
})

t.test('close() leaves nothing with a look-up under way, whose handler then hangs', async (t) => {
  const store = { ...memoryStore(), get: () => sleep(100) }
  const { app, send, holdsTimers, closesCleanly } = await watchedApp(t, { store })
  app.get('/', CACHED, never)
  void send('GET')
  await holdsTimers()
  await closesCleanly()
})

t.test("close() leaves nothing with a poll for another instance's fill under way", async (t) => {
  let reads = 0
  const get = () => (++reads > 5 ? sleep(100) : undefined)
  const store = { ...memoryStore(), get, claim: () => ({ isOwner: false, since: 0 }) }
  const { app, send, closesCleanly } = await watchedApp(t, { store })
  app.get('/', CACHED, () => 'made')
  void send('GET')
  t.ok(await eventually(() => reads > 5))
  await closesCleanly()
})

t.test('close() leaves nothing with a fill that ends after the closing', async (t) => {
  const release = t.captureFn(never)
  const store = { ...memoryStore(), release }
  const { app, send, leftovers, holdsTimers, closesCleanly } = await watchedApp(t, { store })
  let answer
  app.get('/', CACHED, () => new Promise((resolve) => (answer = resolve)))
  void send('GET')
  await holdsTimers()
  await closesCleanly()
  answer('late')
  t.same(await leftovers.timers(), [], 'no timer is set afterwards')
  t.equal(release.calls.length, 1, 'its key is unlocked all the same')
})
