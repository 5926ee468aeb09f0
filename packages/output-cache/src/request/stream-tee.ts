import { finished, Readable } from 'node:stream'
import { asRecord } from '#core/internal'

export function isStream(payload: unknown): payload is Readable | ReadableStream {
  return payload instanceof ReadableStream || typeof asRecord(payload).pipe === 'function'
}

/** Passes a stream on, and keeps a copy of it up to a limit. */
export class StreamCopy extends Readable {
  /** The source broke off. `errored` does not tell, once the client has closed this stream. */
  hasFailed = false
  readonly #source: Readable
  readonly #limit: number
  readonly #whole: Promise<Buffer | undefined>
  #chunks: Buffer[] | undefined = []
  #length = 0
  #settle: (bytes: Buffer | undefined) => void = () => {}
  #isWanted = false

  constructor(given: Readable | ReadableStream, limit: number) {
    super()
    const source = given instanceof ReadableStream ? Readable.fromWeb(given) : given
    this.#source = source
    this.#limit = limit
    this.#whole = new Promise((resolve) => {
      this.#settle = resolve
    })
    source.pause().on('data', (chunk: unknown) => this.#take(chunk))
    finished(source, { writable: false }, (error) => this.#end(error))
    // The source may fail before anyone listens here. Whoever comes later is still told.
    this.on('error', () => {})
  }

  /**
   * Reads on at the source's own pace, whether or not the client keeps up or stays. Gives
   * `undefined` if the stream fails, passes the limit, or takes longer than `timeout`.
   */
  whole(timeout: number): Promise<Buffer | undefined> {
    this.#isWanted = true
    this.#source.resume()
    const timer = setTimeout(() => this.abandon(), timeout).unref()
    return this.#whole.finally(() => clearTimeout(timer))
  }

  /** Drops the copy. From here on the client sets the pace. */
  abandon(): void {
    this.#chunks = undefined
    this.#isWanted = false
    this.#settle(undefined)
    if (this.destroyed) this.#source.destroy()
  }

  override _read(): void {
    this.#source.resume()
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    if (!this.#isWanted) this.#source.destroy()
    done(error)
  }

  #take(chunk: unknown): void {
    if (typeof chunk !== 'string' && !(chunk instanceof Uint8Array)) {
      this.#source.destroy(new TypeError('A response stream must give text or bytes'))
      return
    }
    // A source may reuse its buffer for the next chunk.
    const bytes = this.#chunks || typeof chunk === 'string' ? Buffer.from(chunk) : chunk
    this.#length += bytes.length
    if (this.#length > this.#limit) this.abandon()
    else if (Buffer.isBuffer(bytes)) this.#chunks?.push(bytes)
    if (!this.destroyed && !this.push(bytes) && !this.#isWanted) this.#source.pause()
  }

  #end(error: Error | null | undefined): void {
    this.hasFailed = Boolean(error && this.#chunks)
    this.#settle(error || !this.#chunks ? undefined : Buffer.concat(this.#chunks))
    this.#chunks = undefined
    if (error) this.destroy(error)
    else this.push(null)
  }
}
