import { inspect } from 'node:util'
import t from 'tap'
import * as z from 'zod'
import { appWith, bodyRoute, table } from './support.js'

const ISO = '2031-05-06T07:08:09.000Z'
const DATE = new Date(ISO)

/** Returns a function that gives the value which the handler got, or the faults as sentences. */
async function routeWith(schema, source = 'body') {
  const app = await appWith()
  let bound
  app.route({
    method: ['POST', 'PATCH'],
    url: '/',
    schema: { [source]: schema },
    handler(request) {
      bound = request[source]
      return {}
    },
  })
  return async (input, method = 'POST') => {
    const sent = source === 'query' ? { url: `/?${input}` } : { url: '/', payload: input }
    const { errors, statusCode } = (await app.inject({ method, ...sent })).json()
    return errors?.map(({ pointer, detail }) => `${pointer} ${detail}`) ?? statusCode ?? bound
  }
}

const NOT_A_DATE = ['/a must be a date and time with a time zone, such as 2030-01-31T09:30:00Z']

t.test('z.date() takes ISO dates and nothing else', async (t) => {
  await table(t, await routeWith(z.object({ a: z.date().min(new Date('2030-01-01')) })), [
    [{ a: ISO }, { a: DATE }],
    [{ a: '2031-05-06T09:08:09+02:00' }, { a: DATE }],
    [{ a: '2031-05-06' }, { a: new Date('2031-05-06') }],
    [{ a: '2029-05-06' }, ['/a must not be before 2030-01-01T00:00:00.000Z']],
    ...['2031-02-30', '2031-05-06T07:08:09', 'May 6 2031'].map((a) => [{ a }, NOT_A_DATE]),
    ...[null, true, 5].map((a) => [{ a }, ['/a must be text']]),
    [{}, ['/a is required']],
  ])
})

t.test('z.bigint() takes decimal digits and exact numbers', async (t) => {
  const notDigits = ['/a must be a whole number of at most 1000 digits']
  await table(t, await routeWith(z.object({ a: z.bigint().positive() })), [
    [{ a: '9007199254740993' }, { a: 9007199254740993n }],
    [{ a: 7 }, { a: 7n }],
    [{ a: '-1' }, ['/a must be more than 0']],
    ...['', '0x10', '1.5', '9'.repeat(1001)].map((a) => [{ a }, notDigits]),
  ])
})

t.test('dates and bigints are read from text, where a blank one is absent', async (t) => {
  const schema = z.object({ at: z.date(), id: z.int64(), ids: z.array(z.bigint()) }).partial()
  await table(t, await routeWith(schema, 'query'), [
    [`at=${ISO}&id=9007199254740993&ids=1,2`, { at: DATE, id: 9007199254740993n, ids: [1n, 2n] }],
    ['at=&id=', {}],
  ])
})

t.test(
  'a date is read inside every kind of container, and the schema is not changed',
  async (t) => {
    const date = z.date()
    const Tree = z.object({
      at: date,
      get children() {
        return z.array(Tree)
      },
    })
    const Chain = z.lazy(() => z.union([date, z.array(Chain)]))
    const tagged = z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('a'), at: date }),
      z.object({ kind: z.literal('b') }),
    ])
    for (const [schema, shapeOf] of [
      [date.nullish().readonly(), (at) => at],
      [date.catch(new Date(0)), (at) => at],
      [date.refine(async (at) => at > new Date(0)), (at) => at],
      [z.tuple([date], date), (at) => [at, at]],
      [z.record(z.string(), date), (at) => ({ at })],
      [z.object({}).catchall(date), (at) => ({ at })],
      [z.object({ at: date }).and(z.object({ n: z.int() })), (at) => ({ at, n: 1 })],
      [tagged, (at) => ({ kind: 'a', at })],
      [Tree, (at) => ({ at, children: [{ at, children: [] }] })],
      [Chain, (at) => [[at], at]],
    ]) {
      const send = await routeWith(z.object({ a: schema }))
      t.strictSame(await send({ a: shapeOf(ISO) }), { a: shapeOf(DATE) }, inspect(shapeOf(1)))
    }
    t.notOk(date.safeParse(ISO).success)
  },
)

