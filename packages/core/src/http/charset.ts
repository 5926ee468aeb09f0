import { isAscii, isUtf8 } from 'node:buffer'
import loadEncodings from './load-encodings.cjs'

/** Why bytes gave no text: they are not valid in `charset`, or that is not known. */
export interface Undecodable {
  readonly isSupported: boolean
  readonly charset: string
}

let encodings: ReturnType<typeof loadEncodings> | undefined

/** The encoding that a byte-order mark names, and the mark's length. */
export function readMark(bytes: Buffer): [charset: string, length: number] | undefined {
  const first = bytes[0]
  const second = bytes[1]
  if (first === 0xef && second === 0xbb && bytes[2] === 0xbf) return ['utf-8', 3]
  if (first === 0xfe && second === 0xff) return ['utf-16be', 2]
  if (first === 0xff && second === 0xfe) {
    return bytes[2] === 0 && bytes[3] === 0 ? ['utf-32le', 4] : ['utf-16le', 2]
  }
  if (first === 0 && second === 0 && bytes[2] === 0xfe && bytes[3] === 0xff) return ['utf-32be', 4]
}

/** UTF-8 is also what no charset means. */
export function namesUtf8(charset: string | undefined): boolean {
  return charset === undefined || /^utf-?8$/i.test(charset)
}

/** Decodes text exactly: a byte is never replaced by U+FFFD, and a leading mark is kept. */
export function decodeExactly(bytes: Buffer, declared: string | undefined): string | Undecodable {
  if (declared !== undefined && !namesUtf8(declared)) return decodeOther(bytes, declared)
  return isUtf8(bytes) ? bytes.toString() : { isSupported: true, charset: 'UTF-8' }
}

function decodeOther(bytes: Buffer, declared: string): string | Undecodable {
  // The decoder takes ASCII for windows-1252, and would garble mislabelled UTF-8 in silence.
  if (/^(?:us-)?ascii$/i.test(declared) && !isAscii(bytes)) {
    return { isSupported: true, charset: 'ASCII' }
  }
  encodings ??= loadEncodings()
  // It also takes plain `utf-16` for little-endian, whatever the first character shows.
  const isBigEndian = /^utf-16$/i.test(declared) && bytes[0] === 0
  const charset = encodings.normalizeEncoding(isBigEndian ? 'utf-16be' : declared)
  if (charset === null || charset === 'replacement')
    return { isSupported: false, charset: declared }
  try {
    return new encodings.TextDecoder(charset, { fatal: true, ignoreBOM: true }).decode(bytes)
  } catch {
    return { isSupported: true, charset }
  }
}
