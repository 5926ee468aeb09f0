import bind from '@fastify-okapi/bind'
import { type } from 'arktype'
import Fastify from 'fastify'
import t from 'tap'
import * as v from 'valibot'
import * as z from 'zod'
import * as z3 from 'zod/v3'
import { appWith, bodyRoute, queryRoute, sentences, table } from './support.js'

const PEOPLE = {
  zod: z.strictObject({
    name: z
      .string()
      .min(2)
      .transform((name) => name.toUpperCase()),
    age: z.int().max(120),
    email: z.email().optional(),
    tags: z
      .array(z.enum(['a', 'b']))
      .readonly()
      .optional(),
    page: z.number().default(1),
  }),
  valibot: v.strictObject({
    name: v.pipe(
      v.string(),
      v.minLength(2),
      v.transform((name) => name.toUpperCase()),
    ),
    age: v.pipe(v.number(), v.integer(), v.maxValue(120)),
    email: v.optional(v.pipe(v.string(), v.email())),
    tags: v.optional(v.array(v.picklist(['a', 'b']))),
    page: v.optional(v.number(), 1),
  }),
  arktype: type({
    '+': 'reject',
    name: type('string >= 2').pipe((name) => name.toUpperCase()),
    age: 'number.integer <= 120',
    'email?': 'string.email',
    'tags?': "('a' | 'b')[]",
    page: 'number = 1',
  }),
}

for (const [vendor, Person] of Object.entries(PEOPLE)) {
  t.test(`${vendor} binds JSON and text, with its transforms and defaults`, async (t) => {
    const bound = { name: 'SU', age: 30, tags: ['a', 'b'], page: 1 }
    t.same(await (await bodyRoute(Person))({ name: 'Su', age: 30, tags: ['a', 'b'] }), bound)
    t.same(await (await queryRoute(Person))('NAME=Su&age=30&tags=A,b&email=&page='), bound)
  })

  t.test(
    `${vendor}'s faults have the same messages as JSON Schema's, and never echo the value`,
    async (t) => {
      const send = await bodyRoute(Person)
      const response = await send.raw({
        age: 987,
        email: 'SECRET',
        tags: ['SECRET'],
        extra: 'SECRET',
      })
      t.notMatch(response.body, /SECRET|987/)
      t.same(
        response
          .json()
          .errors.map(({ pointer, code }) => `${pointer} ${code}`)
          .sort(),
        [
          '/age maximum',
          '/email format',
          '/extra additionalProperties',
          '/name required',
          '/tags/0 enum',
        ],
      )
      t.ok(sentences(response).includes('/email must be an email address'))
      await table(t, send, [
        ['{"name":"Su","age":null}', ['/age type']],
        ['{"name":"Su","age":-9007199254740993}', ['/age type']],
        ['', [' required']],
        ['[]', [' type']],
      ])
      t.same(await (await queryRoute(Person))('name=Su&age=0x10'), ['/age type'])
    },
  )

  t.test(`${vendor} transforms a response, and does not send an invalid one`, async (t) => {
    const app = await appWith()
    const schema = { response: { 200: Person, 404: { type: 'object', properties: { why: {} } } } }
    app.get('/', { schema }, () => ({ name: 'Su', age: 30 }))
    app.get('/wrong', { schema }, () => ({ name: 'Su', age: 'SECRET' }))
    app.get('/plain', { schema }, (_request, reply) => reply.code(404).send({ why: 1, other: 2 }))
    t.same((await app.inject('/')).json(), { name: 'SU', age: 30, page: 1 })
    const wrong = await app.inject('/wrong')
    t.match(wrong.json(), {
      statusCode: 500,
      code: 'OKAPI_INVALID_RESPONSE',
      message: /\/age must be a whole/,
    })
    t.notMatch(wrong.body, 'SECRET')
    t.same((await app.inject('/plain')).json(), { why: 1 })
  })
}

t.test('async refinements are awaited, in requests and responses', async (t) => {
  const isFree = async (name) => name !== 'taken'
  const schemas = [
    z.object({ name: z.string().refine(isFree, 'is taken') }),
    v.objectAsync({ name: v.pipeAsync(v.string(), v.checkAsync(isFree, 'is taken')) }),
  ]
  for (const Name of schemas) {
    const app = await appWith()
    app.post('/', { schema: { query: Name, body: Name } }, ({ query, body }) => [query, body])
    app.get('/:name', { schema: { response: { 200: Name } } }, ({ params }) => ({
      ...params,
      secret: 1,
    }))
    const post = (name) => app.inject({ method: 'POST', url: `/?name=${name}`, payload: { name } })
    t.same((await post('new')).json(), [{ name: 'new' }, { name: 'new' }])
    t.same(
      (await post('taken')).json().errors,
      ['query', 'body'].map((source) => ({
        in: source,
        pointer: '/name',
        code: 'custom',
        detail: 'is taken',
      })),
    )
    t.same((await app.inject('/new')).json(), { name: 'new' })
    t.equal((await app.inject('/taken')).statusCode, 500)
  }
})

