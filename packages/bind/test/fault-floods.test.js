import { type } from 'arktype'
import t from 'tap'
import * as v from 'valibot'
import * as z from 'zod'
import { bodyRoute, sentences } from './support.js'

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
  t.test(`${vendor} is not made to list a flood of faults`, async (t) => {
    let visits = 0
    const send = await bodyRoute(listOf(() => ++visits > 0))
    const response = await send.raw(many({ n: 1 }))
    // ArkType cannot name its first issue only, so its JSON Schema form speaks for it.
    const length = vendor === 'arktype' ? 100 : 1
    t.same(
      sentences(response),
      Array.from({ length }, (_, index) => `/${index}/name is required`),
    )
    t.equal(response.json().truncated, true)
    t.ok(visits < 10, 'it stops at the first faulty item')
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

t.test('what the library coerces is no fault, however often it is sent', async (t) => {
  const send = await bodyRoute(
    z.array(z.object({ n: z.coerce.number(), name: z.string('Name it') })),
  )
  t.strictSame(await send(many({ n: '1', name: 'Su' })), many({ n: 1, name: 'Su' }))
  t.same(await send.says(many({ n: '1' })), ['/0/name Name it'])
  t.same(await send([{ n: 'x', name: 'Su' }, ...many({ n: '1', name: 'Su' })]), ['/0/n type'])
})

t.test('nor is what the library reads more loosely than JSON Schema does', async (t) => {
  const urls = many('https://example.com/köln')
  for (const schema of [z.array(z.url()), v.array(v.pipe(v.string(), v.url()))]) {
    const send = await bodyRoute(schema)
    t.same(await send(urls), urls)
    t.same(await send(['x', ...urls]), ['/0 format'])
  }
  let visits = 0
  const name = type('string').narrow(() => ++visits > 0)
  const send = await bodyRoute(
    type({ urls: 'string.url[]', signs: type('string >= 2 & /^..$/').array(), name }),
  )
  const valid = { urls, signs: many('😀'), name: 'Su' }
  t.same(await send(valid), valid)
  t.equal(visits, 1, 'a refinement runs once')
  t.same(await send({ ...valid, name: 1 }), ['/name type'])
  const flooded = await send({ ...valid, urls: [...urls, ...many(1)] })
  t.same([flooded[0], flooded.length], [`/urls/${ITEMS} type`, 100])
})

t.test('ArkType has the last word on what its JSON Schema form refuses', async (t) => {
  const send = await bodyRoute(type({ '[/^..$/]': 'number', '+': 'reject' }).array())
  t.same(await send(many({ '😀': 1 })), many({ '😀': 1 }))
})
