import t from 'tap'
import {
  appWith,
  bodyRoute,
  boolean,
  closed,
  integer,
  list,
  number,
  object,
  string,
  table,
} from './support.js'

t.test('one response lists the faults of every part of the request', async (t) => {
  const app = await appWith()
  const schema = {
    params: object({ id: integer }),
    querystring: object({ limit: { ...integer, maximum: 100 } }),
    body: object({ email: string }, ['email']),
  }
  app.post('/:id', { schema }, () => t.fail('the handler ran'))
  const response = await app.inject({ method: 'POST', url: '/1?limit=101', payload: {} })
  t.equal(response.headers['content-type'], 'application/problem+json; charset=utf-8')
  t.strictSame(response.json(), {
    type: 'about:blank',
    title: 'Bad Request',
    status: 400,
    detail: '2 fields are invalid',
    errors: [
      { in: 'query', pointer: '/limit', code: 'maximum', detail: 'must be at most 100' },
      { in: 'body', pointer: '/email', code: 'required', detail: 'is required' },
    ],
  })
  const headers = { 'content-type': 'application/json' }
  const broken = await app.inject({ method: 'POST', url: '/x?limit=101', headers, payload: '{' })
  t.same(
    broken.json().errors.map((fault) => `${fault.in} ${fault.code}`),
    ['params type', 'query maximum', 'body syntax'],
  )
})

t.test('JSON is never coerced', async (t) => {
  const nullable = { anyOf: [{ type: 'null' }, integer] }
  const send = await bodyRoute(
    object({ age: integer, name: string, on: boolean, tags: list(string), n: nullable }),
  )
  await table(t, send, [
    [{ age: null, name: null, on: null }, ['/age type', '/name type', '/on type']],
    [
      { age: '1', name: 1, on: 'true', tags: 'a' },
      ['/age type', '/name type', '/on type', '/tags type'],
    ],
    [
      { n: 0, other: [1] },
      { n: 0, other: [1] },
    ],
    [{ n: null }, { n: null }],
    ['[]', [' type']],
    ['null', [' type']],
    ['', [' required']],
  ])
})

t.test('a syntax error has its line, its column and its cause', async (t) => {
  const send = await bodyRoute(object({}))
  const cases = [
    ['{\r\n  "a": 1,\r\n}', 3, 1, /name in double quotes/],
    ['{"a": 1 "b": 2}', 1, 9, /comma is missing/],
    ["{'a': 1}", 1, 2, /straight double quotes/],
    ['{"a": 1} // hi', 1, 10, /comments/],
    ['{"a":\n[1, 2', 2, 6, /cut off/],
    ['{"a": "C:\\x"}', 1, 7, /backslash/],
    ['{} {}', 1, 4, /more text/],
    ['  ', 1, 3, /cut off/],
  ]
  for (const [text, line, column, detail] of cases) {
    t.match(
      (await send.raw(text)).json().errors,
      [{ in: 'body', pointer: '', code: 'syntax', line, column, detail }],
      text,
    )
  }
})

t.test('JSON that JSON.parse would silently change is rejected', async (t) => {
  const send = await bodyRoute(
    object({ id: integer, ids: list({ anyOf: [integer, string] }), x: number }),
  )
  await table(t, send, [
    ['{"id":9007199254740993}', ['/id type']],
    ['{"ids":[1,"a",-9007199254740993]}', ['/ids/2 type']],
    ['{"id":1.0000000000000000001}', ['/id type']],
    ['{"id":4503599627370496.5}', ['/id type']],
    ['{"id":1e-400}', ['/id type']],
    ['{"id":9007199254740991,"x":1e300}', { id: 9007199254740991, x: 1e300 }],
    ['{"id":1.000000000000000000,"x":1.0000000000000000001}', { id: 1, x: 1 }],
    ['{"id":1e3}', { id: 1000 }],
    ['{"x":1e999}', ['/x type']],
    ['{"id":1,"id" :2}', ['/id duplicate']],
    ['{"o":[{"a":1,"\\u0061":2}]}', ['/o/0/a duplicate']],
    ['{"a":"\\":","b":":"}', { a: '":', b: ':' }],
  ])
})

