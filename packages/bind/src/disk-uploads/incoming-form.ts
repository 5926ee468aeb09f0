import { tooMany } from '../faults/faults.js'
import { type MultipartForm, toForm } from '../parse/multipart/form.js'
import {
  hasNestedParts,
  type PartHead,
  type PartHeaders,
  readHead,
  readNestedHead,
} from '../parse/multipart/parts.js'
import type { Shape } from '../schema/shape.js'
import { findFileCheck } from './early-checks.js'
import { IncomingPart } from './incoming-part.js'
import { MAX_TEXT_BYTES, tooLarge } from './limits.js'
import { type PartSink, StreamSplitter } from './splitter.js'
import type { TempFiles } from './temp-files.js'

export interface FormRules {
  limits: { fields: number; files: number }
  /** The body's schema, if its file rules are to be applied while the files arrive. */
  shape: Shape | undefined
}

/** Collects the parts of a form from the chunks of its body, and enforces the limits meanwhile. */
export class IncomingForm {
  readonly #contentType: string
  readonly #rules: FormRules
  readonly #files: TempFiles
  readonly #splitter: StreamSplitter
  readonly #parts: IncomingPart[] = []
  readonly #unflushed = new Set<IncomingPart>()
  readonly #countByName = new Map<string, number>()
  #fileCount = 0
  #textBytes = 0

  constructor(contentType: string, rules: FormRules, files: TempFiles) {
    this.#contentType = contentType
    this.#rules = rules
    this.#files = files
    this.#splitter = new StreamSplitter(contentType, rules.limits.fields, (headers, size) =>
      this.#onPart(headers, size),
    )
  }

  async write(chunks: Buffer[]): Promise<void> {
    for (const chunk of chunks) this.#splitter.write(chunk)
    await this.#flush()
  }

  async end(): Promise<MultipartForm> {
    this.#splitter.end()
    await this.#flush()
    const parts = await Promise.all(this.#parts.map((part) => part.finish()))
    return toForm(parts, this.#contentType, this.#rules.limits.files)
  }

  async #flush(): Promise<void> {
    for (const part of this.#unflushed) await part.flush()
    this.#unflushed.clear()
  }

  #onPart(headers: PartHeaders, headerBytes: number): PartSink {
    this.#countText(headerBytes)
    const head = readHead(headers)
    if (!hasNestedParts(head)) return this.#addPart(head)
    const contentType = headers.get('content-type') ?? ''
    return new StreamSplitter(contentType, this.#rules.limits.fields, (nested, size) => {
      this.#countText(size)
      return this.#addPart(readNestedHead(nested, head))
    })
  }

  #addPart(head: PartHead): PartSink {
    const { limits, shape } = this.#rules
    const name = head.name.bytes.toString()
    const earlier = this.#countByName.get(name) ?? 0
    this.#countByName.set(name, earlier + 1)
    const part = new IncomingPart(
      head,
      this.#files,
      () => shape && findFileCheck(shape, name, earlier),
    )
    if (this.#parts.push(part) > limits.fields) throw tooMany('fields', limits.fields)
    return {
      write: (bytes) => {
        // A file is counted at its first byte, because an empty file input is not a file.
        if (!part.isFile) this.#countText(bytes.length)
        else if (part.size === 0 && ++this.#fileCount > limits.files)
          throw tooMany('files', limits.files)
        part.write(bytes)
        this.#unflushed.add(part)
      },
    }
  }

  #countText(bytes: number): void {
    this.#textBytes += bytes
    if (this.#textBytes > MAX_TEXT_BYTES) throw tooLarge('The text of a form', MAX_TEXT_BYTES)
  }
}
