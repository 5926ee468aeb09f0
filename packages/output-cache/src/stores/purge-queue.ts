import type { Store } from './store.js'
import { FAILED, type StoreCalls } from './circuit-breaker.js'

/** Stands for every tag. No real one is empty. */
export const EVERYTHING = ''

const RETRY_AFTER = 250

/** A retry sends this many tags at a time, so that a long backlog cannot outlast the timeout. */
const BATCH = 500

/** When the tags that a failing store owes take more bytes than this, it owes a `clear` instead. */
const MOST_BYTES = 2 ** 20

const sizeOf = (tag: string): number => tag.length + 80

/** A point in time, from which the purges that were confirmed later can be reached. */
export interface Moment {
  next?: Moment & { tags: ReadonlySet<string> }
}

/** Delivers purges, and retries those that fail. */
export class PurgeBacklog {
  /** Links point only forward, so the past is collected once no read holds it. */
  now: Moment = {}
  /** The tags that the store has not confirmed as purged, each with the number of its last purge. */
  readonly #owed = new Map<string, number>()
  readonly #store: Store
  readonly #calls: StoreCalls
  #bytes = 0
  #count = 0
  #timer: NodeJS.Timeout | undefined
  #isClosed = false

  constructor(store: Store, calls: StoreCalls) {
    this.#store = store
    this.#calls = calls
  }

  /** Whether a purge of one of the tags has been owed at any time since `moment`. */
  covers(tags: readonly string[], moment: Moment = this.now): boolean {
    if (touches(this.#owed, tags)) return true
    for (let later = moment.next; later; later = later.next) {
      if (touches(later.tags, tags)) return true
    }
    return false
  }

  /** Resolves once the purge is delivered, or is known to be owed. It never rejects. */
  async purge(tags: readonly string[]): Promise<void> {
    this.#owe(tags)
    if (this.#calls.admit() && (await this.#deliver(tags))) return
    if (this.#bytes > MOST_BYTES) {
      this.#owed.clear()
      this.#bytes = 0
      this.#owe([EVERYTHING])
    }
    this.#retryLater()
  }

  /** Makes one last try. Returns whether nothing is owed. */
  async close(): Promise<boolean> {
    this.#isClosed = true
    clearTimeout(this.#timer)
    await this.#retry()
    return this.#owed.size === 0
  }

  #owe(tags: readonly string[]): void {
    this.#count++
    for (const tag of tags) {
      if (!this.#owed.has(tag)) this.#bytes += sizeOf(tag)
      this.#owed.set(tag, this.#count)
    }
  }

  async #deliver(tags: readonly string[]): Promise<boolean> {
    const count = this.#count
    const isAll = tags.includes(EVERYTHING)
    const outcome = await this.#calls.call(() =>
      isAll ? this.#store.clear() : this.#store.purge(tags),
    )
    if (outcome === FAILED) return false
    for (const tag of isAll ? this.#owed.keys() : tags) {
      // A purge of the same tag that came meanwhile is still owed.
      if ((this.#owed.get(tag) ?? Number.POSITIVE_INFINITY) > count) continue
      this.#owed.delete(tag)
      this.#bytes -= sizeOf(tag)
    }
    this.now.next = { tags: new Set(tags) }
    this.now = this.now.next
    return true
  }

  async #retry(): Promise<void> {
    const tags = this.#owed.has(EVERYTHING) ? [EVERYTHING] : [...this.#owed.keys()]
    for (let start = 0; start < tags.length; start += BATCH) {
      if (!(await this.#deliver(tags.slice(start, start + BATCH)))) return
    }
  }

  #retryLater(): void {
    if (this.#timer || this.#isClosed) return
    this.#timer = setTimeout(async () => {
      await this.#retry()
      this.#timer = undefined
      if (this.#owed.size > 0) this.#retryLater()
    }, RETRY_AFTER).unref()
  }
}

function touches(
  purged: Pick<ReadonlySet<string>, 'size' | 'has'>,
  tags: readonly string[],
): boolean {
  return purged.size > 0 && (purged.has(EVERYTHING) || tags.some((tag) => purged.has(tag)))
}
