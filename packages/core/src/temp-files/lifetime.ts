import { subscribe } from 'node:diagnostics_channel'
import { IncomingMessage } from 'node:http'
import type { Readable } from 'node:stream'
import type { FastifyReply } from 'fastify'
import { asRecord, isThenable } from '../unknown-values.js'
import { isHttp1, type RawRequest, transportOf } from './transport.js'

/** What a lifetime needs to know of its route. */
export interface LifetimeSettings {
  /** Whether the route has the hooks that call `attachReply`, `runHandler` and `onHooksDone`. */
  readonly isOptedIn: boolean
  /** The temporary files that `app.close()` must close. */
  readonly openFiles: Set<{ close(): Promise<void> }>
}

/** How many seconds an unused file stays open after the response, by what may still need it. */
const IDLE_TIMEOUT_S = {
  /** The handler's promise is pending. */
  handler: 600,
  /** A stream has a consumer, or a read, a hook or a callback-style handler is in progress. */
  busy: 30,
  /** Only a stream without a consumer is left, or the route has no hooks that would tell. */
  unconsumed: 1,
}

type Progress = 'unknown' | 'running' | 'done'

/**
 * Decides when one request's temporary file is closed.
 *
 * ```text
 *          tryOpen()            the response ends
 * unused ────────────▶ open ──────────────────────▶ lingering
 *    │                                                  │  all users are done,
 *    │ disable()                                        ▼  or the idle timeout passes
 *    ▼                                                closed
 * disabled
 *
 * any state ── close() ──▶ closed        (the body has failed, or the app is closing)
 * ```
 *
 * A file whose response has already ended goes straight on to `lingering`. It has these users:
 *
 * | User               | Is done when                                                        |
 * | ------------------ | ------------------------------------------------------------------- |
 * | The handler        | it returns a value, its promise settles, or its callback responds   |
 * | `onResponse` hooks | the plugin's hook runs, which is the route's last                   |
 * | Each reader        | its stream closes, or its read of the whole body calls back         |
 * | `request.raw`      | it has ended, or has no consumer                                    |
 *
 * The idle timeout covers users that never report their end: an abandoned stream, a hook that
 * throws, a handler that hangs, and every user on a route that has not opted in.
 */
export class TempFileLifetime {
  readonly #raw: RawRequest
  readonly #settings: LifetimeSettings
  readonly #release: () => Promise<void> | undefined
  /** The open streams, and one symbol for each pending read of the whole body. */
  readonly #readers = new Set<Readable | symbol>()
  #state: 'unused' | 'disabled' | 'open' | 'lingering' | 'closed' = 'unused'
  #reply: FastifyReply | undefined
  #hasResponseEnded = false
  #handler: Progress = 'unknown'
  #hooks: Progress = 'unknown'
  #isAwaitingReply = false
  #idleSeconds = 0
  #timer: NodeJS.Timeout | undefined

