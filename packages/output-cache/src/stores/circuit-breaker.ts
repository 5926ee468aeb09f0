import { setImmediate as nextTurn } from 'node:timers/promises'
import type { FastifyBaseLogger } from 'fastify'
import { isThenable } from '#core/internal'
import type { OutputCacheStats } from '../stats.js'
import type { Awaitable } from './store.js'

export const FAILED: unique symbol = Symbol('the store failed')

export type Outcome<T> = T | typeof FAILED

/** After this many failures in a row the store is left alone for a pause, then tried again. */
const PATIENCE = 3
const PAUSE = 500

/** Makes calls to a store safe: each one ends within the timeout, and none throws. */
export class StoreCalls {
  readonly #timeout: number
  readonly #log: FastifyBaseLogger
  readonly #stats: OutputCacheStats
  readonly #pending = new Set<Promise<unknown>>()
  #state: 'open' | 'closing' | 'closed' = 'open'
  #failures = 0
  #pausedUntil = 0
  #quietUntil = 0

  constructor(timeout: number, log: FastifyBaseLogger, stats: OutputCacheStats) {
    this.#timeout = timeout
    this.#log = log
    this.#stats = stats
  }

  /**
   * Whether to call the store now. One that keeps failing gets one call for each pause, or every
   * request would wait out the timeout, and leave a command in the client's queue besides.
   */
  admit(): boolean {
    if (this.#state !== 'open') return false
    if (this.#failures < PATIENCE) return true
    const now = performance.now()
    if (now < this.#pausedUntil) return false
    this.#pausedUntil = now + PAUSE
    return true
  }

  /** Answers at once if the store does. */
  call<T>(operation: () => Awaitable<T>): Outcome<T> | Promise<Outcome<T>> {
    try {
      const result = operation()
      // `isThenable` cannot know what the promise holds.
      return isThenable(result) ? this.#limit(result as PromiseLike<T>) : this.#succeed(result)
    } catch (error) {
      return this.#fail(error)
    }
  }

  /** Admits no more calls, and waits for those under way and for the unlocking that follows them. */
  async close(): Promise<void> {
    this.#state = 'closing'
    while (this.#pending.size > 0) {
      await Promise.all(this.#pending)
      await nextTurn()
    }
    this.#state = 'closed'
  }

  #limit<T>(answer: PromiseLike<T>): Promise<Outcome<T>> {
    const limited = new Promise<Outcome<T>>((resolve) => {
      const settle = (outcome: () => Outcome<T>): void => {
        clearTimeout(timer)
        if (this.#pending.delete(limited)) resolve(outcome())
      }
      const giveUp = (): void =>
        settle(() => this.#fail(new Error(`No answer within ${this.#timeout} ms`)))
      // If it was this process that stalled, the answer is in the socket, and is read first.
      const onTimeout = (): void => void setImmediate(giveUp)
      // A fill that outlives the app still unlocks its key, but nothing waits for that.
      const timer = this.#state === 'closed' ? undefined : setTimeout(onTimeout, this.#timeout)
      Promise.resolve(answer).then(
        (value) => settle(() => this.#succeed(value)),
        (error) => settle(() => this.#fail(error)),
      )
    })
    this.#pending.add(limited)
    return limited
  }

  #succeed<T>(value: T): T {
    this.#failures = 0
    return value
  }

  #fail(err: unknown): typeof FAILED {
    const now = performance.now()
    this.#stats.storeErrors++
    if (++this.#failures === PATIENCE) this.#pausedUntil = now + PAUSE
    // An outage fails every request's call, and one line a second says as much.
    if (now >= this.#quietUntil) {
      this.#quietUntil = now + 1000
      this.#log.warn({ err }, 'the output cache store failed, so handlers answer instead')
    }
    return FAILED
  }
}
