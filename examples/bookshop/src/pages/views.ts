// A function for each template in the views folder, which says what that template needs.
import type { FastifyReply, FastifyRequest } from 'fastify'
import { type BindProblem, html, type ResponseValue } from 'fastify-okapi'
import type { BookError, StoredBook } from '../books.js'
import type { BookPage } from '../schemas.js'

export type Page = Promise<ResponseValue<string>>

/** Messages by the name of the field that they belong beside. `''` is the form as a whole. */
type Messages = Record<string, string>

interface BookList {
  /** The query, which is as it was typed if it was refused. */
  filter: unknown
  found?: BookPage
  messages?: Messages
}

interface BookView {
  book: StoredBook
  messages?: Messages
}

export interface BookForm {
  /** The book to edit. Without it, the form adds one. */
  id?: number
  /** What the fields hold: a book, or whatever was typed. */
  values?: unknown
  messages?: Messages
}

export function listPage(reply: FastifyReply, list: BookList): Page {
  return render(reply, 'list', list)
}

export function bookPage(reply: FastifyReply, view: BookView): Page {
  return render(reply, 'book', view)
}

export function formPage(reply: FastifyReply, form: BookForm): Page {
  return render(reply, 'form', form)
}

export function errorPage(reply: FastifyReply, error: BookError): Page {
  if (error.type === 'NoSuchBook') {
    reply.code(404)
    return render(reply, 'error', { heading: 'No such book', text: 'It may have been removed.' })
  }
  reply.log.error({ err: error }, 'a page failed')
  reply.code(503)
  return render(reply, 'error', { heading: 'Back soon', text: 'The catalogue is unavailable.' })
}

export function notFoundPage(reply: FastifyReply): Page {
  reply.code(404)
  return render(reply, 'error', { heading: 'No such page', text: 'Check the address.' })
}

/** An `onError` for bind. To a visitor, `/books/abc` is one more book that does not exist. */
export function refusedId(
  _problem: BindProblem,
  _request: FastifyRequest,
  reply: FastifyReply,
): Page {
  return errorPage(reply, { type: 'NoSuchBook' })
}

/** Of several faults in one field, the first is kept. */
export function messagesOf({ errors }: BindProblem): Messages {
  const messages = new Map<string, string>()
  for (const { pointer, detail } of errors) {
    const field = pointer.slice(1)
    if (!messages.has(field)) messages.set(field, detail)
  }
  return Object.fromEntries(messages)
}

async function render(reply: FastifyReply, template: string, data: object): Page {
  return html(await reply.viewAsync(template, data))
}
