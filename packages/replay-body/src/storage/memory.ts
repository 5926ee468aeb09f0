/**
 * Where one request's body is kept. Its methods return promises only when they must wait, so
 * a body in memory is read and written synchronously.
 */
export interface Store {
  /** Whether `readAll` returns the store's own buffer, which must not be changed. */
  readonly sharesBuffer: boolean
  /** Appends a chunk. If it returns a promise, the caller must wait before it appends another. */
  append(chunk: Buffer): undefined | Promise<void>
  /** Returns a copy of one or more bytes from `position`. `end` is the number of bytes stored. */
  read(position: number, end: number): Buffer | Promise<Buffer>
  /** Returns all the bytes that have been appended. */
  readAll(): Buffer | Promise<Buffer>
  /** Frees what the store holds. Nothing is read or appended afterwards. */
  release(): undefined | Promise<void>
}

const EMPTY = Buffer.alloc(0)

/** The most bytes that one `read` returns. */
export const READ_BYTES = 64 * 1024

/** Keeps a body in one buffer, so that many tiny chunks use no more memory than one large one. */
export class MemoryStore implements Store {
  readonly sharesBuffer = true
  readonly #maxBytes: number
  #buffer: Buffer = EMPTY
  #size = 0

  /** `maxBytes` only caps the buffer's growth. A client cannot reserve memory with a header. */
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

  readAll(): Buffer {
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
