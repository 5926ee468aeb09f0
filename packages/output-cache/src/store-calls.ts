import type { FastifyBaseLogger } from 'fastify'
import { isThenable } from '#core/internal'
import type { OutputCacheStats } from './stats.js'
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
  #failures = 0
  #pausedUntil = 0
  #quietUntil = 0

  constructor(timeout: number, log: FastifyBaseLogger, stats: OutputCacheStats) {
    this.#timeout = timeout
    this.#log = log
    this.#stats = stats
  }

  /** Without a pause, every request would wait out the timeout, and queue a command besides. */
  get isPaused(): boolean {
    return this.#failures >= PATIENCE && performance.now() < this.#pausedUntil
  }

  /** Answers at once if the store does. */
  call<T>(operation: () => Awaitable<T>): Outcome<T> | Promise<Outcome<T>> {
    try {
      const result = operation()
      return isThenable(result) ? this.#limit(result as PromiseLike<T>) : this.#succeed(result)
    } catch (error) {
      return this.#fail(error)
    }
  }

  #limit<T>(pending: PromiseLike<T>): Promise<Outcome<T>> {
    return new Promise((resolve) => {
      let isLate = false
      const timer = setTimeout(() => {
        isLate = true
        resolve(this.#fail(new Error(`No answer within ${this.#timeout} ms`)))
      }, this.#timeout)
      const settle = (outcome: () => Outcome<T>): void => {
        clearTimeout(timer)
        if (!isLate) resolve(outcome())
      }
      pending.then(
        (value) => settle(() => this.#succeed(value)),
        (error) => settle(() => this.#fail(error)),
      )
    })
  }

  #succeed<T>(value: T): T {
    this.#failures = 0
    return value
  }

  #fail(err: unknown): typeof FAILED {
    const now = performance.now()
    this.#stats.storeErrors++
    this.#failures++
    this.#pausedUntil = now + PAUSE
    // An outage fails every request's call, and one line a second says as much.
    if (now >= this.#quietUntil) {
      this.#quietUntil = now + 1000
      this.#log.warn({ err }, 'the output cache store failed, so handlers answer instead')
    }
    return FAILED
  }
}
