import type { IncomingHttpHeaders } from 'node:http'
import type { CookieTest } from '#cache-control/internal'
import lazy from '../lazy-dependencies.cjs'
import { timeToLive } from '../rules/freshness.js'
import { FAILED, type OrFailed } from '../stores/circuit-breaker.js'
import type { GetResult, StoreClient } from '../stores/client.js'
import { isResponse, type StoredResponse, type VaryIndex, variesBy } from '../stores/entry.js'
import { variantKey } from './cache-key.js'
import { CallerKeyMemo } from './caller-key-memo.js'

/** The request headers that a route's responses vary by, in lower case and sorted. */
export interface VaryHeaders {
  /** The policy's `vary`, which every key includes. */
  readonly declared: readonly string[]
  /** The `Vary` of the last response. Trying it first makes a hit one round trip. */
  lastSeen: readonly string[]
  /** The headers whose values are hashed in a key. */
  readonly credentialHeaders: readonly string[]
  /** The cookies that are left out of the key under `Vary: Cookie`. */
  readonly isUnkeyedCookie: CookieTest
}

/** The key of a request's variant, and the response that is stored under it, if any. */
export interface ReadResult {
  key: string
  entry: StoredResponse | undefined
}

/** V8 hashes a very long string by its length alone, so a `Map` of such keys is searched one by one. */
function hashIfLong(text: string): string {
  return text.length <= 1024
    ? text
    : `#${lazy.crypto().hash('sha256', JSON.stringify(text), 'base64url')}`
}

const callerKeys = new CallerKeyMemo()

/** Reads and writes the variants of one URL. A request's headers and user select one of them. */
export class Variants {
  /** The hash of the policy's `key`, or else the request's `userKey`. It may be empty. */
  readonly user: string
  readonly #store: StoreClient
  readonly #key: string
  readonly #vary: VaryHeaders
  #headers: IncomingHttpHeaders

  constructor(
    store: StoreClient,
    key: string,
    vary: VaryHeaders,
    headers: IncomingHttpHeaders,
    user: string,
  ) {
    this.user = user
    this.#store = store
    this.#key = hashIfLong(key)
    this.#vary = vary
    this.#headers = headers
  }

  /** Call it before the handler, which may change the request's headers. */
  snapshotHeaders(): void {
    this.#headers = { ...this.#headers }
  }

  read(): OrFailed<ReadResult> | Promise<OrFailed<ReadResult>> {
    const key = this.keyFor(this.#vary.lastSeen)
    const reading = this.#store.get(key)
    return reading instanceof Promise
      ? reading.then((first) => this.#follow(key, first))
      : this.#follow(key, reading)
  }

  #follow(key: string, first: GetResult): OrFailed<ReadResult> | Promise<OrFailed<ReadResult>> {
    if (first === FAILED) return FAILED
    return isResponse(first) ? { key, entry: first } : this.#search(key, first)
  }

  /** Reads by the `VaryIndex`. All instances reach the same key this way, and so share one lock. */
  async #search(tried: string, first: GetResult): Promise<OrFailed<ReadResult>> {
    const read = async (key: string): Promise<GetResult> =>
      key === tried ? first : this.#store.get(key)
    let key = this.keyFor(this.#vary.declared)
    let reading = await read(key)
    const names = reading === FAILED ? undefined : variesBy(reading)
    if (names) {
      this.#vary.lastSeen = names
      key = this.keyFor(names)
      reading = await read(key)
    } else if (reading !== FAILED && reading) {
      this.#vary.lastSeen = this.#vary.declared
    }
    return reading === FAILED ? FAILED : { key, entry: isResponse(reading) ? reading : undefined }
  }

  /** The header names that go into the key of a response with this `Vary`. */
  namesFor(vary: readonly string[]): readonly string[] {
    const { declared } = this.#vary
    const names = [...new Set([...declared, ...vary])].sort()
    return names.length === declared.length ? declared : names
  }

  async write(names: readonly string[], entry: StoredResponse): Promise<OrFailed<boolean>> {
    const { declared } = this.#vary
    const ttl = timeToLive(entry.head.freshness, Date.now())
    const isStored = ttl > 0 && (await this.#store.set(this.keyFor(names), entry, ttl))
    if (isStored !== true) return isStored
    this.#vary.lastSeen = names
    if (names === declared) return true
    const head: VaryIndex = { variesBy: names }
    const index = { since: entry.since, tags: [], head, body: '', encoded: {} }
    await this.#store.set(this.keyFor(declared), index, ttl)
    return true
  }

  /** Evicts the response under `key` if its replacement has another `Vary`, and so another key. */
  async evictReplaced(key: string, names: readonly string[]): Promise<void> {
    const isOverwritten = key === this.keyFor(names) || key === this.keyFor(this.#vary.declared)
    if (!isOverwritten) await this.#store.delete(key)
  }

  /** Tells whether `key` is this request's. It is `false` too if the route's `Vary` has changed. */
  selects(key: string): boolean {
    return key === this.keyFor(this.#vary.lastSeen) || key === this.keyFor(this.#vary.declared)
  }

  keyFor(names: readonly string[]): string {
    if (names.length > 0) return this.#buildKey(names)
    if (this.user === '') return this.#key
    return (
      callerKeys.get(this.#key, this.user) ??
      callerKeys.add(this.#key, this.user, this.#buildKey(names))
    )
  }

  #buildKey(names: readonly string[]): string {
    const { credentialHeaders, isUnkeyedCookie } = this.#vary
    const variant = variantKey(names, this.#headers, credentialHeaders, isUnkeyedCookie)
    return `${this.#key}\n${hashIfLong(this.user === '' ? variant : `${variant}user:${this.user}`)}`
  }
}
