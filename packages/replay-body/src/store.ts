/**
 * Where one request's body is kept. A store answers at once or with a promise, so that a body in
 * memory pays for no promise. The buffers that it gives are its own, and must not be changed.
 */
export interface Store {
  /** Adds to the end. Nothing more is appended until a returned promise has settled. */
  append(chunk: Buffer): undefined | Promise<void>
  /** At least one byte from `position`, which lies within what has been appended. */
  read(position: number): Buffer | Promise<Buffer>
  /** All that has been appended. */
  whole(): Buffer | Promise<Buffer>
  /** Frees what the store holds. Nothing is read or appended afterwards. */
  release(): void
}

const EMPTY = Buffer.alloc(0)
const READ_BYTES = 64 * 1024

/** Keeps a body in one buffer, so that a flood of tiny chunks costs no more than its bytes. */
export class MemoryStore implements Store {
  readonly #maxBytes: number
  #buffer: Buffer = EMPTY
  #size = 0

  /** `maxBytes` only caps growth: a length that a client merely announces reserves nothing. */
  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes
  }

  append(chunk: Buffer): undefined {
    const size = this.#size + chunk.length
    if (this.#size === 0) {
      this.#buffer = chunk
    } else {
      if (size > this.#buffer.length) this.#grow(size)
      chunk.copy(this.#buffer, this.#size)
    }
    this.#size = size
  }

  read(position: number): Buffer {
    return this.#buffer.subarray(position, Math.min(this.#size, position + READ_BYTES))
  }

  whole(): Buffer {
    return this.#size === this.#buffer.length ? this.#buffer : this.#buffer.subarray(0, this.#size)
  }

  release(): void {
    this.#buffer = EMPTY
    this.#size = 0
  }

  #grow(needed: number): void {
    const grown = Buffer.allocUnsafe(Math.max(needed, Math.min(needed * 2, this.#maxBytes)))
    this.#buffer.copy(grown, 0, 0, this.#size)
    this.#buffer = grown
  }
}
