// What Okapi adds to a route, and what it leaves out for one that does not use it.
import { readdirSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import Fastify from 'fastify'
import okapi, { ok, publicCache, serverCache } from 'fastify-okapi'
import t from 'tap'
import { PACKAGES, ROOT, run } from './support/workspace.js'

const HOOKS = [
  'onRequest',
  'preParsing',
  'preValidation',
  'preHandler',
  'preSerialization',
  'onSend',
  'onResponse',
]

async function build(t) {
  const app = await Fastify().register(okapi)
  t.teardown(() => app.close())
  return app
}

/** The hooks that run for a successful GET, from the scope and from the route. */
async function hooksOf(app) {
  await app.ready()
  const [get] = app.printRoutes({ includeHooks: true }).split('(HEAD)')
  return HOOKS.flatMap((name) => {
    const listed = new RegExp(`\\(${name}\\) (\\[.*\\])`).exec(get)
    return listed ? JSON.parse(listed[1]).map(() => name) : []
  })
}

const okapiKeysOf = (object) =>
  Object.getOwnPropertySymbols(object)
    .map(({ description }) => description)
    .filter((name) => name.startsWith('okapi.'))

t.test('a route that uses nothing gets no hook, and its requests get no state', async (t) => {
  const app = await build(t)
  let reply
  app.get('/', async (_request, given) => {
    reply = given
    return { hello: 'world' }
  })
  t.strictSame(await hooksOf(app), [])
  t.strictSame((await app.inject('/')).json(), { hello: 'world' })
  t.strictSame([okapiKeysOf(reply), okapiKeysOf(reply.request)], [[], []])
})

t.test('a cached route has one onSend hook, and its reply has one state', async (t) => {
  const app = await build(t)
  let reply
  app.get('/', { config: { cache: publicCache(10) } }, async (_request, given) => {
    reply = given
    return ok({ id: 1 })
  })
  t.strictSame(await hooksOf(app), ['preSerialization', 'onSend'])
  t.equal((await app.inject('/')).headers['cache-status'], 'okapi; fwd=miss; stored')
  t.strictSame(okapiKeysOf(reply), ['okapi.replyState'])
})

t.test('all plugins share one handler wrapper, one send and one route record', async (t) => {
  const app = Fastify()
  t.teardown(() => app.close())
  const handlers = []
  app.addHook('onRoute', (route) => {
    if (route.method !== 'GET') return
    Object.defineProperty(route, 'handler', {
      get: () => handlers.at(-1) ?? handler,
      set: (wrapper) => void handlers.push(wrapper),
    })
  })
  await app.register(okapi)
  const config = {
    cache: serverCache(10, { key: () => 'all' }),
    conditional: () => ({ etag: 1 }),
    replayBody: true,
  }
  let reply
  function handler(_request, given) {
    reply = given
    return ok({ id: 1 })
  }
  app.get('/', { config, schema: { querystring: { type: 'object' } } }, handler)
  t.strictSame((await app.inject('/')).json(), { id: 1 })

  t.equal(handlers.length, 1)
  const owners = []
  for (let each = reply; each; each = Object.getPrototypeOf(each)) {
    if (Object.hasOwn(each, 'send')) owners.push(each)
  }
  t.equal(owners.length, 2, "Okapi's and Fastify's")
  t.strictSame(okapiKeysOf(reply.routeOptions.config), ['okapi.route'])
})

t.test('an app without schemas or a cache loads neither Ajv 2020 nor the LRU cache', async (t) => {
  const loadedWith = async (options) => {
    const script = `
      import { createRequire } from 'node:module'
      import Fastify from 'fastify'
      import okapi, { publicCache } from 'fastify-okapi'
      const app = await Fastify().register(okapi)
      await app.get('/', ${options}, () => 'body').inject('/')
      console.log(Object.keys(createRequire(import.meta.url).cache).join())`
    const files = await run(
      import.meta.dirname,
      process.execPath,
      '--input-type=module',
      '-e',
      script,
    )
    return [/ajv.dist.2020/.test(files), /node_modules.lru-cache/.test(files)]
  }
  t.strictSame(await loadedWith('{}'), [false, false])
  const both = "{ schema: { querystring: { type: 'object' } }, config: { cache: publicCache(10) } }"
  t.strictSame(await loadedWith(both), [true, true])
})

t.test('every source file that the architecture page names exists', async (t) => {
  const files = PACKAGES.flatMap(({ short, folder }) =>
    readdirSync(join(folder, 'src'), { recursive: true }).map(
      (file) => `/${short}/src/${file.replaceAll(sep, '/')}`,
    ),
  )
  const page = readFileSync(join(ROOT.folder, 'docs/reference/architecture.md'), 'utf8')
  const named = new Set([...page.matchAll(/`([\w/-]+\.ts)`/g)].map(([, name]) => name))
  t.ok(named.size > 20)
  for (const name of named)
    t.ok(
      files.some((file) => file.endsWith(`/${name}`)),
      name,
    )
})