t.test(
  "the app's own messages are kept, and a refinement without one echoes nothing",
  async (t) => {
    const rows = [
      [z.string().min(9, 'Invalid ISBN'), 'minLength', 'Invalid ISBN'],
      [v.pipe(v.string(), v.minLength(9, 'Too brief')), 'minLength', 'Too brief'],
      [type('string >= 9').configure({ message: 'Too brief' }), 'minLength', 'Too brief'],
      [z.string().refine(() => false), 'custom', 'is not valid'],
      [
        v.pipe(
          v.string(),
          v.check(() => false),
        ),
        'custom',
        'is not valid',
      ],
      [z3.enum(['a']), 'custom', 'is not valid'],
      [v.pipe(v.string(), v.isoTime()), 'pattern', 'must match the pattern'],
      [v.pipe(v.string(), v.creditCard()), 'custom', 'is not valid'],
      [type('string').narrow((_text, context) => context.mustBe('even')), 'custom', 'must be even'],
    ]
    for (const [schema, code, detail] of rows) {
      t.match(
        (await (await bodyRoute(schema)).raw('"SECRET"')).json().errors,
        [{ code, detail }],
        detail,
      )
    }
  },
)

t.test("Zod's rules are named, also after trim, a coercion, a pipe or a codec", async (t) => {
  const number = z.string().transform(Number)
  const list = z.string().transform((text) => text.split(','))
  const counted = z.codec(z.string(), z.int().min(5), { decode: Number, encode: String })
  const utc = 'must be a date and time in UTC, such as 2030-01-31T09:30:00Z'
  const rows = [
    [z.string().trim().min(1), ' ', 'minLength', 'must not be empty'],
    [z.string().trim().pipe(z.email()), 'x', 'format', 'must be an email address'],
    [
      z
        .string()
        .toLowerCase()
        .pipe(z.enum(['a', 'b'])),
      'C',
      'enum',
      'must be "a" or "b"',
    ],
    [z.coerce.number().min(3), '1', 'minimum', 'must be at least 3'],
    [number.pipe(z.number().lt(3)), '4', 'exclusiveMaximum', 'must be less than 3'],
    [number.pipe(z.number()), 'x', 'type', 'must be a number'],
    [list.pipe(z.array(z.string()).max(1)), 'a,b', 'maxItems', 'must have at most 1 item'],
    [counted, '1', 'minimum', 'must be at least 5'],
    [z.string().min(1), [], 'type', 'must be text'],
    // These pass the JSON Schema format, and fail only Zod's pattern for it.
    [z.email(), 'a@b.c', 'pattern', 'must be an email address'],
    [z.uuid(), '11111111-1111-1111-1111-111111111111', 'pattern', 'must be a UUID'],
    [z.iso.datetime(), '2030-01-31T09:30:00+01:00', 'pattern', utc],
    [
      z.iso.datetime({ local: true }),
      'x',
      'pattern',
      'must be a date and time such as 2030-01-31T09:30:00',
    ],
    [z.iso.time({ precision: -1 }), 'x', 'pattern', 'must be a time such as 09:30'],
  ]
  for (const [schema, sent, code, detail] of rows) {
    const route = await bodyRoute(z.object({ field: schema }))
    const { errors } = (await route.raw(JSON.stringify({ field: sent }))).json()
    t.strictSame(errors, [{ in: 'body', pointer: '/field', code, detail }], detail)
  }
})

t.test('each message keeps the code of its own rule, in any order of the rules', async (t) => {
  const send = await bodyRoute(z.string().regex(/\d/, 'needs a digit').min(9, 'is brief'))
  t.match((await send.raw('"a"')).json().errors, [
    { code: 'pattern', detail: 'needs a digit' },
    { code: 'minLength', detail: 'is brief' },
  ])
})

t.test('a union reports one branch, whatever the library', async (t) => {
  const unions = [
    z.union([z.object({ email: z.string() }), z.object({ phone: z.object({ n: z.int() }) })]),
    v.union([v.object({ email: v.string() }), v.object({ phone: v.object({ n: v.number() }) })]),
    type({ email: 'string' }).or({ phone: { n: 'number' } }),
  ]
  for (const union of unions) {
    t.same(await (await bodyRoute(union))({ phone: { n: 'x' } }), ['/phone/n type'])
    t.same(await (await queryRoute(union))('phone.n=5'), { phone: { n: 5 } })
  }
  const Lookup = z.discriminatedUnion('type', [
    z.object({ type: z.literal('email'), value: z.email() }),
    z.object({ type: z.literal('id'), value: z.int() }),
  ])
  await table(t, await queryRoute(Lookup), [
    ['type=id&value=5', { type: 'id', value: 5 }],
    ['type=email&value=5', ['/value format']],
    ['type=fax', ['/type enum']],
  ])
})

