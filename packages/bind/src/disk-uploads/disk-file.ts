// A `Blob` from `fs.openAsBlob` keeps a descriptor open for each read that is cancelled. These
// subclasses read through the request's one descriptor instead. They still wrap the native blob,
// because `new Blob([file])` and `FormData` take the bytes from it without calling any method.

/** A complete temporary file. */
interface Source {
  native: Blob
  /** Resolves to a buffer that has its `ArrayBuffer` to itself. */
  read(position: number, length: number): Promise<Buffer>
}

const CHUNK_BYTES = 256 * 1024

/** A range of a temporary file. */
export class DiskBlob extends Blob {
  readonly #source: Source
  readonly #start: number

  constructor(source: Source, start: number, end: number, type: string = '') {
    super([source.native.slice(start, end)], { type })
    this.#source = source
    this.#start = start
  }

  override slice(start: number = 0, end: number = this.size, type?: string): Blob {
    const from = this.#positionOf(start)
    return new DiskBlob(this.#source, from, Math.max(from, this.#positionOf(end)), type)
  }

  override async arrayBuffer(): Promise<ArrayBuffer> {
    // A buffer that was read from a file is never backed by shared memory.
    return (await this.#source.read(this.#start, this.size)).buffer as ArrayBuffer
  }

  override async bytes(): Promise<Uint8Array<ArrayBuffer>> {
    return new Uint8Array(await this.arrayBuffer())
  }

  override async text(): Promise<string> {
    return new TextDecoder().decode(await this.arrayBuffer())
  }

  override stream(): ReturnType<Blob['stream']> {
    let position = this.#start
    const end = position + this.size
    return new ReadableStream({
      type: 'bytes',
      pull: async (controller) => {
        if (position === end) {
          controller.close()
          controller.byobRequest?.respond(0)
          return
        }
        const chunk = await this.#source.read(position, Math.min(CHUNK_BYTES, end - position))
        position += chunk.length
        controller.enqueue(chunk)
      },
    })
  }

  /** A negative offset counts from the end, and one that is out of range is clamped. */
  #positionOf(offset: number): number {
    const whole = Math.trunc(offset) || 0
    return this.#start + (whole < 0 ? Math.max(this.size + whole, 0) : Math.min(whole, this.size))
  }
}

/** An uploaded file whose content is on disk. */
export class DiskFile extends File {
  readonly #content: Blob

  constructor(content: Blob, name: string, type: string) {
    super([content], name, { type })
    this.#content = content
  }

  override slice(start?: number, end?: number, type?: string): Blob {
    return this.#content.slice(start, end, type)
  }

  override arrayBuffer(): Promise<ArrayBuffer> {
    return this.#content.arrayBuffer()
  }

  override bytes(): ReturnType<Blob['bytes']> {
    return this.#content.bytes()
  }

  override text(): Promise<string> {
    return this.#content.text()
  }

  override stream(): ReturnType<Blob['stream']> {
    return this.#content.stream()
  }
}
