import { randomUUID } from 'node:crypto'
import type { FastifyBaseLogger } from 'fastify'
import { asRecord } from '#core/internal'
import { Flights } from '../request/single-flight.js'
import { isEntry } from './entry.js'
import type { Settings } from '../options.js'
import { type Moment, PurgeBacklog } from './purge-queue.js'
import type { OutputCacheStats } from '../stats.js'
import type { CacheEntry, Store } from './store.js'
import { FAILED, type Outcome, StoreCalls } from './circuit-breaker.js'
import type { StreamCopy } from '../request/stream-tee.js'

export type Reading = Outcome<CacheEntry | undefined>

/** The right to fill a key, or at least the time from which a fill counts. */
export interface Claim {
  isOwner: boolean
  since: number
  release(): Promise<unknown>
}

/** One store as requests use it: with timeouts, retried purges, and the fills under way here. */
export class Cache {
  readonly stats: OutputCacheStats
  readonly flights: Flights = new Flights()
  readonly backlog: PurgeBacklog
  readonly settings: Settings
  readonly #calls: StoreCalls
  readonly #copies = new Set<StreamCopy>()
  #isClosed = false

  constructor(settings: Settings, log: FastifyBaseLogger, stats: OutputCacheStats) {
    this.settings = settings
    this.stats = stats
    this.#calls = new StoreCalls(settings.storeTimeout, log, stats)
    this.backlog = new PurgeBacklog(settings.store, this.#calls)
  }

  get isClosed(): boolean {
    return this.#isClosed
  }

  /** Answers at once if the store does, which keeps a hit from memory free of promises. */
  get(key: string): Reading | Promise<Reading> {
    if (!this.#calls.admit()) return FAILED
    const { now } = this.backlog
    const reading = this.#calls.call(() => this.settings.store.get(key))
    return reading instanceof Promise
      ? reading.then((found) => this.#vet(found, now))
      : this.#vet(reading, now)
  }

  #vet(reading: Reading, start: Moment): Reading {
    if (reading === FAILED) return FAILED
    return isEntry(reading) && !this.backlog.covers(reading.tags, start) ? reading : undefined
  }

  async set(key: string, entry: CacheEntry, ttl: number): Promise<Outcome<boolean>> {
    if (this.backlog.covers(entry.tags) || !this.#calls.admit()) return FAILED
    const outcome = await this.#calls.call(() => this.settings.store.set(key, entry, ttl))
    return outcome === FAILED ? FAILED : outcome === true
  }

  async delete(key: string): Promise<unknown> {
    return this.#calls.call(() => this.settings.store.delete(key))
  }

  async claim(key: string): Promise<Outcome<Claim>> {
    if (!this.#calls.admit()) return FAILED
    const { store, waitTimeout } = this.settings
    const owner = randomUUID()
    const release = async (): Promise<unknown> => this.#calls.call(() => store.release(key, owner))
    const asking = askForLock(store, key, owner, waitTimeout)
    const claim = await this.#calls.call(() => asking)
    if (claim !== FAILED) return { ...claim, release: claim.isOwner ? release : async () => {} }
    // The lock may yet be granted, or only its answer was lost. All instances would wait for nobody.
    asking.then(release, release)
    return FAILED
  }

  /** Reads a streamed response to its end. Gives `undefined` if that fails, or the app closes. */
  async complete(copy: StreamCopy): Promise<Buffer | undefined> {
    const whole = copy.whole(this.settings.waitTimeout)
    if (this.#isClosed) copy.abandon()
    this.#copies.add(copy)
    return whole.finally(() => this.#copies.delete(copy))
  }

  /** Leaves no timer behind. Returns whether the store has confirmed every purge. */
  async close(): Promise<boolean> {
    this.#isClosed = true
    this.flights.close()
    for (const copy of this.#copies) copy.abandon()
    const [isSettled] = await Promise.all([this.backlog.close(), this.#calls.close()])
    return isSettled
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
