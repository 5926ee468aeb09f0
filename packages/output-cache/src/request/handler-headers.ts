import type { OutgoingHttpHeaders } from 'node:http'
import type { FastifyReply } from 'fastify'
import { beforeSend, isWebResponse } from '#core/internal'
import { headersOf } from '../reply.js'
import { changedHeaders } from '../rules/stored-headers.js'

/**
 * Finds the headers that a handler sets, by comparing the reply's headers before it runs with those
 * when it sends. Only these are stored, because hooks set theirs again on each hit.
 */
export class HandlerHeaders {
  readonly #reply: FastifyReply
  readonly #before: OutgoingHttpHeaders
  #after: OutgoingHttpHeaders | undefined
  #ofWebResponse: OutgoingHttpHeaders | undefined

  /** Create it just before the handler runs. */
  constructor(reply: FastifyReply) {
    this.#reply = reply
    this.#before = headersOf(reply)
    beforeSend(reply, (payload) => {
      this.snapshot()
      this.#ofWebResponse = isWebResponse(payload) ? Object.fromEntries(payload.headers) : undefined
    })
  }

  /** Whether a payload has been sent. */
  get hasSnapshot(): boolean {
    return this.#after !== undefined
  }

  /** The headers that the handler set or changed. */
  get own(): OutgoingHttpHeaders {
    return { ...changedHeaders(this.#before, this.#after ?? this.#before), ...this.#ofWebResponse }
  }

  /** The names of the headers that hooks had set and the handler removed. */
  get removed(): string[] {
    return Object.keys(this.#before).filter((name) => this.#after?.[name] === undefined)
  }

  /** Counts all changes up to this moment as the handler's. */
  snapshot(): void {
    this.#after = headersOf(this.#reply)
  }

  /** Reverts the headers that the handler set. */
  undo(): void {
    for (const name of Object.keys(this.own)) {
      const earlier = this.#before[name]
      this.#reply.removeHeader(name)
      if (earlier !== undefined) this.#reply.header(name, earlier)
    }
  }
}
