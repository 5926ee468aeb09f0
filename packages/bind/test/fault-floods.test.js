import { type } from 'arktype'
import t from 'tap'
import Type from 'typebox'
import * as v from 'valibot'
import * as z from 'zod'
import { bodyRoute, list, sentences } from './support.js'

const ITEMS = 1500
const many = (item) => Array(ITEMS).fill(item)

/** Lists of `{ n, name }`, which call `visit` for each `n` that the library looks at. */
const LISTS = {
  zod: (visit) => z.array(z.object({ n: z.number().refine(visit), name: z.string() })),
  valibot: (visit) =>
    v.array(v.object({ n: v.pipe(v.number(), v.check(visit)), name: v.string() })),
  arktype: (visit) => type({ n: type('number').narrow(visit), name: 'string' }).array(),
}

for (const [vendor, listOf] of Object.entries(LISTS)) {
  t.test(`${vendor} validates only a sample of a value with very many errors`, async (t) => {
    let visits = 0
    const send = await bodyRoute(listOf(() => ++visits > 0))
    const response = await send.raw(Array(20_000).fill({ n: 1 }))
    t.same(
      sentences(response),
      Array.from({ length: 100 }, (_, index) => `/${index}/name is required`),
    )
    t.equal(response.json().truncated, true)
    t.ok(visits < 1100, 'it sees only the first items')
  })

  t.test(`${vendor} still binds a long list, and lists a few faults in full`, async (t) => {
    const send = await bodyRoute(listOf(() => true))
    const valid = many({ n: 1, name: 'Su' })
    t.same(await send(valid), valid)
    const response = await send.raw([{ n: 1 }, ...valid, { n: 'x', name: 'Su' }])
    t.same(sentences(response), ['/0/name is required', `/${ITEMS + 1}/n must be a number`])
    t.notOk(response.json().truncated)
  })
}

t.test('JSON Schema validation stops at the error limit', async (t) => {
  const seen = new Set()
  const refused = Type.Refine(Type.Integer(), (n) => {
    seen.add(n)
    return false
  })
  const send = await bodyRoute(list(refused))
  const { errors, truncated } = (await send.raw([...Array(20_000).keys()])).json()
  t.strictSame([errors.length, truncated], [100, true])
  t.equal(seen.size, 101, 'one more shows that the list is cut off')
})

t.test('values that the library coerces are accepted, however many there are', async (t) => {
  const send = await bodyRoute(
    z.array(z.object({ n: z.coerce.number(), name: z.string('Name it') })),
  )
  t.strictSame(await send(many({ n: '1', name: 'Su' })), many({ n: 1, name: 'Su' }))
  const unnamed = await send.says(many({ n: '1' }))
  t.same(unnamed.slice(0, 2), ['/0/name Name it', '/1/name Name it'])
  t.same(await send([{ n: 'x', name: 'Su' }, ...many({ n: '1', name: 'Su' })]), ['/0/n type'])
})

t.test('many values that the library accepts but JSON Schema rejects are accepted', async (t) => {
  const urls = many('https://example.com/köln')
  for (const schema of [z.array(z.url()), v.array(v.pipe(v.string(), v.url()))]) {
    const send = await bodyRoute(schema)
    t.same(await send(urls), urls)
    t.same(await send(['x', ...urls]), ['/0 format'])
  }
  const send = await bodyRoute(
    type({ urls: 'string.url[]', signs: type('string >= 2 & /^..$/').array(), name: 'string' }),
  )
  const valid = { urls, signs: many('😀'), name: 'Su' }
  t.same(await send(valid), valid)
  t.same(await send({ ...valid, name: 1 }), ['/name type'])
  const flooded = await send({ ...valid, urls: [...urls, ...many(1)] })
  t.match([flooded[0], flooded.length], [`/urls/${ITEMS} `, 100])
})

t.test('a value that ArkType accepts is valid even if its JSON Schema rejects it', async (t) => {
  const send = await bodyRoute(type({ '[/^..$/]': 'number', '+': 'reject' }).array())
  t.same(await send(many({ '😀': 1 })), many({ '😀': 1 }))
})

t.test('the sample omits the siblings and items after the error limit', async (t) => {
  let visits = 0
  const Item = z.object({ n: z.number().refine(() => ++visits > 0), name: z.string() })
  const keyed = Object.fromEntries(Array.from({ length: 5000 }, (_, n) => [`k${n}`, { n }]))
  const items = Array(5000).fill({ n: 1 })
  const Tagged = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('none') }),
    z.object({ kind: z.literal('some'), first: z.array(Item), second: z.array(Item) }),
  ])
  for (const [schema, body, first] of [
    [z.record(z.string(), Item), keyed, '/k0/name required'],
    [z.array(z.array(Item)), [items, items], '/0/0/name required'],
    [Tagged, { second: items, first: items, kind: 'some' }, '/first/0/name required'],
  ]) {
    visits = 0
    const faults = await (await bodyRoute(schema))(body)
    t.same([faults[0], faults.length, visits], [first, 100, 1000])
  }
})

t.test(
  'very many errors after coerced values are reported by their first issue only',
  async (t) => {
    let visits = 0
    const n = z.coerce.number().refine(() => ++visits > 0)
    const send = await bodyRoute(z.array(z.object({ n, name: z.string() })))
    const response = await send.raw([
      ...many({ n: '1', name: 'Su' }),
      ...Array(20_000).fill({ n: 1 }),
    ])
    t.match(response.json(), {
      errors: { 0: { pointer: `/${ITEMS}/name` }, length: 1 },
      truncated: true,
    })
    t.equal(visits, 1000 + ITEMS + 1)
  },
)

t.test('a rule on the whole array does not fail because of the truncated sample', async (t) => {
  const refuseShort = (list, context) => {
    if (list.length === ITEMS) return
    for (let index = 0; index < 200; index++)
      context.addIssue({ code: 'custom', path: [index, 'x'] })
  }
  const Item = z.object({ n: z.coerce.number() })
  const send = await bodyRoute(z.array(Item).min(ITEMS).superRefine(refuseShort))
  t.strictSame(await send(many({ n: '1' })), many({ n: 1 }))
})

t.test('sampling does not make a mutating preprocess function change a value twice', async (t) => {
  const double = (item) => Object.assign(item, { n: item.n + item.n })
  const Item = z.object({ n: z.coerce.number() })
  const send = await bodyRoute(z.array(z.preprocess(double, Item)))
  t.strictSame(await send(many({ n: '1' })), many({ n: 11 }))
})
