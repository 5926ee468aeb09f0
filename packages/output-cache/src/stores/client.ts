import type { FastifyBaseLogger } from 'fastify'
import { asRecord } from '#core/internal'
import lazy from '../lazy-dependencies.cjs'
import type { OutputCacheStats } from '../stats.js'
import { CircuitBreaker, FAILED, type OrFailed } from './circuit-breaker.js'
import { isEntry } from './entry.js'
import { type PurgeLogCursor, PurgeQueue } from './purge-queue.js'
import type { CacheEntry, Store } from './store.js'

/** An entry, `undefined` if the key has none, or `FAILED`. */
export type GetResult = OrFailed<CacheEntry | undefined>

/** The store's response to an attempt to lock a key. */
export interface Claim {
  isOwner: boolean
  /** The store's time. A fill's entry is rejected if one of its tags is purged after it. */
  since: number
  release(): Promise<unknown>
}

/** Times are in milliseconds. */
interface ClientOptions {
  readonly store: Store
  readonly storeTimeout: number
  /** How long a lock lasts. */
  readonly waitTimeout: number
}

/** A store as requests use it: behind a circuit breaker, with validated reads and retried purges. */
export class StoreClient {
  readonly #store: Store
  readonly #lockTtl: number
  readonly #breaker: CircuitBreaker
  readonly #purges: PurgeQueue
  #isClosed = false

  constructor(options: ClientOptions, log: FastifyBaseLogger, stats: OutputCacheStats) {
    this.#store = options.store
    this.#lockTtl = options.waitTimeout
    this.#breaker = new CircuitBreaker(options.storeTimeout, log, stats)
    this.#purges = new PurgeQueue(options.store, this.#breaker)
  }

  get isClosed(): boolean {
    return this.#isClosed
  }

  /** Returns synchronously if the store does, so that a hit from memory needs no promise. */
  get(key: string): GetResult | Promise<GetResult> {
    if (!this.#breaker.allowsCall()) return FAILED
    const { cursor } = this.#purges
    const reading = this.#breaker.call(() => this.#store.get(key))
    return reading instanceof Promise
      ? reading.then((found) => this.#validateEntry(found, cursor))
      : this.#validateEntry(reading, cursor)
  }

  #validateEntry(reading: GetResult, start: PurgeLogCursor): GetResult {
    if (reading === FAILED) return FAILED
    return isEntry(reading) && !this.#purges.covers(reading.tags, start) ? reading : undefined
  }

  async set(key: string, entry: CacheEntry, ttl: number): Promise<OrFailed<boolean>> {
    if (this.#purges.covers(entry.tags) || !this.#breaker.allowsCall()) return FAILED
    const result = await this.#breaker.call(() => this.#store.set(key, entry, ttl))
    return result === FAILED ? FAILED : result === true
  }

  async delete(key: string): Promise<unknown> {
    return this.#breaker.call(() => this.#store.delete(key))
  }

  async claim(key: string): Promise<OrFailed<Claim>> {
    if (!this.#breaker.allowsCall()) return FAILED
    const store = this.#store
    const owner = lazy.crypto().randomUUID()
    const release = async (): Promise<unknown> =>
      this.#breaker.call(() => store.release(key, owner))
    const asking = askForLock(store, key, owner, this.#lockTtl)
    const claim = await this.#breaker.call(() => asking)
    if (claim !== FAILED) return { ...claim, release }
    // The claim failed, but the lock may still be granted, or only the response was lost. No fill
    // holds that lock, so it is undone here. Otherwise all instances would wait until it expires.
    asking.then(release, release)
    return FAILED
  }

  /** Resolves once the purge is delivered or queued for a retry. It never rejects. */
  purge(tags: readonly string[]): Promise<void> {
    return this.#purges.purge(tags)
  }

  /** Stops all timers. Returns whether the store has confirmed every purge. */
  async close(): Promise<boolean> {
    this.#isClosed = true
    const [isDelivered] = await Promise.all([this.#purges.close(), this.#breaker.close()])
    return isDelivered
  }
}

async function askForLock(
  store: Store,
  key: string,
  owner: string,
  ttl: number,
): Promise<Omit<Claim, 'release'>> {
  const { isOwner, since } = asRecord(await store.claim(key, owner, ttl))
  const isTime = typeof since === 'number' && Number.isFinite(since)
  if (typeof isOwner === 'boolean' && isTime) return { isOwner, since }
  throw new TypeError("A store's claim() must give { isOwner: boolean, since: number }")
}
