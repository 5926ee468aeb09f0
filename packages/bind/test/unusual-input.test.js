import { connect } from 'node:net'
import { Readable } from 'node:stream'
import formbody from '@fastify/formbody'
import multipart from '@fastify/multipart'
import t from 'tap'
import {
  appWith,
  bodyRoute,
  boolean,
  integer,
  list,
  object,
  outcomeOf,
  queryRoute,
  string,
  table,
} from './support.js'

const FORM = 'application/x-www-form-urlencoded'
const MULTIPART = 'multipart/form-data; boundary=b'
const ALL = { accepts: ['json', 'form', 'multipart', 'xml'] }
const part = (headers, content = 'x') =>
  `--b\r\nContent-Disposition: ${headers}\r\n\r\n${content}\r\n`
const form = (...parts) => Buffer.from(`${parts.join('')}--b--`, 'latin1')

t.test('an empty form counts as no body on a route that accepts only JSON', async (t) => {
  const Flags = object({ on: boolean })
  for (const setUp of [undefined, (app) => app.register(formbody)]) {
    const send = await bodyRoute(Flags, {}, setUp)
    t.same(await send('', FORM), [' required'])
  }
  const app = await appWith()
  app.post('/', { schema: { body: Flags } }, () => 'ran')
  const payload = Readable.from(['on=1'])
  const response = await app.inject({
    method: 'POST',
    url: '/',
    headers: { 'content-type': FORM },
    payload,
  })
  t.equal(response.statusCode, 415, 'nor does a form pass by announcing no length')
})

t.test('a field that is both a checkbox and an object is a duplicate', async (t) => {
  const send = await queryRoute(object({ b: boolean }))
  t.same(await send('b=1&b[x]=2'), ['/b duplicate'])
})

t.test('keys named like methods are data when objects are compared', async (t) => {
  const send = await bodyRoute(object({ a: { const: { x: 1, y: 2 } }, b: { enum: [[{}], 1] } }))
  await table(t, send, [
    [{ a: { valueOf: 1 }, b: [{ toString: 1 }] }, ['/a const', '/b enum']],
    [
      { a: { y: 2, x: 1 }, b: 1 },
      { a: { y: 2, x: 1 }, b: 1 },
    ],
  ])
})

t.test('coercing a string to a recursive array stops at the depth limit', async (t) => {
  const tree = { $ref: '#/$defs/Tree' }
  const schema = object({ a: tree }, [], { $defs: { Tree: { anyOf: [integer, list(tree)] } } })
  const send = await queryRoute(schema, { limits: { depth: 2 } })
  t.same(await send('a=x'), ['/a/0/0 limit'])
})

t.test('an enum of mixed types accepts each of its values as a string', async (t) => {
  await table(t, await queryRoute(object({ a: { enum: ['all', '2', 1, true] } })), [
    ['a=1', { a: 1 }],
    ['a=2', { a: '2' }],
    ['a=true', { a: true }],
    ['a=ALL', { a: 'all' }],
    ['a=none', ['/a enum']],
  ])
})

t.test('the XML nil attribute is found under any prefix, as .NET writes it', async (t) => {
  const send = await bodyRoute(object({ a: { type: ['string', 'null'] }, b: string }), ALL)
  const xml =
    '<r xmlns:i="http://www.w3.org/2001/XMLSchema-instance"><a i:nil="true"/><b i:type="s">x</b></r>'
  t.same(await send(xml, 'application/xml'), { a: null, b: 'x' })
})

t.test("what the app's own parser built is kept, within the depth limit", async (t) => {
  const parsing = (type, parse) => (app) =>
    app.addContentTypeParser(type, { parseAs: 'string' }, async (_request, text) => parse(text))
  const dated = await bodyRoute(
    object({ d: {} }),
    ALL,
    parsing(FORM, () => ({ d: new Date(0) })),
  )
  t.same(await dated('x', FORM), { d: '1970-01-01T00:00:00.000Z' })

  const deep = await bodyRoute(
    object({ c: { $ref: '#' } }),
    ALL,
    parsing('application/json', JSON.parse),
  )
  t.same(await deep(`${'{"c":'.repeat(50_000)}{}${'}'.repeat(50_000)}`), [' limit'])
  t.same(await deep({ c: {} }), { c: {} })

  const app = await appWith(ALL)
  await app.register(multipart, { attachFieldsToBody: true })
  const body = object({ n: object({ value: integer }) })
  app.post('/', { schema: { body } }, (request) => ({ value: request.body.n.value }))
  const payload = form(part('form-data; name="n"', '7'), part('form-data; name="other"'))
  const response = await app.inject({
    method: 'POST',
    url: '/',
    headers: { 'content-type': MULTIPART },
    payload,
  })
  t.equal(outcomeOf(response), 7, 'though its fields refer to one another')
})

t.test('every header that a schema mentions is coerced and validated', async (t) => {
  const app = await appWith()
  const headers = object({ 'X-N': integer, 'x-role': { ...string, readOnly: true } }, [], {
    not: { required: ['x-debug'] },
    dependentRequired: { 'x-user': ['x-token'] },
    anyOf: [{ patternProperties: { '^x-max-': integer } }],
  })
  app.get('/', { schema: { headers } }, (request) => ({
    value: Object.fromEntries(Object.entries(request.headers).filter(([name]) => /^x-/.test(name))),
  }))
  await table(t, async (sent) => outcomeOf(await app.inject({ url: '/', headers: sent })), [
    [{ 'x-n': '', 'x-role': 'admin' }, {}],
    [{ 'x-debug': '1' }, [' not']],
    [{ 'x-user': 'su' }, ['/x-token dependentRequired']],
    [{ 'x-max-a': '2' }, { 'x-max-a': 2 }],
    [{ 'x-max-a': 'z' }, ['/x-max-a type']],
  ])
})

t.test('a cookie that a script set in raw UTF-8 is not garbled', async (t) => {
  const app = await appWith()
  t.teardown(() => app.close())
  app.get(
    '/',
    { schema: { cookies: object({ a: string, b: string }) } },
    (request) => request.boundCookies,
  )
  await app.listen({ port: 0, host: '127.0.0.1' })
  const socket = connect(app.server.address().port, '127.0.0.1')
  socket.write(
    'GET / HTTP/1.1\r\nHost: x\r\nConnection: close\r\nCookie: a=Zo\xc3\xab; b=\xe9\r\n\r\n',
    'latin1',
  )
  t.match(String(Buffer.concat(await socket.toArray())), '{"a":"Zoë","b":"é"}')
})
