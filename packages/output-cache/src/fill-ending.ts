import type { FastifyReply } from 'fastify'
import { type Policy, weakTagOf } from '#cache-control/internal'
import type { Cache } from './cache.js'
import type { Draft } from './capture.js'
import type { StoredResponse } from './head.js'
import { isGone } from './reply-state.js'
import type { Resource } from './resource.js'
import type { StreamCopy } from './stream-copy.js'
import type { Turn } from './turn.js'

/** The ways in which a fill ends: what each does to the store, and tells the requests that wait. */
export class FillEnding {
  readonly #cache: Cache
  readonly #resource: Resource
  readonly #turn: Turn
  readonly #reply: FastifyReply

  constructor(cache: Cache, resource: Resource, turn: Turn, reply: FastifyReply) {
    this.#cache = cache
    this.#resource = resource
    this.#turn = turn
    this.#reply = reply
  }

  /** Stores a response that varies by the headers in `names`. Gives whether the store took it. */
  async store(names: readonly string[], entry: StoredResponse): Promise<boolean> {
    const turn = this.#turn
    const outcome = await this.#resource.store(names, entry)
    if (outcome === true && turn.found) {
      this.#cache.stats.stored++
      this.#cache.flights.noteShared(turn.found.key, true)
      if (turn.found.entry) await this.#resource.retire(turn.found.key, names)
    }
    // After a purge overtook this fill, one of the waiters makes the next. If the store refuses
    // that too, they stop queueing: it may be refusing for another reason.
    const deservesRetry = outcome === false && !turn.isRepeat
    turn.end(outcome === true || deservesRetry ? 'look-again' : 'go-alone')
    return outcome === true
  }

  /** Stores a streamed response once its body is whole, if that too may be stored. */
  async storeStream(
    names: readonly string[],
    entry: Omit<StoredResponse, 'body'>,
    copy: StreamCopy,
    whole: Promise<Buffer | undefined>,
    draft: Draft,
    policy: Policy | undefined,
  ): Promise<void> {
    const body = await whole
    const { status, headers } = entry.head
    // Neither says anything against the stored response, which other instances may still use.
    if (copy.hasFailed || this.#cache.isClosed) return this.giveUp()
    if (!body || draft.whyNot(body)) return this.pass(status)
    // A hit is a body in memory, which would otherwise be hashed for its tag each time.
    if (status === 200 && policy?.etag) headers.etag ??= weakTagOf(body)
    await this.store(names, { ...entry, body })
  }

  /** The resource has an answer that is not for sharing, so what is stored of it is out of date. */
  pass(status: number): void {
    const { found } = this.#turn
    if (found?.entry) void this.#cache.delete(found.key)
    if (found && status < 400) this.#cache.flights.noteShared(found.key, false)
    this.#turn.end('go-alone')
  }

  /** Leaves the store as it is. If the fill failed because its client left, a waiter takes over. */
  giveUp(): void {
    this.#turn.end(isGone(this.#reply) && !this.#reply.sent ? 'look-again' : 'go-alone')
  }
}
