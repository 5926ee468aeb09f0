import type { FastifyReply } from 'fastify'
import { ResponseAsData } from './errors.js'

export const kSend: unique symbol = Symbol.for('okapi.response')

/** A whole response as a value, to return bare or in `ok(…)`. `Body` is the type of its body. */
export interface ResponseValue<Body = unknown> {
  /** The body as it was given, before any schema or renderer. */
  readonly body: Body
  readonly [kSend]: (reply: FastifyReply) => void
}

/** The value holds the function that sends it, so any installed copy of the plugin can send it. */
class PreparedResponse<Body> implements ResponseValue<Body> {
  readonly body: Body
  readonly [kSend]: (reply: FastifyReply) => void

  constructor(body: Body, send: (reply: FastifyReply) => void) {
    this.body = body
    this[kSend] = send
  }

  /** Without this, a redirect in a scope that lacks the plugin would go out as a 200. */
  toJSON(): never {
    throw new ResponseAsData()
  }
}

export function responseValue<Body>(
  body: Body,
  send: (reply: FastifyReply) => void,
): ResponseValue<Body> {
  return new PreparedResponse(body, send)
}

export function isResponseValue(value: unknown): value is ResponseValue {
  return typeof value === 'object' && value !== null && kSend in value
}
