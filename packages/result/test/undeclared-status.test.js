import { accepted, created, ok, respond } from '@fastify-okapi/result'
import t from 'tap'
import { answer, build } from './app.js'

const object = (properties, required = []) => ({ type: 'object', properties, required })
const USER = object({ id: { type: 'integer' } })
const row = { id: 1, passwordHash: 'h' }

const post = (t, response, value, more = {}) =>
  answer(t, () => value, { method: 'POST', route: { schema: { response }, ...more } })

t.test("the body of created() is filtered by the route's only success schema", async (t) => {
  for (const response of [
    { 200: USER },
    { 202: USER, 204: { type: 'null' }, 404: object({}) },
    { 200: { content: { 'application/json': { schema: USER } } } },
  ]) {
    const sent = await post(t, response, ok(created('/1', row)))
    t.strictSame([sent.statusCode, sent.json(), sent.logged], [201, { id: 1 }, []])
    t.equal(sent.headers['content-type'], 'application/json; charset=utf-8')
  }
})

t.test('the borrowed schema sees what hooks made of the body, and holds for XML', async (t) => {
  const preSerialization = async (_request, _reply, data) => ({ data })
  const wrapped = await post(t, { 200: object({ data: USER }) }, created('/1', row), {
    preSerialization,
  })
  t.strictSame(wrapped.json(), { data: { id: 1 } })
  const config = { produces: ['application/xml'] }
  const xml = await post(t, { 200: USER }, created('/1', row), { config })
  t.match(xml.body, /<response><id>1<\/id><\/response>$/)
})

t.test('a body that no schema fits is sent whole, with a warning', async (t) => {
  for (const [response, value] of [
    [{ 200: object({ name: { type: 'string' } }, ['name']) }, created('/1', row)],
    [{ 200: object({ name: { type: 'string' } }) }, created('/1', row)],
    [{ 200: { type: 'array', items: USER } }, created('/1', row)],
    [{ 200: { type: 'string' } }, created('/1', row)],
    [{ 200: USER, 202: USER }, created('/1', row)],
    [{ 200: USER }, accepted(row)],
    [{ 200: USER }, respond(207, row)],
    [{ 201: USER }, ok(row)],
  ]) {
    const sent = await post(t, response, value)
    t.strictSame(sent.json(), row)
    t.match(sent.logged, [{ code: 'OKAPI_UNDECLARED_STATUS', msg: /^POST \/ .* status 20\d/ }])
  }
})

t.test('the warning is logged once for each route and status', async (t) => {
  const app = await build(t)
  const schema = { response: { 200: USER } }
  for (const url of ['/a', '/b']) {
    app.post(url, { schema }, ({ query }) => respond(Number(query.status), row))
  }
  for (const url of ['/a?status=202', '/a?status=202', '/a?status=207', '/b?status=202']) {
    await app.inject({ method: 'POST', url })
  }
  t.equal(app.logged.length, 3)
})

t.test('a declared status does not hide a later one that is undeclared', async (t) => {
  const app = await build(t)
  app.post('/', { schema: { response: { 200: USER } } }, ({ query }, reply) => {
    reply.code(Number(query.status))
    return ok(row)
  })
  const counts = []
  for (const status of [200, 200, 202, 200, 207]) {
    await app.inject({ method: 'POST', url: `/?status=${status}` })
    counts.push(app.logged.length)
  }
  t.strictSame(counts, [0, 0, 1, 1, 2])
})

t.test('nothing is logged where no schema was bypassed', async (t) => {
  for (const [response, value] of [
    [undefined, created('/1', row)],
    [{ 404: USER }, created('/1', row)],
    [{ '2xx': USER }, accepted(row)],
    [{ 200: USER, default: USER }, accepted(row)],
    [{ 200: USER }, created('/1')],
    [{ 200: USER }, accepted(Buffer.from('bytes'))],
  ]) {
    const sent = await post(t, response, value)
    t.strictSame([sent.statusCode < 300, sent.logged], [true, []])
  }
})

t.test("created() leaves the app's own serializer and JSON type as they are", async (t) => {
  const app = await build(t)
  const route = { schema: { response: { 200: USER } } }
  const envelope = (data) => JSON.stringify({ data })
  app.post('/type', route, (_, reply) => reply.type('application/hal+json') && created('/1', row))
  app.post('/reply', route, (_, reply) => reply.serializer(envelope) && created('/1', row))
  app.register(async (child) => {
    child.setReplySerializer(envelope).post('/scope', route, () => created('/1', row))
  })
  const send = (url) => app.inject({ method: 'POST', url })
  t.equal((await send('/type')).headers['content-type'], 'application/hal+json; charset=utf-8')
  for (const url of ['/reply', '/scope']) t.strictSame((await send(url)).json(), { data: row })
})
