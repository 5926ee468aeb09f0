import { setTimeout } from 'node:timers/promises'
import fastifyCaching from '@fastify/caching'
import fastifyRedis from '@fastify/redis'
import { fastifyCachingStore, memoryStore, redisStore } from '@fastify-okapi/output-cache'
import Fastify from 'fastify'
import { RESP_TYPES } from 'redis'
import t from 'tap'
import { publicCache } from '#cache-control'
import {
  connect,
  connectNodeRedis,
  fill,
  NEEDS_REDIS,
  startRedis,
  startRedisCluster,
  times,
} from './store-support.js'
import { appWith, counted, statusOf, until } from './support.js'

const ODD = ['all', 'clock', 'purges', '*', '{a}', '{}', 'a b=c', 'a\nb', 'a\nc', '\0', '__proto__']
ODD.push("'); redis.call('FLUSHALL') --", '\ud800', '\ud801', '📚', 'x'.repeat(20_000))

const CONTRACT = {
  async 'gives back what it was given'(t, store) {
    t.equal(await store.get('a'), undefined)
    const bytes = Buffer.from(times(256, (n) => n))
    const head = { list: [1, 'two\n', null], nested: { é: true } }
    for (const body of ['', '\ufeffone\n€📚\0', bytes, Buffer.alloc(0)]) {
      const fields = { body, head, tags: ['x', 'y'], encoded: { gzip: bytes, br: Buffer.of(10) } }
      const entry = await fill(store, 'a', fields)
      t.ok(entry)
      t.strictSame(await store.get('a'), entry)
    }
    await store.delete('a')
    t.equal(await store.get('a'), undefined)
  },

  async 'lets entries and locks expire'(t, store) {
    const entry = await fill(store, 'a')
    t.ok(await store.set('a', entry, 20.5))
    await store.claim('a', 'one', 20.5)
    await setTimeout(40)
    t.equal(await store.get('a'), undefined)
    t.ok((await store.claim('a', 'two', 10)).isOwner)
  },

  async 'has one owner for a lock, who alone can release it'(t, store) {
    const takes = async (key, owner) => (await store.claim(key, owner, 5000)).isOwner
    t.same([await takes('l', 'one'), await takes('l', 'two')], [true, false])
    t.ok(await takes('m', 'two'))
    await store.release('l', 'two')
    t.notOk(await takes('l', 'two'))
    await store.release('l', 'one')
    t.ok(await takes('l', 'two'))
  },

  async 'purges by tag, and clears'(t, store) {
    const tags = times(60, (n) => ['every', `third-${n % 3}`])
    const left = async () =>
      (await Promise.all(tags.map((_, n) => store.get(`k${n}`)))).map((entry) => !!entry)
    await Promise.all(tags.map((list, n) => fill(store, `k${n}`, { tags: list })))
    await store.purge(['third-0', 'third-1', 'unknown'])
    await fill(store, 'later', { tags: ['third-0'] })
    t.same(
      await left(),
      tags.map((_, n) => n % 3 === 2),
    )
    t.ok(await store.get('later'))
    await store.clear()
    t.notOk((await left()).includes(true))
    t.ok(await fill(store, 'later'))
  },

  async 'refuses a fill that its own purge overtook, and no other'(t, store) {
    t.notOk(await fill(store, 'a', { tags: ['p', 'q'] }, () => store.purge(['q'])))
    t.notOk(await fill(store, 'a', {}, () => store.clear()))
    t.equal(await store.get('a'), undefined)
    t.ok(await fill(store, 'a', { tags: ['new', 'q'] }, () => store.purge(['other'])))
  },

  async 'keeps the later of two fills'(t, store) {
    t.notOk(await fill(store, 'a', { body: 'old' }, () => fill(store, 'a', { body: 'new' })))
    t.equal((await store.get('a')).body, 'new')
  },

  async 'adds an encoding to an entry, unless that was purged'(t, store) {
    const entry = { ...(await fill(store, 'a', { tags: ['e'] })), encoded: { br: Buffer.of(1) } }
    t.ok(await store.set('a', entry, 5000))
    t.strictSame(await store.get('a'), entry)
    await store.purge(['e'])
    t.notOk(await store.set('a', entry, 5000))
    t.equal(await store.get('a'), undefined)
  },

  async 'sets a variant under the claim of its URL'(t, store) {
    const entry = await fill(store, 'url')
    for (let n = 0; n < 20; n++) t.ok(await store.set(`url\n${n}`, entry, 5000))
  },

  async 'takes any text as a key or a tag'(t, store) {
    for (const text of ODD) await fill(store, text, { tags: [text], head: { text } })
    for (const text of ODD) {
      t.ok((await store.get(text))?.head.text === text)
      await store.purge([text])
      t.equal(await store.get(text), undefined)
    }
  },

  async 'serves an app'(t, store) {
    const app = await appWith(t, { store, storeTimeout: '5s' })
    counted(app, '/', publicCache(60, { tags: ['app'] }))
    const burst = async () =>
      (await Promise.all(times(5, () => app.inject('/')))).map((r) => r.body)
    t.same(await burst(), Array(5).fill('run 1'))
    await app.outputCache.invalidate('app')
    t.same(await burst(), Array(5).fill('run 2'))
    await until(() => app.outputCache.stats().stored === 2)
    t.equal(app.outputCache.stats().storeErrors, 0)
  },
}