  constructor(
    raw: RawRequest,
    settings: LifetimeSettings,
    release: () => Promise<void> | undefined,
  ) {
    this.#raw = raw
    this.#settings = settings
    this.#release = release
    if (isHttp1(raw)) onResponseFinish(raw, this.#onResponseEnd)
  }

  /** Returns whether a file may be opened. It may not if nothing would signal the response's end. */
  tryOpen(): boolean {
    const transport = transportOf(this.#raw)
    const canSeeResponseEnd = transport || this.#reply || this.#settings.isOptedIn
    if (this.#state !== 'unused' || !canSeeResponseEnd) return false
    this.#state = 'open'
    this.#settings.openFiles.add(this)
    const hasEnded = this.#hasResponseEnded || transport?.destroyed || transport?.writableFinished
    if (hasEnded) this.#onResponseEnd()
    else transport?.on('finish', this.#onResponseEnd).on('close', this.#onResponseEnd)
    return true
  }

  /** Keeps the body in memory, unless it is in a file already. */
  disable(): void {
    if (this.#state === 'unused') this.#state = 'disabled'
  }

  resetIdleTime(): void {
    this.#idleSeconds = 0
  }

  /** Counts a stream, or a read of the whole body, as a user until the returned function is called. */
  addReader(reader: Readable | symbol = Symbol('readAll')): () => void {
    this.#readers.add(reader)
    return () => {
      if (this.#readers.delete(reader)) this.#closeIfUnused()
    }
  }

  attachReply(reply: FastifyReply): void {
    this.#reply = reply
    reply.raw.once('close', this.#onResponseEnd).once('finish', () => {
      if (this.#settings.isOptedIn && this.#hooks === 'unknown') this.#hooks = 'running'
    })
  }

  /** Runs the handler, and records when it is done. */
  runHandler(reply: FastifyReply, handler: () => unknown): unknown {
    // This stays in place if the handler throws, or returns a plain value.
    this.#handler = 'done'
    this.#detectAwaitedReply(reply)
    const result = handler()
    // Such a handler responds from a callback, so only its response shows that it is done.
    if (result === undefined || result === reply) this.#handler = 'unknown'
    if (result === reply || !isThenable(result)) return result
    this.#handler = 'running'
    return Promise.resolve(result).finally(() => {
      this.#handler = 'done'
      this.#closeIfUnused()
    })
  }

  onHooksDone(reply: FastifyReply): void {
    this.#reply = reply
    this.#hooks = 'done'
    this.#onResponseEnd()
  }

  /** Closes the file at once. Any later read fails. */
  async close(): Promise<void> {
    if (this.#state === 'closed') return
    this.#state = 'closed'
    clearInterval(this.#timer)
    transportOf(this.#raw)?.off('finish', this.#onResponseEnd).off('close', this.#onResponseEnd)
    await this.#release()
    this.#settings.openFiles.delete(this)
  }

  /**
   * An async handler that returns or awaits `reply` never settles if the client disconnects. Such
   * a handler is not doing any work, so it does not get the long idle timeout.
   */
  #detectAwaitedReply(reply: FastifyReply): void {
    const { then } = reply
    // biome-ignore lint/suspicious/noThenProperty: a reply is a thenable already
    reply.then = (fulfilled, rejected) => {
      this.#isAwaitingReply = true
      const resume = (): void => {
        this.#isAwaitingReply = false
        fulfilled()
      }
      then.call(reply, resume, rejected)
    }
  }

  readonly #onResponseEnd = (): void => {
    this.#hasResponseEnded = true
    if (this.#state === 'open') {
      this.#state = 'lingering'
      this.#timer = setInterval(() => this.#countIdleSecond(), 1000).unref()
    }
    this.#closeIfUnused()
  }

  #countIdleSecond(): void {
    if (++this.#idleSeconds > this.#idleTimeout()) void this.close()
  }

  #closeIfUnused(): void {
    this.resetIdleTime()
    if (this.#state !== 'lingering' || this.#isInUse()) return
    // The code that has just finished one read may be about to start another.
    setImmediate(() => {
      if (!this.#isInUse()) void this.close()
    })
  }

  #isInUse(): boolean {
    if (this.#hooks !== 'done' || this.#readers.size > 0 || this.#handler === 'running') return true
    if (this.#isResponsePending()) return true
    // A reverse proxy whose upstream responded early is still reading `request.raw`.
    return this.#reply !== undefined && hasConsumer(this.#reply.request.raw)
  }

  #idleTimeout(): number {
    if (this.#handler === 'running' && !this.#isAwaitingReply) return IDLE_TIMEOUT_S.handler
    const isRead = [...this.#readers].some((one) => typeof one === 'symbol' || hasConsumer(one))
    const isBusy = isRead || this.#hooks === 'running' || this.#isResponsePending()
    return isBusy ? IDLE_TIMEOUT_S.busy : IDLE_TIMEOUT_S.unconsumed
  }

  /** After a disconnect, tells whether a hook or a callback is still preparing the response. */
  #isResponsePending(): boolean {
    const reply = this.#reply
    return this.#handler !== 'done' && reply !== undefined && !reply.sent && !reply.raw.headersSent
  }
}

function hasConsumer(stream: Readable): boolean {
  if (stream.readableEnded || stream.destroyed) return false
  return stream.listenerCount('data') + stream.listenerCount('readable') > 0
}

let finishListeners: WeakMap<object, () => void> | undefined

/**
 * Calls `listener` when the response to an HTTP/1 request has been sent. A Fastify request has no
 * link to its reply, and a hook that recorded one would slow down every route. So this uses Node's
 * diagnostics channel, and subscribes only when a body first might need a file.
 */
function onResponseFinish(raw: IncomingMessage, listener: () => void): void {
  if (!finishListeners) {
    const listeners = new WeakMap<object, () => void>()
    subscribe('http.server.response.finish', (message) => {
      const { request } = asRecord(message)
      if (request instanceof IncomingMessage) listeners.get(request)?.()
    })
    finishListeners = listeners
  }
  finishListeners.set(raw, listener)
}
