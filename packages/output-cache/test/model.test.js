import { setImmediate, setTimeout } from 'node:timers/promises'
import { memoryStore, redisStore } from '@fastify-okapi/output-cache'
import fc from 'fast-check'
import t from 'tap'
import { publicCache, serverCache } from '#cache-control'
import { seeded } from '../../../test/support/properties.js'
import { connect, NEEDS_REDIS, startRedis } from './store-support.js'
import { appWith, clock } from './support.js'

const RUNS = {
  ...seeded(50),
  // The seed does not fully determine the order of events, so a smaller case may pass by chance.
  endOnFailure: true,
}

/** On a busy machine, the models take longer than tap's default allows. */
const TIMEOUT = process.env.TAP_TIMEOUT === '0' ? 0 : 120_000
t.setTimeout(TIMEOUT)

const PUBLIC_ROUTES = ['tagged', 'late', 'stale', 'varied', 'own']
const KEYED_ROUTES = ['tenant', 'tenant-stale', 'tenant-varied', 'tenant-own']
/** Only a write to their path, or a `clear`, is meant to reach the routes that have no tags. */
const isUntagged = (route) => route.endsWith('own')

/** Ann and Amy are colleagues. A caller without a name has no tenant either. */
const TENANTS = { ann: 'acme', amy: 'acme', bob: 'bolt' }
const nameOf = (headers) => (headers.authorization ?? headers.cookie ?? '').replace('id=', '')
const tenantOf = ({ headers }) => TENANTS[nameOf(headers)]

function scenariosOf({ routes, users, hasOutages }) {
  const where = { instance: fc.nat(1), id: fc.nat(1), pause: fc.nat(4) }
  const read = fc.record({
    ...where,
    kind: fc.constant('read'),
    route: fc.nat(1),
    user: fc.constantFrom(...users),
    credential: fc.constantFrom('authorization', 'cookie'),
    language: fc.constantFrom('de', 'en'),
    slowness: fc.nat(8),
    failure: fc.constantFrom('', '', '', '', '', 'throws', '404'),
  })
  const write = fc.record({
    ...where,
    kind: fc.constantFrom('put', 'put', 'invalidate', 'clear'),
    route: fc.nat(1),
    user: fc.constantFrom('ann', 'bob'),
  })
  const kinds = hasOutages ? ['age', 'age', 'outage'] : ['age']
  const other = fc.record({
    ...where,
    kind: fc.constantFrom(...kinds),
    calls: fc.integer({ min: 1, max: 3 }),
  })
  const step = fc.oneof({ arbitrary: read, weight: 8 }, { arbitrary: write, weight: 2 }, other)
  return fc.record({
    // Two routes at a time make requests meet more often.
    routes: fc.tuple(fc.constantFrom(...routes), fc.constantFrom(...routes)),
    steps: fc.array(step, { minLength: 20, maxLength: 50 }),
  })
}

const wait = (amount) => (amount < 3 ? setImmediate() : setTimeout(amount - 2))

/** Names the data that a request reads or writes: a public item, or one tenant's copy of it. */
const itemOf = (route, id, tenant) => (KEYED_ROUTES.includes(route) ? `${tenant}/${id}` : id)

/** Returns a store whose next `outage.calls` calls fail. */
function withOutages(store, outage) {
  const methods = ['get', 'set', 'delete', 'claim', 'purge', 'clear'].map((name) => [
    name,
    (...args) => (outage.calls-- > 0 ? Promise.reject(new Error('down')) : store[name](...args)),
  ])
  return { ...store, ...Object.fromEntries(methods) }
}

async function instanceOf(t, store, versions) {
  const outage = { calls: 0 }
  const app = await appWith(t, { store: withOutages(store, outage), storeTimeout: '10s' })
  const item = (request) => itemOf(request.url.split('/')[1], request.params.id, tenantOf(request))
  const tags = (request) => [item(request)]
  const key = tenantOf
  const policies = {
    tagged: publicCache(10, { tags }),
    late: publicCache(10),
    stale: publicCache(1, { tags, staleWhileRevalidate: 60 }),
    varied: publicCache(10, { tags }),
    own: publicCache(10),
    tenant: { ok: serverCache(1, { key, tags, staleIfError: 60 }), 404: publicCache(1) },
    'tenant-stale': serverCache(1, { key, tags, staleWhileRevalidate: 60, maxAge: 5 }),
    'tenant-varied': serverCache(10, { key, tags }),
    'tenant-own': serverCache(10, { key }),
  }
  for (const [route, cache] of Object.entries(policies)) {
    app.get(`/${route}/:id`, { config: { cache } }, async (request, reply) => {
      const { headers } = request
      const version = versions.get(item(request)) ?? 0
      await wait(Number(headers['x-slowness']))
      if (headers['x-failure'] === 'throws') throw new Error('The handler failed')
      if (headers['x-failure'] === '404') reply.code(404)
      if (route === 'late') reply.cacheTags(...tags(request))
      if (route.endsWith('varied')) reply.header('vary', 'x-language')
      const caller = KEYED_ROUTES.includes(route) ? (tenantOf(request) ?? '') : nameOf(headers)
      return { url: request.url, version, caller, language: headers['x-language'] }
    })
    app.put(`/${route}/:id`, { config: { invalidates: tags } }, async () => 'written')
  }
  // An instance remembers what it has acknowledged, as an outage may keep a purge from the others.
  return { app, outage, acknowledged: new Map() }
}

