import { malformedForm, tooMany } from '../faults/faults.js'
import {
  CRLF,
  type Delimiter,
  delimiterAt,
  hasPairAt,
  headersTooLong,
  MAX_HEADER_BYTES,
  markerOf,
  notClosed,
  type PartHeaders,
  paddingEnd,
  readPart,
} from '../parse/multipart/parts.js'

/** Receives the content of one part. */
export interface PartSink {
  write(bytes: Buffer): void
  end?(): void
}

const EMPTY: Buffer = Buffer.alloc(0)
const EMPTY_LINE = CRLF + CRLF
const CR = 0x0d
const LF = 0x0a

/** How many bytes are held back to find out whether a line is a delimiter. */
const MAX_LOOKAHEAD = 64 * 1024

/** Held bytes are scanned again with each chunk. Beyond this many, small chunks are joined first. */
const MAX_RESCAN = 1024

/** Splits a multipart body as it arrives, by the same rules as `splitParts`. */
export class StreamSplitter implements PartSink {
  readonly #marker: Buffer
  readonly #limit: number
  readonly #onPart: (headers: PartHeaders, headerBytes: number) => PartSink
  /** The bytes that may start a delimiter. A first boundary needs no CRLF, so one is supplied. */
  #held: Buffer = Buffer.from(CRLF)
  #unscanned: Buffer[] = []
  #unscannedLength = 0
  #state: 'preamble' | 'headers' | 'content' | 'epilogue' = 'preamble'
  #headerBytes: Buffer = EMPTY
  #sink: PartSink | undefined
  #count = 0
  #lineBreaks: 'none' | 'bare' | 'crlf' = 'none'
  #endsInCr = false

  constructor(
    contentType: string,
    limit: number,
    onPart: (headers: PartHeaders, headerBytes: number) => PartSink,
  ) {
    this.#marker = markerOf(contentType)
    this.#limit = limit
    this.#onPart = onPart
  }

  write(chunk: Buffer): void {
    if (this.#state === 'epilogue' || chunk.length === 0) return
    if (this.#lineBreaks !== 'crlf') this.#noteLineBreaks(chunk)
    this.#unscanned.push(chunk)
    this.#unscannedLength += chunk.length
    const rescanned = this.#held.length + this.#headerBytes.length
    if (rescanned <= MAX_RESCAN || this.#unscannedLength > MAX_RESCAN) this.#scan(false)
  }

  end(): void {
    if (this.#state !== 'epilogue') this.#scan(true)
    if (this.#state !== 'epilogue') throw notClosed(this.#lineBreaks === 'bare')
  }

  #noteLineBreaks(chunk: Buffer): void {
    if (chunk.includes(CRLF) || (this.#endsInCr && chunk[0] === LF)) this.#lineBreaks = 'crlf'
    else if (chunk.includes(LF)) this.#lineBreaks = 'bare'
    this.#endsInCr = chunk.at(-1) === CR
  }

  #scan(isLast: boolean): void {
    const marker = this.#marker
    const bytes = join([this.#held, ...this.#unscanned])
    this.#unscanned = []
    this.#unscannedLength = 0
    let from = 0
    let at = bytes.indexOf(marker)
    while (at !== -1) {
      const delimiter = isLast ? delimiterAt(bytes, marker, at) : this.#delimiterSoFar(bytes, at)
      if (delimiter === 'undecided') break
      if (delimiter) {
        this.#take(bytes.subarray(from, at))
        this.#endPart(delimiter)
        if (delimiter.isClosing) return
        from = delimiter.end
      }
      at = bytes.indexOf(marker, delimiter ? from : at + 1)
    }
    if (isLast) return
    const heldFrom = at === -1 ? partialMarkerStart(bytes, marker, from) : at
    this.#take(bytes.subarray(from, heldFrom))
    this.#held = bytes.subarray(heldFrom)
  }

  #delimiterSoFar(bytes: Buffer, start: number): Delimiter | 'undecided' | undefined {
    const delimiter = delimiterAt(bytes, this.#marker, start)
    if (delimiter && hasPairAt(bytes, delimiter.end, CRLF)) return delimiter
    const isCutOff = paddingEnd(bytes, start + this.#marker.length) + CRLF.length > bytes.length
    // A closing boundary without a CRLF is a delimiter only if no other boundary follows.
    if (!delimiter && !isCutOff) return undefined
    if (bytes.length - start <= MAX_LOOKAHEAD) return 'undecided'
    if (isCutOff) throw malformedForm(`a boundary line is longer than ${MAX_LOOKAHEAD} bytes`)
    return undefined
  }

  /** Takes bytes that are known to be no part of a delimiter. */
  #take(bytes: Buffer): void {
    if (bytes.length === 0 || this.#state === 'preamble') return
    if (this.#state === 'content') return this.#sink?.write(bytes)
    const start = join([this.#headerBytes, bytes])
    const headersEnd = start.indexOf(EMPTY_LINE)
    this.#headerBytes = start
    // A part without headers is started only once it has content, as an empty one is ignored.
    const isEmptySoFar = headersEnd === 0 && start.length === EMPTY_LINE.length
    if (headersEnd !== -1 && !isEmptySoFar) this.#startPart()
    else if (start.length >= MAX_HEADER_BYTES + EMPTY_LINE.length) throw headersTooLong()
  }

  #startPart(): void {
    const { headers, bytes } = readPart(this.#headerBytes)
    const headerBytes = this.#headerBytes.length - bytes.length
    this.#headerBytes = EMPTY
    this.#state = 'content'
    if (headers.size === 0 && bytes.length === 0) return
    this.#sink = this.#onPart(headers, headerBytes)
    if (bytes.length > 0) this.#sink.write(bytes)
  }

  #endPart({ isClosing }: Delimiter): void {
    if (this.#state === 'headers') this.#startPart()
    this.#sink?.end?.()
    this.#sink = undefined
    this.#state = isClosing ? 'epilogue' : 'headers'
    if (!isClosing && ++this.#count > this.#limit) throw tooMany('fields', this.#limit)
  }
}

/** Copies only if more than one of the buffers has bytes. */
function join(buffers: Buffer[]): Buffer {
  const filled = buffers.filter((buffer) => buffer.length > 0)
  return filled.length > 1 ? Buffer.concat(filled) : (filled[0] ?? EMPTY)
}

/** Returns the offset from which the last bytes match the marker's first ones, or else the length. */
function partialMarkerStart(bytes: Buffer, marker: Buffer, from: number): number {
  const earliest = Math.max(from, bytes.length - marker.length + 1)
  for (let at = bytes.indexOf(CR, earliest); at !== -1; at = bytes.indexOf(CR, at + 1)) {
    if (marker.compare(bytes, at, bytes.length, 0, bytes.length - at) === 0) return at
  }
  return bytes.length
}
