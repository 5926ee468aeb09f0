import type { Store } from './store.js'
import { FAILED, type StoreCalls } from './store-calls.js'

/** Stands for every tag. No real one is empty. */
export const EVERYTHING = ''

const RETRY_AFTER = 250

/** Past this many owed tags, the whole store is owed instead, which bounds the memory. */
const MOST_TAGS = 10_000

/** The tags that the store has not confirmed as purged, each with the number of its last purge. */
export type Owed = ReadonlyMap<string, number>

export function covers(owed: Owed, tags: readonly string[]): boolean {
  return owed.size > 0 && (owed.has(EVERYTHING) || tags.some((tag) => owed.has(tag)))
}

/** Delivers purges, and retries those that fail. */
export class PurgeBacklog {
  /** Replaced, never emptied: a read that began earlier must still see what was owed then. */
  owed: Map<string, number> = new Map()
  readonly #store: Store
  readonly #calls: StoreCalls
  #count = 0
  #timer: NodeJS.Timeout | undefined
  #isClosed = false

  constructor(store: Store, calls: StoreCalls) {
    this.#store = store
    this.#calls = calls
  }

  /** Resolves once the purge is delivered, or is known to be owed. It never rejects. */
  async purge(given: readonly string[]): Promise<void> {
    const isOverflowing = this.owed.size >= MOST_TAGS
    const tags = isOverflowing ? [EVERYTHING] : given
    if (isOverflowing) this.owed = new Map()
    this.#count++
    for (const tag of tags) this.owed.set(tag, this.#count)
    if (this.#calls.isPaused) this.#retryLater()
    else await this.#deliver(tags)
  }

  /** Makes one last try. Returns whether nothing is owed. */
  async close(): Promise<boolean> {
    this.#isClosed = true
    clearTimeout(this.#timer)
    if (this.owed.size > 0) await this.#deliver([...this.owed.keys()])
    return this.owed.size === 0
  }

  async #deliver(tags: readonly string[]): Promise<void> {
    const count = this.#count
    const isAll = tags.includes(EVERYTHING)
    const outcome = await this.#calls.call(() =>
      isAll ? this.#store.clear() : this.#store.purge(tags),
    )
    if (outcome === FAILED) return this.#retryLater()
    const delivered = new Set(tags)
    const isOwed = ([tag, last]: [string, number]): boolean =>
      last > count || !(isAll || delivered.has(tag))
    this.owed = new Map([...this.owed].filter(isOwed))
  }

  #retryLater(): void {
    if (this.#timer || this.#isClosed) return
    this.#timer = setTimeout(async () => {
      if (this.owed.size > 0) await this.#deliver([...this.owed.keys()])
      this.#timer = undefined
      if (this.owed.size > 0) this.#retryLater()
    }, RETRY_AFTER).unref()
  }
}
