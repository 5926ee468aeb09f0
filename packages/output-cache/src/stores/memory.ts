import { LRUCache } from 'lru-cache'
import { check, Setting } from '#core/internal'
import type { CacheEntry, Store } from '../store.js'

/** The options of `memoryStore`. */
export interface MemoryStoreOptions {
  /** The most memory to use, with keys, tags and locks counted. Default: 100 MiB. */
  maxBytes?: number
}

/** Measured on Node 20: what V8 spends around an entry, a tag's place in the index, and a note. */
const OVERHEAD = { entry: 1100, tag: 300, note: 200 }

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
  const { maxBytes = 100 * 2 ** 20 } = readOptions(options, new Setting('memoryStore()', 'options'))
  return new MemoryStore(maxBytes)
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
  readonly #keysByTag = new Map<string, Set<string>>()
  readonly #locks: LRUCache<string, Lock>
  /** When each tag was last purged, for the fills that were under way then. */
  readonly #purges: LRUCache<string, number>
  #clock = 0
  /** Purges up to this time are forgotten, so a fill that began before it cannot be trusted. */
  #horizon = 0

  constructor(maxBytes: number) {
    const notes = {
      maxSize: Math.ceil(maxBytes * NOTES_SHARE),
      sizeCalculation: (_value: unknown, key: string) => OVERHEAD.note + sizeOf(key),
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
    const head = JSON.stringify(given.head)
    const entry: CacheEntry = {
      since,
      tags: given.tags.map(detach),
      head: JSON.parse(head),
      body: detach(given.body),
      encoded: Object.fromEntries(
        Object.entries(given.encoded).map(([name, bytes]) => [name, detach(bytes)]),
      ),
    }
    const pieces = [key, head, entry.body, ...entry.tags, ...Object.values(entry.encoded)]
    const size = pieces.reduce(
      (sum, piece) => sum + sizeOf(piece),
      OVERHEAD.entry + entry.tags.length * OVERHEAD.tag,
    )
    this.#entries.set(key, { entry, expiresAt: Date.now() + ttl }, { size })
    // An entry that is larger than the whole store is not taken.
    if (!this.#entries.has(key)) return false
    for (const tag of entry.tags) {
      this.#keysByTag.set(tag, (this.#keysByTag.get(tag) ?? new Set<string>()).add(key))
    }
    return true
  }

  delete(key: string): void {
    this.#entries.delete(key)
  }

  claim(key: string, owner: string, ttl: number): { isOwner: boolean; since: number } {
    const isOwner = (this.#locks.get(key)?.expiresAt ?? 0) <= Date.now()
    if (isOwner) this.#locks.set(key, { owner, expiresAt: Date.now() + ttl })
    return { isOwner, since: ++this.#clock }
  }

  release(key: string, owner: string): void {
    if (this.#locks.peek(key)?.owner === owner) this.#locks.delete(key)
  }

  purge(tags: readonly string[]): void {
    const time = ++this.#clock
    for (const tag of tags) {
      if (!this.#purges.set(detach(tag), time).has(tag)) this.#forget(time)
      for (const key of this.#keysByTag.get(tag) ?? []) this.#entries.delete(key)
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
      const keys = this.#keysByTag.get(tag)
      if (keys?.delete(key) && keys.size === 0) this.#keysByTag.delete(tag)
    }
  }
}

/** A copy that holds on to nothing: a slice of a string or of a pooled buffer keeps the whole alive. */
function detach<T extends string | Buffer>(value: T): T
function detach(value: string | Buffer): string | Buffer {
  if (typeof value === 'string') return structuredClone(value)
  const copy = Buffer.allocUnsafeSlow(value.length)
  value.copy(copy)
  return copy
}

/** V8 keeps a string in two bytes a character, unless all of it is Latin-1. */
function sizeOf(piece: string | Buffer): number {
  if (typeof piece !== 'string') return piece.length + OVERHEAD.note
  return Buffer.byteLength(piece) === piece.length ? piece.length : 2 * piece.length
}
