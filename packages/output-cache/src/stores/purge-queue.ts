import { type CircuitBreaker, FAILED } from './circuit-breaker.js'
import type { Store } from './store.js'

/** The tag that matches every entry. No real tag is empty. */
export const EVERYTHING = ''

const RETRY_MS = 250

/** A retry sends this many tags at a time, so that a long queue cannot exceed the timeout. */
const BATCH_SIZE = 500

/** Above this size, the pending purges collapse into one `clear`. */
const MAX_PENDING_BYTES = 2 ** 20

const sizeOf = (tag: string): number => tag.length + 80

/** A position in the log of confirmed purges. It links to those that were confirmed later. */
export interface PurgeLogCursor {
  next?: PurgeLogCursor & { tags: ReadonlySet<string> }
}

/** Delivers purges, and retries those that fail. */
export class PurgeQueue {
  /**
   * The end of the log. Links point only forward, so old records are freed once no read holds them.
   */
  cursor: PurgeLogCursor = {}
  /** The tags that the store has not confirmed as purged, each with the number of its last purge. */
  readonly #pending = new Map<string, number>()
  readonly #store: Store
  readonly #breaker: CircuitBreaker
  #bytes = 0
  #count = 0
  #timer: NodeJS.Timeout | undefined
  #isClosed = false

  constructor(store: Store, breaker: CircuitBreaker) {
    this.#store = store
    this.#breaker = breaker
  }

  /** Tells whether a purge of one of the tags is pending, or was confirmed after `from`. */
  covers(tags: readonly string[], from: PurgeLogCursor = this.cursor): boolean {
    if (includesAny(this.#pending, tags)) return true
    for (let later = from.next; later; later = later.next) {
      if (includesAny(later.tags, tags)) return true
    }
    return false
  }

  /** Resolves once the purge is delivered or queued for a retry. It never rejects. */
  async purge(tags: readonly string[]): Promise<void> {
    this.#enqueue(tags)
    if (this.#breaker.allowsCall() && (await this.#deliver(tags))) return
    if (this.#bytes > MAX_PENDING_BYTES) {
      this.#pending.clear()
      this.#bytes = 0
      this.#enqueue([EVERYTHING])
    }
    this.#retryLater()
  }

  /** Retries one last time. Returns whether no purge is pending. */
  async close(): Promise<boolean> {
    this.#isClosed = true
    clearTimeout(this.#timer)
    await this.#retry()
    return this.#pending.size === 0
  }

  #enqueue(tags: readonly string[]): void {
    this.#count++
    for (const tag of tags) {
      if (!this.#pending.has(tag)) this.#bytes += sizeOf(tag)
      this.#pending.set(tag, this.#count)
    }
  }

  async #deliver(tags: readonly string[]): Promise<boolean> {
    const count = this.#count
    const isAll = tags.includes(EVERYTHING)
    const result = await this.#breaker.call(() =>
      isAll ? this.#store.clear() : this.#store.purge(tags),
    )
    if (result === FAILED) return false
    for (const tag of isAll ? this.#pending.keys() : tags) {
      // A later purge of the same tag stays pending.
      if ((this.#pending.get(tag) ?? Number.POSITIVE_INFINITY) > count) continue
      this.#pending.delete(tag)
      this.#bytes -= sizeOf(tag)
    }
    this.cursor.next = { tags: new Set(tags) }
    this.cursor = this.cursor.next
    return true
  }

  async #retry(): Promise<void> {
    const tags = this.#pending.has(EVERYTHING) ? [EVERYTHING] : [...this.#pending.keys()]
    for (let start = 0; start < tags.length; start += BATCH_SIZE) {
      if (!(await this.#deliver(tags.slice(start, start + BATCH_SIZE)))) return
    }
  }

  #retryLater(): void {
    if (this.#timer || this.#isClosed) return
    this.#timer = setTimeout(async () => {
      await this.#retry()
      this.#timer = undefined
      if (this.#pending.size > 0) this.#retryLater()
    }, RETRY_MS).unref()
  }
}

function includesAny(
  purged: Pick<ReadonlySet<string>, 'size' | 'has'>,
  tags: readonly string[],
): boolean {
  return purged.size > 0 && (purged.has(EVERYTHING) || tags.some((tag) => purged.has(tag)))
}
