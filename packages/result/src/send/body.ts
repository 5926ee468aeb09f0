import { Readable } from 'node:stream'
import type { FastifyReply } from 'fastify'
import { adoptHead, asRecord, discard, dropTrailers, isThenable } from '#core/internal'
import { settingsIn } from '../options.js'
import { unwrap } from '../unwrap.js'
import { defer } from './pending.js'

/** Tells whether `sendBody` would pass any body on unchanged. */
export function isSentAsItIs(reply: FastifyReply): boolean {
  return !isBodiless(reply.statusCode) && reply.request.method !== 'HEAD'
}

/** RFC 9110 §15.3.5, §15.3.6 and §15.4.5. */
function isBodiless(status: number): boolean {
  return status === 204 || status === 205 || status === 304
}

/** Sends a body, unless the status has none. */
export function sendBody(reply: FastifyReply, body: unknown): void {
  const bodiless = isBodiless(reply.statusCode)
  if (bodiless) dropTrailers(reply)
  if (bodiless && isThenable(body)) {
    defer(reply, body, (resolved) => sendBody(reply, resolved))
  } else if (bodiless && mayBeFailure(reply, body)) {
    reply.send(body)
  } else if (reply.request.method === 'HEAD' && (bodiless || isStream(body))) {
    discard(reply, body)
    // Fastify's HEAD route would read a stream to its end, and set a length of 0 for no payload.
    reply.send(Readable.from([]))
  } else if (bodiless) {
    discard(reply, body)
    reply.send()
  } else {
    reply.send(body)
  }
}

/** A status without a body drops the body. If that is an Err, the failure would be sent as a success. */
function mayBeFailure(reply: FastifyReply, body: unknown): boolean {
  return body instanceof Error || unwrap(body, settingsIn(reply.server).adapters) !== undefined
}

/** Answers HEAD from a web `Response`, on which Fastify's automatic HEAD route fails. */
export function sendResponseHead(reply: FastifyReply, response: Response): void {
  sendBody(adoptHead(reply, response), response.body ?? undefined)
}

function isStream(body: unknown): body is Readable | ReadableStream {
  return body instanceof Readable || body instanceof ReadableStream
}

/**
 * Fastify takes anything with a `pipe` method for a stream, but Effect's data classes have one too.
 * For those, returns a copy without it.
 */
export function withoutPipe(value: object): object {
  const { pipe, on } = asRecord(value)
  if (typeof pipe !== 'function' || on !== undefined) return value
  const copy = Object.create(Object.getPrototypeOf(value), { pipe: { value: undefined } })
  for (const [key, member] of Object.entries(value)) {
    if (key !== 'pipe') Object.defineProperty(copy, key, { value: member, enumerable: true })
  }
  return copy
}