/** This takes long, and does not depend on the client, so it runs once for each kind of store. */
const FLOOD = {
  async 'refuses an overtaken fill also after more purges than it can remember'(t, store) {
    const flood = async () => {
      await store.purge(['q'])
      await store.purge(times(10_100, (n) => `flood-${n}`))
    }
    t.notOk(await fill(store, 'a', { tags: ['q'] }, flood))
    t.ok(await fill(store, 'a', { tags: ['q'] }))
  },
}

async function keepsContract(t, store, more) {
  for (const [name, test] of Object.entries({ ...CONTRACT, ...more })) {
    await store.clear()
    await t.test(name, (t) => test(t, store))
  }
}

async function appOf(t, plugin, options) {
  const app = Fastify()
  t.teardown(() => app.close())
  await app.register(plugin, options)
  return app
}

// A Cluster takes seconds to form, which it does while the first tests run.
const cluster = NEEDS_REDIS.skip || startRedisCluster(t)

t.test('memoryStore meets the store contract', (t) =>
  keepsContract(t, memoryStore({ maxBytes: 2 ** 23 }), FLOOD),
)

t.test('fastifyCachingStore meets the store contract', async (t) => {
  const app = await appOf(t, fastifyCaching)
  await keepsContract(t, fastifyCachingStore(app), FLOOD)

  await t.test('a tag that the cache evicts revives no entry', async (t) => {
    const items = new Map()
    const cache = {
      await: true,
      get: async ({ id }) => ({ item: items.get(id) }),
      set: async ({ id }, item) => items.set(id, item),
      delete: async ({ id }) => items.delete(id),
    }
    const store = fastifyCachingStore({ cache })
    await fill(store, 'a', { tags: ['x'] })
    t.ok(await store.get('a'))
    await store.purge(['x'])
    for (const id of items.keys()) if (id.startsWith('purged:')) items.delete(id)
    await fill(store, 'b', { tags: ['x'] })
    t.equal(await store.get('a'), undefined)
  })
})

t.test('redisStore meets the store contract', NEEDS_REDIS, async (t) => {
  const redis = await startRedis(t)
  const unusual = { keyPrefix: 'app:', enableAutoPipelining: true }
  const numbers = { stringNumbers: true }
  const typeMapping = { [RESP_TYPES.NUMBER]: String }
  const ofNodeRedis = { keyPrefix: 'app:', RESP: 2, commandOptions: { typeMapping } }
  const clients = {
    'one server': [() => connect(t, redis), FLOOD],
    'unusual options': [() => connect(t, redis, { ...unusual, ...numbers })],
    'a Cluster': [async () => connect(t, await cluster), FLOOD],
    'a Cluster with unusual options': [
      async () =>
        connect(t, await cluster, { ...unusual, scaleReads: 'all', redisOptions: numbers }),
    ],
    'node-redis': [() => connectNodeRedis(t, redis), FLOOD],
    'node-redis with unusual options': [() => connectNodeRedis(t, redis, ofNodeRedis)],
    'a node-redis cluster': [async () => connectNodeRedis(t, await cluster), FLOOD],
    'a node-redis cluster with unusual options': [
      async () => connectNodeRedis(t, await cluster, { ...ofNodeRedis, useReplicas: true }),
    ],
  }
  for (const [name, [open, more]] of Object.entries(clients)) {
    // A prefix keeps each client from meeting the locks that the one before it left.
    const options = { prefix: `${name}:` }
    await t.test(name, async (t) => keepsContract(t, redisStore(await open(), options), more))
  }
  await t.test('redisStore works with the client of @fastify/redis', async (t) => {
    const app = await appOf(t, fastifyRedis, { url: redis.url })
    await keepsContract(t, redisStore(app.redis, { prefix: 'shop:' }))
  })
})

