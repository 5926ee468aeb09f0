import type { Socket } from 'node:net'
import type { FastifyRequest } from 'fastify'
import { isHttp1, type RawRequest } from '#core/temp-files'
import { BodyConsumed, incomplete, ReplayTooLate, routeError, tooLarge } from '../errors.js'
import { bodyReadByHost, declaredLength, isAborted, isConsumed } from '../raw-request.js'
import type { Store } from '../storage/memory.js'

interface PumpOptions {
  /** The largest body to accept, in bytes. */
  limit: number
  /** Replaces `request.raw` with a stream that reads from the store. It is called at most once. */
  replaceRaw(): void
  /** Called once if the pump fails. Nothing is read from the store afterwards. */
  onFailure(): void
}

/**
 * Copies a body from the raw request into a store. Once started, it reads to the end as fast as the
 * store allows, so a reader that stops early cannot stall the connection.
 *
 * ```text
 *        start()             all bytes are stored
 * idle ──────────▶ reading ────────────────────────▶ complete
 *                   │   ▲
 *     a chunk goes  │   │  the write
 *      to the file  ▼   │  has finished
 *                  writing
 *
 * any state ── fail() ──▶ failed
 * ```
 *
 * It fails if the body is too large, is cut short or cannot be stored, and when the temporary file
 * is closed. An empty HTTP/1 body starts as `complete`, and one with a `Content-Length` above the
 * limit starts as `failed`.
 *
 * Fastify's parser must still receive the whole body. Usually `proxyRequest` sees to that. If no
 * reader has asked for the proxy, an HTTP/1 body is pushed back into the raw request instead.
 */
export class BodyPump {
  readonly #request: FastifyRequest
  readonly #raw: RawRequest
  readonly #declaredLength: number | undefined
  readonly #store: Store
  readonly #options: PumpOptions
  #state: 'idle' | 'reading' | 'writing' | 'complete' | 'failed' = 'idle'
  #failure: Error | undefined
  #size = 0
  #waiting: (() => void)[] | undefined
  #removeListeners: (() => void) | undefined
  /** The `readable` listener, which `#rejectSecondReader` must not take for another reader's. */
  #onReadable: (() => void) | undefined
  #hasRawEnded = false
  /** Whether `request.raw` will yield the whole body, however much the pump has read. */
  #isRawReadable = false

  constructor(request: FastifyRequest, store: Store, options: PumpOptions) {
    const { raw } = request
    const length = declaredLength(raw)
    this.#request = request
    this.#raw = raw
    this.#declaredLength = length
    this.#store = store
    this.#options = options
    if (length === 0 && isHttp1(raw)) {
      this.#state = 'complete'
      this.#isRawReadable = true
    } else if (length !== undefined && length > options.limit) {
      this.#state = 'failed'
      this.#failure = tooLarge(options.limit, raw.httpVersionMajor)
    }
  }

  /** How many bytes can be read from the store. */
  get size(): number {
    return this.#size
  }

  get isIdle(): boolean {
    return this.#state === 'idle'
  }

  get isComplete(): boolean {
    return this.#state === 'complete'
  }

  get failure(): Error | undefined {
    return this.#failure
  }

