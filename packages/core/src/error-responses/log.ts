import type { FastifyReply } from 'fastify'
import { serverOptionsOf } from '../fastify/private-state.js'
import { asRecord } from '../unknown-values.js'

/**
 * Logs an error that will be answered with `status`, as Fastify's default error handler would. Unlike
 * that, it logs a server error even where request logging is off, because the response does not say
 * what went wrong.
 */
export function logError(reply: FastifyReply, error: unknown, status: number): void {
  const { raw } = reply
  const { statusCode } = raw
  // The log line reads the status from the reply, which gets it only if the problem can be sent.
  raw.statusCode = status
  try {
    writeLine(reply, error, status)
  } finally {
    raw.statusCode = statusCode
  }
}

function writeLine(reply: FastifyReply, error: unknown, status: number): void {
  const { request, log } = reply
  const { logController, disableRequestLogging } = serverOptionsOf(request.server)
  const disabled = logController?.disableRequestLogging ?? disableRequestLogging
  const isQuiet = typeof disabled === 'function' ? disabled(request) : disabled
  const { message } = asRecord(error)
  const text = typeof message === 'string' ? message : 'request failed'
  if (logController && !isQuiet && error instanceof Error) {
    logController.defaultErrorLog(error, request, reply)
  } else if (status >= 500) {
    log.error({ req: request, res: reply, err: error }, text)
  } else if (!isQuiet) {
    log.info({ res: reply, err: error }, text)
  }
}
