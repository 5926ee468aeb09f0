import { text } from 'node:stream/consumers'
import formbody from '@fastify/formbody'
import multipart from '@fastify/multipart'
import bind, { fileField } from '@fastify-okapi/bind'
import Fastify from 'fastify'
import mercurius from 'mercurius'
import t from 'tap'
import * as z from 'zod'
import { appWith, bodyRoute, echoBody, integer, object, outcomeOf, string } from './support.js'

const FORM = 'application/x-www-form-urlencoded'
const MULTIPART = 'multipart/form-data; boundary=b'
const Count = object({ n: integer }, ['n'])
const UPLOAD = [
  '--b\r\nContent-Disposition: form-data; name="n"\r\n\r\n1',
  '--b\r\nContent-Disposition: form-data; name="photo"; filename="a.txt"\r\n\r\nabc',
  '--b--',
].join('\r\n')

const send = (app, url, type, payload) =>
  app.inject({ method: 'POST', url, payload, headers: type ? { 'content-type': type } : {} })
const post = async (...request) => outcomeOf(await send(...request))
const parseCount = async (_request, payload) => ({ n: JSON.parse(await text(payload)) })

t.test('a route accepts the types in its consumes, unless accepts is set', async (t) => {
  const app = await appWith()
  const schema = { body: Count, consumes: [FORM, 'application/xml'] }
  app.post('/', { schema }, echoBody)
  app.post('/strict', { schema, config: { bind: { accepts: ['json'] } } }, echoBody)
  app.post('/csv', { schema: { body: string, consumes: ['text/csv'] } }, echoBody)
  const optional = object({ n: integer, photo: fileField() })
  app.post('/photo', { schema: { body: optional, consumes: ['multipart/form-data'] } }, echoBody)

  t.strictSame(await post(app, '/', FORM, 'n=1'), { n: 1 })
  t.strictSame(await post(app, '/', FORM, 'n=x'), ['/n type'])
  t.strictSame(await post(app, '/', 'text/xml', '<a n="1"/>'), { n: 1 })
  t.strictSame(await post(app, '/', 'application/json', '{"n":1}'), { n: 1 })
  const refusal = await send(app, '/', MULTIPART, UPLOAD)
  t.equal(refusal.headers.accept, `application/json, ${FORM}, application/xml`)
  t.equal(await post(app, '/strict', FORM, 'n=1'), 415)
  t.equal(await post(app, '/csv', 'text/csv', 'a,b'), 'a,b')
  t.match(await post(app, '/photo', MULTIPART, UPLOAD), { n: 1, photo: /^a\.txt / })
})

t.test('a route accepts text/plain only if its schema names the type string', async (t) => {
  const strings = [string, z.string(), { enum: ['hi'] }, { anyOf: [Count, string] }]
  for (const body of strings) t.equal(await (await bodyRoute(body))('hi', 'text/plain'), 'hi')
  t.strictSame(await (await bodyRoute(z.string().max(1)))('hi', 'text/plain'), [' maxLength'])
  for (const body of [Count, {}, { required: ['n'] }, z.unknown()]) {
    t.equal(await (await bodyRoute(body))('hi', 'text/plain'), 415)
  }
  t.equal(await (await bodyRoute(string, { accepts: ['json'] }))('hi', 'text/plain'), 415)
})

for (const parsed of ['application/x-count', /^application\/x-/, '*']) {
  for (const order of ['before', 'after']) {
    t.test(
      `a route accepts the types of a parser for ${parsed}, added ${order} bind`,
      async (t) => {
        const app = Fastify()
        if (order === 'before') app.addContentTypeParser(parsed, parseCount)
        await app.register(bind)
        if (order === 'after') app.addContentTypeParser(parsed, parseCount)
        app.post('/', { schema: { body: Count } }, echoBody)
        app.post('/plain', echoBody)
        const config = { bind: { accepts: ['json'] } }
        app.post('/strict', { schema: { body: Count }, config }, echoBody)

        t.strictSame(await post(app, '/', 'application/X-Count; v=1', '1'), { n: 1 })
        t.strictSame(await post(app, '/', 'application/x-count', '"a"'), ['/n type'])
        t.strictSame(await post(app, '/plain', 'application/x-count', '1'), { n: 1 })
        t.strictSame(await post(app, '/', 'image/png', '1'), parsed === '*' ? { n: 1 } : 415)
        t.equal(await post(app, '/strict', 'application/x-count', '1'), 415)
        for (const type of [FORM, MULTIPART, 'Text/Plain; a=application/x-count', undefined]) {
          t.equal(await post(app, '/', type, '1'), 415, `another site could send ${type}`)
        }
      },
    )
  }
}

