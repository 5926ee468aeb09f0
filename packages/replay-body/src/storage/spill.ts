import { randomUUID } from 'node:crypto'
import { type FileHandle, open, unlink } from 'node:fs/promises'
import { join } from 'node:path'
import type { FastifyBaseLogger } from 'fastify'
import { readAt, type TempFileLifetime, writeAt } from '#core/temp-files'
import { notStored } from '../errors.js'
import type { Settings } from '../options.js'
import { MemoryStore, READ_BYTES, type Store } from './memory.js'

/** Keeps a body in memory until it exceeds `memoryLimit`, then moves it to a temporary file. */
export class SpillingStore implements Store {
  readonly #settings: Settings
  readonly #lifetime: TempFileLifetime
  readonly #log: FastifyBaseLogger
  readonly #memory: MemoryStore
  #opening: Promise<FileHandle> | undefined
  /** Set once the bytes in memory have been copied to the file. */
  #file: FileHandle | undefined
  #size = 0
  #released = false

  constructor(
    maxBytes: number,
    settings: Settings,
    lifetime: TempFileLifetime,
    log: FastifyBaseLogger,
  ) {
    this.#settings = settings
    this.#lifetime = lifetime
    this.#log = log
    this.#memory = new MemoryStore(maxBytes)
  }

  get sharesBuffer(): boolean {
    return !this.#file
  }

  append(chunk: Buffer): undefined | Promise<void> {
    const position = this.#size
    this.#size += chunk.length
    if (this.#file) return this.#track(writeAt(this.#file, position, chunk))
    if (this.#size > this.#settings.memoryLimit && this.#lifetime.tryOpen()) {
      return this.#track(this.#spill(position, chunk))
    }
    return this.#memory.append(chunk)
  }

  read(position: number, end: number): Buffer | Promise<Buffer> {
    if (!this.#file) return this.#memory.read(position, end)
    return this.#track(readAt(this.#file, position, Math.min(end - position, READ_BYTES)))
  }

  readAll(): Buffer | Promise<Buffer> {
    return this.#file ? this.#track(readAt(this.#file, 0, this.#size)) : this.#memory.readAll()
  }

  async release(): Promise<void> {
    this.#released = true
    this.#memory.release()
    // A failure to open is logged already, and `close` frees the descriptor even if it fails.
    await this.#opening?.then((file) => file.close()).catch(() => {})
  }

  async #spill(position: number, chunk: Buffer): Promise<void> {
    this.#opening = openUnlinked(this.#settings.tempDir)
    const file = await this.#opening
    await writeAt(file, 0, this.#memory.readAll())
    await writeAt(file, position, chunk)
    this.#file = file
    this.#memory.release()
  }

  /**
   * Counts a file operation as activity, and turns its failure into a 500. The cause contains the
   * server's paths, so it is logged and not sent.
   */
  #track<T>(operation: Promise<T>): Promise<T> {
    this.#lifetime.resetIdleTime()
    return operation.catch((err: unknown) => {
      const { tempDir } = this.#settings
      if (!this.#released) this.#log.error({ err, tempDir }, 'cannot keep the request body on disk')
      throw notStored()
    })
  }
}

/** Creates a private file and unlinks it at once, so that even a crash leaves nothing behind. */
async function openUnlinked(directory: string): Promise<FileHandle> {
  const path = join(directory, `okapi-body-${randomUUID()}`)
  const file = await open(path, 'wx+', 0o600)
  try {
    await unlink(path)
  } catch (error) {
    await file.close()
    throw error
  }
  return file
}
