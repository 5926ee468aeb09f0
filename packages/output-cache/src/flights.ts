import { LRUCache } from 'lru-cache'

/** What a fill tells those who wait for it: to look in the store again, or to run the handler. */
export type Advice = 'look-again' | 'go-alone'

/** How long a key whose answer was not for sharing is spared the queue. */
const UNSHARED_FOR = 60_000

/** One run of the handler that other requests in this process wait for. */
export class Flight {
  readonly #waiters = new Set<(advice: Advice) => void>()
  readonly #timer: NodeJS.Timeout
  readonly #onLanding: () => void
  /** What it ended with, once it has landed. */
  #advice: Advice | undefined

  constructor(timeout: number, onLanding: () => void) {
    this.#onLanding = onLanding
    // Later requests start a new flight, instead of joining one whose handler may never answer.
    this.#timer = setTimeout(() => this.land('go-alone'), timeout).unref()
  }

  wait(timeout: number): Promise<Advice> {
    if (this.#advice) return Promise.resolve(this.#advice)
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, timeout, 'go-alone')
      this.#waiters.add((advice) => {
        clearTimeout(timer)
        resolve(advice)
      })
    })
  }

  land(advice: Advice): void {
    if (this.#advice) return
    this.#advice = advice
    clearTimeout(this.#timer)
    this.#onLanding()
    for (const waiter of this.#waiters) waiter(advice)
  }
}

/** The fills under way in this process, by key. */
export class Flights {
  readonly #byKey = new Map<string, Flight>()
  /** Until when each key is taken to be unshareable. Queueing for one would only double the wait. */
  readonly #unshared = new LRUCache<string, number>({
    maxSize: 2 ** 18,
    sizeCalculation: (_until, key) => key.length + 200,
  })
  #isClosed = false

  get(key: string): Flight | undefined {
    return this.#byKey.get(key)
  }

  start(key: string, timeout: number): Flight {
    const flight = new Flight(timeout, () => this.#byKey.delete(key))
    this.#byKey.set(key, flight)
    // A look-up may end after the closing, and its waiters would keep the process alive.
    if (this.#isClosed) flight.land('go-alone')
    return flight
  }

  isUnshared(key: string): boolean {
    return (this.#unshared.get(key) ?? 0) > performance.now()
  }

  noteShared(key: string, isShared: boolean): void {
    if (isShared) this.#unshared.delete(key)
    // The key may be a slice of a longer string, which it would keep alive.
    else this.#unshared.set(structuredClone(key), performance.now() + UNSHARED_FOR)
  }

  close(): void {
    this.#isClosed = true
    for (const flight of this.#byKey.values()) flight.land('go-alone')
  }
}
