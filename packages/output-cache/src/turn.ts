import type { Cache, Claim } from './cache.js'
import type { Advice, Flight } from './flights.js'
import type { Found, Resource } from './resource.js'
import { FAILED, type Outcome } from './store-calls.js'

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
