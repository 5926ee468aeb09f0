import type { FastifyReply, FastifyRequest } from 'fastify'
import type { Cache } from '../stores/client.js'
import { isResponse, type StoredResponse } from '../stores/entry.js'
import { timeToLive } from '../rules/freshness.js'
import { FAILED } from '../stores/circuit-breaker.js'
import { isStream, StreamCopy } from './stream-tee.js'

const COMPRESSIONS = new Set<unknown>(['br', 'deflate', 'gzip', 'zstd'])

/** Real clients send a handful of different `Accept-Encoding` values. */
const MOST_CHOICES = 64

/** Keeps what a route's compression hook makes of stored bodies, so that it runs once for each. */
export class Encodings {
  readonly #cache: Cache
  /** The hook's options are its own, so its choice for each `Accept-Encoding` is learnt by watching. */
  readonly #choices = new Map<unknown, string>()

  constructor(cache: Cache) {
    this.#cache = cache
  }

  /** The coding that the hook would choose for a request, if that is known. */
  choiceFor({ headers }: FastifyRequest): string | undefined {
    if (this.#choices.size === 0 || headers['x-no-compression'] !== undefined) return undefined
    return this.#choices.get(headers['accept-encoding'])
  }

  /**
   * Adds a payload to an entry, if a hook has compressed it. `isStored` says when the entry is in
   * the store. Returns the payload to send.
   */
  keep(
    reply: FastifyReply,
    payload: unknown,
    key: string,
    entry: StoredResponse,
    isStored?: Promise<boolean>,
  ): unknown {
    const coding = reply.getHeader('content-encoding')
    if (typeof coding !== 'string' || !COMPRESSIONS.has(coding)) return payload
    if (entry.head.headers['content-encoding'] !== undefined) return payload
    if (this.#choices.size >= MOST_CHOICES) this.#choices.clear()
    this.#choices.set(reply.request.headers['accept-encoding'], coding)
    if (entry.encoded[coding]) return payload

    const { maxEntryBytes } = this.#cache.settings
    const copy = isStream(payload) ? new StreamCopy(payload, maxEntryBytes) : undefined
    void Promise.all([copy ? this.#cache.complete(copy) : payload, isStored ?? true]).then(
      ([bytes, stored]) =>
        stored && Buffer.isBuffer(bytes) ? this.#add(key, entry, coding, bytes) : undefined,
    )
    return copy ?? payload
  }

  /** While the hook was at work, the entry may have gained a coding, or been replaced or removed. */
  async #add(key: string, entry: StoredResponse, coding: string, bytes: Buffer): Promise<void> {
    const current = await this.#cache.get(key)
    if (current === FAILED || !isResponse(current)) return
    const { freshness } = current.head
    const ttl = timeToLive(freshness, Date.now())
    const isSame = current.since === entry.since && freshness.bornAt === entry.head.freshness.bornAt
    if (!isSame || ttl <= 0 || current.encoded[coding]) return
    await this.#cache.set(
      key,
      { ...current, encoded: { ...current.encoded, [coding]: bytes } },
      ttl,
    )
  }
}
