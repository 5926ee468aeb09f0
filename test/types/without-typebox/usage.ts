import Fastify from 'fastify'
import { err, type Okapi, ok } from 'fastify-okapi'
import { z } from 'zod'

const app = Fastify().withTypeProvider<Okapi<'Gone'>>()
const Count = z.object({ n: z.number() })
const response = { 200: Count }

app.post('/', { schema: { body: Count, response } }, (request) => ok({ n: request.body.n }))
// @ts-expect-error an unmapped error
app.get('/', { schema: { response } }, () => err('Down'))
// @ts-expect-error the body is `unknown`: not `any`, nor the string that `typebox` would make it
app.post('/', { schema: { body: { type: 'string' } } }, (request) => request.body.length)
