import { hash } from 'node:crypto'
import type { IncomingHttpHeaders } from 'node:http'
import type { CookieTest } from '#cache-control/internal'
import type { Cache, Reading } from '../stores/client.js'
import { variantKey } from './cache-key.js'
import { isResponse, type Signpost, type StoredResponse, variesBy } from '../stores/entry.js'
import { timeToLive } from '../rules/freshness.js'
import { FAILED, type Outcome } from '../stores/circuit-breaker.js'

/** The request headers that a route's responses vary by, in lower case and in order. */
export interface Variance {
  /** What the policy says, and so what every key includes. */
  readonly declared: readonly string[]
  /** What the last response said. Trying it first makes a hit one round trip. */
  likely: readonly string[]
  /** The cookies that are left out of the key under `Vary: Cookie`. */
  readonly isUnkeyedCookie: CookieTest
}

/** The key under which a request's response is, or would be filled, with the response if any. */
export interface Found {
  key: string
  entry: StoredResponse | undefined
}

/** V8 hashes a very long string by its length alone, so a `Map` of such keys is searched one by one. */
function brief(text: string): string {
  return text.length <= 1024 ? text : `#${hash('sha256', JSON.stringify(text), 'base64url')}`
}

/** The stored responses for one URL, among which a request's headers and user select. */
export class Resource {
  /** The `userKey` of the request. It is empty without a user, and under `sameForEveryone`. */
  readonly user: string
  readonly #cache: Cache
  readonly #key: string
  readonly #variance: Variance
  #headers: IncomingHttpHeaders

  constructor(
    cache: Cache,
    key: string,
    variance: Variance,
    headers: IncomingHttpHeaders,
    user: string,
  ) {
    this.user = user
    this.#cache = cache
    this.#key = brief(key)
    this.#variance = variance
    this.#headers = headers
  }

  /** Call it before the handler, which may change the request's headers. */
  keepHeaders(): void {
    this.#headers = { ...this.#headers }
  }

  find(): Outcome<Found> | Promise<Outcome<Found>> {
    const key = this.keyFor(this.#variance.likely)
    const reading = this.#cache.get(key)
    return reading instanceof Promise
      ? reading.then((first) => this.#follow(key, first))
      : this.#follow(key, reading)
  }

  #follow(key: string, first: Reading): Outcome<Found> | Promise<Outcome<Found>> {
    if (first === FAILED) return FAILED
    return isResponse(first) ? { key, entry: first } : this.#search(key, first)
  }

  /** Every instance ends at the same key this way, whatever it has learnt, so they share a lock. */
  async #search(tried: string, first: Reading): Promise<Outcome<Found>> {
    const read = async (key: string): Promise<Reading> =>
      key === tried ? first : this.#cache.get(key)
    let key = this.keyFor(this.#variance.declared)
    let reading = await read(key)
    const names = reading === FAILED ? undefined : variesBy(reading)
    if (names) {
      this.#variance.likely = names
      key = this.keyFor(names)
      reading = await read(key)
    } else if (reading !== FAILED && reading) {
      this.#variance.likely = this.#variance.declared
    }
    return reading === FAILED ? FAILED : { key, entry: isResponse(reading) ? reading : undefined }
  }

  /** The header names that go into the key of a response with this `Vary`. */
  namesFor(vary: readonly string[]): readonly string[] {
    const { declared } = this.#variance
    const names = [...new Set([...declared, ...vary])].sort()
    return names.length === declared.length ? declared : names
  }

  async store(names: readonly string[], entry: StoredResponse): Promise<Outcome<boolean>> {
    const { declared } = this.#variance
    const ttl = timeToLive(entry.head.freshness, Date.now())
    const isStored = ttl > 0 && (await this.#cache.set(this.keyFor(names), entry, ttl))
    if (isStored !== true) return isStored
    this.#variance.likely = names
    if (names === declared) return true
    const head: Signpost = { variesBy: names }
    const signpost = { since: entry.since, tags: [], head, body: '', encoded: {} }
    await this.#cache.set(this.keyFor(declared), signpost, ttl)
    return true
  }

  /** Removes the response under `key`, if its successor varies by other headers and so lies elsewhere. */
  async retire(key: string, names: readonly string[]): Promise<void> {
    const isOverwritten = key === this.keyFor(names) || key === this.keyFor(this.#variance.declared)
    if (!isOverwritten) await this.#cache.delete(key)
  }

  keyFor(names: readonly string[]): string {
    if (names.length === 0 && this.user === '') return this.#key
    const variant = variantKey(names, this.#headers, this.#variance.isUnkeyedCookie)
    return `${this.#key}\n${brief(this.user === '' ? variant : `${variant}user:${this.user}`)}`
  }
}
