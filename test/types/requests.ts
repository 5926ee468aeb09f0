import { Type as Legacy } from '@sinclair/typebox'
import { type } from 'arktype'
import Fastify from 'fastify'
import { type BindProblem, type BindTypeProvider, type Okapi, ok, type Result } from 'fastify-okapi'
import Type from 'typebox'
import * as v from 'valibot'
import { z } from 'zod'
import { type Book, NewBook, typeOf } from './support.js'

const app = Fastify().withTypeProvider<Okapi>()

// Every source
const schema = {
  params: Type.Object({ id: Type.Integer() }),
  querystring: Type.Object({ tags: Type.Optional(Type.Array(Type.String())) }),
  headers: Type.Object({ 'X-Version': Type.Integer() }),
  cookies: Type.Object({ theme: Type.Enum(['dark', 'light']) }),
  body: NewBook,
}
app.post('/', { schema }, (request) => {
  typeOf(request.params).is<{ id: number }>()
  typeOf(request.query).is<{ tags?: string[] }>()
  typeOf(request.headers['x-version']).is<number>()
  typeOf(request.boundCookies).is<{ theme: 'dark' | 'light' }>()
  typeOf(request.body).is<{ title: string }>()
  // @ts-expect-error the check itself can fail
  typeOf(request.body).is<unknown>()
})

app.post('/', (request) => {
  typeOf(request.body).is<unknown>()
  typeOf(request.boundCookies).is<unknown>()
})

app.route({
  method: 'POST',
  url: '/',
  schema,
  handler: (request) => typeOf(request.params.id).is<number>(),
})

// A Standard Schema gives its output.
const Zod = z.object({ at: z.string().transform((at) => new Date(at)), n: z.number().default(1) })
const Valibot = v.object({ n: v.pipe(v.string(), v.transform(Number)) })
const Ark = type({ n: 'string.numeric.parse' })
app.post('/', { schema: { body: Zod, querystring: Valibot, cookies: Ark } }, (request) => {
  typeOf(request.body).is<{ at: Date; n: number }>()
  typeOf(request.query).is<{ n: number }>()
  typeOf(request.boundCookies).is<{ n: number }>()
})

// A body for each media type
const content = { 'application/json': { schema: NewBook }, 'application/xml': { schema: Valibot } }
app.post('/', { schema: { body: { content } } }, (request) => {
  typeOf(request.body).is<{ title: string } | { n: number }>()
})
app.post('/', { schema: { body: Type.Object({ content: Type.String() }) } }, (request) => {
  typeOf(request.body).is<{ content: string }>()
})

app.post('/', { schema: { body: Legacy.Object({ n: Legacy.Number() }) } }, (request) => {
  typeOf(request.body).is<{ n: number }>()
})

// JSON Schema is typed only where its literals are known.
const fixed = { type: 'object', properties: { n: { type: 'number' } }, required: ['n'] } as const
const loose = { type: 'object', properties: { n: { type: 'number' } }, required: ['n'] }
app.post(
  '/',
  {
    schema: {
      body: fixed,
      params: { type: 'object', properties: { id: { type: 'integer' } }, required: ['id'] },
      querystring: loose,
      cookies: { $ref: 'cookies#' },
    },
  },
  (request) => {
    typeOf(request.body.n).is<number>()
    typeOf(request.params.id).is<number>()
    typeOf(request.query).is<unknown>()
    typeOf(request.boundCookies).is<unknown>()
  },
)

app.post<{ Body: Book }>('/', { schema: { body: loose } }, ({ body }) => typeOf(body).is<Book>())

// tryBind needs no type provider.
Fastify().post('/', async (request) => {
  typeOf(await request.tryBind('body', NewBook)).is<Result<{ title: string }, BindProblem>>()
  typeOf(await request.tryBind('query', Zod)).is<Result<{ at: Date; n: number }, BindProblem>>()
  typeOf(await request.tryBind('query', Valibot)).is<Result<{ n: number }, BindProblem>>()
  typeOf(await request.tryBind('query', Ark)).is<Result<{ n: number }, BindProblem>>()
  typeOf(await request.tryBind('body', loose)).is<Result<unknown, BindProblem>>()
  typeOf(await request.tryBind('body', { type: 'object' })).is<Result<unknown, BindProblem>>()
  typeOf(await request.tryBind<Book>('body', loose)).is<Result<Book, BindProblem>>()
  // @ts-expect-error the type that is wanted does not become the type that is bound
  const wanted: Result<Book, BindProblem> = await request.tryBind('body', loose)
  // @ts-expect-error not a source
  await request.tryBind('session', NewBook)
  return wanted
})

app.post('/', { schema: { response: { 200: NewBook } } }, (r) => r.tryBind('body', NewBook))

// The half that knows no Results
const bound = Fastify().withTypeProvider<BindTypeProvider>()
const echo = { schema: { body: NewBook, response: { 200: NewBook } } }
bound.post('/', echo, (request) => request.body)
// @ts-expect-error a Result is not the schema's type
bound.post('/', echo, (request) => ok(request.body))
