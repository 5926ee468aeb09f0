import Fastify from 'fastify'
import okapi, { defineErrors, err, guard, noCache, ok, publicCache } from 'fastify-okapi'
import bind from 'fastify-okapi/bind'
import cacheControl from 'fastify-okapi/cache-control'
import outputCache from 'fastify-okapi/output-cache'
import replayBody from 'fastify-okapi/replay-body'
import result from 'fastify-okapi/result'
import fp from 'fastify-plugin'
import t from 'tap'
import { orders } from './support/orders.js'

const errors = defineErrors({ Unsigned: 401 })
const PLUGINS = { result, cacheControl, bind, replayBody, outputCache }

function declareRoutes(app) {
  const cache = {
    ok: publicCache(10, { staleWhileRevalidate: 2, vary: ['Origin'] }),
    error: noCache,
  }
  const params = { type: 'object', properties: { id: { type: 'integer' } } }
  app.get('/things/:id', { schema: { params }, config: { cache } }, ({ params }) =>
    params.id === 1 ? ok({ id: 1 }) : err('secret'),
  )
  const body = { type: 'object', properties: { age: { type: 'integer' } }, required: ['age'] }
  const onRequest = guard(async ({ headers, replay }) =>
    headers['x-length'] === String((await replay.bytes()).length) ? ok() : err('Unsigned'),
  )
  app.post('/people', { schema: { body }, onRequest, config: { errors } }, async (request) =>
    ok({ age: request.body.age, sent: await request.replay.text() }),
  )
}

async function exercise(t, app) {
  const found = await app.inject('/things/1')
  t.same(found.json(), { id: 1 })
  t.equal(found.headers['cache-control'], 'public, max-age=10, stale-while-revalidate=2')
  t.equal(found.headers.vary, 'Origin')
  const again = await app.inject({
    url: '/things/1',
    headers: { 'if-none-match': found.headers.etag },
  })
  t.equal(again.statusCode, 304)
  t.equal(again.headers['cache-status'], 'okapi; hit')

  for (const [url, status] of [
    ['/things/2', 500],
    ['/things/x', 400],
  ]) {
    const failed = await app.inject(url)
    t.equal(failed.json().status, status)
    t.match(failed.headers['content-type'], 'application/problem+json')
    t.equal(failed.headers['cache-control'], 'no-cache')
    t.notMatch(JSON.stringify([failed.headers, failed.body]), 'secret')
  }

  const post = async (payload, length = payload.length) => {
    const headers = { 'content-type': 'application/json', 'x-length': length }
    return (await app.inject({ method: 'POST', url: '/people', headers, payload })).json()
  }
  t.same(await post('{ "age" : 3 }'), { age: 3, sent: '{ "age" : 3 }' })
  t.match(await post('{"age":3}', 0), { status: 401, code: 'Unsigned' })
  t.match(await post('{"age":'), { status: 400, errors: [{ code: 'syntax', line: 1, column: 8 }] })
  t.match(await post('{}'), { status: 400, errors: [{ pointer: '/age', code: 'required' }] })
  t.match(await post('{"age": null}'), { status: 400, errors: [{ pointer: '/age', code: 'type' }] })
}

const isAllowed = (order) => order.indexOf('cacheControl') < order.indexOf('outputCache')

for (const order of orders(Object.keys(PLUGINS)).filter(isAllowed)) {
  t.test(order.join(', '), async (t) => {
    const app = Fastify()
    for (const name of order) await app.register(PLUGINS[name])
    declareRoutes(app)
    await exercise(t, app)
  })
}

t.test('the default export registers all five plugins', async (t) => {
  const app = Fastify()
  await app.register(okapi)
  declareRoutes(app)
  await exercise(t, app)
})

t.test('another plugin can depend on each of the five, in the scope that has them', async (t) => {
  const dependencies = Object.values(PLUGINS).map((each) => each[Symbol.for('plugin-meta')].name)
  const dependent = fp(async () => {}, { dependencies })
  t.equal(new Set(dependencies).size, 5)

  const app = await Fastify().register(okapi)
  t.equal(app.pluginName.split(' -> ').length, 7)
  for (const name of dependencies) t.ok(app.pluginName.includes(name), name)
  await t.resolves(app.register(async (child) => void child.register(dependent)).ready())

  const parent = Fastify().register(async (child) => {
    await child.register(okapi)
    await child.register(dependent)
  })
  await parent.after()
  for (const name of dependencies) t.notOk(parent.hasPlugin(name), name)
  await t.rejects(parent.register(dependent).ready(), {
    code: 'FST_ERR_PLUGIN_DEPENDENCY_NOT_REGISTERED',
  })
})

t.test('a plugin can be left out, and a misspelt one fails at start-up', async (t) => {
  const none = Object.fromEntries(Object.keys(PLUGINS).map((name) => [name, false]))
  const app = await Fastify().register(okapi, { ...none, result: {} })
  t.ok(app.hasPlugin('@fastify-okapi/result'))
  t.notOk(app.hasPlugin('@fastify-okapi/bind'))
  t.notOk((await Fastify().register(okapi, none)).hasPlugin('@fastify-okapi/result'))
  await t.rejects(
    Fastify().register(okapi, { results: {} }).ready(),
    /options\.results is not an option/,
  )
  await t.rejects(
    Fastify().register(okapi, { bind: true }).ready(),
    /options\.bind must be an object/,
  )
})
