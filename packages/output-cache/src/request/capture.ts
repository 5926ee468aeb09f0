import type { OutgoingHttpHeaders } from 'node:http'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { parseDirectives } from '#cache-control/internal'
import { splitList } from '#core/internal'
import type { HandlerWatch } from './handler-headers.js'
import type { ResponseHead } from '../stores/entry.js'
import { headersOf } from '../reply.js'
import { freshnessOf, timeToLive } from '../rules/freshness.js'
import { keptHeaders } from '../rules/stored-headers.js'
import { holdsNonce, isEventStream, type Refusal, whyUnstorable } from '../rules/storability.js'
import { isStream, StreamCopy } from './stream-tee.js'

/** A response that may be stored, all but its body. */
export interface Draft {
  head: Omit<ResponseHead, 'validators'>
  /** The request headers that select it, in lower case. */
  variesBy: string[]
  /** Checks what can be known only from the whole body. */
  whyNot(body: string | Buffer): Refusal | undefined
}

/** A response as it left the scope's hooks, before the route's own compress or drop its body. */
export class Capture {
  readonly body: string | Buffer | StreamCopy
  readonly #headers: OutgoingHttpHeaders
  readonly #limit: number

  constructor(reply: FastifyReply, payload: unknown, limit: number) {
    this.#headers = headersOf(reply)
    this.#limit = limit
    if (typeof payload === 'string' || Buffer.isBuffer(payload)) this.body = payload
    else if (!isStream(payload) || isEventStream(this.#headers['content-type'])) this.body = ''
    else this.body = new StreamCopy(payload, limit)
  }

  /** Judges the response by its `final` headers. `isIntact` says that no later hook changed the body. */
  draft(
    request: FastifyRequest,
    status: number,
    final: OutgoingHttpHeaders,
    watch: HandlerWatch,
    startedAt: number,
    isIntact: boolean,
  ): Draft | Refusal {
    const now = Date.now()
    const early = this.#headers
    const directives = parseDirectives(final['cache-control'])
    const hasAuthorization = request.headers.authorization !== undefined
    const refusal = whyUnstorable(status, final, directives, hasAuthorization)
    if (refusal) return refusal
    const freshness = freshnessOf(directives, final, startedAt, now)
    if (!freshness || timeToLive(freshness, now) <= 0) return 'no-lifetime'
    const announced = Number(early['content-length'])
    if (announced > this.#limit) return 'too-large'

    // Compression is redone for each hit, so the `Vary` that it adds does not split the entry.
    const isEncoded = early['content-encoding'] !== undefined
    const keepsEncoding = isEncoded || /accept-encoding/i.test(String(early.vary))
    const vary = splitList(final.vary).filter(
      (name) => keepsEncoding || !/^accept-encoding$/i.test(name),
    )
    const { vary: _merged, ...own } = watch.own
    const headers: OutgoingHttpHeaders = {
      ...own,
      'content-type': early['content-type'],
      'content-encoding': early['content-encoding'],
      'cache-control': final['cache-control'],
      etag: isIntact ? final.etag : own.etag,
    }
    // `Expires` counts from `Date` (RFC 9111 §4.2.1). Beside a new `Date` on each hit, the next
    // cache would take the age off twice.
    if (own.expires !== undefined) headers.date ??= new Date(now).toUTCString()
    return {
      head: {
        status,
        headers: keptHeaders(headers, directives),
        removed: watch.removed,
        vary: vary.join(', ') || undefined,
        freshness,
      },
      // An encoded body suits only the clients that asked for it, whether or not it says so.
      variesBy: [
        ...vary.map((name) => name.toLowerCase()),
        ...(isEncoded ? ['accept-encoding'] : []),
      ],
      whyNot: (body) => {
        const length = Buffer.byteLength(body)
        // A stream that ends before its announced length was cut off.
        if (length > this.#limit || (this.body instanceof StreamCopy && length < announced))
          return 'too-large'
        return holdsNonce(final, body, isEncoded) ? 'csp-nonce' : undefined
      },
    }
  }

  abandon(): void {
    if (this.body instanceof StreamCopy) this.body.abandon()
  }
}
