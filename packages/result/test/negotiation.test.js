import { created, err, html, ok, respond } from '@fastify-okapi/result'
import { parseXml } from '@rgrove/parse-xml'
import fc from 'fast-check'
import t from 'tap'
import { toXml } from '../dist/negotiation/xml.js'
import { answer, build, isProblemOf, RUNS, WAYS } from './app.js'

const HEAD = '<?xml version="1.0" encoding="UTF-8"?>'
const XML = 'application/xml'
const page = { type: 'text/html', render: async (value) => `<p>${JSON.stringify(value)}</p>` }
const options = { produces: ['application/json', XML, 'text/plain', page] }
const ask = (t, accept, handler, more) =>
  answer(t, handler, { options, headers: accept === undefined ? {} : { accept }, ...more })

t.test('Accept chooses by quality and specificity', async (t) => {
  for (const [accept, type] of [
    [undefined, 'application/json'],
    ['*/*', 'application/json'],
    ['APPLICATION/XML', XML],
    ['application/xml; charset=UTF-8', XML],
    ['text/*', 'text/plain'],
    ['application/json;q=0.5, application/xml;q=0.6', XML],
    ['*/*, application/json;q=0', XML],
    ['text/html,application/xml;q=0.9,*/*;q=0.8', 'text/html'],
  ]) {
    for (const method of ['GET', 'HEAD']) {
      const { headers } = await ask(t, accept, () => ok({ a: 1 }), { method })
      t.has(headers, { 'content-type': `${type}; charset=utf-8`, vary: 'Accept' }, accept)
    }
  }
})

t.test('plain values, Results and bodies are all rendered', async (t) => {
  for (const give of [WAYS.returned, WAYS.resolved, WAYS.sent]) {
    for (const make of [() => ({ a: 1 }), () => ok({ a: 1 }), () => created('/', { a: 1 })]) {
      t.equal((await ask(t, XML, give(make))).body, `${HEAD}<response><a>1</a></response>`)
    }
  }
  t.equal((await ask(t, XML, () => 'a<b')).body, `${HEAD}<response>a&lt;b</response>`)
  t.equal((await ask(t, 'application/json', () => ok('a'))).body, '"a"')
  t.equal((await ask(t, 'text/plain', () => ok('a'))).body, 'a')
  t.equal((await ask(t, 'text/plain', () => ok([1]))).body, '[\n  1\n]')
  t.equal((await ask(t, 'text/html', () => 'a')).body, '<p>"a"</p>')
})

t.test('problems, bytes and replies with their own type are not negotiated', async (t) => {
  isProblemOf(t, await ask(t, XML, () => err('x')), 500)
  isProblemOf(t, await ask(t, 'image/png', () => ok(null)), 404)
  t.equal((await ask(t, 'image/png', () => ok(Buffer.from('png')))).body, 'png')
  t.equal((await ask(t, XML, () => html('<p>'))).body, '<p>')
  t.equal((await ask(t, XML, (_, reply) => reply.type('application/hal+json').send({}))).body, '{}')
  t.equal((await ask(t, 'image/png', () => respond(422, {}))).statusCode, 422)
  const route = { errorHandler: (_error, _request, reply) => reply.code(500).send({ a: 1 }) }
  t.equal((await ask(t, 'text/html', () => new Error('x'), { route })).body, '{"a":1}')
})

t.test(
  'a request that accepts no offered type gets a 406, before a write has any effect',
  async (t) => {
    for (const value of [{}, 'text']) {
      const response = await ask(t, 'image/png', (_, reply) =>
        reply.header('vary', 'Origin').send(value),
      )
      isProblemOf(t, response, 406)
      t.equal(response.headers.vary, 'Origin, Accept')
    }
    isProblemOf(t, await ask(t, 'image/png', () => t.fail('ran'), { method: 'POST' }), 406)
    t.equal((await ask(t, XML, () => ok(1), { method: 'POST' })).statusCode, 200)
  },
)

t.test('a route with one media type ignores Accept', async (t) => {
  for (const [produces, type] of [
    [false, 'application/json'],
    [['application/json'], 'application/json'],
    [['application/vnd.x+json'], 'application/vnd.x+json'],
    [['text/xml'], 'text/xml'],
  ]) {
    const { headers } = await ask(t, 'image/png', () => ok({}), { route: { config: { produces } } })
    t.strictSame([headers['content-type'], headers.vary], [`${type}; charset=utf-8`, undefined])
  }
})

t.test('no renderer sees what the schema or a hook removes', async (t) => {
  const schema = { type: 'object', properties: { name: { type: 'string' } } }
  for (const route of [
    { schema: { response: { 200: schema } } },
    { schema: { response: { '2xx': { content: { 'application/json': { schema } } } } } },
    { schema: { response: { default: { content: { [XML]: { schema } } } } } },
    { preSerialization: async (_request, _reply, { name }) => ({ name }) },
  ]) {
    for (const accept of [XML, 'text/plain', 'text/html']) {
      const { body } = await ask(t, accept, () => ok({ name: 'Su', hash: 'secret' }), { route })
      t.match(body, /Su/)
      t.notMatch(body, /secret/)
    }
  }
})

