import BigNumber from 'bignumber.js'
import t from 'tap'
import Type from 'typebox'
import * as v from 'valibot'
import * as z from 'zod'
import { appWith, integer, list, number, object, string } from './support.js'

const ISO = '2031-05-06T07:08:09.000Z'
const date = new Date(ISO)
const price = new BigNumber('12.5')
const nullable = (schema) => ({ anyOf: [schema, { type: 'null' }] })

class Account {
  #id = 7n
  secret = 'SECRET'
  get id() {
    return this.#id
  }
}

class Row {
  toJSON() {
    return { kind: 'row', at: date, secret: 'SECRET' }
  }
}

/** Returns what is sent for a value in a field of the response, or the status if that fails. */
async function sent(schema, value) {
  const app = await appWith()
  const wrap = { zod: z.object, valibot: v.object }[schema['~standard']?.vendor]
  const response = wrap ? wrap({ value: schema }) : object({ value: schema }, ['value'])
  app.get('/', { schema: { response: { 200: response } } }, () => ({ value }))
  const reply = await app.inject('/')
  return reply.statusCode === 200 ? reply.json().value : reply.statusCode
}

async function check(t, rows) {
  for (const [name, schema, value, expected] of rows) {
    t.strictSame(await sent(schema, value), expected, name)
  }
}

const dateTime = { ...string, format: 'date-time' }
const counts = { type: 'object', additionalProperties: integer }
const row = { kind: 'row', at: ISO }

/** Each row has a name, a JSON Schema, a Zod schema, a value and what is sent. */
const VALUES = [
  ['a Date', dateTime, z.iso.datetime(), date, ISO],
  ['a bigint as text', string, z.string(), 2n ** 60n, '1152921504606846976'],
  ['a bigint as an integer', integer, z.int(), 7n, 7],
  ['a decimal as text', string, z.string(), price, '12.5'],
  ['a decimal as a number', number, z.number(), price, 12.5],
  ['a Set', list(integer), z.array(z.int()), new Set([1, 2n]), [1, 2]],
  ['a Map', counts, z.record(z.string(), z.int()), new Map([['a', 1]]), { a: 1 }],
  [
    'a Map for optional fields',
    object({ a: integer }),
    z.object({ a: z.int().optional() }),
    new Map(Object.entries({ a: 1, secret: 2 })),
    { a: 1 },
  ],
  ['a Set for optional fields', object({ a: integer }), z.object({}), new Set([1]), 500],
  ['any value', {}, z.unknown(), [new Set([1n]), new Map([[1, date]])], [['1'], { 1: ISO }]],
  ['a Map with an object as a key', {}, z.unknown(), new Map([[{}, 1]]), 500],
  ['getters', object({ id: integer }, ['id']), z.object({ id: z.int() }), new Account(), { id: 7 }],
  [
    'an entity with toJSON',
    object({ kind: string, at: dateTime }, ['kind']),
    z.object({ kind: z.string(), at: z.iso.datetime() }),
    new Row(),
    row,
  ],
]

t.test('the values of data layers are sent, also in nullable fields and unions', async (t) => {
  for (const [name, json, zod, value, expected] of VALUES) {
    await check(t, [
      [`${name}, JSON Schema`, json, value, expected],
      [`${name}, nullable JSON Schema`, nullable(json), value, expected],
      [`${name}, TypeBox union`, Type.Union([Type.Boolean(), Type.Unsafe(json)]), value, expected],
      [`${name}, Zod`, zod, value, expected],
      [`${name}, nullable Zod`, zod.nullable(), value, expected],
      [`${name}, Zod union`, z.union([z.boolean(), zod]), value, expected],
    ])
  }
})

