import { setImmediate, setTimeout } from 'node:timers/promises'
import { memoryStore, redisStore } from '@fastify-okapi/output-cache'
import fc from 'fast-check'
import t from 'tap'
import { publicCache } from '#cache-control'
import { seeded } from '../../../test/support/properties.js'
import { connect, NEEDS_REDIS, startRedis } from './store-support.js'
import { appWith, clock } from './support.js'

const RUNS = {
  ...seeded(50),
  // The seed does not fully determine the order of events, so a smaller case may pass by chance.
  endOnFailure: true,
}

const ROUTES = ['tagged', 'late', 'stale', 'varied', 'own']
const where = { instance: fc.nat(1), id: fc.nat(1), pause: fc.nat(4) }
const read = fc.record({
  ...where,
  kind: fc.constant('read'),
  route: fc.nat(1),
  user: fc.constantFrom('', '', '', '', 'ann', 'bob'),
  credential: fc.constantFrom('authorization', 'cookie'),
  language: fc.constantFrom('de', 'en'),
  slowness: fc.nat(8),
})
const write = fc.record({ ...where, kind: fc.constantFrom('put', 'put', 'invalidate', 'clear') })
const age = fc.record({ ...where, kind: fc.constant('age') })
const scenario = fc.record({
  // Two routes at a time make requests meet more often.
  routes: fc.tuple(fc.constantFrom(...ROUTES), fc.constantFrom(...ROUTES)),
  steps: fc.array(fc.oneof({ arbitrary: read, weight: 8 }, { arbitrary: write, weight: 2 }, age), {
    minLength: 20,
    maxLength: 50,
  }),
})

const wait = (amount) => (amount < 3 ? setImmediate() : setTimeout(amount - 2))

async function instanceOf(t, store, versions) {
  const app = await appWith(t, { store, storeTimeout: '10s' })
  const tags = ({ params }) => [`item-${params.id}`]
  const policies = {
    tagged: publicCache(10, { tags }),
    late: publicCache(10),
    stale: publicCache(1, { tags, staleWhileRevalidate: 60 }),
    varied: publicCache(10, { tags }),
    own: publicCache(10),
  }
  for (const [route, cache] of Object.entries(policies)) {
    app.get(`/${route}/:id`, { config: { cache } }, async (request, reply) => {
      const { headers, params } = request
      const version = versions.get(params.id) ?? 0
      await wait(Number(headers['x-slowness']))
      if (route === 'late') reply.cacheTags(...tags(request))
      if (route === 'varied') reply.header('vary', 'x-language')
      const user = headers.authorization ?? headers.cookie ?? ''
      return { url: request.url, version, user, language: headers['x-language'] }
    })
  }
  app.put('/own/:id', { config: { invalidates: tags } }, async () => 'written')
  return app
}

const advance = clock(t)

async function check(t, stores) {
  const versions = new Map()
  const acknowledged = new Map()
  const apps = await Promise.all(stores.map((store) => instanceOf(t, store, versions)))
  let round = 0

  async function doRead(app, id, route, { user, credential, language, slowness }) {
    const url = `/${route}/${id}`
    const least = acknowledged.get(route === 'own' ? `own ${id}` : id) ?? 0
    const identity = user && `id=${user}`
    const headers = { 'x-language': language, 'x-slowness': slowness }
    const got = (
      await app.inject({ url, headers: user ? { ...headers, [credential]: identity } : headers })
    ).json()
    if (got.url !== url || got.user !== identity) return `${url} for "${user}" is another's`
    if (route === 'varied' && got.language !== language) return `${url} is in another language`
    if (got.version < least) return `${url} has version ${got.version}, after ${least}`
  }

  async function doWrite(app, id, kind) {
    const version = (versions.get(id) ?? 0) + 1
    versions.set(id, version)
    if (kind === 'put') await app.inject({ method: 'PUT', url: `/own/${id}` })
    else if (kind === 'clear') await app.outputCache.clear()
    else await app.outputCache.invalidate(`item-${id}`)
    // Only a write to its path, or a `clear`, is meant to reach the route that has no tags.
    for (const key of kind === 'invalidate' ? [id] : [id, `own ${id}`]) {
      acknowledged.set(key, Math.max(version, acknowledged.get(key) ?? 0))
    }
  }

  const property = fc.asyncProperty(scenario, async ({ routes, steps }) => {
    round++
    const running = []
    for (const step of steps) {
      const app = apps[step.instance % apps.length]
      const id = `${round}-${step.id}`
      if (step.kind === 'age') advance(2)
      else if (step.kind === 'read') running.push(doRead(app, id, routes[step.route], step))
      else running.push(doWrite(app, id, step.kind))
      if (step.pause > 0) await wait(step.pause - 1)
    }
    const faults = (await Promise.all(running)).filter(Boolean)
    if (faults.length > 0) throw new Error(faults.join('\n'))
  })
  await fc.assert(property, RUNS)
  for (const app of apps) {
    const { hits, staleHits, bypasses, storeErrors } = app.outputCache.stats()
    t.ok(hits > 0 && staleHits > 0 && bypasses > 0, 'the scenarios reach the cache')
    t.equal(storeErrors, 0)
  }
}

// Both mostly wait, so they run side by side.
t.jobs = 2

t.test("in memory, no read returns another user's response or one older than a write", (t) =>
  check(t, [memoryStore()]),
)

t.test(
  "across two instances on Redis, no read returns another user's response or one older than a write",
  NEEDS_REDIS,
  async (t) => {
    const redis = await startRedis(t)
    await check(t, [redisStore(await connect(t, redis)), redisStore(await connect(t, redis))])
  },
)
