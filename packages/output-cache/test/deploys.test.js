import { readFileSync } from 'node:fs'
import { redisStore } from '@fastify-okapi/output-cache'
import t from 'tap'
import { publicCache } from '#cache-control'
import { declareRoutes, READS, WRITES } from './fixtures/released-app.js'
import { connect, connectNodeRedis, NEEDS_REDIS, startRedis } from './store-support.js'
import { appWith, statusOf, until } from './support.js'

// What the first release wrote for `READS`, and the keys that each of its `WRITES` deleted. Never
// regenerate it with a later one.
const RELEASED = JSON.parse(readFileSync(new URL('fixtures/redis-released.json', import.meta.url)))

const redis = NEEDS_REDIS.skip || (await startRedis(t))
const client = NEEDS_REDIS.skip || (await connect(t, redis))
t.beforeEach(() => NEEDS_REDIS.skip || client.flushall())

async function instance(t, body, version, own = client) {
  const app = await appWith(t, { store: redisStore(own), storeTimeout: '5s', version })
  declareRoutes(app, publicCache, body)
  return app
}

/** Makes all `READS`, waits until their responses are stored, and returns the responses. */
async function readAll(app) {
  const responses = await Promise.all(READS.map((read) => app.inject(read)))
  await until(async () => (await client.keys('*lock:*')).length === 0)
  return responses
}

const urlsWhere = (responses, test) =>
  READS.filter((_read, index) => test(responses[index])).map(({ url }) => url)
const missesOf = async (app) =>
  urlsWhere(await readAll(app), (response) => statusOf(response) !== 'okapi; hit')
const bodiesOf = async (app) => [...new Set((await readAll(app)).map(({ body }) => body))]

async function restoreReleased() {
  await client.flushall()
  await client.mset(RELEASED.keys)
}

t.test('in a rolling deploy, versions share purges and no entries', NEEDS_REDIS, async (t) => {
  const versions = [undefined, '1', '2']
  const apps = []
  for (const version of versions) apps.push(await instance(t, `of ${version}`, version))
  for (const [index, app] of apps.entries()) t.same(await bodiesOf(app), [`of ${versions[index]}`])
  const second = await instance(t, 'another instance', '2', await connectNodeRedis(t, redis))
  t.same(await bodiesOf(second), ['of 2'])

  for (const writer of apps) {
    for (const [write, purged] of WRITES) {
      await writer.inject(write)
      for (const app of apps) t.same(await missesOf(app), purged, write.url)
    }
    await writer.outputCache.invalidatePath('/search')
    for (const app of apps) t.same(await missesOf(app), ['/search?q=emma&other=1'])
  }
})

t.test('an instance without the policy purges once it has invalidates', NEEDS_REDIS, async (t) => {
  const reader = await instance(t, 'with the policy', '2')
  await readAll(reader)
  for (const [invalidates, purged] of [
    [undefined, []],
    [[], ['/books/7']],
    [['books'], ['/books', '/books?b=2&a=1', '/books/7']],
  ]) {
    const writer = await appWith(t, { store: redisStore(client), storeTimeout: '5s', version: '1' })
    writer.put('/books/:id', { config: { invalidates } }, async () => 'done')
    await writer.inject({ method: 'PUT', url: '/books/7' })
    t.same(await missesOf(reader), purged)
  }
})

t.test('a version that is not a non-empty string fails at start-up', async (t) => {
  for (const version of ['', 2, null]) await t.rejects(appWith(t, { version }), /version must be/)
})

t.test('released entries are hits, until a version is set', NEEDS_REDIS, async (t) => {
  await restoreReleased()
  t.same(await bodiesOf(await instance(t, 'new', '2')), ['new'])
  for (const own of [client, await connectNodeRedis(t, redis)]) {
    t.same(await bodiesOf(await instance(t, 'new', undefined, own)), ['released'])
  }
})

t.test('purges reach released entries', NEEDS_REDIS, async (t) => {
  const reader = await instance(t, 'new')
  const writer = await instance(t, 'new', '2')
  for (const [write, purged] of WRITES) {
    await restoreReleased()
    await writer.inject(write)
    t.same(await missesOf(reader), purged, write.url)
  }
  await restoreReleased()
  await writer.outputCache.invalidatePath('/books/7', '/authors/Brontë')
  t.same(await missesOf(reader), ['/books/7', '/authors/Bront%C3%AB'])
})

t.test('the purges of the first release reach entries of any version', NEEDS_REDIS, async (t) => {
  for (const version of [undefined, '2']) {
    const app = await instance(t, 'new', version)
    await readAll(app)
    for (const [write, purged] of WRITES) {
      await client.del(RELEASED.deleted[write.url])
      t.same(await missesOf(app), purged, write.url)
    }
  }
})

t.test('entries are written under the released keys, in its format', NEEDS_REDIS, async (t) => {
  await readAll(await instance(t, 'released'))
  /** Parses a value without the store's own code, and leaves out its times. */
  function parse(value) {
    const [, tagKeys, json, body] = /^okapi1 \d+ (all=.*)\n[\da-f]{8}(.*)\n(.*)$/.exec(value)
    const { since, tags, head, ...rest } = JSON.parse(json)
    const freshness = head.freshness && { ...head.freshness, bornAt: typeof head.freshness.bornAt }
    const names = tagKeys.replace(/=\d+/g, '').split(' ')
    return { ...rest, since: typeof since, head: { ...head, freshness }, body, tags, names }
  }
  for (const [key, value] of Object.entries(RELEASED.keys)) {
    if (!key.includes('entry:')) continue
    const { tags, names, ...released } = parse(value)
    const written = parse(await client.get(key))
    if (tags.includes('path:/versioned')) {
      // The route's constraint is in `Vary`, so this key holds an index, which that release follows.
      t.same(written.head.variesBy, ['accept-version'])
      continue
    }
    t.hasStrict(written, released, key)
    t.ok(tags.every((tag) => written.tags.includes(tag)))
    t.ok(names.every((name) => written.names.includes(name)))
  }
})