t.test("bind reads the formats that a route accepts, beside an earlier '*' parser", async (t) => {
  const app = Fastify().addContentTypeParser('*', parseCount)
  await app.register(bind)
  app.post('/form', { schema: { body: Count }, config: { bind: { accepts: ['form'] } } }, echoBody)
  app.post('/photo', { schema: { body: object({ photo: fileField() }, ['photo']) } }, echoBody)
  t.strictSame(await post(app, '/form', FORM, 'n=1'), { n: 1 })
  t.match(await post(app, '/photo', MULTIPART, UPLOAD), { photo: /^a\.txt / })
})

t.test(
  'an accepted type that content does not list is validated by the first schema',
  async (t) => {
    const app = await appWith()
    app.addContentTypeParser('application/x-count', parseCount)
    const body = { content: { 'application/json': { schema: Count } } }
    app.post('/', { schema: { body, consumes: [FORM] } }, echoBody)
    app.post('/empty', { schema: { body: { content: {} } } }, echoBody)
    t.strictSame(await post(app, '/', 'application/x-count', '1'), { n: 1 })
    t.strictSame(await post(app, '/', 'application/x-count', '"a"'), ['/n type'])
    t.strictSame(await post(app, '/', FORM, 'n=x'), ['/n type'])
    t.equal(await post(app, '/', 'text/plain', 'hi'), 415)
    t.equal(await post(app, '/empty', 'text/plain', 'hi'), 'hi', 'an empty content limits nothing')
  },
)

t.test(
  "a parser in another scope, or for forms, does not add to a route's accepted types",
  async (t) => {
    const app = await appWith()
    await app.register(formbody)
    app.register(async (scope) => scope.addContentTypeParser('application/x-count', parseCount))
    app.post('/', { schema: { body: Count } }, echoBody)
    t.equal(await post(app, '/', 'application/x-count', '1'), 415)
    t.equal(await post(app, '/', FORM, 'n=1'), 415)
  },
)

t.test('mercurius accepts application/graphql and JSON', async (t) => {
  const app = await appWith()
  const resolvers = { Query: { n: () => 1 } }
  await app.register(mercurius, { schema: 'type Query { n: Int }', resolvers })
  const queries = { 'application/graphql': '{ n }', 'application/json': '{"query":"{ n }"}' }
  for (const [type, query] of Object.entries(queries)) {
    t.strictSame((await send(app, '/graphql', type, query)).json(), { data: { n: 1 } })
  }
})

t.test('@fastify/multipart attaches values to the body of a route that consumes it', async (t) => {
  const app = await appWith()
  await app.register(multipart, { attachFieldsToBody: 'keyValues' })
  const body = object({ n: integer, photo: { type: 'string', format: 'binary' } }, ['n', 'photo'])
  const show = ({ body }) => ({ value: [body.n, Buffer.isBuffer(body.photo), `${body.photo}`] })
  const consumes = ['multipart/form-data']
  app.post('/', { schema: { body, consumes } }, show)
  const asObject = object({ n: integer, photo: { type: 'object' } })
  app.post('/object', { schema: { body: asObject, consumes } }, show)
  app.post('/json', { schema: { body } }, show)
  t.strictSame(await post(app, '/', MULTIPART, UPLOAD), [1, true, 'abc'])
  t.strictSame(await post(app, '/object', MULTIPART, UPLOAD), [1, true, 'abc'])
  t.equal(await post(app, '/json', MULTIPART, UPLOAD), 415)
})

t.test('@fastify/multipart attaches parts to the body of a route that consumes it', async (t) => {
  const app = await appWith()
  await app.register(multipart, { attachFieldsToBody: true, sharedSchemaId: '#part' })
  const photos = { shared: { $ref: '#part' }, object: { type: 'object' }, any: { isFile: true } }
  for (const [name, photo] of Object.entries(photos)) {
    const body = object({ n: object({ value: integer }), photo }, ['n', 'photo'])
    const schema = { body, consumes: ['multipart/form-data'] }
    app.post(`/${name}`, { schema }, async ({ body }) => ({
      value: [body.n.value, body.photo.filename, `${await body.photo.toBuffer()}`],
    }))
  }
  for (const name of Object.keys(photos)) {
    t.strictSame(await post(app, `/${name}`, MULTIPART, UPLOAD), [1, 'a.txt', 'abc'], name)
  }
})
