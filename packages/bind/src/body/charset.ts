import { isUtf8 } from 'node:buffer'
import { createRequire } from 'node:module'
import { type Path, Unreadable } from '../faults.js'

type Encodings = typeof import('@exodus/bytes/encoding.js')

const require = createRequire(import.meta.url)

/** Node's own decoder misreads windows-1252. This one is large, so it is loaded when needed. */
const encodings = (): Encodings => require('@exodus/bytes/encoding.js')

/** The encoding that a byte-order mark names, and the mark's length. */
function readMark(bytes: Buffer): [charset: string, length: number] | undefined {
  const [first, second, third, fourth] = bytes
  if (first === 0xef && second === 0xbb && third === 0xbf) return ['utf-8', 3]
  if (first === 0xff && second === 0xfe) return [third || fourth !== 0 ? 'utf-16le' : 'utf-32', 2]
  if (first === 0xfe && second === 0xff) return ['utf-16be', 2]
  if (first === 0 && second === 0 && third === 0xfe && fourth === 0xff) return ['utf-32', 4]
}

export const hasMark = (bytes: Buffer): boolean => readMark(bytes) !== undefined

/** Decodes a whole document: by its byte-order mark, else as declared, else as UTF-8. */
export function decodeDocument(bytes: Buffer, declared: string | undefined): string {
  const mark = (bytes[0] || 0xff) >= 0xef ? readMark(bytes) : undefined
  if (mark) return decode(bytes.subarray(mark[1]), mark[0])
  // Such bytes can pass for UTF-8, and would then fail as a baffling syntax error.
  if (declared === undefined && (bytes[0] === 0 || bytes[1] === 0)) {
    throw new Unreadable('encoding', 'looks like UTF-16, but has no byte-order mark and no charset')
  }
  return decode(bytes, declared)
}

/** Decodes text exactly, or throws: a byte is never replaced by U+FFFD. */
export function decode(bytes: Buffer, declared: string | undefined, path: Path = []): string {
  if (declared === undefined || /^utf-?8$/i.test(declared)) {
    if (isUtf8(bytes)) return bytes.toString()
    const detail = 'is not valid UTF-8: send it as UTF-8, or name its charset in Content-Type'
    throw new Unreadable('encoding', detail, path)
  }
  const { normalizeEncoding, TextDecoder } = encodings()
  const charset = normalizeEncoding(declared)
  if (charset === null || charset === 'replacement') {
    throw new Unreadable('encoding', 'is in a charset that is not supported: use UTF-8', path)
  }
  try {
    return new TextDecoder(charset, { fatal: true, ignoreBOM: true }).decode(bytes)
  } catch {
    throw new Unreadable('encoding', `is not valid ${charset}, its declared charset`, path)
  }
}
