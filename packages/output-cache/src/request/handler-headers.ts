import type { OutgoingHttpHeaders } from 'node:http'
import type { FastifyReply, RouteOptions } from 'fastify'
import { beforeSend, isThenable, isWebResponse } from '#core/internal'
import { headersOf, onceClosed } from '../reply.js'
import { changedHeaders } from '../rules/stored-headers.js'

/** Runs a handler, and sees which headers are its own, and whether it ends without a response. */
export class HandlerWatch {
  readonly #reply: FastifyReply
  readonly #before: OutgoingHttpHeaders
  #after: OutgoingHttpHeaders | undefined
  #ofResponse: OutgoingHttpHeaders | undefined

  constructor(reply: FastifyReply) {
    this.#reply = reply
    this.#before = headersOf(reply)
  }

  /** What the handler set. By `onSend`, the headers of other hooks are mixed in. */
  get own(): OutgoingHttpHeaders {
    return { ...changedHeaders(this.#before, this.#after ?? this.#before), ...this.#ofResponse }
  }

  /** What hooks had set, and the handler took away. */
  get removed(): string[] {
    return Object.keys(this.#before).filter((name) => this.#after?.[name] === undefined)
  }

  /** Marks the point up to which headers belong to the response itself. */
  mark(): void {
    this.#after = headersOf(this.#reply)
  }

  /** Puts the headers back as they were before the handler. */
  undo(): void {
    for (const name of Object.keys(this.own)) {
      const earlier = this.#before[name]
      this.#reply.removeHeader(name)
      if (earlier !== undefined) this.#reply.header(name, earlier)
    }
  }

  /** `onNoResponse` is called once it is clear that none will pass through the hooks. */
  run(handler: RouteOptions['handler'], onNoResponse: () => void): unknown {
    const reply = this.#reply
    const { request, hijack } = reply
    beforeSend(reply, (payload) => {
      this.mark()
      this.#ofResponse = isWebResponse(payload) ? Object.fromEntries(payload.headers) : undefined
    })
    // This call is the only sign of a hijack.
    reply.hijack = () => {
      onNoResponse()
      return hijack.call(reply)
    }

    const result: unknown = handler.call(request.server, request, reply)
    // A handler that is still at work may yet answer, for those who wait, after its client has left.
    const isAtWork = result !== reply && isThenable(result)
    const onClose = (): void => {
      if (!this.#after || reply.sent) onNoResponse()
    }
    const watchClose = (): void => onceClosed(reply, onClose)
    if (!isAtWork) {
      watchClose()
      return result
    }
    // Some thenables start their work anew each time that they are awaited.
    return Promise.resolve(result).finally(watchClose)
  }
}
