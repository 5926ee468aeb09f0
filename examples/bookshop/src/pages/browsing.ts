import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { type BindProblem, type Okapi, publicCache } from 'fastify-okapi'
import type { Books } from '../books.js'
import { BookFilter, BookParams } from '../schemas.js'
import {
  bookPage,
  errorPage,
  formPage,
  listPage,
  messagesOf,
  type Page,
  refusedId,
} from './views.js'

// The server keeps a page until a write purges it. A browser's cache cannot be purged, so with a
// `maxAge` of 0 it asks each time, and gets a 304 while nothing has changed.
const cache = publicCache(0, { sMaxAge: '1m', tags: ['books'] })

/** The pages that only read. */
export async function browsing(scope: FastifyInstance, { books }: { books: Books }): Promise<void> {
  const app = scope.withTypeProvider<Okapi>()

  app.get(
    '/',
    { schema: { querystring: BookFilter }, config: { cache, bind: { onError: refusedFilter } } },
    ({ query }, reply) =>
      books.list(query).match(
        (found) => listPage(reply, { filter: query, found }),
        (error) => errorPage(reply, error),
      ),
  )

  app.get(
    '/books/:id',
    { schema: { params: BookParams }, config: { cache, bind: { onError: refusedId } } },
    ({ params }, reply) =>
      books.get(params.id).match(
        (book) => bookPage(reply, { book }),
        (error) => errorPage(reply, error),
      ),
  )

  app.get('/books/new', { config: { cache } }, (_request, reply) => formPage(reply, {}))

  app.get(
    '/books/:id/edit',
    { schema: { params: BookParams }, config: { cache, bind: { onError: refusedId } } },
    ({ params }, reply) =>
      books.get(params.id).match(
        (book) => formPage(reply, { id: book.id, values: book }),
        (error) => errorPage(reply, error),
      ),
  )
}

/** What `onError` returns is sent in place of the problem, under the problem's status. */
function refusedFilter(problem: BindProblem, { query }: FastifyRequest, reply: FastifyReply): Page {
  return listPage(reply, { filter: query, messages: messagesOf(problem) })
}
