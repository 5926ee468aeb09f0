import { LRUCache } from 'lru-cache'
import type { Cache, Claim } from '../stores/client.js'
import type { Found, Resource } from '../keys/variants.js'
import { FAILED, type Outcome } from '../stores/circuit-breaker.js'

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

/** A request's leave to run the handler. Without a claim, its response cannot be stored. */
export class Turn {
  readonly found: Found | undefined
  readonly since: number | undefined
  /** The request waited for an earlier fill, which left it nothing. */
  isRepeat = false
  /** The handler has begun, so the fill will end the turn. */
  isTaken = false
  readonly #claim: Claim | undefined
  readonly #flight: Flight | undefined
  #isOver = false

  constructor(found: Found | undefined, claim?: Outcome<Claim>, flight?: Flight) {
    this.found = found
    this.#claim = claim === FAILED ? undefined : claim
    this.since = this.#claim?.since
    this.#flight = flight
  }

  /** Lets go of the lock and of those who wait. Only the first call counts. */
  end(advice: Advice): void {
    if (this.#isOver) return
    this.#isOver = true
    void this.#claim?.release()
    this.#flight?.land(advice)
  }
}

const FIRST_POLL = 10
const SLOWEST_POLL = 100

/**
 * Waits while another request, here or on another instance, fills the key. Gives what that stored
 * as soon as `serves` accepts it, or else this request's own turn.
 *
 * Waiters are never handed a response: they read the store again, so a purge holds for them too.
 */
export async function awaitTurn(
  cache: Cache,
  resource: Resource,
  first: Found,
  serves: (found: Found) => boolean,
): Promise<Found | Turn> {
  const { flights, settings } = cache
  const deadline = performance.now() + settings.waitTimeout
  const timeLeft = (): number => deadline - performance.now()
  let found = first
  while (timeLeft() > 0 && !flights.isUnshared(found.key)) {
    const flight = flights.get(found.key)
    if (flight && (await flight.wait(timeLeft())) === 'go-alone') break
    const next = flight
      ? await resource.find()
      : await lead(cache, resource, found, serves, timeLeft)
    if (next === FAILED) return new Turn(found)
    if (next instanceof Turn) {
      next.isRepeat = found !== first
      return next
    }
    if (serves(next)) return next
    found = next
  }
  return new Turn(found, await cache.claim(found.key))
}

/** Asks the store for the lock on behalf of all requests here, and polls while another has it. */
async function lead(
  cache: Cache,
  resource: Resource,
  { key, entry }: Found,
  serves: (found: Found) => boolean,
  timeLeft: () => number,
): Promise<Found | Turn> {
  const flight = cache.flights.start(key, cache.settings.waitTimeout)
  for (let pause = FIRST_POLL; ; pause = Math.min(2 * pause, SLOWEST_POLL)) {
    const claim = await cache.claim(key)
    // The last owner may have stored its response just before the lock came free.
    const found = claim === FAILED ? FAILED : await resource.find()
    const turn = new Turn(found === FAILED ? { key, entry } : found, claim, flight)
    if (claim === FAILED || found === FAILED) return turn
    if (serves(found) || found.key !== key) {
      turn.end('look-again')
      return found
    }
    if (claim.isOwner || timeLeft() <= 0) return turn
    await flight.wait(Math.min(pause, timeLeft()))
  }
}
