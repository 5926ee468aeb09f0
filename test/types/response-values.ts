import Fastify from 'fastify'
import { type Okapi, ok } from 'fastify-okapi'
import Type from 'typebox'
import { z } from 'zod'

const app = Fastify().withTypeProvider<Okapi>()
const sending = <Schema>(schema: Schema) => ({ schema: { response: { 200: schema } } })

// A codec takes its output, and its input where that has another type.
const moment = z.codec(z.iso.datetime(), z.date(), {
  decode: (text) => new Date(text),
  encode: (date) => date.toISOString(),
})
const level = z.codec(z.string(), z.enum(['low', 'high']), {
  decode: () => 'low' as const,
  encode: String,
})
const Event = z.object({
  at: moment.nullable(),
  flags: z.array(z.stringbool()).optional(),
  size: z.boolean().transform(Number),
  level: level.default('low'),
})
const event = sending(Event)
app.get('/', event, () => ok({ at: new Date(), flags: [true, 'yes'], size: true }))
app.get('/', event, () => ok({ at: '2031-05-06T07:08:09Z', size: true, level: 'high' }))
// @ts-expect-error a transform beside a codec still takes its input
app.get('/', event, () => ok({ at: null, size: 1 }))
// @ts-expect-error both sides are strings, so only the output is taken
app.get('/', event, () => ok({ at: null, size: true, level: 'LOW' }))
// @ts-expect-error neither side is a number
app.get('/', event, () => ok({ at: 1, size: true }))

// What a Zod schema takes as input is still accepted.
const Tree = z.object({
  flag: z.stringbool(),
  get children() {
    return z.array(Tree)
  },
})
const Everything = z.looseObject({
  tree: Tree,
  pair: z.tuple([z.string(), z.int().optional()]),
  row: z.tuple([z.string()], z.boolean()),
  byState: z.partialRecord(z.enum(['on', 'off']), z.int()),
  either: z.discriminatedUnion('is', [z.object({ is: z.literal(1) }), z.object({ is: z.null() })]),
  both: z.object({ a: z.email() }).and(z.object({ b: z.uuid().brand('id') })),
  later: z.lazy(() => z.coerce.number()),
  frozen: z.array(z.date()).readonly(),
  caught: z.string().catch(''),
  prepared: z.preprocess(String, z.string()),
  needed: z.string().optional().nonoptional(),
  opaque: z.custom<URL>() as z.ZodType<URL, URL>,
  tags: z.set(z.string()),
  empty: z.object({}),
})
declare const input: z.input<typeof Everything>
app.get('/', sending(Everything), () => ok(input))
app.get('/', sending(Tree), () => ok({ flag: true, children: [{ flag: false, children: [] }] }))

// The values of data layers
declare const stored: {
  id: bigint
  at: Date | null
  price: { toFixed(places?: number): string; toJSON(): string }
  tags: Set<string>
  stock: Map<string, number>
}
const zod = z.object({
  id: z.int(),
  at: z.iso.datetime().nullable(),
  price: z.string(),
  tags: z.array(z.string()),
  stock: z.record(z.string(), z.int()),
})
const typebox = Type.Object({
  id: Type.Integer(),
  at: Type.Union([Type.String({ format: 'date-time' }), Type.Null()]),
  price: Type.Number(),
  tags: Type.Array(Type.String()),
  stock: Type.Record(Type.String(), Type.Integer()),
})
app.get('/', sending(zod), () => stored)
app.get('/', sending(typebox), () => stored)
// @ts-expect-error a Date is no number
app.get('/', sending(zod), () => ({ ...stored, id: new Date() }))
// @ts-expect-error a Set is no record
app.get('/', sending(typebox), () => ({ ...stored, stock: new Set<number>() }))

const Folder = Type.Cyclic(
  { Folder: Type.Object({ at: Type.String(), folders: Type.Array(Type.Ref('Folder')) }) },
  'Folder',
)
app.get('/', sending(Folder), () => ok({ at: new Date(), folders: [{ at: '', folders: [] }] }))

const state = sending(z.object({ state: z.enum(['on', 'off']), note: z.string().optional() }))
app.get('/', state, () => ok({ state: 'on' }))
app.get('/', state, async () => ok({ state: 'on' }))
