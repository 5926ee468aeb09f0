import { randomUUID } from 'node:crypto'
import { openAsBlob, readFileSync } from 'node:fs'
import { type FileHandle, lstat, open, opendir, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { FastifyBaseLogger, FastifyReply } from 'fastify'
import { internalError } from '#core'
import { routeName } from '#core/internal'
import { type LifetimeSettings, readAt, TempFileLifetime, writeAt } from '#core/temp-files'
import { UploadReleased } from '../errors.js'
import { ParseFailure } from '../faults/faults.js'
import type { StoredBytes } from '../parse/upload.js'
import { DiskBlob, DiskFile } from './disk-file.js'
import { MAX_TEXT_BYTES } from './limits.js'

export interface TempFileOptions {
  tempDir: string | undefined
  openFiles: LifetimeSettings['openFiles']
  /** Called when the request gets its first file. */
  onLifetime(lifetime: TempFileLifetime): void
}

/** A temporary file that is being written. */
export interface TempFile {
  append(pieces: Buffer[]): Promise<void>
  finish(): Promise<StoredBytes>
}

const PREFIX = 'okapi-upload-'
const OWN_NAME = new RegExp(`^${PREFIX}[\\da-f-]{36}$`)
const HOUR_MS = 3_600_000

/** A file that was last written this long ago is taken to be left by a process that crashed. */
const STALE_MS = 24 * HOUR_MS

/**
 * The temporary files of one request. They keep their names while they are in use, because Node
 * reads a file-backed `Blob` by its path.
 */
export class TempFiles {
  readonly #reply: FastifyReply
  readonly #options: TempFileOptions
  readonly #directory: string
  readonly #onRelease: () => void
  readonly #handles = new Map<string, Promise<FileHandle>>()
  #lifetime: TempFileLifetime | undefined
  #isReleased = false

  constructor(reply: FastifyReply, options: TempFileOptions, onRelease: () => void) {
    this.#reply = reply
    this.#options = options
    this.#directory = options.tempDir ?? tmpdir()
    this.#onRelease = onRelease
  }

  async create(): Promise<TempFile> {
    const path = join(this.#directory, PREFIX + randomUUID())
    const handle = await this.#use(() => {
      this.#lifetime ??= this.#startLifetime()
      const opening = open(path, 'wx+', 0o600)
      this.#handles.set(path, opening)
      return opening
    })
    let length = 0
    return {
      append: async (pieces) => {
        await this.#use(() => writeAllAt(handle, length, pieces))
        length += lengthOf(pieces)
      },
      finish: async () => {
        const native = await this.#use(() => openAsBlob(path))
        const read = (start: number, size: number): Promise<Buffer> =>
          this.#use(() => readAt(handle, start, size))
        const blob = new DiskBlob({ native, read }, 0, length)
        return {
          length,
          blob,
          toFile: (name, type) => new DiskFile(blob, name, type),
          readSync: () => this.#readSync(path, length),
        }
      },
    }
  }

  /** Removes the files at once, and allows no more. */
  async discard(): Promise<void> {
    this.#isReleased = true
    await this.#lifetime?.close()
  }

  #startLifetime(): TempFileLifetime {
    const { openFiles, onLifetime } = this.#options
    const { request, log } = this.#reply
    const lifetime = new TempFileLifetime(request.raw, { isOptedIn: true, openFiles }, () =>
      this.#release(),
    )
    lifetime.attachReply(this.#reply)
    lifetime.tryOpen()
    onLifetime(lifetime)
    void removeStaleFiles(this.#directory, log)
    return lifetime
  }

  async #release(): Promise<void> {
    this.#isReleased = true
    this.#onRelease()
    const removals = [...this.#handles].map(async ([path, opening]) => {
      // A failure to open is logged already.
      const handle = await opening.catch(() => undefined)
      await handle?.close().finally(() => rm(path, { force: true }))
    })
    for (const result of await Promise.allSettled(removals)) {
      if (result.status === 'rejected') this.#log(result.reason, 'cannot remove an uploaded file')
    }
  }

  #readSync(path: string, length: number): Buffer {
    if (length > MAX_TEXT_BYTES) {
      throw new ParseFailure('limit', `must be at most ${MAX_TEXT_BYTES} bytes to be read as data`)
    }
    this.#assertNotReleased()
    return readFileSync(path)
  }

  /** Runs a file operation. The cause of a failure has the server's paths, so it is only logged. */
  async #use<T>(operation: () => Promise<T>): Promise<T> {
    this.#assertNotReleased()
    this.#lifetime?.resetIdleTime()
    try {
      return await operation()
    } catch (error) {
      this.#assertNotReleased()
      this.#log(error, 'cannot keep an uploaded file on disk')
      throw internalError('The upload could not be stored')
    }
  }

  #assertNotReleased(): void {
    if (this.#isReleased) throw new UploadReleased(routeName(this.#reply.request.routeOptions))
  }

  #log(err: unknown, message: string): void {
    this.#reply.log.error({ err, tempDir: this.#directory }, message)
  }
}

function lengthOf(pieces: Buffer[]): number {
  return pieces.reduce((sum, piece) => sum + piece.length, 0)
}

async function writeAllAt(file: FileHandle, position: number, pieces: Buffer[]): Promise<void> {
  const { bytesWritten } = await file.writev(pieces, position)
  if (bytesWritten === lengthOf(pieces)) return
  // On a full disk one write is partial, and only the next one fails.
  await writeAt(file, position + bytesWritten, Buffer.concat(pieces).subarray(bytesWritten))
}

const lastSweeps = new Map<string, number>()

/** Removes what crashed processes have left in a directory. It does so at most once an hour. */
async function removeStaleFiles(directory: string, log: FastifyBaseLogger): Promise<void> {
  const now = Date.now()
  if (now - (lastSweeps.get(directory) ?? 0) < HOUR_MS) return
  lastSweeps.set(directory, now)
  try {
    for await (const { name } of await opendir(directory)) {
      // The file may be another user's, or another process may have just removed it.
      if (OWN_NAME.test(name)) await removeIfStale(join(directory, name), now).catch(() => {})
    }
  } catch (err) {
    log.warn({ err, tempDir: directory }, 'cannot look for stale uploaded files')
  }
}

async function removeIfStale(path: string, now: number): Promise<void> {
  if (now - (await lstat(path)).mtimeMs > STALE_MS) await rm(path)
}
