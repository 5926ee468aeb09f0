import { createHook } from 'node:async_hooks'
import { setTimeout } from 'node:timers/promises'
import { memoryStore, redisStore } from '@fastify-okapi/output-cache'
import t from 'tap'
import { publicCache } from '#cache-control'
import { connect, NEEDS_REDIS, startRedis, times } from './store-support.js'
import { appWith, counted, gate, statusOf, until } from './support.js'

const POLICY = publicCache(60, { tags: ['books'] })

const hang = () => new Promise(() => {})
const DOWN = new Error('down')
const reject = () => Promise.reject(DOWN)
const isHit = async (app) => statusOf(await app.inject('/')) === 'okapi; hit'

/** A memory store whose methods a test can replace. `real` has the original methods. */
function faultyStore() {
  const real = memoryStore()
  return { real, store: { ...real } }
}

async function shop(t, store, options) {
  const lines = []
  const logger = { level: 'warn', stream: { write: (line) => lines.push(JSON.parse(line).msg) } }
  const app = await appWith(t, { store, storeTimeout: '50ms', ...options }, { logger })
  let version = 0
  const route = counted(app, '/', POLICY, () => String(version))
  app.post('/write', { config: { invalidates: ['books'] } }, async () => String(++version))
  const write = async () => (await app.inject({ method: 'POST', url: '/write' })).body
  return { app, lines, route, write, read: async () => (await app.inject('/')).body }
}

t.test('Redis fails under load', NEEDS_REDIS, async (t) => {
  const outages = {
    'killed and restarted empty': (redis) => [redis.kill, redis.start],
    'killed and restarted with its old entries': (redis, client) => [
      () => client.save().then(redis.kill),
      redis.start,
    ],
    frozen: (redis) => [redis.freeze, redis.thaw],
  }
  t.jobs = 3
  for (const [name, outage] of Object.entries(outages)) {
    t.test(name, async (t) => {
      const redis = await startRedis(t)
      // Without retries of its own, the client leaves the delivery of a purge to Okapi.
      const options = {
        retryStrategy: () => 50,
        ...(/old/.test(name) && { maxRetriesPerRequest: 0 }),
      }
      const client = await connect(t, redis, options)
      const [stop, resume] = outage(redis, client)
      const { app, lines, read, write } = await shop(t, redisStore(client))
      await until(() => isHit(app))

      let least = 0
      let isOver = false
      const faults = []
      const load = times(8, async () => {
        for (let sent = 0; sent < 2000 && !isOver; sent++) {
          const expected = least
          const body = await Promise.race([read(), setTimeout(3000, 'hung', { ref: false })])
          if (!(Number(body) >= expected)) faults.push(body)
          await setTimeout(5)
        }
      })
      await stop()
      least = Number(await write())
      await setTimeout(700)
      await resume()
      await until(() => isHit(app))
      isOver = true
      await Promise.all(load)
      t.same(faults, [])
      t.equal(await read(), '1')
      t.match(lines[0], /store failed/)
    })
  }
})

t.test('no fault of a store fails a request', async (t) => {
  const entry = { since: 1, tags: [], body: 'junk', encoded: {} }
  const freshness = { bornAt: Date.now(), lifetime: 1e9 }
  const head = { status: 200, headers: {}, removed: [], validators: '', freshness }
  const garbage = [
    ...[undefined, null, 7, 'junk', [], { isOwner: true, since: Number.NaN }],
    ...[
      { variesBy: [null] },
      { ...head, status: 9 },
      { ...head, removed: [1] },
      { ...head, vary: 1 },
    ].map((value) => ({ ...entry, head: value })),
    { ...entry, head, body: {} },
    { ...entry, head, encoded: { gzip: 1 } },
  ]
  const throws = () => {
    throw DOWN
  }
  // biome-ignore lint/suspicious/noThenProperty: a broken thenable is one of the faults
  const faults = [throws, reject, hang, () => Promise.reject(), () => ({ then: throws })]
  const answers = garbage.flatMap((value) => [() => value, async () => value])
  for (const method of ['get', 'set', 'claim', 'release', 'purge']) {
    const list = method === 'purge' ? faults : [...faults, ...answers]
    const seen = await Promise.all(
      list.map(async (fault) => {
        const store = { ...faultyStore().store, [method]: fault }
        const { app, read, write } = await shop(t, store, { waitTimeout: '100ms' })
        const bodies = [...(await Promise.all(times(3, read))), await write(), await read()]
        await app.close()
        return bodies.join()
      }),
    )
    t.same(seen, Array(list.length).fill('0,0,0,1,1'), method)
  }
})

