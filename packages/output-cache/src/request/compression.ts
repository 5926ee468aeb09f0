import type { FastifyReply, FastifyRequest } from 'fastify'
import { timeToLive } from '../rules/freshness.js'
import { FAILED } from '../stores/circuit-breaker.js'
import type { StoreClient } from '../stores/client.js'
import { isResponse, type StoredResponse } from '../stores/entry.js'
import { type ActiveTees, isStream, StreamTee } from './stream-tee.js'

const COMPRESSIONS = new Set<unknown>(['br', 'deflate', 'gzip', 'zstd'])

/** Real clients send a handful of different `Accept-Encoding` values. */
const MAX_CHOICES = 64

/**
 * Stores the output of a route's compression hook, so that an entry is compressed once for each
 * coding.
 */
export class CompressedBodies {
  readonly #store: StoreClient
  readonly #tees: ActiveTees
  readonly #maxBytes: number
  /** The coding that the hook chose for each `Accept-Encoding`. Its options cannot be read. */
  readonly #choices = new Map<unknown, string>()

  constructor(store: StoreClient, tees: ActiveTees, maxBytes: number) {
    this.#store = store
    this.#tees = tees
    this.#maxBytes = maxBytes
  }

  /** The coding that the hook would choose for a request, if that is known. */
  codingFor(request: FastifyRequest): string | undefined {
    if (this.#choices.size === 0) return undefined
    const { headers } = request
    if (headers['x-no-compression'] !== undefined) return undefined
    return this.#choices.get(headers['accept-encoding'])
  }

  /**
   * Adds a payload to an entry, if a hook has compressed it. `isStored` resolves once the entry is
   * in the store. Returns the payload to send.
   */
  store(
    reply: FastifyReply,
    payload: unknown,
    key: string,
    entry: StoredResponse,
    isStored?: Promise<boolean>,
  ): unknown {
    const coding = reply.getHeader('content-encoding')
    if (typeof coding !== 'string' || !COMPRESSIONS.has(coding)) return payload
    if (entry.head.headers['content-encoding'] !== undefined) return payload
    if (this.#choices.size >= MAX_CHOICES) this.#choices.clear()
    this.#choices.set(reply.request.headers['accept-encoding'], coding)
    if (entry.encoded[coding]) return payload

    const tee = isStream(payload) ? new StreamTee(payload, this.#maxBytes) : undefined
    void Promise.all([tee ? this.#tees.readToEnd(tee) : payload, isStored ?? true]).then(
      ([bytes, stored]) =>
        stored && Buffer.isBuffer(bytes) ? this.#add(key, entry, coding, bytes) : undefined,
    )
    return tee ?? payload
  }

  /** During compression, the entry may have gained a coding, or been replaced or evicted. */
  async #add(key: string, entry: StoredResponse, coding: string, bytes: Buffer): Promise<void> {
    const current = await this.#store.get(key)
    if (current === FAILED || !isResponse(current)) return
    const { freshness } = current.head
    const ttl = timeToLive(freshness, Date.now())
    const isSame = current.since === entry.since && freshness.bornAt === entry.head.freshness.bornAt
    if (!isSame || ttl <= 0 || current.encoded[coding]) return
    await this.#store.set(
      key,
      { ...current, encoded: { ...current.encoded, [coding]: bytes } },
      ttl,
    )
  }
}
