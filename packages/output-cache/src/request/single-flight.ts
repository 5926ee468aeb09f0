// Single flight, or request coalescing: of the concurrent misses for one key, only one runs the
// handler, which prevents a cache stampede. In this process the others wait on a `Flight`. Between
// instances, the request that leads the flight takes a lock in the store.
import type { LRUCache } from 'lru-cache'
import type { ReadResult, Variants } from '../keys/variants.js'
import lazy from '../lazy-dependencies.cjs'
import { isNeverFresh } from '../rules/freshness.js'
import { FAILED, type OrFailed } from '../stores/circuit-breaker.js'
import type { Claim, StoreClient } from '../stores/client.js'
import type { StoredResponse } from '../stores/entry.js'

/** What the waiters do when a fill ends: read the store again, or each run the handler. */
export type WaitResult = 'retry' | 'bypass'

/** One run of the handler whose response is meant for the store. */
export interface Fill {
  /** The key to fill and the entry that it holds, unless the store could not be read. */
  readonly read: ReadResult | undefined
  /** The store's time when the fill was claimed. Without it, the response cannot be stored. */
  readonly since: number | undefined
  /** Whether the request has waited for an earlier fill, which stored nothing usable. */
  readonly isRetry: boolean
  /** Only such an entry is revalidated. Any other may have been purged just before `since`. */
  readonly isReadAfterClaim?: true
}

/** What the holder of a flight or a lock can do. It has no way to release them. */
interface FillLock {
  /** Tries to take the store's lock. */
  claim(): Promise<OrFailed<Claim>>
  /** Waits between two tries, but not once the app is closing. */
  pause(milliseconds: number): Promise<unknown>
}

/** How long coalescing is skipped for a key after an uncacheable response. */
const HIT_FOR_PASS_MS = 60_000

/** While another instance has the lock, it is polled with exponential backoff. */
const MIN_POLL_MS = 10
const MAX_POLL_MS = 100

/** One fill that other requests in this process wait for. */
class Flight {
  readonly #waiters = new Set<(result: WaitResult) => void>()
  readonly #timer: NodeJS.Timeout
  readonly #onResolve: () => void
  #result: WaitResult | undefined

  constructor(timeout: number, onResolve: () => void) {
    this.#onResolve = onResolve
    // Later requests start a new flight, instead of joining one whose handler may never answer.
    this.#timer = setTimeout(() => this.resolve('bypass'), timeout).unref()
  }

