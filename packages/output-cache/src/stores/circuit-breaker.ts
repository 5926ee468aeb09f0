import type { FastifyBaseLogger } from 'fastify'
import { isThenable } from '#core/internal'
import type { OutputCacheStats } from '../stats.js'
import type { Awaitable } from './store.js'

export const FAILED: unique symbol = Symbol('the store failed')

export type OrFailed<T> = T | typeof FAILED

/** After this many consecutive failures, the store gets only one trial call for each cool-down. */
const FAILURE_THRESHOLD = 3
const COOLDOWN_MS = 500

/** A circuit breaker around a store. Every call ends within the timeout, and none throws. */
export class CircuitBreaker {
  readonly #timeout: number
  readonly #log: FastifyBaseLogger
  readonly #stats: OutputCacheStats
  readonly #pending = new Set<Promise<unknown>>()
  #state: 'running' | 'closing' | 'closed' = 'running'
  #failures = 0
  #cooldownEndsAt = 0
  #nextLogAt = 0

  constructor(timeout: number, log: FastifyBaseLogger, stats: OutputCacheStats) {
    this.#timeout = timeout
    this.#log = log
    this.#stats = stats
  }

  /**
   * Tells whether to call the store now. Without this limit, every request would wait for the
   * timeout of a failing store, and leave a command in the queue of its client.
   */
  allowsCall(): boolean {
    if (this.#state !== 'running') return false
    if (this.#failures < FAILURE_THRESHOLD) return true
    const now = performance.now()
    if (now < this.#cooldownEndsAt) return false
    this.#cooldownEndsAt = now + COOLDOWN_MS
    return true
  }

  /** Returns synchronously if the store does. */
  call<T>(operation: () => Awaitable<T>): OrFailed<T> | Promise<OrFailed<T>> {
    try {
      const result = operation()
      // `isThenable` cannot know what the promise holds.
      return isThenable(result)
        ? this.#withTimeout(result as PromiseLike<T>)
        : this.#succeed(result)
    } catch (error) {
      return this.#fail(error)
    }
  }

  /**
   * Allows no more calls, and waits for those in progress and for the lock releases that follow
   * them.
   */
  async close(): Promise<void> {
    this.#state = 'closing'
    while (this.#pending.size > 0) {
      await Promise.all(this.#pending)
      await new Promise((resolve) => setImmediate(resolve))
    }
    this.#state = 'closed'
  }

  #withTimeout<T>(answer: PromiseLike<T>): Promise<OrFailed<T>> {
    const limited = new Promise<OrFailed<T>>((resolve) => {
      const finish = (result: () => OrFailed<T>): void => {
        clearTimeout(timer)
        if (this.#pending.delete(limited)) resolve(result())
      }
      const timeOut = (): void =>
        finish(() => this.#fail(new Error(`No answer within ${this.#timeout} ms`)))
      // If this process was blocked, the response is already in the socket, and is read first.
      const onTimeout = (): void => void setImmediate(timeOut)
      // A fill that outlives the app still unlocks its key, but nothing waits for that.
      const timer = this.#state === 'closed' ? undefined : setTimeout(onTimeout, this.#timeout)
      Promise.resolve(answer).then(
        (value) => finish(() => this.#succeed(value)),
        (error) => finish(() => this.#fail(error)),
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
    if (++this.#failures === FAILURE_THRESHOLD) this.#cooldownEndsAt = now + COOLDOWN_MS
    // An outage fails every request's call, so at most one line a second is logged.
    if (now >= this.#nextLogAt) {
      this.#nextLogAt = now + 1000
      this.#log.warn({ err }, 'the output cache store failed, so handlers answer instead')
    }
    return FAILED
  }
}
