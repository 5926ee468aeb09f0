import type { OutgoingHttpHeaders } from 'node:http'
import { inspect } from 'node:util'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { isProblem, type Problem, type ProblemFields, problem } from '#core'
import {
  asRecord,
  type ErrorResponder,
  isErrorStatus,
  logError,
  routeContext,
} from '#core/internal'
import { applyMapping, type ErrorTable, findMapping } from '../error-map.js'
import { settingsIn } from '../options.js'
import { statusSetByApp } from './tracing.js'

/** What an error may say about itself, by the conventions of Fastify and `http-errors`. */
interface HttpError {
  statusCode?: unknown
  expose?: unknown
  code?: unknown
  message?: unknown
  headers?: OutgoingHttpHeaders
}

/** The problem for the error in an `err`. A server error is logged. */
export function problemOfErr(error: unknown, reply: FastifyReply): Problem {
  if (isProblem(error)) return error
  const mapping = findMapping(error, errorTablesOf(reply.request))
  if (!mapping) return problemOfUnexpected(error, reply, statusOfUnmapped(error))
  const mapped = applyMapping(mapping, error)
  if (mapped.status >= 500) logError(reply, error, mapped.status)
  return mapped
}

/** The route's table, and then the scope's. */
export function errorTablesOf(request: FastifyRequest): ErrorTable[] {
  const { errors: ofRoute } = routeContext(request).config
  if (ofRoute === false) return []
  const { errors: ofScope } = settingsIn(request.server)
  return ofRoute ? [ofRoute, ofScope] : [ofScope]
}

/** An `err` that nothing maps is the server's fault, whatever 4xx its error may name. */
export function statusOfUnmapped(error: unknown): number {
  const { statusCode }: HttpError = asRecord(error)
  return isErrorStatus(statusCode) && statusCode >= 500 ? statusCode : 500
}

/** Logs a server error, and returns a problem that tells nothing of it. */
export function problemOfUnexpected(error: unknown, reply: FastifyReply, status: number): Problem {
  logError(reply, error, status)
  return serverProblem(error, reply.request, status)
}

export const responder: ErrorResponder = {
  toProblem(error, reply) {
    const answer = problemOfThrown(error, reply)
    logError(reply, error, answer.status)
    return answer
  },
  toLastProblem(error, reply) {
    const status = reply.statusCode >= 500 ? reply.statusCode : statusOfUnmapped(error)
    logError(reply, error, status)
    // The error's headers are left out, since a header may be what failed.
    return problem(status, serverFields(error, reply.request))
  },
}

/** `error.status` is ignored, because an HTTP client's error has the upstream's status there. */
export function problemOfThrown(error: unknown, reply: FastifyReply): Problem {
  const { statusCode, message }: HttpError = asRecord(error)
  // Authentication plugins set the status on the reply, and then pass on a plain error.
  const status = [statusCode, statusSetByApp(reply, error)].find(isErrorStatus) ?? 500
  if (status >= 500) return serverProblem(error, reply.request, status)
  const ownDetail = typeof message === 'string' ? message : undefined
  const detail = isExposed(error) ? ownDetail : debugDetail(error, reply.request)
  return problem(status, { detail, headers: headersFor(error, status) })
}

/** Tells whether a thrown error is a 4xx whose message is meant for the client. */
export function isExposed(error: unknown): boolean {
  const { statusCode, expose, code }: HttpError = asRecord(error)
  if (isErrorStatus(statusCode) && statusCode >= 500) return false
  return expose === true || isFastifyCode(code)
}

function serverProblem(error: unknown, request: FastifyRequest, status: number): Problem {
  return problem(status, { ...serverFields(error, request), headers: headersFor(error, status) })
}

/** What a server error's problem says: the request id, by which to find the error in the log. */
function serverFields(error: unknown, request: FastifyRequest): ProblemFields {
  return { detail: debugDetail(error, request), instance: toInstance(String(request.id)) }
}

/**
 * The headers of an error that was made for a response, such as `Retry-After`. `http-errors` always
 * sets `expose`. An HTTP client's error does not, and its headers are those of another server.
 */
function headersFor(error: unknown, status: number): OutgoingHttpHeaders | undefined {
  const { statusCode = status, expose, code, headers }: HttpError = asRecord(error)
  const isForResponse =
    statusCode === status && (typeof expose === 'boolean' || isFastifyCode(code))
  // A `Headers` object or a list is left out, as `problem` would throw and the status be lost.
  const isRecord = !(Symbol.iterator in asRecord(headers))
  return isForResponse && headers && isRecord ? { ...headers } : undefined
}

function isFastifyCode(code: unknown): boolean {
  return typeof code === 'string' && code.startsWith('FST_')
}

function debugDetail(error: unknown, request: FastifyRequest): string | undefined {
  return settingsIn(request.server).exposeDetails ? describe(error) : undefined
}

function describe(error: unknown): string {
  const message = typeof error === 'string' ? error : asRecord(error).message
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
