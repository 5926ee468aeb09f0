import { Readable } from 'node:stream'
import Fastify from 'fastify'
import {
  accepted,
  type BindTypeProvider,
  conflict,
  created,
  err,
  errAsync,
  file,
  html,
  noContent,
  notFound,
  type Okapi,
  ok,
  okAsync,
  type Result,
  type ResultTypeProvider,
  redirect,
  respond,
  safeTry,
  stream,
  text,
} from 'fastify-okapi'
import Type from 'typebox'
import { z } from 'zod'
import { Book, type BookError, book, books } from './support.js'

const app = Fastify().withTypeProvider<Okapi<BookError>>()
const route = { schema: { response: { 200: Book } } }
declare const either: boolean
declare const unmapped: Result<Book, BookError | { type: 'OutOfPrint' }>
declare const widened: Result<Book, { type: string }>

// Values and Results
app.get('/', route, () => book)
app.get('/', route, async () => book)
app.get('/', route, () => ok(book))
app.get('/', route, () => ok(null))
app.get('/', route, () => ok())
app.get('/', route, () => ok(undefined))
app.get('/', route, () => okAsync(book))
app.get('/', route, () => books.find(1))
app.get('/', route, () => books.findLater(1))
app.get('/', route, () => books.findPromised(1))
app.get('/', route, async () => books.findLater(1))
app.get('/', route, () => err({ type: 'DatabaseDown' }))
app.get('/', route, () => errAsync({ type: 'DatabaseDown' }))
app.get('/', route, async () => err({ type: 'DuplicateIsbn', isbn: '1' }))
app.get('/', route, async (request) => {
  if (request.url === '/') return err({ type: 'DatabaseDown' })
  if (either) return notFound()
  return either ? ok(book) : redirect('/')
})
app.get('/', route, () =>
  safeTry(async function* () {
    return ok(yield* books.findLater(1))
  }),
)
// @ts-expect-error a wrong value
app.get('/', route, () => ({ id: 1 }))
// @ts-expect-error only in `ok` does null mean 404
app.get('/', route, () => null)
// @ts-expect-error a wrong Ok type
app.get('/', route, () => ok({ id: '1', title: '' }))
// @ts-expect-error a wrong Ok type
app.get('/', route, async () => ok('book'))
// @ts-expect-error a wrong Ok type
app.get('/', route, () => books.findLater(1).map((found) => [found]))
// @ts-expect-error an unmapped error
app.get('/', route, () => unmapped)
// @ts-expect-error an unmapped error
app.get('/', route, async () => err({ type: 'OutOfPrint' }))
// @ts-expect-error an unmapped error
app.get('/', route, () => errAsync(new Error('down')))
// @ts-expect-error the tag could be any
app.get('/', route, () => widened)
// @ts-expect-error `config.errors` does not widen `E`
app.get('/', { ...route, config: { errors: { OutOfPrint: 410 } } }, () => unmapped)
app
  .withTypeProvider<Okapi<BookError | { type: 'OutOfPrint' }>>()
  .get('/', { ...route, config: { errors: { OutOfPrint: 410 } } }, () => unmapped)

// Literals, lists and records
const State = { schema: { response: { 200: Type.Object({ state: Type.Enum(['on', 'off']) }) } } }
// @ts-expect-error the compiler widens a literal in a bare returned object
app.get('/', State, () => ({ state: 'on' }))
app.get('/', State, () => ({ state: 'on' as const }))
app.get('/', State, async () => ok({ state: 'on' }))
app.get('/', State, () => created('/', { state: 'on' }))
app.get('/', { schema: { response: { 200: Type.Array(Book) } } }, () => [book])
declare const counts: Record<string, number>
const Counts = Type.Record(Type.String(), Type.Number())
app.get('/', { schema: { response: { 200: Counts } } }, () => counts)

// Results inside data
const Shelf = { schema: { response: { 200: Type.Object({ book: Book }) } } }
// @ts-expect-error only the outermost Result is opened
app.get('/', Shelf, () => ({ book: books.find(1) }))
// @ts-expect-error nor is a list of them
app.get('/', { schema: { response: { 200: Type.Array(Book) } } }, () => [books.find(1)])

// Problems
app.get('/', route, () => notFound())
app.get('/', route, async () => err(conflict()))
app.get('/', route, () => books.find(1).mapErr(() => conflict()))

