import { readFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import { redisStore } from '@fastify-okapi/output-cache'
import t from 'tap'
import { publicCache } from '#cache-control'
import { formatApp, TEXT } from './fixtures/redis-format-app.js'
import { connect, connectNodeRedis, fill, NEEDS_REDIS, startRedis, times } from './store-support.js'
import { appWith, counted, statusOf, until } from './support.js'

const GZIP = { 'accept-encoding': 'gzip' }

async function setUp(t) {
  const client = await connect(t, await startRedis(t))
  return { client, store: redisStore(client) }
}

const unlocked = (client) => until(async () => (await client.keys('*lock:*')).length === 0)

t.test(
  'every key has the prefix and expires, a tag not before its entries',
  NEEDS_REDIS,
  async (t) => {
    const { client, store } = await setUp(t)
    await store.purge(['x', 'y'])
    const entry = await fill(store, 'a', { tags: ['x'] })
    await store.set('a\nlong', entry, 9e9)
    await store.set('a\nshort', entry, 5000)
    await store.claim('b', 'owner', 5000)
    const keys = await client.keys('*')
    t.equal(keys.length, 7)
    for (const key of keys) {
      t.match(key, /^okapi:\{0\}:[\w:-]+$/)
      t.ok((await client.pttl(key)) > (/:(all|tag:.*)$/.test(key) ? 8e9 : 0), key)
    }
    t.equal(await redisStore(client, { prefix: 'other:' }).get('a'), undefined)
  },
)

t.test('a flood of purges leaves one key of bounded size', NEEDS_REDIS, async (t) => {
  const { client, store } = await setUp(t)
  for (let round = 0; round < 15; round++) await store.purge(times(1000, (n) => `${round}-${n}`))
  t.same(await client.keys('*'), ['okapi:{0}:purges'])
  t.ok((await client.zcard('okapi:{0}:purges')) <= 10_001)
})

t.test(
  'damage to any key costs a miss at most, and the next fill repairs it',
  NEEDS_REDIS,
  async (t) => {
    const { client, store } = await setUp(t)
    const app = await appWith(t, { store, storeTimeout: '5s' })
    const route = counted(app, '/', publicCache(60, { tags: ['x'] }), () => 'whole')
    const rewrite = (change) => async (key) => {
      const value = (await client.type(key)) === 'string' ? await client.get(key) : ''
      await client.set(key, change(value))
    }
    const damages = {
      evicted: (key) => client.del(key),
      empty: rewrite(() => ''),
      garbage: rewrite(() => 'a b=c\n{'),
      truncated: rewrite((value) => value.slice(0, -2)),
      'one changed byte': rewrite((value) => `${value.slice(0, -1)}!`),
      'another version': rewrite((value) => `okapi2${value.slice(6)}`),
      'from the future': rewrite((value) => value.replace(/\d{16}/, '9'.repeat(30)).slice(0, -1)),
      'a list': (key) => client.multi().del(key).rpush(key, 'x').exec(),
      'a sorted set': (key) => client.multi().del(key).zadd(key, 'inf', 'clock', 1, 'all').exec(),
    }
    await app.inject('/')
    await unlocked(client)
    const keys = await client.keys('*')
    keys.push(keys.find((key) => key.includes('entry:')).replace('entry:', 'lock:'))
    for (const [name, damage] of Object.entries(damages)) {
      for (const key of keys) {
        await damage(key)
        // Only a fill reads these two.
        if (/lock:|purges/.test(key)) await client.del(keys.filter((other) => /entry:/.test(other)))
        const { runs } = route
        const miss = await app.inject('/')
        await unlocked(client)
        const hit = await app.inject('/')
        const seen = [miss.body, hit.body, statusOf(hit), route.runs - runs]
        t.same(seen, ['whole', 'whole', 'okapi; hit', 1], `${name}: ${key}`)
        for (const left of await client.keys('*')) t.not(await client.pttl(left), -1)
      }
    }
    t.equal(app.outputCache.stats().storeErrors, 0)
  },
)

t.test(
  'a Redis eviction restores no purged entry, and admits no fill that began before a purge',
  NEEDS_REDIS,
  async (t) => {
    const { client, store } = await setUp(t)
    for (const pattern of ['*tag:*', '*all', '*purges', '*']) {
      await fill(store, 'old', { tags: ['x'] })
      const overtaken = await fill(store, 'slow', { tags: ['x'] }, async () => {
        await store.purge(['x'])
        for (const key of await client.keys(pattern)) await client.del(key)
        t.ok(await fill(store, 'new', { tags: ['x'] }))
      })
      t.same([overtaken, await store.get('old')], [undefined, undefined], pattern)
    }
  },
)

t.test('a purge holds when the clock of Redis goes back', NEEDS_REDIS, async (t) => {
  const { client, store } = await setUp(t)
  const { since } = await fill(store, 'a')
  await client.zadd('okapi:{0}:purges', since + 3.6e9, 'clock')
  t.notOk(await fill(store, 'a', { tags: ['x'] }, () => store.purge(['x'])))
  t.ok(await fill(store, 'a', { tags: ['x'] }))
})

t.test('a Redis that is full still purges', NEEDS_REDIS, async (t) => {
  const { client, store } = await setUp(t)
  await fill(store, 'a', { tags: ['x'] })
  await client.config('SET', 'maxmemory', 1)
  await t.rejects(client.set('other', 1), /OOM/)
  await store.purge(['x'])
  t.equal(await store.get('a'), undefined)
})

t.test('a hit is one round trip, also a varied and a compressed one', NEEDS_REDIS, async (t) => {
  const { client, store } = await setUp(t)
  const { app, text } = await formatApp(t, store)
  const count = async () => {
    const calls = (await client.info('commandstats')).matchAll(/cmdstat_eval\w*:calls=(\d+)/g)
    return [...calls].reduce((sum, [, n]) => sum + Number(n), 0)
  }
  await app.inject('/bytes')
  await text(GZIP)
  await until(async () => {
    const values = await client.mget(await client.keys('*entry:*'))
    return values.some((value) => value.includes('["gzip"'))
  })
  await unlocked(client)
  for (const request of [() => app.inject('/bytes'), () => text(), () => text(GZIP)]) {
    const before = await count()
    t.equal(statusOf(await request()), 'okapi; hit')
    t.equal((await count()) - before, 1)
  }
})

t.test('scripts declare their keys, except the tags that a read checks', NEEDS_REDIS, async (t) => {
  const { client, store } = await setUp(t)
  const monitor = await client.monitor()
  t.teardown(() => monitor.disconnect())
  const commands = []
  monitor.on('monitor', (_time, args, source) => commands.push({ args, source }))
  /** Returns the commands that the scripts of `work` ran on keys that they had not declared. */
  async function undeclared(work) {
    await work()
    await client.ping()
    await until(() => commands.at(-1)?.args[0] === 'ping')
    const found = []
    let declared
    for (const { args, source } of commands.splice(0)) {
      if (source !== 'lua') declared = args.slice(3, 3 + Number(args[2]))
      else if (args.length > 1 && !declared.includes(args[1])) found.push(args.join(' '))
    }
    return found
  }
  const writes = async () => {
    await fill(store, 'a', { tags: ['x', 'y'] })
    await fill(store, 'a', { tags: ['z'] })
    await store.purge(['x', 'y', 'z'])
    await store.delete('a')
    await store.clear()
    await fill(store, 'a', { tags: ['x'] })
  }
  t.same(await undeclared(writes), [])
  const reads = await undeclared(() => store.get('a'))
  t.match(reads.join(), /^GET okapi:\{0\}:all,GET okapi:\{0\}:tag:[\w-]+$/)
})

t.test('an ACL user needs only the documented keys and commands', NEEDS_REDIS, async (t) => {
  const redis = await startRedis(t)
  const admin = await connect(t, redis)
  const manual = readFileSync(new URL('../../../docs/reference/output-cache.md', import.meta.url))
  const [, username, rules] = /^ACL SETUSER (\S+) (.+)$/m.exec(manual)
  await admin.acl('SETUSER', username, ...rules.split(' '))
  const user = { username, password: 'PASSWORD' }
  for (const client of [await connect(t, redis, user), await connectNodeRedis(t, redis, user)]) {
    const store = redisStore(client)
    const entry = await fill(store, 'a', { tags: ['x'] })
    t.ok(await store.set('b', entry, 120_000))
    t.strictSame(await store.get('a'), entry)
    // So many purges make the script trim its record of them.
    for (let round = 0; round < 11; round++) await store.purge(times(1000, (n) => `${round}-${n}`))
    await store.purge(['x'])
    t.equal(await store.get('a'), undefined)
  }
  // The scripts take a refused read for a missing key, so only the server's log shows one.
  const refusedInScripts = (await admin.acl('LOG')).filter((entry) => entry.includes('lua'))
  t.same(refusedInScripts, [])

  const store = redisStore(await connect(t, redis, user))
  await fill(store, 'a', { tags: ['x'] })
  await admin.acl('SETUSER', username, 'resetkeys', '~*:purges', '~*:entry:*')
  t.equal(await store.get('a'), undefined, 'an entry whose tags cannot be read is a miss')
})

t.test(
  'a hit through node-redis is one round trip, after a script flush too',
  NEEDS_REDIS,
  async (t) => {
    const client = await connectNodeRedis(t, await startRedis(t))
    const store = redisStore(client)
    const entry = await fill(store, 'a', { tags: ['x'] })
    await client.scriptFlush()
    t.strictSame(await store.get('a'), entry)
    await client.configResetStat()
    t.strictSame(await store.get('a'), entry)
    t.same((await client.info('commandstats')).match(/eval\w*:calls=\d+/g), ['evalsha:calls=1'])
  },
)

// Instances of two releases share a Redis during a deployment. Never regenerate this fixture.
t.test('entries of format 1 are read', NEEDS_REDIS, async (t) => {
  const { client, store } = await setUp(t)
  const fixture = JSON.parse(readFileSync(new URL('fixtures/redis-format-1.json', import.meta.url)))
  for (const [key, value] of Object.entries(fixture)) {
    await client.set(key, Buffer.from(value, 'latin1'))
  }
  const { app, text, runs } = await formatApp(t, store)
  const plain = await text()
  t.match(plain.headers, { 'cache-status': 'okapi; hit', 'x-own': 'kept', vary: /x-language/ })
  t.equal(plain.body, TEXT)
  t.same((await app.inject('/bytes')).rawPayload, Buffer.of(0, 10, 255))
  // The first shows which coding the hook chooses, and the second gets the stored bytes.
  await text(GZIP)
  const { rawPayload } = await text(GZIP)
  t.equal(gunzipSync(rawPayload).toString(), TEXT)
  t.ok(Object.values(fixture).some((value) => value.endsWith(rawPayload.toString('latin1'))))
  t.equal(runs(), 0)

  await app.outputCache.invalidate('books')
  await text()
  t.equal(runs(), 1)
})
