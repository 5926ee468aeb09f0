export type Awaitable<T> = T | PromiseLike<T>

/** What a store keeps under one key. It must give back all of it unchanged, and never change it. */
export interface CacheEntry {
  /** The `since` of the claim under which the handler ran. */
  readonly since: number
  /** What a purge finds it by. A tag is any text. */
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
 * Where the output cache keeps responses. Times are in milliseconds. A method may answer at once or
 * with a promise; one that throws, rejects or is slow costs a miss.
 *
 * A key is any text. Keys that agree up to their first line feed are variants of one URL, and a
 * fill may claim one and set another: a store with several clocks must keep them under the same.
 */
export interface Store {
  /** The entry, unless it has expired or been purged. */
  get(key: string): Awaitable<CacheEntry | undefined>
  /**
   * Keeps an entry and gives `true`. It gives `false` instead if one of the entry's tags, or the
   * whole store, was purged after the entry's `since`, or if the key holds an entry of a later one.
   * A store that has forgotten what was purged since then must refuse too. The same entry may be
   * set again, with more in `encoded`.
   */
  set(key: string, entry: CacheEntry, ttl: number): Awaitable<boolean>
  /** Ends one entry. */
  delete(key: string): Awaitable<unknown>
  /**
   * Announces a fill. Locks the key for `owner` for `ttl` if it is free. In any case `since` is
   * the time on a clock of the store's choice, which must tell earlier purges from later ones.
   */
  claim(key: string, owner: string, ttl: number): Awaitable<{ isOwner: boolean; since: number }>
  /** Unlocks a key, if `owner` still holds it. */
  release(key: string, owner: string): Awaitable<unknown>
  /** Ends every entry that has one of the tags. */
  purge(tags: readonly string[]): Awaitable<unknown>
  /** Ends every entry. */
  clear(): Awaitable<unknown>
}