t.test('dates and large integers keep their value', async (t) => {
  const properties = { id: { type: 'integer' }, at: { type: 'string' }, s: { type: 'string' } }
  const route = { schema: { response: { 200: { type: 'object', properties } } } }
  const value = { id: 9007199254740993n, at: new Date(0), s: '"9007199254740993' }
  t.match(
    (await ask(t, XML, () => value, { route })).body,
    '<id>9007199254740993</id><at>1970-01-01T00:00:00.000Z</at><s>"9007199254740993</s>',
  )
})

t.test('a renderer may give bytes or send itself, and its failure is a 500', async (t) => {
  const using = (render, value) =>
    answer(t, () => value, { options: { produces: [{ type: 'application/pdf', render }] } })
  for (const value of [{}, 'text']) {
    const bytes = await using(() => new Uint8Array([0, 255]), value)
    t.strictSame(
      [[...bytes.rawPayload], bytes.headers['content-type']],
      [[0, 255], 'application/pdf'],
    )
    t.equal((await using((_value, _request, reply) => reply.send('own'), value)).body, 'own')
    for (const render of [() => JSON.parse('{'), () => Promise.reject(), () => ({})]) {
      isProblemOf(t, await using(render, value), 500)
    }
  }
})

t.test('instance onSend hooks see the rendered body, which an error then replaces', async (t) => {
  const app = await build(t, { produces: [XML] })
  app.addHook('onSend', async (_request, _reply, body) => {
    if (body.startsWith(HEAD)) throw new Error('late')
  })
  app.setErrorHandler((error, _request, reply) => reply.code(500).send({ error: error.message }))
  app.get('/', () => ({}))
  t.equal((await app.inject('/')).body, '{"error":"late"}')
})

t.test('lists, null and odd keys have their documented XML form', async (t) => {
  for (const [value, xml] of [
    [{ tag: ['a', 'b'], none: [] }, '<tag>a</tag><tag>b</tag>'],
    [[1, [2]], '<item>1</item><item><item>2</item></item>'],
    [
      { '1 a:b': 1, '': 2, _x0020_: 3, é_x1: 4 },
      '<_x0031__x0020_a_x003A_b>1</_x0031__x0020_a_x003A_b><_x_>2</_x_><_x005F_x0020_>3</_x005F_x0020_><é_x1>4</é_x1>',
    ],
    [']]>&\r\n\0\ud800😀', ']]&gt;&amp;&#13;\n\ufffd\ufffd😀'],
  ]) {
    t.equal(toXml(value), `${HEAD}<response>${xml}</response>`)
  }
  t.equal(parseXml(toXml({ a: null })).root.children[0].attributes['xsi:nil'], 'true')
})

t.test('XML is well formed for any value, and keys and text can be read back', async (t) => {
  const unit = fc.oneof(
    fc.constantFrom(...'_x0A<&:\r\0'),
    fc.nat(0xffff).map((n) => String.fromCharCode(n)),
  )
  const decode = (name) =>
    name === '_x_'
      ? ''
      : name.replace(/_x([0-9A-F]{4})_/g, (_, hex) => String.fromCharCode(`0x${hex}`))
  const keys = fc.property(fc.string({ unit }), fc.string({ unit }), (key, value) => {
    return decode(parseXml(toXml({ [key]: value })).root.children[0].name) === key
  })
  const trees = fc.property(fc.jsonValue({ stringUnit: unit }), (value) => {
    return parseXml(toXml(value)).root.name === 'response'
  })
  const texts = fc.property(
    fc.string({ unit: fc.oneof(unit, fc.constantFrom(']]>', '😀', '\n')) }),
    (value) => {
      const carried = value.toWellFormed().replace(/[^\t\n\r -\ufffd]/g, '\ufffd')
      return parseXml(toXml({ value })).root.text === carried
    },
  )
  for (const property of [keys, trees, texts]) t.doesNotThrow(() => fc.assert(property, RUNS))
})

t.test('a string that a handler throws is a failure, and is not rendered', async (t) => {
  const throwing = () => {
    throw 'secret'
  }
  const errorHandler = (error, _request, reply) => void reply.code(503).send({ error })
  for (const handler of [throwing, async () => throwing()]) {
    for (const accept of ['image/png', XML, 'text/html']) {
      const response = await ask(t, accept, handler)
      isProblemOf(t, response, 500)
      t.equal(response.logged[0].err, 'secret')
      const handled = await ask(t, accept, handler, { route: { errorHandler } })
      t.strictSame([handled.statusCode, handled.json()], [503, { error: 'secret' }])
    }
  }
})
