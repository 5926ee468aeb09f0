import { conflict } from '@fastify-okapi/core'
import { defineErrors, err } from '@fastify-okapi/result'
import { type } from 'arktype'
import t from 'tap'
import Type from 'typebox'
import * as v from 'valibot'
import * as z from 'zod'
import { answer, isProblemOf } from './app.js'

const taken = { type: 'Taken', name: 'Su', sql: 'secret', owners: [{ id: 7, hash: 'secret' }] }
const respondTo = (t, error, entry) =>
  answer(t, () => err(error), { options: { errors: { Taken: entry } } })

const owner = { type: 'object', properties: { id: { type: 'integer' } }, required: ['id'] }
const SCHEMAS = {
  Zod: z.object({ name: z.string(), owners: z.array(z.object({ id: z.int() })) }),
  'loose Zod': z.looseObject({ name: z.string(), owners: z.array(z.object({ id: z.int() })) }),
  Valibot: v.object({ name: v.string(), owners: v.array(v.object({ id: v.number() })) }),
  ArkType: type({ name: 'string', owners: type({ id: 'number' }).array() }),
  TypeBox: Type.Object({
    name: Type.String(),
    owners: Type.Array(Type.Object({ id: Type.Integer() })),
  }),
  'JSON Schema': {
    properties: {
      name: { type: 'string' },
      owners: { items: { anyOf: [{ type: 'null' }, owner] } },
    },
    required: ['name'],
  },
}

for (const [library, data] of Object.entries(SCHEMAS)) {
  t.test(
    `${library} data sends the fields that it names, and a mismatch is a logged 500`,
    async (t) => {
      t.strictSame((await respondTo(t, taken, { status: 409, data })).json(), {
        type: 'about:blank',
        title: 'Conflict',
        status: 409,
        code: 'Taken',
        name: 'Su',
        owners: [{ id: 7 }],
      })
      const wrong = await respondTo(t, { ...taken, name: 1 }, { status: 409, data })
      isProblemOf(t, wrong, 500)
      t.notMatch(wrong.body, /secret/)
      t.match(wrong.logged, [
        { err: { code: 'OKAPI_INVALID_ERROR_DATA', message: /Taken.*\/name/ } },
      ])
    },
  )
}

t.test("an entry's detail and headers are values, or functions of the error", async (t) => {
  const fixed = { status: 429, title: 'Slow down', type: 'urn:x:rate' }
  for (const entry of [
    { detail: 'Su must wait', headers: { 'retry-after': '5' } },
    { detail: (e) => `${e.name} must wait`, headers: (e) => ({ 'retry-after': e.wait }) },
  ]) {
    const response = await respondTo(t, { ...taken, wait: 5 }, { ...fixed, ...entry })
    t.strictSame(response.json(), { ...fixed, detail: 'Su must wait', code: 'Taken' })
    t.equal(response.headers['retry-after'], '5')
  }
})

t.test('data may hold dates, bigints, optional fields and the fields of a class', async (t) => {
  class Taken extends Error {
    type = 'Taken'
    at = new Date(0)
    get id() {
      return 2n ** 60n
    }
  }
  const data = z.object({
    at: z.date(),
    id: z.bigint(),
    message: z.string(),
    note: z.string().optional(),
  })
  const body = (await respondTo(t, new Taken('In use'), { status: 409, data })).json()
  t.match(body, { at: '1970-01-01T00:00:00.000Z', id: '1152921504606846976', message: 'In use' })
  t.notOk('note' in body)
})

t.test('a Set in data is sent as an array, and a Map as an object', async (t) => {
  const error = { ...taken, ids: new Set([7]), stock: new Map([['tea', 2]]) }
  for (const data of [
    z.object({ ids: z.set(z.int()), stock: z.map(z.string(), z.int()) }),
    { properties: { ids: { type: 'array' }, stock: { type: 'object' } } },
  ]) {
    const { ids, stock } = (await respondTo(t, error, { status: 409, data })).json()
    t.strictSame({ ids, stock }, { ids: [7], stock: { tea: 2 } })
  }
})

t.test('a codec in data is encoded, as it is in a response', async (t) => {
  const cents = z.codec(z.string(), z.int(), {
    decode: (text) => Math.round(Number(text) * 100),
    encode: (amount) => (amount / 100).toFixed(2),
  })
  const data = z.object({
    limit: cents,
    fees: z.array(z.object({ amount: cents })),
    name: z.string().transform((name) => name.toUpperCase()),
  })
  const error = { ...taken, limit: 1250, fees: [{ amount: '3', secret: 1 }] }
  const { limit, fees, name } = (await respondTo(t, error, { status: 409, data })).json()
  t.strictSame({ limit, fees, name }, { limit: '12.50', fees: [{ amount: '3.00' }], name: 'SU' })
  isProblemOf(t, await respondTo(t, { ...error, limit: 12.5 }, { status: 409, data }), 500)
})

t.test('an async data schema is a 500', async (t) => {
  const data = z.object({ name: z.string().refine(async () => true) })
  t.match((await respondTo(t, taken, { status: 409, data })).logged, [{ msg: /async/ }])
})

t.test('a wrong entry fails where it is defined', async (t) => {
  const reserved = ['type', 'title', 'status', 'detail', 'instance', 'headers', 'code'].map(
    (name) => [
      { status: 409, data: z.object({ [name]: z.string() }) },
      new RegExp(`A\\.data must not name the field ${name}`),
    ],
  )
  for (const [entry, message] of [
    ...reserved,
    [{ title: 'Taken' }, /A\.status must be a status/],
    [{ status: 409, details: 'x' }, /A\.details is not an option/],
    [{ status: 409, data: z.string() }, /one object/],
    [{ status: 409, data: { properties: { a: { type: 'text' } } } }, /does not compile/],
    [{ status: 409, data: { properties: { a: { $ref: '#' } } } }, /must not use \$ref/],
    [conflict(), /or a function that returns a problem/],
  ]) {
    t.throws(() => defineErrors({ A: entry }), { code: 'OKAPI_INVALID_OPTION', message })
  }
})
