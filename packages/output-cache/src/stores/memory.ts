import { LRUCache } from 'lru-cache'
import { check, OptionPath } from '#core/internal'
import type { CacheEntry, Store } from './store.js'
import { detach, keptForm, sizeOfNote } from './memory-size.js'

/** The options of `memoryStore`. */
export interface MemoryStoreOptions {
  /** The most memory to use, with keys, tags and locks counted. Default: 100 MiB. */
  maxBytes?: number
}

/** The part of the memory that is for locks and purge marks, so that they displace no entries. */
const NOTES_SHARE = 1 / 32

const readOptions = check.options<MemoryStoreOptions>({ maxBytes: check.integer(1) })

/**
 * Keeps responses in this process, and drops the least recently used ones to stay in `maxBytes`.
 *
 * @example
 * await app.register(outputCache, { store: memoryStore({ maxBytes: 20 * 1024 * 1024 }) })
 */
export function memoryStore(options: MemoryStoreOptions = {}): Store {
  const { maxBytes = 100 * 2 ** 20 } = readOptions(
    options,
    new OptionPath('memoryStore()', 'options'),
  )
  const store = new MemoryStore(maxBytes)
  // A plain object, like the other stores, so that `{ ...store, get }` makes a store too.
  return {
    get: (key) => store.get(key),
    set: (key, entry, ttl) => store.set(key, entry, ttl),
    delete: (key) => store.delete(key),
    claim: (key, owner, ttl) => store.claim(key, owner, ttl),
    release: (key, owner) => store.release(key, owner),
    purge: (tags) => store.purge(tags),
    clear: () => store.clear(),
  }
}

interface Kept {
  entry: CacheEntry
  expiresAt: number
}

interface Lock {
  owner: string
  expiresAt: number
}

class MemoryStore implements Store {
  readonly #entries: LRUCache<string, Kept>
  /** Entries share the index's copy of a tag, which would otherwise outlive the one that paid for it. */
  readonly #index = new Map<string, { tag: string; keys: Set<string> }>()
  readonly #locks: LRUCache<string, Lock>
  /** When each tag was last purged, for the fills that were under way then. */
  readonly #purges: LRUCache<string, number>
  #clock = 0
  /** Purges up to this time are forgotten, so a fill that began before it cannot be trusted. */
  #horizon = 0

  constructor(maxBytes: number) {
    const notes = {
      maxSize: Math.ceil(maxBytes * NOTES_SHARE),
      sizeCalculation: (_value: unknown, key: string) => sizeOfNote(key),
    }
    this.#locks = new LRUCache<string, Lock>(notes)
    this.#purges = new LRUCache<string, number>({
      ...notes,
      dispose: (time, _tag, why) => why === 'evict' && this.#forget(time),
    })
    this.#entries = new LRUCache({
      maxSize: Math.max(1, maxBytes - 2 * notes.maxSize),
      dispose: ({ entry }, key) => this.#unindex(key, entry.tags),
    })
  }

  get(key: string): CacheEntry | undefined {
    const kept = this.#entries.get(key)
    if (kept === undefined || kept.expiresAt > Date.now()) return kept?.entry
    this.#entries.delete(key)
    return undefined
  }

  set(givenKey: string, given: CacheEntry, ttl: number): boolean {
    const { since } = given
    const current = this.#entries.peek(givenKey)?.entry.since ?? 0
    const isPurged =
      since < this.#horizon || given.tags.some((tag) => since < (this.#purges.peek(tag) ?? 0))
    // That the same fill is still here proves that no purge has touched it.
    if (since < current || (isPurged && since !== current)) return false

    const key = detach(givenKey)
    const tags = given.tags.map((tag) => this.#index.get(tag)?.tag ?? detach(tag))
    const { entry, size } = keptForm(key, given, tags)
    // Overwriting would keep the old copy of the key beside the new one.
    this.#entries.delete(key)
    this.#entries.set(key, { entry, expiresAt: Date.now() + ttl }, { size })
    // An entry that is larger than the whole store is not taken.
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
