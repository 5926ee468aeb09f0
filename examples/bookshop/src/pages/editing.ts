import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { type BindProblem, type Okapi, redirect } from 'fastify-okapi'
import type { BookError, Books } from '../books.js'
import { BookDetails, BookParams, CoverUpload, MAX_COVER_BYTES } from '../schemas.js'
import {
  type BookForm,
  bookPage,
  errorPage,
  formPage,
  messagesOf,
  type Page,
  refusedId,
} from './views.js'

/** A request for one book. Its `id` is a number unless the problem says otherwise. */
type BookRequest = FastifyRequest<{ Params: BookParams }>

const invalidates = ['books']

/** Takes the forms. One that is saved redirects, and one that is refused comes back with messages. */
export async function editing(scope: FastifyInstance, { books }: { books: Books }): Promise<void> {
  const app = scope.withTypeProvider<Okapi>()

  app.post(
    '/books',
    {
      schema: { body: BookDetails },
      config: { invalidates, bind: { accepts: ['form'], onError: refusedAddition } },
    },
    ({ body }, reply) =>
      books.add(body).match(
        (book) => redirect(`/books/${book.id}`),
        (error) => unsaved(reply, error, { values: body }),
      ),
  )

  app.post(
    '/books/:id',
    {
      schema: { params: BookParams, body: BookDetails },
      config: { invalidates, bind: { accepts: ['form'], onError: refusedEdit } },
    },
    ({ params, body }, reply) =>
      books.replace(params.id, body).match(
        (book) => redirect(`/books/${book.id}`),
        (error) => unsaved(reply, error, { id: params.id, values: body }),
      ),
  )

  app.post(
    '/books/:id/delete',
    {
      schema: { params: BookParams },
      config: { invalidates, bind: { accepts: ['form'], onError: refusedId } },
    },
    ({ params }, reply) =>
      books.remove(params.id).match(
        () => redirect('/'),
        (error) => errorPage(reply, error),
      ),
  )

  app.post(
    '/books/:id/cover',
    {
      schema: { params: BookParams, body: CoverUpload },
      // Up to this size a file that is too large gets its message in the page, not a bare 413.
      bodyLimit: 4 * MAX_COVER_BYTES,
      config: { invalidates, bind: { onError: refusedCover } },
    },
    ({ params, body }, reply) =>
      books.setCover(params.id, body.cover).match(
        (book) => redirect(`/books/${book.id}`),
        (error) => errorPage(reply, error),
      ),
  )

  function refusedCover(problem: BindProblem, request: BookRequest, reply: FastifyReply): Page {
    if (hasBadId(problem)) return refusedId(problem, request, reply)
    return books.get(request.params.id).match(
      (book) => bookPage(reply, { book, messages: messagesOf(problem) }),
      (error) => errorPage(reply, error),
    )
  }
}

/** A body that was refused stays as it was typed, so the form can show it again. */
function refusedAddition(problem: BindProblem, request: FastifyRequest, reply: FastifyReply): Page {
  return formPage(reply, { values: request.body, messages: messagesOf(problem) })
}

function refusedEdit(problem: BindProblem, request: BookRequest, reply: FastifyReply): Page {
  if (hasBadId(problem)) return refusedId(problem, request, reply)
  const { params, body } = request
  return formPage(reply, { id: params.id, values: body, messages: messagesOf(problem) })
}

function hasBadId({ errors }: BindProblem): boolean {
  return errors.some((fault) => fault.in === 'params')
}

/** The form was valid, but the catalogue did not take it. */
function unsaved(reply: FastifyReply, error: BookError, form: BookForm): Page {
  if (error.type !== 'DuplicateIsbn') return errorPage(reply, error)
  return formPage(reply.code(409), { ...form, messages: { isbn: 'is already listed' } })
}