t.test('a default that is a function runs for each request', async (t) => {
  let calls = 0
  const send = await routeWith(z.object({ a: z.date().default(() => new Date(++calls)) }))
  const first = await send({})
  t.ok(first.a < (await send({})).a)
})

t.test('a union keeps the result of a branch that takes the value as it was sent', async (t) => {
  const schema = z.object({
    a: z.union([z.date(), z.string().refine((text) => text !== 'no', 'is refused')]),
    b: z.union([z.bigint(), z.number()]),
    c: z.xor([z.object({ at: z.date() }), z.object({ at: z.string() })]),
  })
  await table(t, await routeWith(schema.partial()), [
    [
      { a: ISO, b: 5, c: { at: ISO } },
      { a: ISO, b: 5, c: { at: ISO } },
    ],
    [{ b: '5' }, { b: 5n }],
    [{ a: 'no' }, ['/a is refused']],
  ])
})

t.test('a coerced date takes what it can read, but never null or a boolean', async (t) => {
  const schema = z.object({ a: z.coerce.date(), b: z.union([z.coerce.date(), z.null()]) })
  await table(t, await routeWith(schema.partial()), [
    [
      { a: 5, b: null },
      { a: new Date(5), b: null },
    ],
    ...[null, true, false].map((a) => [{ a }, ['/a must be text']]),
  ])
})

t.test('a PATCH gets only the defaults that its output type promises', async (t) => {
  const Task = z.object({ status: z.string().default('todo'), rank: z.int().prefault(1) }).partial()
  const send = await routeWith(Task.extend({ kept: z.int().default(2), inner: Task.optional() }))
  t.strictSame(await send({ inner: {} }, 'PATCH'), { kept: 2, inner: {} })
  t.strictSame(await send({ status: 'done' }, 'PATCH'), { status: 'done', kept: 2 })
  t.strictSame(await send({ status: 1 }, 'PATCH'), ['/status must be text'])
  t.strictSame(await send({}), { status: 'todo', rank: 1, kept: 2 })
})

t.test('z.file() is an upload that is checked by its content', async (t) => {
  const scan = z.file().min(3).max(40).mime(['application/pdf', 'text/csv'])
  const send = await bodyRoute(z.object({ scan }))
  async function upload([content, name, type]) {
    const form = new FormData()
    form.append('scan', new File([content], name, { type }))
    const encoded = new Response(form)
    return send(Buffer.from(await encoded.arrayBuffer()), encoded.headers.get('content-type'))
  }
  await table(t, upload, [
    [['%PDF-1.7\n', 'a.bin', 'image/png'], { scan: 'a.bin application/pdf 9' }],
    [['a;b', 'a.csv', 'application/vnd.ms-excel'], { scan: 'a.csv text/csv 3' }],
    [['not a PDF', 'a.pdf', 'application/pdf'], ['/scan types']],
    [['a'.repeat(41), 'a.csv', 'text/csv'], ['/scan maxBytes']],
    [['a', 'a.csv', 'text/csv'], ['/scan minBytes']],
  ])
  t.equal(await send({}), 415)
})

t.test('a PATCH keeps the default of a discriminator', async (t) => {
  const note = z
    .object({ kind: z.literal('note').default('note'), n: z.int().default(1) })
    .partial()
  const send = await routeWith(
    z.discriminatedUnion('kind', [note, z.object({ kind: z.literal('b') })]),
  )
  t.strictSame(await send({}, 'PATCH'), { kind: 'note' })
})

t.test('a z.preprocess that makes a date gets a blank field', async (t) => {
  const orNull = z.preprocess((text) => (text === '' ? null : new Date(text)), z.date().nullable())
  const orEpoch = z.preprocess((text) => new Date(text || 0), z.date())
  const send = await routeWith(z.object({ a: orNull, b: orEpoch }).partial(), 'query')
  t.strictSame(await send('a=&b='), { a: null, b: new Date(0) })
})