t.test('a conversion loses no digits and reveals no hidden field', async (t) => {
  const user = { name: 'Su', password: 'SECRET', extra: 1 }
  const User = object({ name: string, password: { ...string, writeOnly: true } })
  const ZodUser = z.object({ name: z.string(), password: z.string().meta({ writeOnly: true }) })
  await check(t, [
    ['a long bigint', nullable(integer), 2n ** 60n, 500],
    ['a long bigint, Zod', z.number(), 2n ** 60n, 500],
    ['a list of types', { type: ['integer', 'null'] }, 7n, 7],
    ['a Date beside an object', { anyOf: [object({}), string] }, date, ISO],
    ['a day', z.iso.date(), new Date('2031-05-06'), '2031-05-06'],
    ['an invalid Date', z.string(), new Date(Number.NaN), 500],
    ['an Error as text', z.string(), new Error('SECRET'), 500],
    ['a Set of users', list(User), new Set([user]), [{ name: 'Su' }]],
    ['z.array of users', z.array(ZodUser), new Set([user]), [{ name: 'Su' }]],
    ['z.set of users', z.set(ZodUser), new Set([user]), [{ name: 'Su' }]],
    ['z.map of users', z.map(z.int(), ZodUser), new Map([[1, user]]), { 1: { name: 'Su' } }],
    ['v.set of texts', v.set(v.string()), new Set(['a']), ['a']],
    ['v.set of users', v.set(v.object({ name: v.string() })), new Set([user]), 500],
  ])
})

const cents = z.codec(z.number(), z.int(), {
  decode: (euros) => Math.round(euros * 100),
  encode: (amount) => amount / 100,
})
const seconds = z.codec(z.int(), z.date(), {
  decode: (time) => new Date(time * 1000),
  encode: (moment) => moment.getTime() / 1000,
})

t.test('each codec is encoded by itself, and the rest is parsed', async (t) => {
  const Tree = z.object({
    cost: cents,
    get parts() {
      return z.array(Tree).optional()
    },
  })
  const Chain = z.lazy(() => z.object({ cost: cents, next: Chain.nullable() }))
  const mixed = z.object({
    cost: cents,
    name: z.string().transform((name) => name.toUpperCase()),
    state: z.string().default('new'),
  })
  const span = z.object({ from: seconds }).refine(({ from }) => from.getTime() > 1000)
  const tagged = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('free') }),
    z.object({ kind: z.literal('paid'), cost: cents }),
  ])
  const slow = z.codec(z.string(), z.int(), { decode: Number, encode: async (n) => `#${n}` })
  await check(t, [
    ['an output', cents, 1250, 12.5],
    ['an invalid output is not taken for an input', cents, 12.5, 500],
    ['an output of another type', seconds, new Date(5000), 5],
    ['an input of another type', seconds, 5, 5],
    ['an input is normalized', z.stringbool(), 'yes', 'true'],
    ['neither side', seconds, 'soon', 500],
    ['siblings', mixed, { cost: 50, name: 'a', extra: 1 }, { cost: 0.5, name: 'A', state: 'new' }],
    ['a sibling to convert', z.tuple([cents, z.string()]), [50, date], [0.5, ISO]],
    [
      'containers',
      z.record(z.string(), z.array(cents.nullable())),
      { a: [50, null] },
      { a: [0.5, null] },
    ],
    ['a union', tagged, { kind: 'paid', cost: 50 }, { kind: 'paid', cost: 0.5 }],
    ['getters', Tree, { cost: 50, parts: [{ cost: 25 }] }, { cost: 0.5, parts: [{ cost: 0.25 }] }],
    [
      'z.lazy',
      Chain,
      { cost: 50, next: { cost: 25, next: null } },
      { cost: 0.5, next: { cost: 0.25, next: null } },
    ],
    ['a default', cents.default(50), undefined, 0.5],
    ['a prefault', cents.prefault(0.5), undefined, 0.5],
    ['a catch', cents.catch(50), 'none', 0.5],
    ['a refinement gets outputs', span, { from: 5 }, { from: 5 }],
    ['a refinement still rejects', span, { from: new Date(0) }, 500],
    ['a transform gets the output', cents.transform((amount) => `${amount}c`), 50, '50c'],
    ['a pipe that only checks', cents.pipe(z.int().min(10)), 50, 0.5],
    ['a preprocessed input', z.preprocess(Number, cents), '0.5', 0.5],
    ['an async codec', slow, 5, '#5'],
  ])
})

t.test('a codec that is the whole response is encoded', async (t) => {
  const app = await appWith()
  app.post('/', { schema: { body: cents, response: { 200: cents } } }, ({ body }) => body)
  const headers = { 'content-type': 'application/json' }
  t.equal((await app.inject({ method: 'POST', url: '/', headers, payload: '12.5' })).body, '12.5')
})