t.test('a response never has undeclared or writeOnly fields', async (t) => {
  const app = await appWith()
  const user = { name: 'Su', password: 'SECRET', at: new Date(0), more: { a: '1' } }
  const schemas = [
    type({ name: 'string', at: 'Date', more: { '[string]': 'string' } }),
    z.object({
      name: z.string(),
      at: z.date(),
      more: z.looseObject({}),
      password: z.string().meta({ writeOnly: true }),
    }),
  ]
  for (const [index, schema] of schemas.entries())
    app.get(`/${index}`, { schema: { response: { '2xx': schema } } }, () => user)
  for (const index of schemas.keys()) {
    t.same((await app.inject(`/${index}`)).json(), {
      name: 'Su',
      at: '1970-01-01T00:00:00.000Z',
      more: { a: '1' },
    })
  }
})

t.test(
  'a response has only the fields of the branch that it passes, and big integers as text',
  async (t) => {
    const app = await appWith()
    const union = type({ name: 'string' }).or({ email: 'string', isAdmin: 'true' })
    app.get('/union', { schema: { response: { 200: union } } }, () => ({
      name: 'Su',
      email: 'SECRET',
    }))
    app.get('/big', { schema: { response: { 200: z.array(z.bigint()) } } }, () => [2n ** 60n + 1n])
    t.same((await app.inject('/union')).json(), { name: 'Su' })
    t.equal((await app.inject('/big')).body, '["1152921504606846977"]')
  },
)

t.test('two requests may send the same object through an async schema at once', async (t) => {
  const waiting = []
  const inStep = () =>
    new Promise((resolve) => {
      if (waiting.push(resolve) === 2) for (const release of waiting) release(true)
    })
  const app = await appWith()
  const shared = { a: 1 }
  app.get(
    '/',
    { schema: { response: { 200: z.object({ a: z.int().refine(inStep) }) } } },
    () => shared,
  )
  for (const response of await Promise.all([app.inject('/'), app.inject('/')])) {
    t.same(response.json(), shared)
  }
})

t.test('a schema without a JSON Schema form still binds, with a warning', async (t) => {
  const logged = []
  const app = await appWith(
    {},
    { logger: { level: 'warn', stream: { write: (line) => logged.push(line) } } },
  )
  const validate = ({ n }) =>
    n === '1'
      ? { value: { n: 1 } }
      : { issues: n ? [{ message: 'is odd', path: [{ key: 'n' }] }] : [] }
  app.get(
    '/',
    { schema: { query: { '~standard': { version: 1, vendor: 'tiny', validate } } } },
    (request) => request.query,
  )
  app.get(
    '/pattern',
    {
      schema: {
        query: z.object({ n: z.int(), s: z.string().regex(/^-]?$/).startsWith('-').optional() }),
      },
    },
    (request) => request.query,
  )
  t.same((await app.inject('/?n=1')).json(), { n: 1 })
  t.same(sentences(await app.inject('/?n=2')), ['/n is odd'])
  t.same(sentences(await app.inject('/')), ['is not valid'])
  t.same((await app.inject('/pattern?n=1&s=-')).json(), { n: 1, s: '-' })
  t.match(logged, { length: 1, 0: /tiny schema has no JSON Schema form/ })
})

t.test("inside a union too, the app's messages are kept and a format is one fault", async (t) => {
  const unions = [
    z.union([
      z.object({ id: z.int() }),
      z.object({ a: z.string().min(3, 'is brief'), b: z.email(), c: z.int() }),
    ]),
    v.union([
      v.object({ id: v.number() }),
      v.object({
        a: v.pipe(v.string(), v.minLength(3, 'is brief')),
        b: v.pipe(v.string(), v.email()),
        c: v.number(),
      }),
    ]),
  ]
  for (const union of unions) {
    t.same(await (await bodyRoute(union)).says({ a: 'x', b: 'x' }), [
      '/a is brief',
      '/b must be an email address',
      '/c is required',
    ])
  }
})

t.test(
  'a Zod refinement that returns a promise runs once, and its failure is only a 500',
  async (t) => {
    let runs = 0
    const failing = () => Promise.reject(new Error(`run ${++runs}`))
    const schemas = [
      z.any().refine(failing),
      z.any().superRefine(failing),
      z.any().transform(failing),
      z.lazy(() => z.any().refine(failing)),
    ]
    for (const schema of schemas)
      t.equal(await (await bodyRoute(z.object({ a: schema })))({ a: 1 }), 500)
    t.equal(runs, schemas.length)
  },
)

t.test(
  'a response schema that was declared too early is an error, and never sends {}',
  async (t) => {
    const early = (app) =>
      app
        .register(bind)
        .get('/', { schema: { response: { 200: v.object({ a: v.number() }) } } }, () => ({ a: 1 }))
        .inject('/')
    t.equal((await early(Fastify())).json().code, 'OKAPI_ROUTE_MISSED')
    t.same((await early(Fastify().setSerializerCompiler(() => JSON.stringify))).json(), { a: 1 })
  },
)

t.test(
  'an error that is thrown while Zod reads a response reaches the error handler',
  async (t) => {
    const app = await appWith()
    app.setErrorHandler((error, _request, reply) => reply.code(500).send(error.message))
    const schema = { response: { 200: z.object({ name: z.string() }) } }
    app.get('/', { schema }, () => ({
      get name() {
        throw new Error('not loaded')
      },
    }))
    t.equal((await app.inject('/')).body, 'not loaded')
  },
)
