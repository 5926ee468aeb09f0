import { isFile } from '../parse/multipart/form.js'
import type { FormPart, PartHead } from '../parse/multipart/parts.js'
import { checkSize, checkType, type FileCheck } from './early-checks.js'
import { MAX_FILE_BYTES, MEMORY_FILE_BYTES, tooLarge } from './limits.js'
import type { TempFile, TempFiles } from './temp-files.js'

/** Collects the content of one part: in memory, or in a temporary file once a file is large. */
export class IncomingPart {
  readonly isFile: boolean
  size = 0
  readonly #head: PartHead
  readonly #files: TempFiles
  readonly #findCheck: () => FileCheck | undefined
  #check: FileCheck | undefined
  #queue: Buffer[] = []
  #memory: Buffer = Buffer.alloc(0)
  #memoryLength = 0
  #file: TempFile | undefined

  constructor(head: PartHead, files: TempFiles, findCheck: () => FileCheck | undefined) {
    this.isFile = isFile(head)
    this.#head = head
    this.#files = files
    this.#findCheck = findCheck
  }

  /** Queues bytes until the next `flush`. */
  write(bytes: Buffer): void {
    this.size += bytes.length
    if (this.size > MAX_FILE_BYTES) throw tooLarge('A file', MAX_FILE_BYTES)
    this.#queue.push(bytes)
  }

  /** A small file is not checked here, so that its faults are listed with those of other fields. */
  async flush(): Promise<void> {
    let pieces = this.#queue.splice(0)
    if (!this.isFile || this.size <= MEMORY_FILE_BYTES) return this.#keepInMemory(pieces)
    if (!this.#file) this.#check = this.#findCheck()
    if (this.#check) checkSize(this.#check, this.size)
    if (!this.#file) {
      pieces = [this.#memory.subarray(0, this.#memoryLength), ...pieces]
      this.#memory = Buffer.alloc(0)
      if (this.#check)
        await checkType(this.#check, this.#head, Buffer.concat(pieces, MEMORY_FILE_BYTES))
      this.#file = await this.#files.create()
    }
    await this.#file.append(pieces)
  }

  async finish(): Promise<FormPart> {
    const bytes = this.#file ? await this.#file.finish() : this.#memory.subarray(0, this.size)
    return { ...this.#head, bytes }
  }

  /** Copies the pieces, as each would otherwise keep the whole chunk that it came in alive. */
  #keepInMemory(pieces: Buffer[]): void {
    if (this.size > this.#memory.length) {
      const doubled = Math.min(2 * this.#memory.length, this.isFile ? MEMORY_FILE_BYTES : Infinity)
      this.#memory = Buffer.concat([this.#memory], Math.max(this.size, doubled))
    }
    for (const piece of pieces) this.#memoryLength += piece.copy(this.#memory, this.#memoryLength)
  }
}
