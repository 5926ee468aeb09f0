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
    t.same(
      sentences(response),
      Array.from({ length: 100 }, (_, index) => `/${index}/name is required`),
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
  const said = await send.says(many({ n: '1' }))
  t.same(said.slice(0, 2), ['/0/name Name it', '/1/name Name it'])
  t.equal(said.length, 100)
})
