import type { Readable } from 'node:stream'
import type { FastifyRequest } from 'fastify'
import { decodeText, parseJson } from './decoding.js'
import { BodyConsumed, routeError } from './errors.js'
import type { Settings } from './options.js'
import type { Recording } from './recording/recording.js'
import { ensureRecording } from './recording/request-state.js'
import { ReplayStream } from './recording/streams.js'

/**
 * A request's body as it was sent, before any `Content-Encoding` is decoded. Every method may be
 * called any number of times, also concurrently.
 *
 * A body past the limit fails with a 413 problem, and one cut short with a 400 problem. On a route
 * without `config.replayBody` the first read must come in `onRequest`.
 */
export interface BodyReplay {
  /** Returns the exact bytes, in a buffer that the caller may change. */
  bytes(): Promise<Buffer>
  /**
   * Returns the text. Its encoding comes from the byte-order mark, or else the charset of
   * `Content-Type`, or else is UTF-8. Invalid bytes are a 400 problem, and an unknown charset a 415.
   */
  text(): Promise<string>
  /**
   * Parses the text as JSON, with the server's `onProtoPoisoning` and `onConstructorPoisoning`.
   * Invalid JSON is a 400 problem.
   */
  json(): Promise<unknown>
  /**
   * Streams the exact bytes from the start, as they arrive. After the response, a stream of a body
   * above `memoryLimit` fails if it has no consumer for 1 second, or its consumer stalls for 30.
   */
  stream(): Readable
}

/**
 * The value of `request.replay`. Each read goes through these steps:
 *
 * 1. `ensureRecording` finds or creates the request's one `Recording`.
 * 2. A `RequestProxy` replaces `request.raw`, so that Fastify's parser becomes one more reader.
 * 3. The `BodyPump` copies the body into memory, and into a temporary file above `memoryLimit`.
 * 4. The reader takes its bytes from there, and `TempFileLifetime` closes the file after the last.
 */
export class Replay implements BodyReplay {
  readonly #request: FastifyRequest
  readonly #scopeSettings: Settings | undefined

  constructor(request: FastifyRequest, scopeSettings: Settings | undefined) {
    this.#request = request
    this.#scopeSettings = scopeSettings
  }

  async bytes(): Promise<Buffer> {
    const body = await this.#readAll()
    return this.#recording().sharesBuffer ? Buffer.from(body) : body
  }

  async text(): Promise<string> {
    return decodeText(await this.#readAll(), this.#request.headers['content-type'])
  }

  async json(): Promise<unknown> {
    return parseJson(await this.text(), this.#request.server.initialConfig)
  }

  stream(): Readable {
    const recording = this.#beginRead((error) => stream.destroy(error))
    const stream: ReplayStream = new ReplayStream(recording)
    if (recording.fileLifetime) stream.once('close', recording.fileLifetime.addReader(stream))
    return stream
  }

  #readAll(): Promise<Buffer> {
    return new Promise((resolve, reject) => {
      this.#beginRead(reject).readAll((error, body) => (error ? reject(error) : resolve(body)))
    })
  }

  #beginRead(reject: (error: Error) => void): Recording {
    const recording = this.#recording()
    recording.rejectIfTooLate(reject)
    recording.proxyRequest()
    return recording
  }

  #recording(): Recording {
    const recording = ensureRecording(this.#request, undefined, this.#scopeSettings)
    if (!recording) throw routeError(BodyConsumed, this.#request)
    return recording
  }
}
