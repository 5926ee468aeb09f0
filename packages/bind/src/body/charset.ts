import { isAscii, isUtf8 } from 'node:buffer'
import { createRequire } from 'node:module'
import type { Path } from '../faults.js'
import { Unreadable } from '../unreadable.js'

type Encodings = typeof import('@exodus/bytes/encoding.js')

const require = createRequire(import.meta.url)

/** Node's own decoder misreads windows-1252. This one is large, so it is loaded when needed. */
const encodings = (): Encodings => require('@exodus/bytes/encoding.js')

/** The encoding that a byte-order mark names, and the mark's length. */
function readMark(bytes: Buffer): [charset: string, length: number] | undefined {
  const first = bytes[0]
  const second = bytes[1]
  if (first === 0xef && second === 0xbb && bytes[2] === 0xbf) return ['utf-8', 3]
  if (first === 0xfe && second === 0xff) return ['utf-16be', 2]
  if (first === 0xff && second === 0xfe) {
    return bytes[2] === 0 && bytes[3] === 0 ? ['utf-32le', 4] : ['utf-16le', 2]
  }
  if (first === 0 && second === 0 && bytes[2] === 0xfe && bytes[3] === 0xff) return ['utf-32be', 4]
}

export const hasMark = (bytes: Buffer): boolean => readMark(bytes) !== undefined

/** UTF-8 is also what no charset means. */
export const namesUtf8 = (charset?: string): boolean =>
  charset === undefined || /^utf-?8$/i.test(charset)

export const namesUtf16 = (charset: string = ''): boolean => /^utf-16/i.test(charset)

/** Decodes a whole document: by its byte-order mark, else as declared, else as UTF-8. */
export function decodeDocument(bytes: Buffer, declared: string | undefined, path?: Path): string {
  const mark = readMark(bytes)
  if (mark) return decode(bytes.subarray(mark[1]), mark[0], path)
  // Such bytes can pass for UTF-8, and would then fail as a baffling syntax error.
  if (declared === undefined && (bytes[0] === 0 || bytes[1] === 0)) {
    throw new Unreadable('encoding', 'looks like UTF-16, but has no byte-order mark and no charset')
  }
  return decode(bytes, declared, path)
}

/** Decodes text exactly, or throws: a byte is never replaced by U+FFFD. */
export function decode(bytes: Buffer, declared: string | undefined, path?: Path): string {
  if (declared !== undefined && !namesUtf8(declared)) return decodeOther(bytes, declared, path)
  if (isUtf8(bytes)) return bytes.toString()
  const detail = 'is not valid UTF-8: send it as UTF-8, or name its charset in Content-Type'
  throw new Unreadable('encoding', detail, path)
}

function decodeOther(bytes: Buffer, declared: string, path: Path | undefined): string {
  const invalid = (charset: string): Unreadable =>
    new Unreadable('encoding', `is not valid ${charset}, its declared charset`, path)
  // The decoder takes ASCII for windows-1252, and would garble mislabelled UTF-8 in silence.
  if (/^(?:us-)?ascii$/i.test(declared) && !isAscii(bytes)) throw invalid('ASCII')

  const { normalizeEncoding, TextDecoder } = encodings()
  // It also takes plain `utf-16` for little-endian, whatever the first character shows.
  const isBigEndian = /^utf-16$/i.test(declared) && bytes[0] === 0
  const charset = normalizeEncoding(isBigEndian ? 'utf-16be' : declared)
  if (charset === null || charset === 'replacement') {
    throw new Unreadable('encoding', 'is in a charset that is not supported: use UTF-8', path)
  }
  try {
    return new TextDecoder(charset, { fatal: true, ignoreBOM: true }).decode(bytes)
  } catch {
    throw invalid(charset)
  }
}
