import { incomplete } from './errors.js'
import { Reader } from './reader.js'
import type { Recording } from './recording.js'
import { isHttp1, type Source } from './source.js'

/** What HTTP/1 and HTTP/2 requests have besides being streams. */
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
 * Takes the place of `request.raw`, with the body unread. A `preParsing` payload would not do,
 * because plugins such as `@fastify/multipart` read `request.raw` itself.
 */
export class StandIn extends Reader {
  readonly #source: Source

  static {
    for (const name of FORWARDED) {
      Object.defineProperty(StandIn.prototype, name, {
        get(this: StandIn): unknown {
          return Reflect.get(this.#source, name)
        },
        set(this: StandIn, value: unknown): void {
          Reflect.set(this.#source, name, value)
        },
      })
    }
  }

  constructor(recording: Recording, source: Source) {
    // `request.signal` aborts on `close`. Only on HTTP/1 does that follow from reading the body.
    const closesAtEnd = isHttp1(source)
    super(recording, closesAtEnd)
    this.#source = source
    this.#copyAdditions()
    source.on('aborted', () => {
      this.emit('aborted')
      // Any later, an HTTP/2 response has finished and `request.signal` no longer listens.
      this.destroy(incomplete())
    })
    source.on('close', () => {
      if (source.aborted) this.destroy(incomplete())
      else if (!closesAtEnd && !this.destroyed) this.emit('close')
    })
  }

  setTimeout(milliseconds: number, callback?: () => void): this {
    this.#source.once('timeout', () => this.emit('timeout'))
    this.#source.setTimeout(milliseconds, callback)
    return this
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    // A bare `destroy()` is the app dropping its client. A consumer that stops early gives an error.
    if (!error && !this.readableEnded) this.#source.destroy()
    done(error)
  }

  /** Carries over what Fastify and middleware have put on the request, such as `originalUrl`. */
  #copyAdditions(): void {
    for (const key of Reflect.ownKeys(this.#source)) {
      if (key in this || (typeof key === 'string' && key.startsWith('_'))) continue
      Reflect.set(this, key, Reflect.get(this.#source, key))
    }
  }
}
