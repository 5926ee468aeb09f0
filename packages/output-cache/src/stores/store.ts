export type Awaitable<T> = T | PromiseLike<T>

/** What a store keeps under one key. The store must return all of it, and never change it. */
export interface CacheEntry {
  /** The `since` of the claim under which the handler ran. */
  readonly since: number
  /** The tags by which a purge evicts it. A tag is any string. */
  readonly tags: readonly string[]
  /** Status, headers and lifetime, as a JSON value. Its layout is not public. */
  readonly head: unknown
  /** Text must come back as text, and bytes as bytes. */
  readonly body: string | Buffer
  /** A text body as UTF-8. A store may add it, which spares each hit the encoding. */
  readonly bytes?: Buffer
  /** The body in each content coding that has been asked for, such as `gzip`. */
  readonly encoded: Readonly<Record<string, Buffer>>
}

/**
 * Where the output cache keeps responses. Times are in milliseconds. A method may return a value or
 * a promise. If it throws, rejects or is slow, the request is a miss. A key is any string. Keys
 * that are equal up to their first line feed are variants of one URL. A fill may claim one of them
 * and set another, so a store with several clocks must use the same clock for both.
 */
export interface Store {
  /** The entry, unless it has expired or been purged. */
  get(key: string): Awaitable<CacheEntry | undefined>
  /**
   * Stores an entry and returns `true`. It returns `false` instead if one of the entry's tags, or
   * the whole store, was purged after the entry's `since`, or if the key holds an entry with a
   * later `since`. A store that has forgotten what was purged since then must return `false` too.
   * The same entry may be set again, with more in `encoded`.
   */
  set(key: string, entry: CacheEntry, ttl: number): Awaitable<boolean>
  /** Evicts one entry. */
  delete(key: string): Awaitable<unknown>
  /**
   * Starts a fill. If the key is not locked, it locks it for `owner` for `ttl`. In either case
   * `since` is the time on a clock of the store's choice, which must order it among the purges.
   */
  claim(key: string, owner: string, ttl: number): Awaitable<{ isOwner: boolean; since: number }>
  /** Unlocks a key, if `owner` still holds it. */
  release(key: string, owner: string): Awaitable<unknown>
  /** Evicts every entry that has one of the tags. */
  purge(tags: readonly string[]): Awaitable<unknown>
  /** Evicts every entry. */
  clear(): Awaitable<unknown>
}
