import type { FastifyReply } from 'fastify'
import { settleHeaders, weakTagOf } from '#cache-control/internal'
import { addVary } from '#core/internal'
import type { Encodings } from './compression.js'
import { type CachedReply, type Exchange, kExchange, reportStatus } from './context.js'
import type { StoredResponse } from '../stores/entry.js'
import { ageInSeconds } from '../rules/freshness.js'

/** A response on its way out of the store. */
export class Hit implements Exchange {
  readonly #key: string
  readonly #entry: StoredResponse
  readonly #encodings: Encodings
  readonly #member: string
  /** The coding whose stored bytes will stand in for the body. */
  #coding: string | undefined

  constructor(key: string, entry: StoredResponse, encodings: Encodings, member: string) {
    this.#key = key
    this.#entry = entry
    this.#encodings = encodings
    this.#member = member
  }

  /** Gives the reply the stored status and headers, and returns the body. */
  adopt(reply: CachedReply): string | Buffer {
    const { head, body } = this.#entry
    reply[kExchange] = this
    reply.code(head.status).headers(head.headers)
    for (const name of head.removed) reply.removeHeader(name)
    if (head.vary !== undefined) addVary(reply, head.vary)
    settleHeaders(reply)
    return body
  }

  /** The scope's hooks ran for their headers. What they do to a body is in the stored one already. */
  first(reply: FastifyReply, payload: unknown): unknown {
    const { head, body, encoded } = this.#entry
    if (reply.statusCode !== head.status) return this.#withdraw(reply, payload)
    restore(reply, 'content-type', head.headers['content-type'])
    const choice = this.#encodings.choiceFor(reply.request)
    // A compression hook leaves a payload alone that says it is encoded.
    if (choice !== undefined && encoded[choice] && reply.request.method === 'GET')
      this.#coding = choice
    restore(reply, 'content-encoding', this.#coding ?? head.headers['content-encoding'])
    return body
  }

  last(reply: FastifyReply, payload: unknown, content: unknown): unknown {
    const entry = this.#entry
    if (reply.statusCode !== entry.head.status) return this.#withdraw(reply, payload)
    reply.header('age', `${ageInSeconds(entry.head.freshness, Date.now())}`)
    reportStatus(reply, this.#member)
    const coding = this.#coding
    if (payload === entry.body) {
      if (coding === undefined) return entry.bytes ?? payload
      addVary(reply, 'accept-encoding')
      return entry.encoded[coding]
    }
    if (coding === undefined && content === entry.body)
      return this.#encodings.keep(reply, payload, this.#key, entry)
    // A hook of the route has changed this one body, so the stored bytes are not its form.
    retag(reply, entry, coding === undefined ? content : payload)
    return this.#withdraw(reply, payload)
  }

  /** The error must not go out labelled as gzip, nor be replaced by the stored body. */
  fail(reply: CachedReply): void {
    reply[kExchange] = undefined
    reply.removeHeader('content-encoding')
  }

  #withdraw(reply: FastifyReply, payload: unknown): unknown {
    if (this.#coding !== undefined) reply.removeHeader('content-encoding')
    this.#coding = undefined
    return payload
  }
}

/** Replaces a tag that was made from the stored body. One that the app chose stays. */
function retag(reply: FastifyReply, { body }: StoredResponse, content: unknown): void {
  if (reply.getHeader('etag') !== weakTagOf(body)) return
  if (typeof content === 'string' || content instanceof Uint8Array)
    reply.header('etag', weakTagOf(content))
  else reply.removeHeader('etag')
}

function restore(reply: FastifyReply, name: string, value: unknown): void {
  if (reply.getHeader(name) === value) return
  if (value === undefined) reply.removeHeader(name)
  else reply.header(name, value)
}
