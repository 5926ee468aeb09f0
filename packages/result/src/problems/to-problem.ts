import type { OutgoingHttpHeaders } from 'node:http'
import { inspect } from 'node:util'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { isProblem, type Problem, problem } from '#core'
import { isErrorStatus, membersOf } from '#core/internal'
import { settingsIn } from '../options.js'
import { type ErrorTable, mapError } from './error-map.js'

/** What an error may say about itself, by the conventions of Fastify and `http-errors`. */
interface HttpError {
  statusCode?: unknown
  expose?: unknown
  code?: unknown
  message?: unknown
  headers?: OutgoingHttpHeaders
}

/** The problem for the error in an `err`. */
export function problemOfErr(error: unknown, request: FastifyRequest): Problem {
  if (isProblem(error)) return error
  const mapped = mapError(error, errorTablesOf(request))
  if (mapped) {
    if (mapped.status >= 500) request.log.error({ err: error }, 'request failed')
    return mapped
  }
  const { statusCode } = membersOf(error)
  const isServerError = isErrorStatus(statusCode) && statusCode >= 500
  return unexpected(error, request, isServerError ? statusCode : 500)
}

/** The route's table, and then the scope's. */
function errorTablesOf(request: FastifyRequest): ErrorTable[] {
  const { errors: ofRoute } = request.routeOptions.config
  if (ofRoute === false) return []
  const { errors: ofScope } = settingsIn(request.server)
  return ofRoute ? [ofRoute, ofScope] : [ofScope]
}

/** The problem for a thrown error. */
export function problemOfThrown(
  error: unknown,
  request: FastifyRequest,
  reply: FastifyReply,
): Problem {
  const { statusCode, expose, code }: HttpError = membersOf(error)
  // Authentication plugins set the status on the reply, and then pass on a plain error.
  const status = [statusCode, reply.statusCode].find(isErrorStatus) ?? 500
  if (status >= 500) return unexpected(error, request, status)

  request.log.info({ err: error }, 'request refused')
  // An HTTP client's error has a status too, with the message and headers of another server.
  if (expose === true || (typeof code === 'string' && code.startsWith('FST_'))) {
    return exposed(status, membersOf(error))
  }
  return problem(status, { detail: debugDetail(error, request) })
}

/** The problem for an error whose message and headers are meant for the client. Nothing else of it is. */
function exposed(status: number, { message, headers }: HttpError): Problem {
  // A `Headers` object or a list is left out, as `problem` would throw and the status be lost.
  const isRecord = !(Symbol.iterator in membersOf(headers))
  return problem(status, {
    detail: typeof message === 'string' ? message : undefined,
    headers: headers && isRecord ? { ...headers } : undefined,
  })
}

/** Logs an error, and gives a problem that tells nothing of it. */
export function unexpected(error: unknown, request: FastifyRequest, status: number): Problem {
  request.log.error({ err: error }, 'request failed')
  const instance = toInstance(String(request.id))
  return problem(status, { detail: debugDetail(error, request), instance })
}

function debugDetail(error: unknown, request: FastifyRequest): string | undefined {
  return settingsIn(request.server).exposeDetails ? describe(error) : undefined
}

function describe(error: unknown): string {
  const message = typeof error === 'string' ? error : membersOf(error).message
  return typeof message === 'string' ? message : inspect(error, { breakLength: Infinity })
}

/** What the path of a URI cannot hold (RFC 3986 §3.3). */
const NOT_IN_PATH = /[^\w.~!$&'()*+,;=:@/-]/gu

/**
 * A request id as a URI reference (RFC 9457 §3.1.5). It may come from a header, and so be any text.
 * A usual one stays as it is, so that it can be found in the log.
 */
export function toInstance(requestId: string): string {
  const path = requestId.replace(NOT_IN_PATH, percentEncode)
  // What stands before a colon would be read as a scheme.
  return path.startsWith('urn:') ? path : path.replaceAll(':', '%3A')
}

/** `encodeURIComponent` would throw on half a surrogate pair, and leave an error unanswered. */
function percentEncode(character: string): string {
  return Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&')
}
