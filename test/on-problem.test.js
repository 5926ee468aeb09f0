import Fastify from 'fastify'
import okapi, {
  conflict,
  err,
  guard,
  ok,
  problem,
  unauthorized,
  verifyWebhook,
  webhooks,
} from 'fastify-okapi'
import t from 'tap'
import * as z from 'zod'

async function build(t, result) {
  const logged = []
  const stream = { write: (line) => logged.push(JSON.parse(line)) }
  const app = Fastify({ logger: { level: 'error', stream } })
  t.teardown(() => app.close())
  await app.register(okapi, { result })
  return { app, logged }
}

t.test('onProblem sees the problems of every plugin once, with their cause', async (t) => {
  const causes = []
  function onProblem(made, request, cause) {
    causes.push(cause)
    return made.with({ traceId: request.id })
  }
  const { app } = await build(t, { errors: { Gone: 410 }, handleNotFound: true, onProblem })
  const crash = new Error('crash')
  const run = () => 'ran'
  app.post('/mapped', () => err('Gone'))
  app.post('/unmapped', () => err('Lost'))
  app.post('/thrown', () => Promise.reject(crash))
  app.post('/null', () => ok(null))
  app.post('/guard', { onRequest: guard(() => unauthorized()) }, run)
  app.post('/bind', { schema: { body: z.object({ n: z.int() }) } }, run)
  app.post('/limit', { bodyLimit: 1, config: { replayBody: true } }, run)
  app.post('/accept', { config: { produces: ['application/json', 'application/xml'] } }, run)
  app.post('/precondition', { config: { conditional: () => ({ etag: 1 }) } }, run)
  app.post('/webhook', { onRequest: verifyWebhook(webhooks.github({ secret: 'k' })) }, run)
  const headers = { accept: 'image/png', 'if-match': '"0"' }
  const seen = {}
  for (const [name, status] of Object.entries({
    mapped: 410,
    unmapped: 500,
    thrown: 500,
    null: 404,
    guard: 401,
    bind: 400,
    limit: 413,
    accept: 406,
    precondition: 412,
    webhook: 401,
    nowhere: 404,
  })) {
    const response = await app.inject({ method: 'POST', url: `/${name}`, headers, payload: {} })
    t.match(response.json(), { status, traceId: /^req-/ }, name)
    t.equal(causes.length, 1)
    seen[name] = causes.pop()
  }
  t.strictSame(
    [seen.mapped, seen.unmapped, seen.thrown, seen.null],
    ['Gone', 'Lost', crash, undefined],
  )
})

t.test('onProblem may change the status and headers, or nothing', async (t) => {
  const onProblem = (made) =>
    made.status === 409 ? made.with({ status: 422, headers: { 'x-b': '2' } }) : undefined
  const { app } = await build(t, { onProblem })
  app.get('/changed', () => conflict('Taken', { headers: { 'x-a': '1' } }))
  app.get('/same', () => unauthorized())
  t.match(await app.inject('/changed'), { statusCode: 422, headers: { 'x-a': '1', 'x-b': '2' } })
  t.equal((await app.inject('/same')).statusCode, 401)
})

t.test('if onProblem fails, the first problem goes out and the error is logged', async (t) => {
  for (const onProblem of [
    (made) => made.missing.field,
    async () => Promise.reject(new Error('late')),
    () => ({ status: 200 }),
    (made) => made.with({ id: 1n }),
  ]) {
    const { app, logged } = await build(t, { onProblem })
    app.get('/', () => conflict('Taken'))
    t.match((await app.inject('/')).json(), { status: 409, detail: 'Taken' })
    t.match(logged, [{ msg: /onProblem/ }])
  }
})

t.test("onProblem holds for its scope, and not for the app's own responses", async (t) => {
  const marking = (by) => ({ onProblem: (made) => made.with({ by }) })
  const { app } = await build(t, marking('root'))
  app.register(async (child) => {
    await child.register(okapi, { result: marking('child') })
    child.setErrorHandler(() => ({ own: true }))
    child.get('/child', () => conflict())
    child.get('/thrown', () => Promise.reject(conflict()))
  })
  app.register(async (sibling) => {
    await sibling.register(okapi, { result: { errors: {} } })
    sibling.get('/sibling', () => conflict())
  })
  const by = async (url) => (await app.inject(url)).json().by
  t.strictSame(await Promise.all(['/child', '/sibling', '/thrown', '/nowhere'].map(by)), [
    'child',
    'root',
    undefined,
    undefined,
  ])
})

t.test('problem.with returns a copy, and an extension named with is still sent', async (t) => {
  const first = conflict('Taken', { field: 'name' })
  const copy = first.with({ status: 422, detail: undefined, id: 1 })
  t.equal(
    JSON.stringify(copy),
    '{"type":"about:blank","title":"Unprocessable Content","status":422,"field":"name","id":1}',
  )
  t.strictSame({ ...first }, { ...conflict('Taken', { field: 'name' }) })
  t.throws(() => first.with({ status: 200 }), { code: 'OKAPI_INVALID_OPTION' })
  const { app } = await build(t, {})
  app.get('/', () => problem(409, { with: 'Su' }))
  t.equal((await app.inject('/')).json().with, 'Su')
})
