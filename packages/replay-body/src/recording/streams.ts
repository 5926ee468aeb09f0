import { Readable } from 'node:stream'
import { isHttp1, type RawRequest } from '#core/temp-files'
import { incomplete } from '../errors.js'

/** A body that can be read from any position. */
export interface ChunkSource {
  /** Calls back with a copy of the next bytes from `position`, or with `null` at the end. */
  read(position: number, callback: (error: Error | null, chunk?: Buffer | null) => void): void
}

/** Streams a body from its start. Its chunks are copies, which the consumer may change. */
export class ReplayStream extends Readable {
  readonly #source: ChunkSource
  #position = 0

  constructor(source: ChunkSource, autoDestroy = true) {
    super({ autoDestroy })
    this.#source = source
    // As with a real request, a disconnect must not crash an app that has no `error` listener.
    this.on('error', () => {})
  }

  override _read(): void {
    this.#source.read(this.#position, (error, chunk) => {
      if (error) return void this.destroy(error)
      this.#position += chunk?.length ?? 0
      this.push(chunk)
    })
  }
}

/** The properties that HTTP/1 and HTTP/2 requests have in addition to those of a stream. */
const FORWARDED = [
  'aborted',
  'authority',
  'complete',
  'connection',
  'headers',
  'headersDistinct',
  'httpVersion',
  'httpVersionMajor',
  'httpVersionMinor',
  'method',
  'rawHeaders',
  'rawTrailers',
  'scheme',
  'socket',
  'stream',
  'trailers',
  'trailersDistinct',
  'url',
]

/**
 * Replaces `request.raw`, and behaves like a request whose body is still unread. Returning a stream
 * from `preParsing` is not enough, because plugins such as `@fastify/multipart` read `request.raw`.
 */
export class RequestProxy extends ReplayStream {
  readonly #raw: RawRequest
  #restoreError: (() => void) | undefined

  static {
    for (const name of FORWARDED) {
      Object.defineProperty(RequestProxy.prototype, name, {
        get(this: RequestProxy): unknown {
          return Reflect.get(this.#raw, name)
        },
        set(this: RequestProxy, value: unknown): void {
          Reflect.set(this.#raw, name, value)
        },
      })
    }
  }

  constructor(source: ChunkSource, raw: RawRequest) {
    // `request.signal` aborts on `close`. Only an HTTP/1 request closes when its body has been read.
    const closesAtEnd = isHttp1(raw)
    super(source, closesAtEnd)
    this.#raw = raw
    this.#copyAddedProperties()
    raw.on('aborted', () => {
      this.emit('aborted')
      // By `close`, an HTTP/2 response has finished and `request.signal` has stopped listening.
      this.destroy(incomplete())
    })
    raw.on('close', () => {
      if (raw.aborted) this.destroy(incomplete())
      else if (!closesAtEnd && !this.destroyed) this.emit('close')
    })
  }

  setTimeout(milliseconds: number, callback?: () => void): this {
    this.#raw.once('timeout', () => this.emit('timeout'))
    this.#raw.setTimeout(milliseconds, callback)
    return this
  }

  /**
   * A pipeline passes this stream's error on to its destination. `@fastify/compress` takes any error
   * there for corrupt input, and overwrites it with a 400. The listener that is added here undoes
   * that, as it runs after the plugin's listener and before the parser's.
   */
  override pipe<T extends NodeJS.WritableStream>(destination: T, options?: { end?: boolean }): T {
    // Adding the only listener would hide an unhandled error.
    if (destination.listenerCount('error') > 0) {
      destination.once('error', () => this.#restoreError?.())
    }
    return super.pipe(destination, options)
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    if (error) this.#restoreError = snapshotError(error)
    // An app calls `destroy()` to drop its client. A consumer that only stops early passes an error.
    else if (!this.readableEnded) this.#raw.destroy()
    done(error)
  }

  /** Copies what Fastify and middleware have added to the request, such as `originalUrl`. */
  #copyAddedProperties(): void {
    for (const key of Reflect.ownKeys(this.#raw)) {
      if (key in this || (typeof key === 'string' && key.startsWith('_'))) continue
      Reflect.set(this, key, Reflect.get(this.#raw, key))
    }
  }
}

/** Returns a function that resets an error to its present state. */
function snapshotError(error: Error & { headers?: unknown }): () => void {
  const properties = Object.getOwnPropertyDescriptors(error)
  // On a problem these two are accessors of the prototype.
  const { message, headers } = error
  return () => {
    for (const key of Object.keys(error)) Reflect.deleteProperty(error, key)
    Object.defineProperties(error, properties)
    Reflect.set(error, 'message', message)
    if ('headers' in error) Reflect.set(error, 'headers', headers)
  }
}
