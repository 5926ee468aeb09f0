import { Readable } from 'node:stream'
import type { Recording } from './recording.js'

/** Streams a recording from its start. Its chunks are copies, which the consumer may change. */
export class Reader extends Readable {
  readonly #recording: Recording
  #position = 0

  constructor(recording: Recording, autoDestroy = true) {
    super({ autoDestroy })
    this.#recording = recording
    // As with a real request, a client that leaves must not crash an app that does not listen.
    this.on('error', () => {})
  }

  override _read(): void {
    this.#recording.read(this.#position, (error, bytes) => {
      if (error) return void this.destroy(error)
      this.#position += bytes?.length ?? 0
      this.push(bytes)
    })
  }
}
