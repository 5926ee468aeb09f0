import type { FastifyInstance, FastifyRequest } from 'fastify'
import {
  type ConditionalContext,
  created,
  type Okapi,
  publicCache,
  unavailable,
  verifyWebhook,
  webhooks,
} from 'fastify-okapi'
import result from 'fastify-okapi/result'
import Type from 'typebox'
import type { BookError, Books, StoredBook } from './books.js'
import { errors } from './errors.js'
import { Book, BookDetails, BookFilter, BookPage, BookParams, StockUpdate } from './schemas.js'

// The scope maps every error. A route names its own again so that OpenAPI shows them.
const { NoSuchBook, DuplicateIsbn, DatabaseDown } = errors

const FORMATS = ['application/json', 'application/xml']

/** A strong ETag stands for exact bytes, so a book's XML must not have the tag of its JSON. */
function etagOf({ id, version }: StoredBook, mediaType: string | undefined): string {
  return mediaType === 'application/xml' ? `${id}-${version}-xml` : `${id}-${version}`
}

interface ApiOptions {
  books: Books
  stockSecret: string
}

export async function api(
  scope: FastifyInstance,
  { books, stockSecret }: ApiOptions,
): Promise<void> {
  const app = scope.withTypeProvider<Okapi<BookError>>()
  await app.register(result, { produces: FORMATS, handleNotFound: true })
  const cache = publicCache('10s', { staleWhileRevalidate: '2s', tags: ['books'] })
  const invalidates = ['books']

  // The repository is synchronous, so no other request can write between this and the handler.
  const conditional = (
    request: FastifyRequest<{ Params: BookParams }>,
    { mediaType }: ConditionalContext,
  ) =>
    books.get(request.params.id).match(
      (book) => ({ etag: etagOf(book, mediaType) }),
      (error) => (error.type === 'NoSuchBook' ? undefined : unavailable()),
    )

  app.get(
    '/books',
    {
      schema: { querystring: BookFilter, response: { 200: BookPage } },
      config: { cache, errors: { DatabaseDown } },
    },
    (request) => books.list(request.query),
  )

  app.get(
    '/books/:id',
    {
      schema: { params: BookParams, response: { 200: Book } },
      config: { cache, conditional, errors: { NoSuchBook, DatabaseDown } },
    },
    (request) => books.get(request.params.id),
  )

  app.post(
    '/books',
    {
      schema: { body: BookDetails, response: { 201: Book } },
      config: { invalidates, errors: { DuplicateIsbn, DatabaseDown } },
    },
    (request) => books.add(request.body).map((book) => created(`/api/books/${book.id}`, book)),
  )

  app.put(
    '/books/:id',
    {
      schema: { params: BookParams, body: BookDetails, response: { 200: Book } },
      config: { conditional, invalidates, errors },
    },
    (request) => books.replace(request.params.id, request.body),
  )

  app.delete(
    '/books/:id',
    {
      schema: { params: BookParams, response: { 204: Type.Null() } },
      config: { conditional, invalidates, errors: { NoSuchBook, DatabaseDown } },
    },
    (request) => books.remove(request.params.id),
  )

  app.post(
    '/books/:id/stock',
    {
      onRequest: verifyWebhook(webhooks.hmac({ secret: stockSecret, header: 'X-Signature' })),
      schema: { params: BookParams, body: StockUpdate, response: { 200: Book } },
      config: { invalidates, errors: { NoSuchBook, DatabaseDown } },
    },
    (request) => books.setStock(request.params.id, request.body.stock),
  )
}
