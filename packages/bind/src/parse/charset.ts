import { decodeExactly, namesUtf8, readMark } from '#core/internal'
import { ParseFailure, type Path } from '../faults/faults.js'

export const hasMark = (bytes: Buffer): boolean => readMark(bytes) !== undefined

export const namesUtf16 = (charset: string = ''): boolean => /^utf-16/i.test(charset)

/** Decodes a whole document: by its byte-order mark, else as declared, else as UTF-8. */
export function decodeDocument(bytes: Buffer, declared: string | undefined, path?: Path): string {
  const mark = readMark(bytes)
  if (mark) return decode(bytes.subarray(mark[1]), mark[0], path)
  // Such bytes can be valid UTF-8, and would then fail with a confusing syntax error.
  if (declared === undefined && (bytes[0] === 0 || bytes[1] === 0)) {
    throw new ParseFailure(
      'encoding',
      'looks like UTF-16, but has no byte-order mark and no charset',
    )
  }
  return decode(bytes, declared, path)
}

/** Decodes text exactly, or throws: a byte is never replaced by U+FFFD. */
export function decode(bytes: Buffer, declared: string | undefined, path?: Path): string {
  const decoded = decodeExactly(bytes, declared)
  if (typeof decoded === 'string') return decoded
  if (!decoded.isSupported) {
    throw new ParseFailure('encoding', 'is in a charset that is not supported: use UTF-8', path)
  }
  const detail = namesUtf8(declared)
    ? 'is not valid UTF-8: send it as UTF-8, or name its charset in Content-Type'
    : `is not valid ${decoded.charset}, its declared charset`
  throw new ParseFailure('encoding', detail, path)
}
