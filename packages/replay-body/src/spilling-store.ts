import type { FileHandle } from 'node:fs/promises'
import type { FastifyBaseLogger } from 'fastify'
import { notStored } from './errors.js'
import type { Lease } from './lease.js'
import type { Settings } from './options.js'
import { MemoryStore, READ_BYTES, type Store } from './store.js'
import { openNameless, readAt, writeAt } from './temp-file.js'

/** Keeps a body in memory up to `memoryLimit`, and all of a larger one in a temporary file. */
export class SpillingStore implements Store {
  readonly #settings: Settings
  readonly #lease: Lease
  readonly #log: FastifyBaseLogger
  readonly #memory: MemoryStore
  #opening: Promise<FileHandle> | undefined
  /** Set once the file has all that the memory had. */
  #file: FileHandle | undefined
  #size = 0
  #released = false

  constructor(maxBytes: number, settings: Settings, lease: Lease, log: FastifyBaseLogger) {
    this.#settings = settings
    this.#lease = lease
    this.#log = log
    this.#memory = new MemoryStore(maxBytes)
  }

  get sharesWhole(): boolean {
    return !this.#file
  }

  append(chunk: Buffer): undefined | Promise<void> {
    const position = this.#size
    this.#size += chunk.length
    if (this.#file) return this.#use(writeAt(this.#file, position, chunk))
    if (this.#size > this.#settings.memoryLimit && this.#lease.begin()) {
      return this.#use(this.#spill(position, chunk))
    }
    return this.#memory.append(chunk)
  }

  read(position: number, end: number): Buffer | Promise<Buffer> {
    if (!this.#file) return this.#memory.read(position, end)
    return this.#use(readAt(this.#file, position, Math.min(end - position, READ_BYTES)))
  }

  whole(): Buffer | Promise<Buffer> {
    return this.#file ? this.#use(readAt(this.#file, 0, this.#size)) : this.#memory.whole()
  }

  async release(): Promise<void> {
    this.#released = true
    this.#memory.release()
    // A file that did not open has been reported, and `close` frees a descriptor even if it fails.
    await this.#opening?.then((file) => file.close()).catch(() => {})
  }

  async #spill(position: number, chunk: Buffer): Promise<void> {
    this.#opening = openNameless(this.#settings.tempDir)
    const file = await this.#opening
    await writeAt(file, 0, this.#memory.whole())
    await writeAt(file, position, chunk)
    this.#file = file
    this.#memory.release()
  }

  /** The cause names the server's paths, so it goes to the log and not to the client. */
  #use<T>(operation: Promise<T>): Promise<T> {
    this.#lease.renew()
    return operation.catch((err: unknown) => {
      const { tempDir } = this.#settings
      if (!this.#released) this.#log.error({ err, tempDir }, 'cannot keep the request body on disk')
      throw notStored()
    })
  }
}
