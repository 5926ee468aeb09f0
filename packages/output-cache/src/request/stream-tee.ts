import { finished, Readable } from 'node:stream'
import { asRecord } from '#core/internal'

export function isStream(payload: unknown): payload is Readable | ReadableStream {
  return payload instanceof ReadableStream || typeof asRecord(payload).pipe === 'function'
}

/** Passes a stream on, and keeps a copy of it up to a limit. */
export class StreamTee extends Readable {
  /**
   * Whether the source failed. `errored` does not show that once the client has closed this stream.
   */
  hasFailed = false
  readonly #source: Readable
  readonly #limit: number
  readonly #whole: Promise<Buffer | undefined>
  #chunks: Buffer[] | undefined = []
  #length = 0
  #resolve: (bytes: Buffer | undefined) => void = () => {}
  #isReadingToEnd = false

  constructor(given: Readable | ReadableStream, limit: number) {
    super()
    const source = given instanceof ReadableStream ? Readable.fromWeb(given) : given
    this.#source = source
    this.#limit = limit
    this.#whole = new Promise((resolve) => {
      this.#resolve = resolve
    })
    source.pause().on('data', (chunk: unknown) => this.#onData(chunk))
    finished(source, { writable: false }, (error) => this.#onEnd(error))
    // The source may fail before anything listens here. A later `finished()` still gets the error.
    this.on('error', () => {})
  }

  /**
   * Reads at the source's own pace, even if the client is slow or has left. Resolves to `undefined`
   * if the stream fails, exceeds the limit, or takes longer than `timeout`.
   */
  readToEnd(timeout: number): Promise<Buffer | undefined> {
    this.#isReadingToEnd = true
    this.#source.resume()
    const timer = setTimeout(() => this.abandon(), timeout).unref()
    return this.#whole.finally(() => clearTimeout(timer))
  }

  /** Drops the copy. From here on the client sets the pace. */
  abandon(): void {
    this.#chunks = undefined
    this.#isReadingToEnd = false
    this.#resolve(undefined)
    if (this.destroyed) this.#source.destroy()
  }

  override _read(): void {
    this.#source.resume()
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    if (!this.#isReadingToEnd) this.#source.destroy()
    done(error)
  }

  #onData(chunk: unknown): void {
    if (typeof chunk !== 'string' && !(chunk instanceof Uint8Array)) {
      this.#source.destroy(new TypeError('A response stream must give text or bytes'))
      return
    }
    // A source may reuse its buffer for the next chunk.
    const bytes = this.#chunks || typeof chunk === 'string' ? Buffer.from(chunk) : chunk
    this.#length += bytes.length
    if (this.#length > this.#limit) this.abandon()
    else if (Buffer.isBuffer(bytes)) this.#chunks?.push(bytes)
    if (!this.destroyed && !this.push(bytes) && !this.#isReadingToEnd) this.#source.pause()
  }

  #onEnd(error: Error | null | undefined): void {
    this.hasFailed = Boolean(error && this.#chunks)
    this.#resolve(error || !this.#chunks ? undefined : Buffer.concat(this.#chunks))
    this.#chunks = undefined
    if (error) this.destroy(error)
    else this.push(null)
  }
}

/** The tees that are being read for the store. They are abandoned when the app closes. */
export class ActiveTees {
  readonly #tees = new Set<StreamTee>()
  readonly #timeout: number
  #isClosed = false

  constructor(timeout: number) {
    this.#timeout = timeout
  }

  /** Resolves to the whole body, or to `undefined` if the copy fails or the app closes. */
  readToEnd(tee: StreamTee): Promise<Buffer | undefined> {
    const whole = tee.readToEnd(this.#timeout)
    if (this.#isClosed) tee.abandon()
    this.#tees.add(tee)
    return whole.finally(() => this.#tees.delete(tee))
  }

  close(): void {
    this.#isClosed = true
    for (const tee of this.#tees) tee.abandon()
  }
}
