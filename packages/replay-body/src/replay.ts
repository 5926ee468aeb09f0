import type { Readable } from 'node:stream'
import type { FastifyRequest } from 'fastify'
import { decodeText, parseJson } from './decoding.js'
import type { Settings } from './options.js'
import { Reader } from './reader.js'
import type { Recording } from './recording.js'
import { consumed, recordingOf } from './recordings.js'

/**
 * A request's body as it was sent, so before any `Content-Encoding` is undone. Every method may be
 * called any number of times, also concurrently.
 *
 * A body past the limit fails with a 413 problem, and one cut short with a 400 problem. On a route
 * without `config.replayBody` the first read must come in `onRequest`.
 */
export interface BodyReplay {
  /** The exact bytes, in a buffer that is the caller's to change. */
  bytes(): Promise<Buffer>
  /**
   * The text, decoded by its byte-order mark, else the charset of `Content-Type`, else as UTF-8.
   * Undecodable bytes are a 400 problem, and an unknown charset is a 415.
   */
  text(): Promise<string>
  /**
   * The text parsed as JSON, under the server's `onProtoPoisoning` and `onConstructorPoisoning`.
   * Anything else is a 400 problem.
   */
  json(): Promise<unknown>
  /**
   * The exact bytes from the start, as they arrive. Once the request is over, a stream over a body
   * above `memoryLimit` fails if it has no consumer for 1 second, or its consumer stalls for 30.
   */
  stream(): Readable
}

export class Replay implements BodyReplay {
  readonly #request: FastifyRequest
  readonly #scope: Settings | undefined

  constructor(request: FastifyRequest, scope: Settings | undefined) {
    this.#request = request
    this.#scope = scope
  }

  async bytes(): Promise<Buffer> {
    const body = await this.#whole()
    return this.#recording().sharesWhole ? Buffer.from(body) : body
  }

  async text(): Promise<string> {
    return decodeText(await this.#whole(), this.#request.headers['content-type'])
  }

  async json(): Promise<unknown> {
    return parseJson(await this.text(), this.#request.server.initialConfig)
  }

  stream(): Readable {
    const recording = this.#open((error) => reader.destroy(error))
    const reader: Reader = new Reader(recording)
    if (recording.lease) reader.once('close', recording.lease.open(reader))
    return reader
  }

  #whole(): Promise<Buffer> {
    return new Promise((resolve, reject) => {
      this.#open(reject).whole((error, body) => (error ? reject(error) : resolve(body)))
    })
  }

  #open(refuse: (error: Error) => void): Recording {
    const recording = this.#recording()
    recording.admit(refuse)
    recording.standIn()
    return recording
  }

  #recording(): Recording {
    const recording = recordingOf(this.#request, undefined, this.#scope)
    if (!recording) throw consumed(this.#request)
    return recording
  }
}