  wait(timeout: number): Promise<WaitResult> {
    if (this.#result) return Promise.resolve(this.#result)
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, timeout, 'bypass')
      this.#waiters.add((result) => {
        clearTimeout(timer)
        resolve(result)
      })
    })
  }

  resolve(result: WaitResult): void {
    if (this.#result) return
    this.#result = result
    clearTimeout(this.#timer)
    this.#onResolve()
    for (const waiter of this.#waiters) waiter(result)
  }
}

/** The fills in progress in this process, by key. */
export class SingleFlight {
  readonly timeout: number
  readonly #store: StoreClient
  readonly #flights = new Map<string, Flight>()
  /** Hit-for-pass: until when each key counts as uncacheable. Waiting for it would only add delay. */
  #hitForPass: LRUCache<string, number> | undefined
  #isClosed = false

  constructor(store: StoreClient, timeout: number) {
    this.#store = store
    this.timeout = timeout
  }

  flightFor(key: string): Flight | undefined {
    return this.#flights.get(key)
  }

  /**
   * Runs `work`, and then releases the store's lock if `work` took it. No other code releases it.
   * For a `'leader'`, other requests in this process wait until then, and get the result of `work`.
   */
  async withLock(
    key: string,
    role: 'leader' | 'alone',
    work: (lock: FillLock) => Promise<WaitResult>,
  ): Promise<void> {
    const flight = role === 'leader' ? this.#startFlight(key) : undefined
    let owned: Claim | undefined
    let result: WaitResult = 'retry'
    try {
      result = await work({
        claim: async () => {
          const claim = await this.#store.claim(key)
          if (claim !== FAILED && claim.isOwner) owned = claim
          return claim
        },
        pause: async (milliseconds) => flight?.wait(milliseconds),
      })
    } finally {
      void owned?.release()
      flight?.resolve(result)
    }
  }

  isHitForPass(key: string): boolean {
    return (this.#hitForPass?.get(key) ?? 0) > performance.now()
  }

  markHitForPass(key: string): void {
    this.#hitForPass ??= new (lazy.lruCache().LRUCache)<string, number>({
      maxSize: 2 ** 18,
      sizeCalculation: (_until, { length }) => length + 200,
    })
    // The key may be a slice of a longer string, which it would keep alive.
    this.#hitForPass.set(structuredClone(key), performance.now() + HIT_FOR_PASS_MS)
  }

  clearHitForPass(key: string): void {
    this.#hitForPass?.delete(key)
  }

  close(): void {
    this.#isClosed = true
    for (const flight of this.#flights.values()) flight.resolve('bypass')
  }

  #startFlight(key: string): Flight {
    const flight = new Flight(this.timeout, () => this.#flights.delete(key))
    this.#flights.set(key, flight)
    // A read may end after the app has closed, and its waiters would keep the process alive.
    if (this.#isClosed) flight.resolve('bypass')
    return flight
  }
}

/** A request that found no usable entry. Either `onFilled` or `runFill` is called, once. */
interface Waiter {
  /** `false` if the request would reject even an entry that was stored a moment ago. */
  readonly mayWait: boolean
  isUsable(entry: StoredResponse): boolean
  /** Another request, here or on another instance, has stored a usable entry. */
  onFilled(key: string, entry: StoredResponse): void
  /** This request has to run the handler. Any lock is held until the result resolves. */
  runFill(fill: Fill): WaitResult | Promise<WaitResult>
}

/**
 * Waits while another request fills the key, and otherwise lets this one fill it. A waiter is never
 * handed a response directly: it reads the store again, so that a purge applies to it too.
 */
export async function fillOrWait(
  singleFlight: SingleFlight,
  variants: Variants,
  first: OrFailed<ReadResult>,
  waiter: Waiter,
): Promise<unknown> {
  if (first === FAILED) return waiter.runFill({ read: undefined, since: undefined, isRetry: false })
  const deadline = performance.now() + singleFlight.timeout
  const timeLeft = (): number => deadline - performance.now()
  const isUsable = ({ entry }: ReadResult): boolean => entry !== undefined && waiter.isUsable(entry)

  /** Polls for the store's lock, and fills. Returns what was read instead if that needs no fill. */
  async function lead(read: ReadResult): Promise<ReadResult | undefined> {
    let instead: ReadResult | undefined
    const isRetry = read !== first
    await singleFlight.withLock(read.key, 'leader', async (lock) => {
      for (let pause = MIN_POLL_MS; ; pause = Math.min(2 * pause, MAX_POLL_MS)) {
        const claim = await lock.claim()
        if (claim === FAILED) return waiter.runFill({ read, since: undefined, isRetry })
        const { since } = claim
        // The last owner may have stored its response just before it released the lock.
        const current = await variants.read()
        if (current === FAILED) return waiter.runFill({ read, since, isRetry })
        if (isUsable(current) || current.key !== read.key) {
          instead = current
          return 'retry'
        }
        if (claim.isOwner || timeLeft() <= 0 || !isWorthWaiting(current)) {
          return waiter.runFill({ read: current, since, isRetry, isReadAfterClaim: true })
        }
        await lock.pause(Math.min(pause, timeLeft()))
      }
    })
    return instead
  }

  let read = first
  while (waiter.mayWait && timeLeft() > 0 && !singleFlight.isHitForPass(read.key)) {
    if (!isWorthWaiting(read)) break
    const flight = singleFlight.flightFor(read.key)
    if (flight && (await flight.wait(timeLeft())) === 'bypass') break
    const next = await (flight ? variants.read() : lead(read))
    if (next === undefined) return undefined
    if (next === FAILED) return waiter.runFill({ read, since: undefined, isRetry: false })
    if (next.entry && isUsable(next)) return waiter.onFilled(next.key, next.entry)
    read = next
  }
  // The request runs the handler beside any others. It needs a claim only for its `since`.
  return singleFlight.withLock(read.key, 'alone', async (lock) => {
    const claim = await lock.claim()
    const fill = { read, since: claim === FAILED ? undefined : claim.since, isRetry: false }
    const current = claim !== FAILED && read.entry?.head.conditions ? await variants.read() : FAILED
    return waiter.runFill(
      current === FAILED ? fill : { ...fill, read: current, isReadAfterClaim: true },
    )
  })
}

/** If every request has to revalidate the response, waiting would only put them in a queue. */
function isWorthWaiting({ entry }: ReadResult): boolean {
  return entry === undefined || !isNeverFresh(entry.head.freshness)
}
