import type { OutgoingHttpHeaders } from 'node:http'
import { inspect } from 'node:util'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { isProblem, type Problem, problem } from '#core'
import { mapError } from './error-map.js'
import { settingsIn } from './scope.js'

/** What an error may say about itself, by the conventions of Fastify and `http-errors`. */
interface HttpError {
  statusCode?: unknown
  expose?: unknown
  code?: unknown
  headers?: OutgoingHttpHeaders
}

/** The problem for the error in an `err`. */
export function problemOfErr(error: unknown, request: FastifyRequest): Problem {
  if (isProblem(error)) return error
  const scope = settingsIn(request.server).errors
  const { errors: route } = request.routeOptions.config
  const mapped = mapError(error, route === false ? [] : route ? [route, scope] : [scope])
  if (!mapped) return unexpected(error, request, statusIn(Object(error).statusCode, 500) ?? 500)
  if (mapped.status >= 500) request.log.error({ err: error }, 'request failed')
  return mapped
}

/** The problem for a thrown error. */
export function problemOfThrown(
  error: unknown,
  request: FastifyRequest,
  reply: FastifyReply,
): Problem {
  const { statusCode, expose, code, headers }: HttpError = Object(error)
  // Authentication plugins set the status on the reply, and then pass on a plain error.
  const status = statusIn(statusCode, 400) ?? statusIn(reply.statusCode, 400) ?? 500
  if (status >= 500) return unexpected(error, request, status)

  request.log.info({ err: error }, 'request refused')
  // An HTTP client's error has a status too, with the message and headers of another server.
  if (expose === true || (typeof code === 'string' && code.startsWith('FST_'))) {
    return problem(status, { detail: describe(error), headers })
  }
  return problem(status, { detail: debugDetail(error, request) })
}

/** Logs an error, and gives a problem that tells nothing of it. */
export function unexpected(error: unknown, request: FastifyRequest, status: number): Problem {
  request.log.error({ err: error }, 'request failed')
  return problem(status, { detail: debugDetail(error, request), instance: String(request.id) })
}

function statusIn(status: unknown, lowest: number): number | undefined {
  const valid = typeof status === 'number' && Number.isInteger(status)
  return valid && status >= lowest && status <= 599 ? status : undefined
}

function debugDetail(error: unknown, request: FastifyRequest): string | undefined {
  return settingsIn(request.server).exposeDetails ? describe(error) : undefined
}

function describe(error: unknown): string {
  const message: unknown = typeof error === 'string' ? error : Object(error).message
  return typeof message === 'string' ? message : inspect(error, { breakLength: Infinity })
}