// Response values
app.get('/', route, () => created('/', book))
app.get('/', route, () => created('/'))
app.get('/', route, () => books.add(book).map((added) => created('/', added)))
app.get('/', route, () => ok(accepted()))
app.get('/', route, () => respond(203, book))
app.get('/', route, () => noContent())
app.get('/', route, () => ok(redirect('/')))
app.get('/', route, () => file('a.txt', { root: '/' }))
app.get('/', route, () => ok(html('<p>')))
app.get('/', route, () => text('book'))
app.get('/', route, () => stream(Readable.from([])))
app.get('/', route, () => ok(Buffer.of()))
// @ts-expect-error a wrong body
app.get('/', route, () => created('/', { id: 1 }))
// @ts-expect-error a wrong body
app.get('/', route, () => created('/', 'book'))
// @ts-expect-error a wrong body
app.get('/', route, async () => ok(created('/', { id: 1 })))

// The reply, and several statuses
const Job = Type.Object({ job: Type.String() })
const several = { schema: { response: { 200: Book, 202: Job, 204: Type.Null() } } }
app.get('/', several, () => (either ? ok(book) : accepted({ job: '1' })))
const bookOrJob = (found: Book) => (either ? found : accepted({ job: '1' }))
app.get('/', several, () => ok(book).map(bookOrJob))
app.get('/', several, async () => books.add(book).map(bookOrJob))
// @ts-expect-error a ResultAsync that spans statuses needs an async handler
app.get('/', several, () => books.add(book).map(bookOrJob))
// @ts-expect-error no status takes a number
app.get('/', several, () => ok(either ? book : 1))
app.get('/', { schema: { response: { ...State.schema.response, 202: Job } } }, () =>
  ok({ state: 'on' }),
)
app.get('/', several, (_request, reply) => reply.send(book))
app.get('/', several, (_request, reply) => reply.send(books.findLater(1)))
app.get('/', several, (_request, reply) => reply.code(204).send())
app.get('/', several, async (_request, reply) => reply.code(202).send(ok({ job: '1' })))
app.get('/', several, async (_request, reply) => (either ? book : reply.redirect('/')))
app.get('/', several, (_request, reply) => {
  reply.send(err({ type: 'DatabaseDown' }))
  // @ts-expect-error the body of another status
  reply.code(202).send(book)
  // @ts-expect-error an unmapped error
  reply.send(unmapped)
  // @ts-expect-error Fastify takes only the statuses that the schema lists
  reply.code(404)
  return reply
})

const Failure = Type.Object({ error: Type.String() })
// @ts-expect-error an Err has this shape, but is not data
app.get('/', { schema: { response: { 200: Book, 400: Failure } } }, () => err('OutOfPrint'))

const content = { 'application/json': { schema: Book }, 'text/plain': { schema: Type.String() } }
const negotiated = { schema: { response: { 200: { description: 'A book', content } } } }
app.get('/', negotiated, () => ok(either ? book : 'book'))
// @ts-expect-error no media type takes a number
app.get('/', negotiated, () => ok(1))
// @ts-expect-error no media type takes a number
app.get('/', negotiated, (_request, reply) => reply.code(200).send(1))

// A Standard Schema takes its input.
const Stamp = z.object({ at: z.date().transform((at) => at.toISOString()) })
const stamped = { schema: { response: { 200: Stamp } } }
app.get('/', stamped, () => ok({ at: new Date() }))
// @ts-expect-error that is its output
app.get('/', stamped, () => ok({ at: '2026-01-01' }))

// Where the check stops
declare const anything: unknown
app.get('/', () => unmapped)
app.get('/', { schema: { response: { 200: { $ref: 'book#' } } } }, () => unmapped)
app.get('/', { schema: { response: { 200: Type.Ref('book') } } }, () => anything)
app.get('/', { schema: { response: { 200: Book, 404: { $ref: 'problem#' } } } }, () => unmapped)
Fastify()
  .withTypeProvider<Okapi<{ type: string }>>()
  .get('/', route, () => unmapped)

// The half that reads no schemas checks errors, and with a provider that does, values too.
const errorsOnly = Fastify().withTypeProvider<ResultTypeProvider<BookError>>()
errorsOnly.get('/', route, () => books.findLater(1))
errorsOnly.get('/', route, async () => book)
errorsOnly.get('/', route, (_request, reply) => reply.send({ any: 'value' }))
// @ts-expect-error an unmapped error
errorsOnly.get('/', route, () => unmapped)
// @ts-expect-error an unmapped error
errorsOnly.get('/', route, async () => unmapped)
const both = Fastify().withTypeProvider<ResultTypeProvider<BookError, BindTypeProvider>>()
// @ts-expect-error a wrong Ok type
both.get('/', route, () => ok(1))