  start(): void {
    if (this.#state !== 'idle') return
    this.#state = 'reading'
    const body = bodyReadByHost(this.#raw)
    if (body) this.#storeHostBody(body)
    // By then a small body has usually arrived, and can be read without adding any listener.
    else if (!this.#isRawReadable && isHttp1(this.#raw)) setImmediate(() => this.#beginReading())
    else this.#beginReading()
  }

  /** Calls `listener` once, when more bytes are stored or the pump completes or fails. */
  onceProgress(listener: () => void): void {
    if (this.#waiting) this.#waiting.push(listener)
    else this.#waiting = [listener]
  }

  /** Makes `request.raw` read from the store, so that Fastify can continue while the pump runs. */
  proxyRequest(): void {
    if (this.#isRawReadable) return
    this.#isRawReadable = true
    this.#options.replaceRaw()
    this.#raw.on('error', ignore)
    this.#raw.on('newListener', (event, listener) => this.#rejectSecondReader(event, listener))
  }

  fail(error: Error): void {
    if (this.#failure) return
    this.#failure = error
    this.#stop('failed')
    this.#options.onFailure()
    this.proxyRequest()
    // Unread bytes would block the connection if the app responds without closing it.
    this.#raw.resume()
    this.#notifyReaders()
  }

  /** The host may have decompressed the body, so its length is not compared with the header. */
  #storeHostBody(body: Buffer): void {
    this.#append(body)
    if (this.#failure) return
    this.#stop('complete')
    this.proxyRequest()
  }

  #beginReading(): void {
    const raw = this.#raw
    if (isAborted(raw)) {
      this.fail(incomplete())
    } else if (raw.destroyed || isConsumed(raw)) {
      // Node discards a body that is still unread when the response is sent.
      this.fail(routeError(ReplayTooLate, this.#request))
    } else {
      if (!this.#isRawReadable && isHttp1(raw) && raw.complete) this.#drain()
      if (this.#state === 'reading' || this.#state === 'writing') this.#addListeners()
    }
  }

  #addListeners(): void {
    const raw = this.#raw
    const onReadable = (): void => this.#drain()
    const onEnd = (): void => {
      this.#hasRawEnded = true
      this.#drain()
    }
    const onInterrupted = (): void => {
      if (!this.#hasRawEnded) this.fail(incomplete())
    }
    const onSocketClose = (): void => {
      // A body that has arrived in full may still be waiting for the disk.
      if (!raw.complete) onInterrupted()
    }

    this.#onReadable = onReadable
    raw.on('readable', onReadable).on('end', onEnd).on('error', onInterrupted)
    // An HTTP/2 request always emits `end`, and may emit `close` before it.
    if (raw.httpVersionMajor === 1) raw.on('close', onInterrupted)
    // Once the response is sent, Node does not tell the request that its client has disconnected.
    const socket: Socket | undefined =
      this.#isRawReadable && isHttp1(raw) && !raw.complete ? raw.socket : undefined
    socket?.on('close', onSocketClose)

    this.#removeListeners = () => {
      raw.off('readable', onReadable).off('end', onEnd)
      raw.off('error', onInterrupted).off('close', onInterrupted)
      socket?.off('close', onSocketClose)
    }
  }

  /** Stores all that the raw request has buffered, or stops at the first asynchronous write. */
  #drain(): void {
    while (this.#state === 'reading') {
      const chunk: Buffer | null = this.#raw.read()
      if (chunk === null) break
      this.#append(chunk)
    }
    if (this.#state === 'reading') {
      if (this.#hasRawEnded) this.#finish()
      else if (!this.#isRawReadable) this.#unshiftIfComplete()
    }
    this.#notifyReaders()
  }

  #append(chunk: Buffer): void {
    const { limit } = this.#options
    if (this.#size + chunk.length > limit) {
      this.fail(tooLarge(limit, this.#raw.httpVersionMajor))
      return
    }
    const writing = this.#store.append(chunk)
    if (!writing) {
      this.#size += chunk.length
      return
    }
    this.proxyRequest()
    this.#state = 'writing'
    writing.then(
      () => {
        if (this.#state !== 'writing') return
        this.#state = 'reading'
        this.#size += chunk.length
        this.#drain()
      },
      (error) => this.fail(error),
    )
  }

  /**
   * Pushes a complete body back into the raw request before that emits `end`, so that no proxy is
   * needed. Only an HTTP/1 request tells ahead of `end` that its body is complete.
   */
  #unshiftIfComplete(): void {
    const raw = this.#raw
    if (!isHttp1(raw) || !raw.complete || this.#size === 0 || !this.#hasDeclaredLength()) return
    // This is a buffer and not a promise, because the first write to a file installs the proxy.
    const body = this.#store.readAll()
    this.#stop('complete')
    this.#isRawReadable = true
    raw.unshift(body)
  }

  #finish(): void {
    if (isAborted(this.#raw) || !this.#hasDeclaredLength()) {
      this.fail(incomplete())
    } else {
      this.#stop('complete')
      this.proxyRequest()
    }
  }

  #hasDeclaredLength(): boolean {
    return this.#declaredLength === undefined || this.#size === this.#declaredLength
  }

  #stop(state: 'complete' | 'failed'): void {
    this.#state = state
    this.#removeListeners?.()
  }

  #notifyReaders(): void {
    const waiting = this.#waiting
    if (!waiting) return
    this.#waiting = undefined
    for (const listener of waiting) listener()
  }

  /**
   * After `onRequest`, Fastify keeps the original request for its parser. If the proxy was installed
   * later than that, the parser would hang or miss bytes, so it gets an error when it starts to read.
   */
  #rejectSecondReader(event: string | symbol, listener: unknown): void {
    if ((event !== 'data' && event !== 'readable') || listener === this.#onReadable) return
    const error = routeError(BodyConsumed, this.#request)
    process.nextTick(() => {
      if (this.#state !== 'complete') this.fail(error)
      this.#raw.emit('error', error)
    })
  }
}

function ignore(): void {}
