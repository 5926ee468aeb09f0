import { Readable } from 'node:stream'
import type { FastifyReply } from 'fastify'
import { isThenable } from '#core/internal'
import { defer } from './deferral.js'
import { outcomeOf } from './outcome.js'
import { settingsIn } from './scope.js'

/** Sends a body, unless the status has none (RFC 9110 §15.3.5, §15.3.6, §15.4.5). */
export function sendBody(reply: FastifyReply, body: unknown): void {
  const status = reply.statusCode
  const bodiless = status === 204 || status === 205 || status === 304
  if (bodiless && isThenable(body)) {
    defer(reply, body, (settled) => sendBody(reply, settled))
  } else if (bodiless && mayBeFailure(reply, body)) {
    reply.send(body)
  } else if (reply.request.method === 'HEAD' && (bodiless || isStream(body))) {
    release(reply, body)
    // Fastify's HEAD route would read a stream to its end, and give no payload a length of 0.
    reply.send(Readable.from([]))
  } else if (bodiless) {
    release(reply, body)
    reply.send()
  } else {
    reply.send(body)
  }
}

/** Left out unopened, as other bodies are, an Err would go out as a success. */
function mayBeFailure(reply: FastifyReply, body: unknown): boolean {
  return body instanceof Error || outcomeOf(body, settingsIn(reply.server).adapters) !== undefined
}

/** Goes by the tag, because the first use of the global `Response` loads all of `fetch`. */
export function isWebResponse(value: object): value is Response {
  return Reflect.get(value, Symbol.toStringTag) === 'Response'
}

/** Answers HEAD from a web `Response`, on which Fastify's automatic HEAD route fails. */
export function sendResponseHead(reply: FastifyReply, response: Response): void {
  for (const [name, value] of response.headers) {
    if (!HOP_BY_HOP.has(name)) reply.header(name, value)
  }
  sendBody(reply.code(response.status), response.body ?? undefined)
}

/** A fetched response has these, and HTTP/2 forbids them. */
const HOP_BY_HOP = new Set([
  'connection',
  'keep-alive',
  'proxy-connection',
  'te',
  'transfer-encoding',
  'upgrade',
])

function isStream(body: unknown): body is Readable | ReadableStream {
  return body instanceof Readable || body instanceof ReadableStream
}

/** Closes a stream that nobody will read, so that its file or socket is freed. */
function release(reply: FastifyReply, body: unknown): void {
  if (!isStream(body)) return
  const log = (err: unknown): void => reply.log.warn({ err }, 'an unsent stream failed')
  if (body instanceof Readable) body.on('error', log).destroy()
  else body.cancel().catch(log)
}
