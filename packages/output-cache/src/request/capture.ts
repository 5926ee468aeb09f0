import type { OutgoingHttpHeaders } from 'node:http'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { parseDirectives, type ServerLifetimes } from '#cache-control/internal'
import { splitList } from '#core/internal'
import { headersOf } from '../reply.js'
import { freshnessOf, revalidatableFreshness, timeToLive } from '../rules/freshness.js'
import {
  containsNonce,
  isEventStream,
  type UnstorableReason,
  whyForbidden,
  whyUnstorable,
} from '../rules/storability.js'
import { storedHeaders } from '../rules/stored-headers.js'
import { conditionsFor } from '../rules/validation.js'
import type { ResponseHead } from '../stores/entry.js'
import type { HandlerHeaders } from './handler-headers.js'
import { isStream, StreamTee } from './stream-tee.js'

/** A response that may be stored, without its body. */
export interface StorableResponse {
  head: Omit<ResponseHead, 'validators'>
  /** The request headers that select it, in lower case. */
  variesBy: string[]
  /** Returns why the response cannot be stored after all, if its whole body shows a reason. */
  checkBody(body: string | Buffer): UnstorableReason | undefined
}

/** What replaces the `private` that `serverCache` sends, when the store decides. */
export interface ServerOnly {
  readonly header: string
  /** They are unset for a status that has another policy than `serverCache` on a keyed route. */
  readonly lifetimes: ServerLifetimes | undefined
}

/** A response as it left the scope's hooks, before the route's own compress or drop its body. */
export class Capture {
  readonly body: string | Buffer | StreamTee
  readonly #headers: OutgoingHttpHeaders
  readonly #limit: number

  constructor(reply: FastifyReply, payload: unknown, limit: number) {
    this.#headers = headersOf(reply)
    this.#limit = limit
    if (typeof payload === 'string' || Buffer.isBuffer(payload)) this.body = payload
    else if (!isStream(payload) || isEventStream(this.#headers['content-type'])) this.body = ''
    else this.body = new StreamTee(payload, limit)
  }

  /**
   * Decides by its `final` headers whether it may be stored. `isIntact`: no later hook changed the
   * body. `isFromHeaders`: the policy is `fromHeaders()`, under which a 200 can be revalidated.
   */
  evaluate(
    request: FastifyRequest,
    status: number,
    final: OutgoingHttpHeaders,
    handlerHeaders: HandlerHeaders,
    startedAt: number,
    isIntact: boolean,
    isFromHeaders: boolean,
    serverOnly: ServerOnly | undefined,
  ): StorableResponse | UnstorableReason {
    const now = Date.now()
    const early = this.#headers
    const directives = parseDirectives(serverOnly?.header ?? final['cache-control'])
    const hasAuthorization = !serverOnly && request.headers.authorization !== undefined
    // Only the handler's own validators count, as it would not recognize any others.
    const conditions =
      isFromHeaders && status === 200
        ? conditionsFor(storedHeaders(handlerHeaders.own, directives))
        : undefined
    const reason = whyUnstorable(status, final, directives, hasAuthorization, Boolean(conditions))
    if (reason) return reason
    const stated = freshnessOf(directives, final, startedAt, now)
    const freshness = conditions
      ? revalidatableFreshness(stated, whyForbidden(directives) === 'no-cache', now)
      : stated && { ...stated, ...serverOnly?.lifetimes }
    if (!freshness || timeToLive(freshness, now) <= 0) return 'no-lifetime'
    const announced = Number(early['content-length'])
    if (announced > this.#limit) return 'too-large'

    // The entry holds the uncompressed body, so the `Vary` that compression adds is not part of its
    // key.
    const isEncoded = early['content-encoding'] !== undefined
    const keepsEncoding = isEncoded || /accept-encoding/i.test(String(early.vary))
    const vary = splitList(final.vary).filter(
      (name) => keepsEncoding || !/^accept-encoding$/i.test(name),
    )
    const { vary: _merged, ...own } = handlerHeaders.own
    const headers: OutgoingHttpHeaders = {
      ...own,
      'content-type': early['content-type'],
      'content-encoding': early['content-encoding'],
      'cache-control': final['cache-control'],
      etag: isIntact ? final.etag : own.etag,
    }
    // `Expires` is relative to `Date` (RFC 9111 §4.2.1). With a new `Date` on each hit, the next
    // cache would subtract the age twice.
    if (own.expires !== undefined) headers.date ??= new Date(now).toUTCString()
    return {
      head: {
        status,
        headers: storedHeaders(headers, directives),
        removed: handlerHeaders.removed,
        vary: vary.join(', ') || undefined,
        freshness,
        ...(conditions && { conditions }),
      },
      // An encoded body suits only the clients that asked for it, even if `Vary` does not say so.
      variesBy: [
        ...vary.map((name) => name.toLowerCase()),
        ...(isEncoded ? ['accept-encoding'] : []),
      ],
      checkBody: (body) => {
        const length = Buffer.byteLength(body)
        // A stream that ends before its announced length was cut off.
        if (length > this.#limit || (this.body instanceof StreamTee && length < announced))
          return 'too-large'
        return containsNonce(final, body, isEncoded) ? 'csp-nonce' : undefined
      },
    }
  }

  abandon(): void {
    if (this.body instanceof StreamTee) this.body.abandon()
  }
}
