import Fastify from 'fastify'
import { events, file, jsonLines, type Okapi, ok, type Result, respond } from 'fastify-okapi'
import Type from 'typebox'
import { z } from 'zod'

const app = Fastify().withTypeProvider<Okapi>()
const zod = {
  schema: { response: { 200: z.object({ id: z.int(), state: z.enum(['on', 'off']) }) } },
}
const typebox = { schema: { response: { 200: Type.Object({ id: Type.Integer() }) } } }

type Row = { id: number; state: 'on'; secret: string }
declare const row: Row
declare const rows: AsyncIterable<Row>
declare const results: Iterable<Result<Row, Error>>
declare const wrong: Iterable<Result<{ id: string }, Error>>

app.get('/', zod, () => jsonLines(rows))
app.get('/', typebox, async () => ok(jsonLines(async (_signal) => rows)))
app.get('/', zod, () => jsonLines(results))
app.get('/', zod, () => jsonLines([{ id: 1, state: 'on' }]))
app.get('/', zod, () => events([ok({ data: row })]))
app.get('/', zod, () =>
  events(async function* (signal) {
    signal.throwIfAborted()
    yield { id: 1, event: 'step', data: { id: 1, state: 'on' } }
  }),
)
app.get('/', zod, () => ok(new File([], 'a')))

const download = { 'content-disposition': 'attachment' }
app.get('/', zod, () => respond(200, jsonLines(rows), download))
app.get('/', zod, () => ok(respond(200, events([{ data: row }]), download)))
app.get('/', zod, () => respond(200, file('a', { root: '.' }), download))
app.get('/', zod, () => respond(200, new File([], 'a'), download))

// @ts-expect-error `respond` does not hide a wrong item
app.get('/', typebox, () => respond(200, jsonLines(wrong), download))
// @ts-expect-error the id is no number
app.get('/', typebox, () => jsonLines([{ id: 'one' }]))
// @ts-expect-error nor is it inside a Result
app.get('/', typebox, () => jsonLines(wrong))
// @ts-expect-error the data lacks a field
app.get('/', zod, () => ok(events([{ data: { id: 1 } }])))
// @ts-expect-error an event needs data
events(rows)
// @ts-expect-error a generator needs one of the two helpers
app.get('/', zod, () => rows)