const advance = clock(t)

async function check(t, stores, model) {
  const versions = new Map()
  const instances = await Promise.all(stores.map((store) => instanceOf(t, store, versions)))
  let round = 0
  t.setTimeout(TIMEOUT)

  async function doRead({ app, acknowledged }, id, route, step) {
    const { user, credential, language, slowness, failure } = step
    const url = `/${route}/${id}`
    const item = itemOf(route, id, TENANTS[user])
    const least = acknowledged.get(isUntagged(route) ? `${route} ${item}` : item) ?? 0
    const headers = { 'x-language': language, 'x-slowness': slowness, 'x-failure': failure }
    if (user) headers[credential] = `id=${user}`
    const response = await app.inject({ url, headers })
    if (response.statusCode === 500) return failure === 'throws' ? undefined : `${url} failed`
    const got = response.json()
    const isKeyed = KEYED_ROUTES.includes(route)
    const caller = isKeyed ? (TENANTS[user] ?? '') : user
    if (got.url !== url || got.caller !== caller) return `${url} for "${user}" is another's`
    if (isKeyed && /public/.test(response.headers['cache-control'])) return `${url} is public`
    if (route.endsWith('varied') && got.language !== language)
      return `${url} is in another language`
    if (got.version < least) return `${url} has version ${got.version}, after ${least}`
  }

  async function doWrite(writer, id, route, { kind, user }) {
    const { app } = writer
    const item = itemOf(route, id, TENANTS[user])
    const version = (versions.get(item) ?? 0) + 1
    versions.set(item, version)
    const headers = { authorization: `id=${user}` }
    if (kind === 'put') await app.inject({ method: 'PUT', url: `/${route}/${id}`, headers })
    else if (kind === 'clear') await app.outputCache.clear()
    else await app.outputCache.invalidate(item)
    const reached = kind === 'invalidate' ? [item] : [item, `${route} ${item}`]
    for (const { acknowledged } of model.hasOutages ? [writer] : instances) {
      for (const name of reached) {
        acknowledged.set(name, Math.max(version, acknowledged.get(name) ?? 0))
      }
    }
  }

  const property = fc.asyncProperty(scenariosOf(model), async ({ routes, steps }) => {
    round++
    const running = []
    for (const step of steps) {
      const instance = instances[step.instance % instances.length]
      const id = `${round}-${step.id}`
      if (step.kind === 'age') advance(2)
      else if (step.kind === 'outage') instance.outage.calls = step.calls
      else if (step.kind === 'read') running.push(doRead(instance, id, routes[step.route], step))
      else running.push(doWrite(instance, id, routes[step.route], step))
      if (step.pause > 0) await wait(step.pause - 1)
    }
    const faults = (await Promise.all(running)).filter(Boolean)
    if (faults.length > 0) throw new Error(faults.join('\n'))
  })
  await fc.assert(property, RUNS)
  const stats = instances.map(({ app }) => app.outputCache.stats())
  const total = (name) => stats.reduce((sum, each) => sum + each[name], 0)
  for (const name of ['hits', 'staleHits', 'bypasses']) t.ok(total(name) > 0, `there were ${name}`)
  t.equal(total('storeErrors') > 0, model.hasOutages, `${total('storeErrors')} store errors`)
}

const keyed = { routes: KEYED_ROUTES, users: ['ann', 'amy', 'bob', 'ann', 'amy', 'bob', ''] }
const MODELS = {
  'public routes': {
    routes: PUBLIC_ROUTES,
    users: ['', '', '', '', 'ann', 'bob'],
    hasOutages: false,
  },
  'keyed routes': { ...keyed, hasOutages: false },
  'keyed routes and store outages': { ...keyed, hasOutages: true },
}

// They mostly wait, so two run side by side.
t.jobs = 2

for (const [name, model] of Object.entries(MODELS)) {
  const promise = `with ${name}, no read returns another caller's response or one older than a write`

  t.test(`in memory ${promise}`, (t) => check(t, [memoryStore()], model))

  t.test(`across two instances on Redis ${promise}`, NEEDS_REDIS, async (t) => {
    const redis = await startRedis(t)
    await check(
      t,
      [redisStore(await connect(t, redis)), redisStore(await connect(t, redis))],
      model,
    )
  })
}
