import type { LRUCache } from 'lru-cache'
import { check, OptionPath } from '#core/internal'
import lazy from '../lazy-dependencies.cjs'
import { markIfValid } from './entry.js'
import { compactEntry, detach, sizeOfRecord } from './memory-size.js'
import type { CacheEntry, Store } from './store.js'

/** The options of `memoryStore`. */
export interface MemoryStoreOptions {
  /** The most memory to use, with keys, tags and locks counted. Default: 100 MiB. */
  maxBytes?: number
}

/**
 * The share of the memory for locks, and again for purge records, so that they evict no entries.
 */
const RECORDS_SHARE = 1 / 32

const readOptions = check.options<MemoryStoreOptions>({ maxBytes: check.integer(1) })

/**
 * Keeps responses in this process, and evicts the least recently used ones to stay in `maxBytes`.
 *
 * @example
 * await app.register(outputCache, { store: memoryStore({ maxBytes: 20 * 1024 * 1024 }) })
 */
export function memoryStore(options: MemoryStoreOptions = {}): Store {
  const { maxBytes = 100 * 2 ** 20 } = readOptions(
    options,
    new OptionPath('memoryStore()', 'options'),
  )
  let created: MemoryStore | undefined
  // It is created on first use, so that an app that caches nothing does not load `lru-cache`.
  const store = (): MemoryStore => {
    created ??= new MemoryStore(maxBytes)
    return created
  }
  // A plain object, like the other stores, so that `{ ...store, get }` is a store too.
  return {
    get: (key) => store().get(key),
    set: (key, entry, ttl) => store().set(key, entry, ttl),
    delete: (key) => store().delete(key),
    claim: (key, owner, ttl) => store().claim(key, owner, ttl),
    release: (key, owner) => store().release(key, owner),
    purge: (tags) => store().purge(tags),
    clear: () => store().clear(),
  }
}

interface Slot {
  entry: CacheEntry
  expiresAt: number
}

interface Lock {
  owner: string
  expiresAt: number
}

class MemoryStore implements Store {
  readonly #entries: LRUCache<string, Slot>
  /**
   * The keys by tag. Entries share the index's copy of a tag, so that no uncounted copy stays
   * alive.
   */
  readonly #index = new Map<string, { tag: string; keys: Set<string> }>()
  readonly #locks: LRUCache<string, Lock>
  /** When each tag was last purged, to reject the fills that were in progress then. */
  readonly #purges: LRUCache<string, number>
  #clock = 0
  /** Purges up to this time are forgotten, so a fill that began before it is rejected. */
  #horizon = 0

  constructor(maxBytes: number) {
    const records = {
      maxSize: Math.ceil(maxBytes * RECORDS_SHARE),
      sizeCalculation: (_value: unknown, key: string) => sizeOfRecord(key),
    }
    this.#locks = new (lazy.lruCache().LRUCache)<string, Lock>(records)
    this.#purges = new (lazy.lruCache().LRUCache)<string, number>({
      ...records,
      dispose: (time, _tag, why) => why === 'evict' && this.#forget(time),
    })
    this.#entries = new (lazy.lruCache().LRUCache)({
      maxSize: Math.max(1, maxBytes - 2 * records.maxSize),
      dispose: ({ entry }, key) => this.#unindex(key, entry.tags),
    })
  }

  get(key: string): CacheEntry | undefined {
    const slot = this.#entries.get(key)
    if (slot === undefined || slot.expiresAt > Date.now()) return slot?.entry
    this.#entries.delete(key)
    return undefined
  }

  set(givenKey: string, given: CacheEntry, ttl: number): boolean {
    const { since } = given
    const current = this.#entries.peek(givenKey)?.entry.since ?? 0
    const isPurged =
      since < this.#horizon || given.tags.some((tag) => since < (this.#purges.peek(tag) ?? 0))
    // If the entry of this same fill is still stored, no purge has affected it.
    if (since < current || (isPurged && since !== current)) return false

    const key = detach(givenKey)
    const tags = given.tags.map((tag) => this.#index.get(tag)?.tag ?? detach(tag))
    const { entry, size } = compactEntry(key, given, tags)
    markIfValid(entry)
    // Overwriting would keep the old copy of the key beside the new one.
    this.#entries.delete(key)
    this.#entries.set(key, { entry, expiresAt: Date.now() + ttl }, { size })
    // An entry that is larger than the whole store is rejected.
    if (!this.#entries.has(key)) return false
    for (const tag of entry.tags) {
      const keys = this.#index.get(tag)?.keys
      if (keys) keys.add(key)
      else this.#index.set(tag, { tag, keys: new Set([key]) })
    }
    return true
  }

  delete(key: string): void {
    this.#entries.delete(key)
  }

  claim(key: string, owner: string, ttl: number): { isOwner: boolean; since: number } {
    const isOwner = (this.#locks.get(key)?.expiresAt ?? 0) <= Date.now()
    if (isOwner) this.#locks.set(detach(key), { owner: detach(owner), expiresAt: Date.now() + ttl })
    return { isOwner, since: ++this.#clock }
  }

  release(key: string, owner: string): void {
    if (this.#locks.peek(key)?.owner === owner) this.#locks.delete(key)
  }

  purge(tags: readonly string[]): void {
    const time = ++this.#clock
    for (const tag of tags) {
      if (!this.#purges.set(detach(tag), time).has(tag)) this.#forget(time)
      for (const key of this.#index.get(tag)?.keys ?? []) this.#entries.delete(key)
    }
  }

  clear(): void {
    this.#forget(++this.#clock)
    this.#entries.clear()
  }

  #forget(time: number): void {
    this.#horizon = Math.max(this.#horizon, time)
  }

  #unindex(key: string, tags: readonly string[]): void {
    for (const tag of tags) {
      const keys = this.#index.get(tag)?.keys
      if (keys?.delete(key) && keys.size === 0) this.#index.delete(tag)
    }
  }
}
