import type { Readable } from 'node:stream'
import type { FastifyRequest } from 'fastify'
import { decodeText, parseJson } from './decoding.js'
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
   * The text in the charset of `Content-Type` (default: UTF-8), without a byte-order mark.
   * Undecodable bytes are a 400 problem, and an unknown charset is a 415.
   */
  text(): Promise<string>
  /**
   * The text parsed as JSON, under the server's `onProtoPoisoning` and `onConstructorPoisoning`.
   * Anything else is a 400 problem.
   */
  json(): Promise<unknown>
  /** The exact bytes from the start, as they arrive. */
  stream(): Readable
}

export class Replay implements BodyReplay {
  readonly #request: FastifyRequest
  readonly #scopeLimit: number | undefined

  constructor(request: FastifyRequest, scopeLimit: number | undefined) {
    this.#request = request
    this.#scopeLimit = scopeLimit
  }

  async bytes(): Promise<Buffer> {
    return Buffer.from(await this.#whole())
  }

  async text(): Promise<string> {
    return decodeText(await this.#whole(), this.#request.headers['content-type'])
  }

  async json(): Promise<unknown> {
    return parseJson(await this.text(), this.#request.server.initialConfig)
  }

  stream(): Readable {
    const reader: Reader = new Reader(this.#open((error) => reader.destroy(error)))
    return reader
  }

  #whole(): Promise<Buffer> {
    return new Promise((resolve, reject) => {
      this.#open(reject).whole((error, body) => (error ? reject(error) : resolve(body)))
    })
  }

  #open(refuse: (error: Error) => void): Recording {
    const recording = recordingOf(this.#request, undefined, this.#scopeLimit)
    if (!recording) throw consumed(this.#request)
    recording.admit(refuse)
    recording.standIn()
    return recording
  }
}
