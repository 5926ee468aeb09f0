import { memoryStore } from '@fastify-okapi/output-cache'
import t from 'tap'
import { publicCache } from '#cache-control'
import { fill, times } from './store-support.js'
import { appWith, counted } from './support.js'

const maxBytes = 200_000
const TEXT = 'x'.repeat(5000)

t.test('every part of an entry counts toward maxBytes', async (t) => {
  // Each size is the minimum that V8 needs for such an entry.
  const shapes = {
    nothing: [400, {}],
    key: [5000, {}, TEXT],
    text: [5000, { body: TEXT }],
    'wide text': [10_000, { body: `€${TEXT}` }],
    bytes: [5000, { body: Buffer.from(TEXT) }],
    encodings: [10_000, { encoded: { br: Buffer.from(TEXT), gzip: Buffer.from(TEXT) } }],
    'a long header': [5000, { head: { name: TEXT } }],
    'many headers': [4000, { head: Object.fromEntries(times(100, (n) => [`h${n}`, 'v'])) }],
    'a long tag': [5000, { tags: [TEXT] }],
    'many tags': [10_000, { tags: times(50, String) }],
  }
  for (const [name, [least, fields, prefix = '']] of Object.entries(shapes)) {
    const store = memoryStore({ maxBytes })
    const keys = times(600, (n) => prefix + n)
    for (const key of keys) await fill(store, key, fields)
    const kept = keys.filter((key) => store.get(key))
    t.ok(kept.length * least <= maxBytes && kept.length * least > maxBytes / 5, name)
    t.same(kept, keys.slice(-kept.length), 'the latest stay')
  }
})

t.test('an entry larger than the store is rejected, and evicts no other', async (t) => {
  const store = memoryStore({ maxBytes })
  await fill(store, 'small')
  t.notOk(await fill(store, 'large', { body: 'x'.repeat(maxBytes) }))
  t.ok(store.get('small'))
})

t.test('locks and purge records are bounded, and evict no entry', async (t) => {
  const store = memoryStore({ maxBytes })
  await fill(store, 'kept')
  for (let n = 0; n < 2000; n++) store.claim(`lock-${n}`, 'owner', 60_000)
  t.ok(store.claim('lock-0', 'other', 60_000).isOwner)
  t.notOk(await fill(store, 'a', {}, () => store.purge(times(2000, String))))
  const huge = 'x'.repeat(maxBytes)
  t.notOk(await fill(store, 'a', {}, () => store.purge([huge])))
  t.ok(store.get('kept'))
})

t.test('a stored slice does not retain the buffer that it was cut from', async (t) => {
  const store = memoryStore({ maxBytes })
  await fill(store, 'a', { body: Buffer.alloc(1e6).subarray(0, 10) })
  t.equal(store.get('a').body.buffer.byteLength, 10)
})

t.test('long URLs and headers are hashed to short, distinct keys', async (t) => {
  const store = memoryStore()
  const keys = new Set()
  const set = store.set.bind(store)
  store.set = (key, ...rest) => keys.add(key) && set(key, ...rest)
  const app = await appWith(t, { store })
  const route = counted(app, '/', publicCache(60, { vary: ['x-long'] }))
  for (const [query, header] of ['aa', 'ab', 'ba', 'aa']) {
    await app.inject({ url: `/?${TEXT}${query}`, headers: { 'x-long': TEXT + header } })
  }
  t.equal(route.runs, 3)
  t.ok([...keys].every((key) => key.length < 100))
})