t.test('the circuit breaker allows a failing store one call for each cool-down', async (t) => {
  const { store } = faultyStore()
  let calls = 0
  store.get = () => ++calls && hang()
  const { read, lines } = await shop(t, store)
  await Promise.all(times(3, read))
  await setTimeout(550)
  await Promise.all(times(20, read))
  t.equal(calls, 4)
  t.ok(lines.length < calls)
})

t.test('a blocked event loop does not count as a Redis timeout', NEEDS_REDIS, async (t) => {
  const store = redisStore(await connect(t, await startRedis(t)))
  const { app } = await shop(t, store)
  await until(() => isHit(app))
  const { get } = store
  store.get = (key) => {
    queueMicrotask(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200))
    return get(key)
  }
  await new Promise(setImmediate)
  t.ok(await isHit(app))
})

t.test('an undelivered purge hides only what it covers, until it is delivered', async (t) => {
  const { store, real } = faultyStore()
  const { app, read, write } = await shop(t, store)
  const other = counted(app, '/other', publicCache(60))
  const peer = await shop(t, real)
  await Promise.all([read(), app.inject('/other')])
  store.purge = reject
  await write()
  t.equal(await read(), '1')
  await app.inject('/other')
  t.equal(other.runs, 1)
  t.ok(await isHit(peer.app))
  store.purge = real.purge
  await until(async () => !(await isHit(peer.app)))
})

t.test('a read that began while a purge was pending is not served after it', async (t) => {
  const { store, real } = faultyStore()
  const { read, write } = await shop(t, store, { storeTimeout: '5s' })
  await read()
  store.purge = reject
  await write()
  const delivered = gate()
  store.get = async (key) => {
    const entry = real.get(key)
    store.purge = (tags) => delivered.open(real.purge(tags))
    await delivered.opened
    await setTimeout(1)
    return entry
  }
  const [body] = await Promise.all([read(), setTimeout(300)])
  t.equal(body, '1')
})

t.test('a flood of purges becomes one clear, but only if the store fails', async (t) => {
  const { store, real } = faultyStore()
  let clears = 0
  store.clear = () => ++clears && real.clear()
  const { app } = await shop(t, store)
  const tags = times(1100, (n) => `${n}`.padEnd(1000, '-'))
  const flood = () => Promise.all(tags.map((tag) => app.outputCache.invalidate(tag)))
  await flood()
  t.equal(clears, 0)
  store.purge = reject
  await flood()
  await until(() => clears > 0)
  await until(() => isHit(app))
})

t.test('a lock that is granted too late is released', async (t) => {
  const { store, real } = faultyStore()
  const released = []
  store.claim = (...given) => setTimeout(100, real.claim(...given))
  store.release = (key) => released.push(key)
  const { read } = await shop(t, store)
  t.equal(await read(), '0')
  await until(() => released.length === 1)
})

t.test('closing leaves no timer, and logs the purges that were lost', async (t) => {
  const timers = new Set()
  const hook = createHook({
    init(id, type) {
      if (type === 'Timeout' && /\/(dist|src)\//.test(new Error().stack)) timers.add(id)
    },
    destroy: (id) => timers.delete(id),
  })
  const { store } = faultyStore()
  const { app, read, write, lines } = await shop(t, store, { storeTimeout: '200ms' })
  await app.ready()
  hook.enable()
  t.teardown(() => hook.disable())
  Object.assign(store, { set: hang, release: hang, purge: reject })
  await read()
  await write()
  t.ok(timers.size >= 3, 'a call, a flight and a retry')
  await app.close()
  await new Promise(setImmediate)
  await new Promise(setImmediate)
  t.equal(timers.size, 0)
  t.match(lines.at(-1), /purges that the output cache store never confirmed/)
})
