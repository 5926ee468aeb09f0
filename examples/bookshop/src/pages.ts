import { fileURLToPath } from 'node:url'
import view from '@fastify/view'
import { Eta } from 'eta'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { type BindProblem, file, type Okapi, publicCache, redirect } from 'fastify-okapi'
import Type from 'typebox'
import type { BookError, Books } from './books.js'
import type { Covers } from './covers.js'
import { sameOrigin } from './same-origin.js'
import { BookDetails, BookFilter, BookParams, CoverUpload, MAX_COVER_BYTES } from './schemas.js'
import { errorPage, type Messages, messagesOf, type Page, page } from './views.js'

const folder = (name: string): string => fileURLToPath(new URL(`../${name}`, import.meta.url))

export async function pages(
  scope: FastifyInstance,
  { books, covers }: { books: Books; covers: Covers },
): Promise<void> {
  const app = scope.withTypeProvider<Okapi<BookError>>()
  await app.register(view, {
    engine: { eta: new Eta() },
    root: folder('views'),
    viewExt: 'eta',
    production: true,
  })
  app.addHook('onRequest', sameOrigin)
  app.addHook('onRequest', async (_request, reply) => {
    reply.header('content-security-policy', "default-src 'self'; frame-ancestors 'none'")
    reply.header('x-content-type-options', 'nosniff')
  })

  // The server keeps a page until a write purges it. A browser's cache cannot be purged, so with
  // a `maxAge` of 0 it asks each time, and gets a 304 while nothing has changed.
  const cache = publicCache(0, { sMaxAge: '1m', tags: ['books'] })
  const invalidates = ['books']
  const byId = { params: BookParams }
  const noSuchBook = (_problem: unknown, _request: unknown, reply: FastifyReply): Page =>
    errorPage(reply, { type: 'NoSuchBook' })
  const readsBook = { schema: byId, config: { cache, bind: { onError: noSuchBook } } }

  /** Shows a book in a view, or the reason why it cannot be shown. */
  const show = (
    reply: FastifyReply,
    name: string,
    id: number,
    messages: Messages = {},
    status = 200,
  ): Page =>
    books.get(id).match(
      (book) => page(reply, name, { id, book, messages }, status),
      (error) => errorPage(reply, error),
    )

  /** A refused form comes back with what was typed, and each message beside its field. */
  const retype = (
    request: FastifyRequest,
    reply: FastifyReply,
    messages: Messages,
    status: number,
  ): Page =>
    page(
      reply,
      'form',
      { id: Object(request.params).id, book: Object(request.body), messages },
      status,
    )

  const bookForm = {
    invalidates,
    bind: {
      accepts: ['form'],
      onError: (problem: BindProblem, request: FastifyRequest, reply: FastifyReply) =>
        problem.errors[0]?.in === 'params'
          ? noSuchBook(problem, request, reply)
          : retype(request, reply, messagesOf(problem), 400),
    },
  } as const

  const unsaved = (request: FastifyRequest, reply: FastifyReply, error: BookError): Page =>
    error.type === 'DuplicateIsbn'
      ? retype(request, reply, { isbn: 'is already listed' }, 409)
      : errorPage(reply, error)

  app.get(
    '/',
    {
      schema: { querystring: BookFilter },
      config: {
        cache,
        bind: {
          onError: (problem, { query }, reply) =>
            page(reply, 'list', { filter: query, messages: messagesOf(problem) }, 400),
        },
      },
    },
    ({ query }, reply) =>
      books.list(query).match(
        (found) => page(reply, 'list', { found, filter: query, messages: {} }),
        (error) => errorPage(reply, error),
      ),
  )

  app.get('/books/new', { config: { cache } }, (_request, reply) =>
    page(reply, 'form', { book: {}, messages: {} }),
  )
  app.get('/books/:id', readsBook, ({ params }, reply) => show(reply, 'book', params.id))
  app.get('/books/:id/edit', readsBook, ({ params }, reply) => show(reply, 'form', params.id))

  app.post('/books', { schema: { body: BookDetails }, config: bookForm }, (request, reply) =>
    books.add(request.body).match(
      (book) => redirect(`/books/${book.id}`),
      (error) => unsaved(request, reply, error),
    ),
  )

  app.post(
    '/books/:id',
    { schema: { ...byId, body: BookDetails }, config: bookForm },
    (request, reply) =>
      books.replace(request.params.id, request.body).match(
        (book) => redirect(`/books/${book.id}`),
        (error) => unsaved(request, reply, error),
      ),
  )

  app.post(
    '/books/:id/delete',
    { schema: byId, config: { invalidates, bind: { accepts: ['form'], onError: noSuchBook } } },
    ({ params }, reply) =>
      books.remove(params.id).match(
        () => redirect('/'),
        (error) => errorPage(reply, error),
      ),
  )

  app.post(
    '/books/:id/cover',
    {
      schema: { ...byId, body: CoverUpload },
      // Up to this size a file that is too large gets its message in the page, not a bare 413.
      bodyLimit: 4 * MAX_COVER_BYTES,
      config: {
        invalidates,
        bind: {
          onError: (problem, { params }, reply) =>
            show(reply, 'book', Number(Object(params).id) || 0, messagesOf(problem), 400),
        },
      },
    },
    ({ params, body }, reply) =>
      books.setCover(params.id, body.cover).match(
        () => redirect(`/books/${params.id}`),
        (error) => errorPage(reply, error),
      ),
  )

  // The files are on disk already, so only the browser keeps them.
  app.get(
    '/covers/:name',
    {
      schema: { params: Type.Object({ name: Type.String() }) },
      config: { cache: publicCache('365d', { immutable: true }), outputCache: false },
    },
    ({ params }) => file(params.name, { root: covers.folder }),
  )
  app.get('/style.css', { config: { cache: publicCache('5m') } }, () =>
    file('style.css', { root: folder('public') }),
  )
}
