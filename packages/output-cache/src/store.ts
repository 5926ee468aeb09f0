export type Awaitable<T> = T | PromiseLike<T>

/** What a store keeps under one key. It must give back all of it unchanged, and never change it. */
export interface CacheEntry {
  /** The `since` of the claim under which the handler ran. */
  readonly since: number
  readonly tags: readonly string[]
  /** Status, headers and lifetime, as a JSON value. Its layout is not public. */
  readonly head: unknown
  readonly body: string | Buffer
  /** The body in each content coding that has been asked for, such as `gzip`. */
  readonly encoded: Readonly<Record<string, Buffer>>
}

/**
 * Where the output cache keeps responses. Times are in milliseconds. A method may answer at once or
 * with a promise; one that throws, rejects or is slow costs a miss.
 */
export interface Store {
  /** The entry, unless it has expired or been purged. */
  get(key: string): Awaitable<CacheEntry | undefined>
  /**
   * Keeps an entry and gives `true`. It gives `false` instead if one of the entry's tags, or the
   * whole store, was purged after the entry's `since`, or if the key holds an entry of a later one.
   */
  set(key: string, entry: CacheEntry, ttl: number): Awaitable<boolean>
  delete(key: string): Awaitable<unknown>
  /**
   * Announces a fill. Locks the key for `owner` if it is free, and in any case reads the clock by
   * which the store orders fills and purges.
   */
  claim(key: string, owner: string, ttl: number): Awaitable<{ isOwner: boolean; since: number }>
  /** Unlocks a key, if `owner` still holds it. */
  release(key: string, owner: string): Awaitable<unknown>
  /** Ends every entry that has one of the tags. */
  purge(tags: readonly string[]): Awaitable<unknown>
  /** Ends every entry. */
  clear(): Awaitable<unknown>
}