t.test('ioredis and node-redis share entries, locks and purges', NEEDS_REDIS, async (t) => {
  for (const server of [await startRedis(t), await cluster]) {
    const options = { keyPrefix: 'both:' }
    const clients = [await connect(t, server, options), await connectNodeRedis(t, server, options)]
    const stores = clients.map((client) => redisStore(client))
    for (const [one, other] of [stores, stores.toReversed()]) {
      const keys = times(20, (n) => `key ${n}`)
      const fields = { tags: ['x'], body: Buffer.of(0, 10, 255) }
      const entries = await Promise.all(keys.map((key) => fill(one, key, fields)))
      t.strictSame(await Promise.all(keys.map((key) => other.get(key))), entries)
      await other.purge(['x'])
      t.same((await Promise.all(keys.map((key) => one.get(key)))).filter(Boolean), [])
      t.ok((await one.claim('locked', 'one', 5000)).isOwner)
      t.notOk((await other.claim('locked', 'other', 5000)).isOwner)
      await other.release('locked', 'one')
    }
  }
})

t.test('a purge holds while a Cluster moves its slot', NEEDS_REDIS, async (t) => {
  const nodes = await cluster
  const store = redisStore(await connect(t, nodes, { maxRedirections: 3 }), { prefix: 'moved:' })
  const fills = t.capture(store, 'set', store.set)
  const writer = await appWith(t, { store, storeTimeout: '5s' })
  const reader = await appWith(t, { store, storeTimeout: '5s' })
  counted(reader, '/', publicCache(60, { tags: ['books'] }))
  await until(async () => statusOf(await reader.inject('/')) === 'okapi; hit')

  const masters = await Promise.all(nodes.map((node) => connect(t, node)))
  const entries = await Promise.all(masters.map((master) => master.keys('moved:*entry:*')))
  const source = masters[entries.findIndex((keys) => keys.length > 0)]
  const target = masters.find((master) => master !== source)
  const slot = await source.cluster('KEYSLOT', entries.flat()[0])
  const targetId = await target.cluster('MYID')
  const move = (keys) => source.migrate('127.0.0.1', target.options.port, '', 0, 5000, 'KEYS', keys)

  await target.cluster('SETSLOT', slot, 'IMPORTING', await source.cluster('MYID'))
  await source.cluster('SETSLOT', slot, 'MIGRATING', targetId)
  await move(await source.keys('moved:*purges'))
  await writer.outputCache.invalidate('books')
  await move(entries.flat())
  const [{ args }] = fills()
  await t.rejects(
    store.set(...args),
    /Too many Cluster redirections/,
    'no fill runs on the node without its tags',
  )
  await move(await source.cluster('GETKEYSINSLOT', slot, 1000))
  for (const master of [target, source]) await master.cluster('SETSLOT', slot, 'NODE', targetId)
  await t.resolves(until(async () => (await reader.inject('/')).body !== 'run 1'))
})

t.test('a store with invalid arguments throws when it is created', async (t) => {
  const client = { defineCommand() {} }
  t.throws(() => redisStore({}), /must be an ioredis client/)
  t.throws(() => redisStore(client, { prefix: 'a{}' }), /prefix/)
  t.throws(() => fastifyCachingStore(Fastify()), /await @fastify\/caching first/)
  t.throws(() => memoryStore({ maxBytes: 0 }), /maxBytes/)
})
