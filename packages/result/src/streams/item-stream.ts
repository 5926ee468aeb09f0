import { Readable } from 'node:stream'
import { setImmediate as nextTurn } from 'node:timers/promises'
import type { FastifyReply } from 'fastify'
import { asRecord, isThenable, routeName, toError } from '#core/internal'
import { closeOnDisconnect } from '../send/disconnects.js'
import { warnIfUndeclared } from '../send/undeclared-status.js'
import { type OpenStreams, openStreamsIn } from './closing.js'
import { breakResponse, hasClientLeft } from './connection.js'
import { type ItemReader, readerOf, releaseUnread } from './source.js'
import type { Format, Source } from './types.js'

/** Items that are ready in one turn of the event loop are joined, up to this many characters. */
const BATCH_LENGTH = 16 * 1024

/** The body of `events` and `jsonLines`. It starts its source when it is first read. */
export class ItemStream extends Readable {
  readonly #reply: FastifyReply
  readonly #source: Source<unknown>
  readonly #format: Format
  readonly #open: OpenStreams | undefined
  readonly #controller = new AbortController()
  #hasStarted = false
  /** It is set while the source has started and has not ended. */
  #reader: ItemReader | undefined
  #heartbeat: NodeJS.Timeout | undefined
  #batch = ''
  #isFull = false
  #onRoom: (() => void) | undefined

  constructor(reply: FastifyReply, source: Source<unknown>, format: Format) {
    super()
    this.#reply = reply
    this.#source = source
    this.#format = format
    this.#open = openStreamsIn(reply.server)
    this.#open?.streams.add(this)
    closeOnDisconnect(reply)
    // This also covers an error that is sent in place of the stream.
    reply.raw.once('close', () => this.#onResponseClosed())
    if (reply.sent || hasClientLeft(reply)) this.#onResponseClosed()
    else if (this.#open?.isClosing) this.interrupt(new Error('The server is closing'))
  }

  setHeaders(): void {
    const reply = this.#reply
    warnIfUndeclared(reply, {})
    reply.removeHeader('content-length').headers({
      'content-type': this.#format.contentType,
      // A cache, or a proxy that compresses, would hold items back. nginx has a header of its own.
      'cache-control': 'no-store, no-transform',
      'x-accel-buffering': 'no',
    })
    // Fastify pipes once the hooks have run. Node would keep the headers until the first item.
    reply.raw.once('pipe', () => {
      if (!hasClientLeft(reply)) reply.raw.flushHeaders()
    })
  }

  /** Ends the source, and breaks the response. */
  interrupt(reason: Error): void {
    this.#stop()
    breakResponse(this.#reply, reason)
  }

  override _read(): void {
    this.#isFull = false
    this.#onRoom?.()
    if (this.#hasStarted || this.#isStopped()) return
    this.#hasStarted = true
    this.#sendItems().catch((error) => this.#fail(error))
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.#stop()
    done(error)
  }

  async #sendItems(): Promise<void> {
    this.#startHeartbeat()
    const encode = this.#format.encoderFor(this.#reply)
    const source = this.#source
    const items = typeof source === 'function' ? await source(this.#controller.signal) : source
    const reader = readerOf(this.#reply, items)
    this.#reader = reader
    while (!this.#isStopped()) {
      const { done, value } = await reader.next()
      const item = isThenable(value) ? await value : value
      if (this.#isStopped()) break
      if (done) return this.#finish()
      if (this.#batch === '') setImmediate(() => this.#flush())
      this.#batch += encode(item)
      // A source that never waits would otherwise keep every other request waiting.
      if (this.#batch.length >= BATCH_LENGTH) await nextTurn()
      if (this.#isFull && !this.#isStopped()) await this.#room()
    }
    this.#closeReader()
  }

  #room(): Promise<void> {
    return new Promise((resolve) => {
      this.#onRoom = resolve
    })
  }

  #startHeartbeat(): void {
    const { heartbeat } = this.#format
    if (!heartbeat) return
    this.#heartbeat = setInterval(() => {
      if (!this.#isFull) this.#isFull = !this.push(heartbeat.text)
    }, heartbeat.interval)
  }

  #flush(): void {
    const batch = this.#batch
    this.#batch = ''
    if (batch !== '' && !this.destroyed) this.#isFull = !this.push(batch)
  }

  #finish(): void {
    this.#reader = undefined
    clearInterval(this.#heartbeat)
    this.#flush()
    this.push(null)
  }

  async #fail(thrown: unknown): Promise<void> {
    if (this.#isStopped()) return this.#logUnlessAborted(thrown)
    const error = toError(thrown)
    this.#log(error, 'failed, so its response was cut off')
    this.#flush()
    this.#stop()
    // The items before the failure are written meanwhile, as far as the client has room for them.
    await nextTurn()
    breakResponse(this.#reply, error)
  }

  #onResponseClosed(): void {
    this.#open?.streams.delete(this)
    this.#stop()
    // Fastify would log a 500 for a stream that is destroyed before it is piped.
    if (this.#hasStarted) this.destroy()
    else if (!this.destroyed) this.push(null)
  }

  #isStopped(): boolean {
    return this.#controller.signal.aborted
  }

  /** Ends the source and the heartbeat, however the response ends. */
  #stop(): void {
    if (this.#isStopped()) return
    this.#controller.abort()
    clearInterval(this.#heartbeat)
    this.#onRoom?.()
    this.#closeReader()
    if (!this.#hasStarted) {
      releaseUnread(this.#reply, this.#source).catch((error) => this.#logUnlessAborted(error))
    }
  }

  #closeReader(): void {
    this.#reader?.close().catch((error) => this.#logUnlessAborted(error))
    this.#reader = undefined
  }

  /** A source that is told to stop may do so by rejecting, which is no failure. */
  #logUnlessAborted(error: unknown): void {
    const { name, code } = asRecord(error)
    if (name === 'AbortError' || code === 'ERR_STREAM_PREMATURE_CLOSE') return
    this.#log(error, 'failed while it was being ended')
  }

  #log(err: unknown, what: string): void {
    const { log, request } = this.#reply
    log.error({ req: request, err }, `The stream of ${routeName(request.routeOptions)} ${what}`)
  }
}
