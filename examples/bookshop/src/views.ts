import type { FastifyReply } from 'fastify'
import { type BindProblem, html, type ResponseValue } from 'fastify-okapi'
import type { BookError } from './books.js'

export type Page = Promise<ResponseValue<string>>

/** Messages by the name of the field that they belong beside. `''` is the form as a whole. */
export type Messages = Record<string, string>

export async function page(reply: FastifyReply, view: string, data: object, status = 200): Page {
  return html(await reply.code(status).viewAsync(view, data))
}

export function errorPage(reply: FastifyReply, error: BookError): Page {
  if (error.type === 'NoSuchBook') {
    return page(reply, 'error', { heading: 'No such book', text: 'It may have been removed.' }, 404)
  }
  reply.log.error({ err: error }, 'a page failed')
  return page(reply, 'error', { heading: 'Back soon', text: 'The catalogue is unavailable.' }, 503)
}

export function messagesOf({ errors }: BindProblem): Messages {
  // Of several faults in one field, the first is kept.
  return Object.fromEntries(
    errors.map(({ pointer, detail }) => [pointer.slice(1), detail]).reverse(),
  )
}
