/**
 * Where one request's body is kept. A store answers at once or with a promise, so that a body in
 * memory pays for no promise.
 */
export interface Store {
  /** Whether the buffer from `whole` is the store's own, and so must not be changed. */
  readonly sharesWhole: boolean
  /** Adds to the end. Nothing more is appended until a returned promise has settled. */
  append(chunk: Buffer): undefined | Promise<void>
  /** A copy of at least one byte from `position`. All up to `end` has been appended. */
  read(position: number, end: number): Buffer | Promise<Buffer>
  /** All that has been appended. */
  whole(): Buffer | Promise<Buffer>
  /** Frees what the store holds. Nothing is read or appended afterwards. */
  release(): undefined | Promise<void>
}

const EMPTY = Buffer.alloc(0)

/** The most that one read gives. */
export const READ_BYTES = 64 * 1024

/** Keeps a body in one buffer, so that a flood of tiny chunks costs no more than its bytes. */
export class MemoryStore implements Store {
  readonly sharesWhole = true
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

  read(position: number, end: number): Buffer {
    return Buffer.from(this.#buffer.subarray(position, Math.min(end, position + READ_BYTES)))
  }

  whole(): Buffer {
    return this.#size === this.#buffer.length ? this.#buffer : this.#buffer.subarray(0, this.#size)
  }

  release(): undefined {
    this.#buffer = EMPTY
    this.#size = 0
  }

  #grow(needed: number): void {
    const grown = Buffer.allocUnsafe(Math.max(needed, Math.min(needed * 2, this.#maxBytes)))
    this.#buffer.copy(grown, 0, 0, this.#size)
    this.#buffer = grown
  }
}
