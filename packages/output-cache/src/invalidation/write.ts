import type { FastifyReply } from 'fastify'
import { beforeSend, isThenable, isWebResponse, type OptionPath } from '#core/internal'
import { hasClientLeft, hasTimedOut } from '../reply.js'
import { keyedTags, locationTags, ownTags } from './path-tags.js'
import type { RoutePattern } from './route-pattern.js'
import { type CacheTags, namedTags, tagsFor } from './tags.js'

/** What the writes of one route purge. */
export interface PurgePlan {
  readonly pattern: RoutePattern
  readonly invalidates: CacheTags | undefined
  /** The route's `config.invalidates`, for errors about what its function returns. */
  readonly at: OptionPath
  /** Whether a hook commits a transaction whatever the status is, unless `onError` has fired. */
  readonly commitsOnAnyStatus: boolean
  /** It never rejects. */
  purge(tags: readonly string[]): Promise<void>
}

/**
 * Follows one request that may change data, from its handler to its response, and purges for it.
 * Where it is unknown whether a commit is still to come, it purges at once and again later.
 */
export class Write {
  readonly #plan: PurgePlan
  readonly #reply: FastifyReply
  /** Whether the handler passed a response to Fastify, or failed. */
  #handlerState: 'pending' | 'responded' | 'failed' = 'pending'
  #hasErrorFired = false
  /** The tags to purge. They are set once the write is known to need a purge. */
  #tags: string[] | undefined
  /** The parts of `#tags`: those of the write's paths, and those that `invalidates` names. */
  #paths: string[] | undefined
  #named: string[] = []
  /** Whether the end of the response needs no further purge. */
  #isPurged = false

  constructor(plan: PurgePlan, reply: FastifyReply) {
    this.#plan = plan
    this.#reply = reply
  }

  /** Runs the handler, and returns its result. */
  run(handler: () => unknown): unknown {
    const reply = this.#reply
    this.#watchSend()
    reply.raw.once('finish', this.#onResponseEnd).once('close', this.#onResponseEnd)
    try {
      const result = handler()
      if (result !== reply && isThenable(result)) {
        return Promise.resolve(result).then(this.#onReturn, this.#onThrow)
      }
      this.#onReturn(undefined)
      return result
    } catch (error) {
      return this.#onThrow(error)
    }
  }

  /**
   * Decides whether to purge, ahead of the route's `onSend` hooks. It throws if the app's
   * `invalidates` does, which is early enough for a transaction to be rolled back.
   */
  beforeHooks(payload: unknown): void {
    // A web `Response` has not yet given the reply its status and headers.
    const response = isWebResponse(payload) ? payload : undefined
    const status = response?.status ?? this.#reply.statusCode
    const willCommit = this.#plan.commitsOnAnyStatus && !this.#hasErrorFired
    if (status < 400 || willCommit) this.#collectTags(response)
  }

  /** Purges after the route's `onSend` hooks. Returns a promise if the response has to wait. */
  afterHooks(): Promise<void> | undefined {
    if (!this.#tags) return undefined
    this.#isPurged = true
    return this.#plan.purge(this.#tags)
  }

  /** Purges after the `onError` hooks, because the error's response may never pass `onSend`. */
  afterError(): Promise<void> | undefined {
    this.#hasErrorFired = true
    // The handler succeeded, and then the serializer or a hook failed.
    if (this.#handlerState === 'responded' && this.#reply.statusCode < 400) this.#collectTagsOrLog()
    return this.afterHooks()
  }

  /** No hook comes between the handler and the scope's own hooks, which may fail. */
  #watchSend(): void {
    const reply = this.#reply
    beforeSend(reply, (payload) => {
      const isError = payload instanceof Error
      if (this.#handlerState === 'pending') this.#handlerState = isError ? 'failed' : 'responded'
      // A handler in callback style has finished its write after the timeout's 503.
      else if (!isError && reply.sent && hasTimedOut(reply)) this.#purgeInBackground()
    })
  }

  /** Purges for a handler whose result will not reach the `onSend` hooks. */
  readonly #onReturn = (value: unknown): unknown => {
    const reply = this.#reply
    // A hijacked reply passes no hook, and Fastify sends no empty one to a client that has left.
    const skipsHooks =
      this.#handlerState === 'pending' &&
      (reply.sent || (value === undefined && hasClientLeft(reply)))
    // A handler that outlives its timeout still makes its write, after the 503.
    if ((skipsHooks && reply.statusCode < 400) || hasTimedOut(reply)) this.#purgeInBackground()
    return value
  }

  readonly #onThrow = (error: unknown): never => {
    if (this.#handlerState === 'pending') this.#handlerState = 'failed'
    throw error
  }

  /** Purges for a response that was written to `reply.raw`, or whose hooks were cut short. */
  readonly #onResponseEnd = (): void => {
    const { sent, statusCode } = this.#reply
    if (this.#isPurged || !sent || !(this.#tags || statusCode < 400)) return
    this.#purgeInBackground()
    this.#isPurged = true
  }

  #purgeInBackground(): void {
    this.#collectTagsOrLog()
    // A handler that has hijacked its reply may go on writing until it ends the response.
    this.#isPurged = this.#reply.raw.writableEnded
    void this.#plan.purge(this.#tags ?? [])
  }

  #collectTagsOrLog(): void {
    try {
      this.#collectTags()
    } catch (err) {
      this.#reply.log.error({ err }, 'a purge failed')
    }
  }

  #collectTags(response?: Response): void {
    const reply = this.#reply
    const { request } = reply
    const { pattern, invalidates, at } = this.#plan
    const locations = ['location', 'content-location'].flatMap((name) =>
      locationTags(request, response?.headers.get(name) ?? reply.getHeader(name)),
    )
    const isFirst = !this.#tags
    this.#paths = [...new Set([...(this.#paths ?? ownTags(request, pattern)), ...locations])]
    try {
      if (isFirst) this.#named = namedTags(tagsFor(invalidates, request), at)
    } finally {
      // The paths are purged even if the app's function throws. Without tags, they reach all keys.
      const others = this.#named.length > 0 ? this.#named : keyedTags(this.#paths)
      this.#tags = [...this.#paths, ...others]
    }
  }
}
