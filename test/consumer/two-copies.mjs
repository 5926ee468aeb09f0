// The root package holds one copy of the code, and the single packages are another.
import { deepEqual, equal, notEqual } from 'node:assert/strict'
import { createHmac } from 'node:crypto'
import Fastify from 'fastify'
import * as root from 'fastify-okapi'

const NAMES = ['core', 'replay-body', 'bind', 'result', 'cache-control', 'output-cache', 'webhook']
const modules = await Promise.all(NAMES.map((name) => import(`@fastify-okapi/${name}`)))
const singles = {
  ...Object.assign({}, ...modules),
  plugins: modules.flatMap((m) => m.default ?? []),
}
const whole = { ...root, plugins: [root.default] }
notEqual(whole.problem, singles.problem)

async function register(scope, copy) {
  for (const plugin of copy.plugins) await scope.register(plugin)
}

function declareRoutes(scope, host, guest) {
  const params = { type: 'object', properties: { id: { type: 'integer' } } }
  const config = { cache: guest.publicCache(60) }
  scope.get('/things/:id', { schema: { params }, config }, ({ params }) =>
    params.id === 1 ? guest.ok(params) : guest.err(guest.conflict('Taken')),
  )
  const onRequest = host.verifyWebhook(guest.webhooks.github({ secret: 'hush' }))
  const options = { onRequest, schema: { body: params }, config: { replayBody: true } }
  scope.post('/things', options, async ({ body, replay }) =>
    guest.ok(guest.created('/things/1', { body, sent: await replay.text() })),
  )
}

async function exercise(app, prefix) {
  for (const status of ['okapi; fwd=miss; stored', 'okapi; hit']) {
    const { body, headers } = await app.inject(`${prefix}/things/1`)
    deepEqual([body, headers['cache-status']], ['{"id":1}', status])
    equal(headers['cache-control'], 'public, max-age=60')
  }
  const taken = (await app.inject(`${prefix}/things/2`)).json()
  deepEqual([taken.status, taken.detail], [409, 'Taken'])
  equal((await app.inject(`${prefix}/things/x`)).json().errors.length, 1)

  const sent = '{ "id": 1 }'
  const headers = {
    'content-type': 'application/json',
    'x-hub-signature-256': `sha256=${createHmac('sha256', 'hush').update(sent).digest('hex')}`,
  }
  const post = (body) => app.inject({ method: 'POST', url: `${prefix}/things`, headers, body })
  const made = await post(sent)
  deepEqual([made.statusCode, made.json()], [201, { body: { id: 1 }, sent }])
  equal((await post('{}')).json().status, 401)
}

for (const [host, guest] of [
  [whole, singles],
  [singles, whole],
]) {
  const app = Fastify()
  await register(app, host)
  declareRoutes(app, host, guest)
  async function child(scope) {
    await register(scope, guest)
    declareRoutes(scope, guest, host)
  }
  await app.register(child, { prefix: '/child' })
  await exercise(app, '')
  await exercise(app, '/child')
  await app.close()
}
console.log('served')
