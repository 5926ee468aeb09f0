const MAX_KEYS = 1000
const MAX_LENGTH = 256

/**
 * Memoizes the store's keys for recent pairs of a resource and a caller. V8 has to copy and hash a
 * string that was just joined before it can look it up, which would add a twentieth to a hit.
 */
export class CallerKeyMemo {
  readonly #byResource = new Map<string, Map<string, string>>()
  #size = 0

  get(resource: string, caller: string): string | undefined {
    return this.#byResource.get(resource)?.get(caller)
  }

  /** Returns `key`. */
  add(resource: string, caller: string, key: string): string {
    if (key.length > MAX_LENGTH) return key
    if (this.#size >= MAX_KEYS) {
      this.#byResource.clear()
      this.#size = 0
    }
    const byCaller = this.#byResource.get(resource) ?? new Map<string, string>()
    this.#byResource.set(resource, byCaller.set(caller, key))
    this.#size++
    return key
  }
}