t.test('keys that could pollute a prototype follow the server option', async (t) => {
  const send = await bodyRoute(object({ constructor: string, toString: string }, ['toString']))
  await table(t, send, [
    ['{"a":{"__proto__":{"admin":true}}}', ['/a/__proto__ propertyNames']],
    ['{"constructor":{"prototype":{}}}', ['/constructor propertyNames']],
    ['{}', ['/toString required']],
    ['{"toString":"x"}', { toString: 'x' }],
  ])
  const schemaless = await appWith()
  schemaless.post('/', () => 'taken')
  for (const [payload, status] of [
    ['{"__proto__":1}', 400],
    ['{"__pr\\u006fto__":1}', 400],
    ['{"constructor":{"prototype":1}}', 400],
    ['{"protocol":"\\u0061"}', 200],
  ]) {
    const headers = { 'content-type': 'application/json' }
    const response = await schemaless.inject({ method: 'POST', url: '/', headers, payload })
    t.equal(response.statusCode, status, `without a schema: ${payload}`)
  }
  const app = await appWith({}, { onProtoPoisoning: 'remove', onConstructorPoisoning: 'ignore' })
  app.post('/', { schema: { body: object({}) } }, (request) => Object.keys(request.body))
  const payload = '{"__proto__":1,"constructor":{"prototype":1}}'
  const headers = { 'content-type': 'application/json' }
  t.same((await app.inject({ method: 'POST', url: '/', headers, payload })).json(), ['constructor'])
})

t.test('unknown keys of a closed object are rejected, or stripped on request', async (t) => {
  const union = {
    anyOf: [closed({ a: integer }, ['a']), closed({ a: integer, b: integer }, ['b'])],
  }
  const schema = closed({ inner: list(union) })
  await table(t, await bodyRoute(schema), [
    [
      { 'x/y~': 1, inner: [{ a: 1, b: 2, c: 3 }] },
      ['/inner/0/c additionalProperties', '/x~1y~0 additionalProperties'],
    ],
  ])
  await table(t, await bodyRoute(schema, { unknownKeys: 'strip' }), [
    [
      {
        x: 1,
        inner: [
          { a: 1, b: 2 },
          { a: 1, b: 2, c: 3 },
        ],
      },
      {
        inner: [
          { a: 1, b: 2 },
          { a: 1, b: 2 },
        ],
      },
    ],
  ])
})

t.test('defaults are applied, also in unions, except to a PATCH body', async (t) => {
  const pet = {
    oneOf: [
      object({ kind: { const: 'cat' }, lives: { ...integer, default: 9 } }, ['kind', 'lives']),
      object({ kind: { const: 'dog' }, tricks: list(string, { default: [] }) }, ['kind']),
    ],
  }
  const send = await bodyRoute(object({ size: { ...integer, default: 20 }, pet }))
  t.strictSame(await send({ pet: { kind: 'cat' } }), { pet: { kind: 'cat', lives: 9 }, size: 20 })
  t.strictSame(await send({ pet: { kind: 'dog' }, size: 0 }), {
    pet: { kind: 'dog', tricks: [] },
    size: 0,
  })
  t.strictSame(await send({ pet: { kind: 'dog' } }, undefined, 'PATCH'), { pet: { kind: 'dog' } })
})

t.test('a default is copied for each request', async (t) => {
  const app = await appWith()
  app.get('/', { schema: { query: object({ seen: list(integer, { default: [] }) }) } }, (request) =>
    request.query.seen.push(1),
  )
  await app.inject('/')
  t.equal((await app.inject('/')).body, '1')
})

t.test('a readOnly property is not required, and is removed if sent', async (t) => {
  const shared = (app) => {
    app.addSchema({ $id: 'id', type: 'integer', readOnly: true })
    app.addSchema({ $id: 'base', ...object({ made: string }, ['made', 'id']) })
  }
  const body = {
    allOf: [{ $ref: 'base#' }, object({ id: { $ref: 'id#' }, made: { readOnly: true } })],
  }
  await table(t, await bodyRoute(body, undefined, shared), [
    [{ a: 1 }, { a: 1 }],
    [{ id: 'anything', made: 1, a: 1 }, { a: 1 }],
  ])
})

t.test(
  'a fault names the limit that was exceeded, and the list of errors is truncated',
  async (t) => {
    const send = await bodyRoute(list(integer))
    const many = (await send.raw(Array(200_000).fill('x'))).json()
    t.equal(many.errors.length, 100)
    t.equal(many.truncated, true)
    t.equal((await send.raw(Array(100).fill('x'))).json().truncated, undefined)

    const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth)
    const any = await bodyRoute({})
    t.equal((await any.raw(nested(64))).statusCode, 200)
    for (const text of [
      nested(65),
      nested(400_000),
      '['.repeat(400_000),
      `{"a":${nested(9000)},"a":1}`,
    ]) {
      t.same(await any.says(text), ['is nested deeper than the limit of 64 levels'])
    }
    const tight = await bodyRoute(list(integer), { limits: { depth: 1, errors: 1 } })
    t.same(await tight([[1]]), [' limit'])
    t.match((await tight.raw(['a', 'b'])).json(), { truncated: true, errors: { length: 1 } })
  },
)

t.test('status 422 is for schema faults only', async (t) => {
  const send = await bodyRoute(object({ a: integer }), { status: 422 })
  t.match((await send.raw({ a: 'x' })).json(), { status: 422, detail: '1 field is invalid' })
  t.match((await send.raw('{')).json(), { status: 400, detail: /^The body is not valid JSON/ })
})
