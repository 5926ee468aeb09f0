import { setTimeout } from 'node:timers/promises'
import { memoryStore } from '@fastify-okapi/output-cache'
import t from 'tap'
import { publicCache } from '#cache-control'
import { appWith, counted, getter } from './support.js'

t.test('URLs that are rewritten to the same one keep their own entries', async (t) => {
  const app = await appWith(t, {}, { rewriteUrl: () => '/' })
  const route = counted(app, '/', publicCache(60), ({ originalUrl }) => originalUrl)
  for (const url of ['/de', '/fr', '/de']) t.equal((await app.inject(url)).body, url)
  t.equal(route.runs, 2)
})

t.test('a store is never given a credential', async (t) => {
  const store = memoryStore()
  const writes = t.capture(store, 'set', store.set)
  const app = await appWith(t, { store })
  counted(app, '/', publicCache(60, { vary: ['Authorization', 'Cookie'] }))
  await getter(app)('/', { authorization: 'Bearer secret', cookie: 'id=secret' })
  const written = writes().map(({ args }) => args)
  t.equal(written.length, 1)
  t.notMatch(JSON.stringify(written), /secret/)
})

t.test('a write is answered only once the store has purged', async (t) => {
  const store = memoryStore()
  const events = []
  store.purge = () => setTimeout(30).then(() => events.push('purged'))
  const app = await appWith(t, { store, storeTimeout: '10s' })
  app.post('/', { config: { invalidates: ['books'] } }, () => 'done')
  await app.inject({ method: 'POST', url: '/' })
  events.push('answered')
  t.strictSame(events, ['purged', 'answered'])
})

t.test('the wait for a lock that others keep taking ends at waitTimeout', async (t) => {
  const store = memoryStore()
  const claim = store.claim.bind(store)
  let refusals = 0
  // The lock does come free, after some seconds, so that an unbounded wait does not hang the test.
  store.claim = (...args) => ({ ...claim(...args), isOwner: ++refusals > 30 })
  const app = await appWith(t, { store, waitTimeout: '50ms' })
  counted(app, '/', publicCache(60))
  t.equal((await app.inject('/')).body, 'run 1')
  t.ok(refusals < 30, 'the handler ran without the lock')
})
