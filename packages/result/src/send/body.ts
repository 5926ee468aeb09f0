import { Readable } from 'node:stream'
import type { FastifyReply } from 'fastify'
import { adoptHead, discard, isThenable } from '#core/internal'
import { settingsIn } from '../options.js'
import { outcomeOf } from '../unwrap.js'
import { defer } from './pending.js'

/** Sends a body, unless the status has none (RFC 9110 §15.3.5, §15.3.6, §15.4.5). */
export function sendBody(reply: FastifyReply, body: unknown): void {
  const status = reply.statusCode
  const bodiless = status === 204 || status === 205 || status === 304
  if (bodiless && isThenable(body)) {
    defer(reply, body, (settled) => sendBody(reply, settled))
  } else if (bodiless && mayBeFailure(reply, body)) {
    reply.send(body)
  } else if (reply.request.method === 'HEAD' && (bodiless || isStream(body))) {
    discard(reply, body)
    // Fastify's HEAD route would read a stream to its end, and give no payload a length of 0.
    reply.send(Readable.from([]))
  } else if (bodiless) {
    discard(reply, body)
    reply.send()
  } else {
    reply.send(body)
  }
}

/** Left out unopened, as other bodies are, an Err would go out as a success. */
function mayBeFailure(reply: FastifyReply, body: unknown): boolean {
  return body instanceof Error || outcomeOf(body, settingsIn(reply.server).adapters) !== undefined
}

/** Answers HEAD from a web `Response`, on which Fastify's automatic HEAD route fails. */
export function sendResponseHead(reply: FastifyReply, response: Response): void {
  sendBody(adoptHead(reply, response), response.body ?? undefined)
}

function isStream(body: unknown): body is Readable | ReadableStream {
  return body instanceof Readable || body instanceof ReadableStream
}
