import { err, ok, type Result } from 'fastify-okapi'

interface Item {
  key: string
  value: string
}

interface StoredItem extends Item {
  version: string
}

export type ItemError = { type: 'NoSuchKey' } | { type: 'KeysTaken'; keys: string[] }

/** The store. It knows nothing of HTTP. */
export class Items {
  readonly #items = new Map<string, StoredItem>()

  get(key: string): StoredItem | undefined {
    return this.#items.get(key)
  }

  list(prefix: string): Item[] {
    return [...this.#items.values()].filter(({ key }) => key.startsWith(prefix))
  }

  /** A version is never used twice, not even after a delete or a restart. */
  put({ key, value }: Item): { isNew: boolean; version: string } {
    const isNew = !this.#items.has(key)
    const version = crypto.randomUUID()
    this.#items.set(key, { key, value, version })
    return { isNew, version }
  }

  /** Adds all of them or, if a key is taken or comes twice, none. */
  addAll(items: Item[]): Result<Item[], ItemError> {
    const keys = items.map(({ key }) => key)
    const taken = keys.filter((key, index) => this.#items.has(key) || keys.indexOf(key) < index)
    if (taken.length > 0) return err({ type: 'KeysTaken', keys: taken })
    for (const item of items) this.put(item)
    return ok(items)
  }

  delete(key: string): Result<undefined, ItemError> {
    return this.#items.delete(key) ? ok(undefined) : err({ type: 'NoSuchKey' })
  }

  purge(): void {
    this.#items.clear()
  }
}
