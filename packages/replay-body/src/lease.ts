import type { Readable } from 'node:stream'
import type { FastifyReply } from 'fastify'
import { isThenable } from '#core/internal'
import type { Settings } from './options.js'
import { carrierOf, whenAnswered } from './response-end.js'
import { isHttp1, type Source } from './source.js'

/**
 * For how many seconds after the response a file that nobody touches is kept. Some ends never
 * show: that of an abandoned stream, of a hook that throws, of a handler that hangs.
 */
const PATIENCE = { handler: 600, work: 30, stragglers: 1 }

/**
 * Decides when one request's temporary file goes: never before the response has ended, and at once
 * when the handler, the readers and the `onResponse` hooks are known to be done too.
 */
export class Lease {
  readonly #source: Source
  readonly #settings: Settings
  readonly #release: () => Promise<void> | undefined
  readonly #readers = new Set<Readable | symbol>()
  #state: 'unused' | 'declined' | 'held' | 'over' = 'unused'
  #reply: FastifyReply | undefined
  #responseEnded = false
  #handler: 'unknown' | 'running' | 'done' = 'unknown'
  #awaitsReply = false
  #hooks: 'unknown' | 'running' | 'done' = 'unknown'
  #idleSeconds = 0
  #timer: NodeJS.Timeout | undefined

  constructor(source: Source, settings: Settings, release: () => Promise<void> | undefined) {
    this.#source = source
    this.#settings = settings
    this.#release = release
    if (isHttp1(source)) whenAnswered(source, this.#onResponseEnd)
  }

  /** Whether the body may move to a file. It may not if nothing would tell when to close that. */
  begin(): boolean {
    const carrier = carrierOf(this.#source)
    if (this.#state !== 'unused' || !(carrier || this.#reply || this.#settings.keeps)) return false
    this.#state = 'held'
    this.#settings.leases.add(this)
    const hasEnded = this.#responseEnded || carrier?.destroyed || carrier?.writableFinished
    if (hasEnded) this.#onResponseEnd()
    else carrier?.on('finish', this.#onResponseEnd).on('close', this.#onResponseEnd)
    return true
  }

  /** Keeps a body in memory if it is still there. */
  decline(): void {
    if (this.#state === 'unused') this.#state = 'declined'
  }

  renew(): void {
    this.#idleSeconds = 0
  }

  /** Counts a stream, or a read of the whole body, as open until the returned function is called. */
  open(reader: Readable | symbol = Symbol('whole')): () => void {
    this.#readers.add(reader)
    return () => {
      if (this.#readers.delete(reader)) this.#review()
    }
  }

  watch(reply: FastifyReply): void {
    this.#reply = reply
    reply.raw.once('close', this.#onResponseEnd).once('finish', () => {
      if (this.#settings.keeps && this.#hooks === 'unknown') this.#hooks = 'running'
    })
  }

  /** Runs the handler, and notes when it is done. */
  follow(reply: FastifyReply, handler: () => unknown): unknown {
    this.#handler = 'done'
    this.#noteWaits(reply)
    const result = handler()
    // It answers from a callback, so only its answer shows that it is done.
    if (result === undefined || result === reply) this.#handler = 'unknown'
    if (result === reply || !isThenable(result)) return result
    this.#handler = 'running'
    return Promise.resolve(result).finally(() => {
      this.#handler = 'done'
      this.#review()
    })
  }

  hooksDone(reply: FastifyReply): void {
    this.#reply = reply
    this.#hooks = 'done'
    this.#onResponseEnd()
  }

  /** Closes the file now. Whoever reads afterwards gets an error. */
  async end(): Promise<void> {
    if (this.#state === 'over') return
    this.#state = 'over'
    clearInterval(this.#timer)
    carrierOf(this.#source)?.off('finish', this.#onResponseEnd).off('close', this.#onResponseEnd)
    await this.#release()
    this.#settings.leases.delete(this)
  }

  /** A handler that returns `reply` from an async function never settles if the client leaves. */
  #noteWaits(reply: FastifyReply): void {
    const { then } = reply
    // biome-ignore lint/suspicious/noThenProperty: a reply is a thenable already
    reply.then = (fulfilled, rejected) => {
      this.#awaitsReply = true
      const resume = (): void => {
        this.#awaitsReply = false
        fulfilled()
      }
      then.call(reply, resume, rejected)
    }
  }

  readonly #onResponseEnd = (): void => {
    this.#responseEnded = true
    if (this.#state !== 'held') return
    this.#timer ??= setInterval(this.#tick, 1000).unref()
    this.#review()
  }

  readonly #tick = (): void => {
    if (++this.#idleSeconds > this.#patience()) void this.end()
  }

  #review(): void {
    this.renew()
    if (this.#state !== 'held' || !this.#isDone()) return
    // A turn later, because whoever finished one read may be about to start the next.
    setImmediate(() => {
      if (this.#isDone()) void this.end()
    })
  }

  #isDone(): boolean {
    const isInUse = this.#hooks !== 'done' || this.#readers.size > 0 || this.#handler === 'running'
    if (isInUse) return false
    // Others may still be reading `request.raw`, as a proxy does whose upstream answered early.
    return !this.#isUnanswered() && !(this.#reply && hasConsumer(this.#reply.request.raw))
  }

  #patience(): number {
    if (this.#handler === 'running' && !this.#awaitsReply) return PATIENCE.handler
    const isRead = [...this.#readers].some((one) => typeof one === 'symbol' || hasConsumer(one))
    const isBusy = isRead || this.#hooks === 'running' || this.#isUnanswered()
    return isBusy ? PATIENCE.work : PATIENCE.stragglers
  }

  /** Whether the client has left while a hook or a callback is still working on its answer. */
  #isUnanswered(): boolean {
    const reply = this.#reply
    return this.#handler !== 'done' && reply !== undefined && !reply.sent && !reply.raw.headersSent
  }
}

function hasConsumer(stream: Readable): boolean {
  if (stream.readableEnded || stream.destroyed) return false
  return stream.listenerCount('data') + stream.listenerCount('readable') > 0
}
