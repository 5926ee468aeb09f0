import t from 'tap'
import Type from 'typebox'
import * as z from 'zod'
import {
  appWith,
  bodyRoute,
  integer,
  list,
  object,
  outcomeOf,
  queryRoute,
  table,
} from './support.js'

t.test(
  'a recursive union is bound and its errors are reported, wherever its discriminator is',
  async (t) => {
    let visits = 0
    const counted = Type.Refine(Type.Unknown(), () => ++visits > 0)
    const node = (kind) =>
      object({ next: { allOf: [counted, { $ref: '#' }] }, n: integer, kind: { const: kind } }, [
        'kind',
      ])
    const send = await bodyRoute({ anyOf: [node('a'), node('b')] }, { accepts: ['json', 'form'] })
    t.same(await send({ kind: 'a', next: { kind: 'x' } }), ['/next/kind enum'])
    t.same(await send('kind=b&next.kind=a&next.n=1', 'application/x-www-form-urlencoded'), {
      kind: 'b',
      next: { kind: 'a', n: 1 },
    })

    visits = 0
    const chain = `${'{"kind":"b","next":'.repeat(12)}{"kind":"b"}${'}'.repeat(12)}`
    t.same(await send(chain), JSON.parse(chain))
    t.ok(visits > 0 && visits <= 4 * 12, 'the work does not double with each level')
  },
)

t.test('a recursive union without a discriminator reports a fault at any depth', async (t) => {
  const anyOf = ['a', 'b'].map((name) => object({ [name]: integer, next: { $ref: '#' } }, [name]))
  const send = await bodyRoute({ anyOf })
  const chain = (end) => `${'{"a":1,"b":1,"next":'.repeat(40)}${end}${'}'.repeat(40)}`
  t.same(await send(chain(1)), [`${'/next'.repeat(40)} type`])
  t.same(await send(chain('{"b":1}')), JSON.parse(chain('{"b":1}')))
})

t.test('$recursiveRef is followed', async (t) => {
  const send = await bodyRoute(object({ n: integer, parts: list({ $recursiveRef: '#' }) }))
  t.same(await send({ parts: [{ n: 'x' }] }), ['/parts/0/n type'])
})

t.test('every if/then of a schema with many conditions is applied', async (t) => {
  const names = [...'abcdefghijkl']
  const allOf = names.map((name) =>
    Object.fromEntries([
      ['if', { required: [name] }],
      ['then', object({ [name]: integer })],
    ]),
  )
  const send = await queryRoute(object({}, [], { allOf }))
  t.strictSame(
    await send(names.map((name) => `${name}=1`).join('&')),
    Object.fromEntries(names.map((name) => [name, 1])),
  )
  t.same(await send('a=1&k=x&l=y'), ['/k type', '/l type'])
})

t.test('unevaluatedProperties allows the keys of every branch that passes', async (t) => {
  const anyOf = [object({ a: integer }, ['a']), object({ b: integer }, ['b'])]
  const schema = { type: 'object', anyOf, unevaluatedProperties: false }
  const sent = { a: 1, b: 2, c: 3 }
  t.same(await (await bodyRoute(schema))(sent), ['/c unevaluatedProperties'])
  t.same(await (await bodyRoute(schema, { unknownKeys: 'strip' }))(sent), { a: 1, b: 2 })
})

t.test('a union may contain an async keyword', async (t) => {
  const even = {
    keyword: 'even',
    async: true,
    type: 'number',
    validate: async (_rule, n) => n % 2 === 0,
  }
  const app = await appWith({ ajv: (ajv) => ajv.addKeyword(even) })
  const querystring = {
    $async: true,
    ...object({ n: { anyOf: [{ ...integer, even: true }, { type: 'boolean' }] } }),
  }
  app.get('/', { schema: { querystring } }, (request) => ({ value: request.query }))
  t.same(outcomeOf(await app.inject('/?n=2')), { n: 2 })
  t.equal((await app.inject('/?n=3')).statusCode, 400)
})

t.test('a nullable readOnly property is neither required nor kept', async (t) => {
  const id = Type.Union([Type.Integer({ readOnly: true }), Type.Null()])
  await table(t, await bodyRoute(Type.Object({ id })), [
    [{ id: 1 }, {}],
    [{}, {}],
  ])
})

t.test('a writeOnly property stays hidden when it is nullable or transformed', async (t) => {
  const secret = z.string().meta({ writeOnly: true })
  for (const schema of [
    Type.Object({
      id: Type.Integer(),
      pin: Type.Union([Type.String({ writeOnly: true }), Type.Null()]),
    }),
    z.object({ id: z.int(), pin: secret.nullable() }),
    z.object({ id: z.int(), pin: secret.transform((pin) => pin.trim()) }),
  ]) {
    const app = await appWith()
    app.get('/', { schema: { response: { 200: schema } } }, () => ({ id: 1, pin: '1234' }))
    t.strictSame((await app.inject('/')).json(), { id: 1 })
  }
})

t.test("Zod's preprocess gets the text as it was sent", async (t) => {
  const send = await queryRoute(
    z.object({
      on: z.preprocess((text) => text === 'true', z.boolean()).optional(),
      price: z.preprocess((text) => Number(text.replace('$', '')), z.number()).nullish(),
      page: z.int().optional(),
    }),
  )
  t.strictSame(await send('on=true&price=5&page=2'), { on: true, price: 5, page: 2 })
})

t.test(
  'a coerced bigint is never rounded, and a blank one or a blank date is absent',
  async (t) => {
    const schema = z.object({
      id: z.coerce.bigint().transform(String).optional(),
      at: z.coerce.date().optional(),
    })
    t.same(await (await bodyRoute(schema))('{"id":9007199254740993}'), ['/id type'])
    await table(t, await queryRoute(schema), [
      [
        'id=9007199254740993&at=2030-01-31',
        { id: '9007199254740993', at: '2030-01-31T00:00:00.000Z' },
      ],
      ['id=&at=', {}],
      ['at=soon', ['/at format']],
    ])
  },
)

t.test(
  'an async refinement runs once, so its failure is a 500 and not an unhandled rejection',
  async (t) => {
    let runs = 0
    const lookUp = async (name) => {
      runs++
      if (name === 'down') throw new Error('The database is down')
      return name === 'free'
    }
    const declared = await bodyRoute(z.object({ name: z.string().refine(lookUp).default('free') }))
    await table(t, declared, [
      [{ name: 'down' }, 500],
      [{ name: 'su' }, ['/name custom']],
      [{ name: 'free' }, { name: 'free' }],
    ])
    t.equal(runs, 3)

    const proved = await bodyRoute(z.object({ name: z.string().refine((name) => lookUp(name)) }))
    await proved({ name: 'free' })
    runs = 0
    t.equal(await proved({ name: 'down' }), 500)
    t.equal(runs, 1)
  },
)
