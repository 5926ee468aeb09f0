import lazy from '../lazy-dependencies.cjs'
import type { CacheEntry } from './store.js'

/** Returns a short, URL-safe name for a key or a tag, which may be any string of any length. */
export function digest(text: string): string {
  // As UTF-8, all lone surrogates would be the same character.
  return lazy.crypto().hash('sha256', JSON.stringify(text), 'base64url').slice(0, 32)
}

/** The line of JSON in an encoded entry. */
interface EntryMetadata extends Pick<CacheEntry, 'since' | 'tags' | 'head'> {
  isText: boolean
  /** The bytes of the body. */
  length: number
  encoded: [coding: string, length: number][]
}

const CHECKSUM_LENGTH = 8

const checksumOf = (bytes: Buffer): string =>
  lazy.zlib().crc32(bytes.subarray(CHECKSUM_LENGTH)).toString(16).padStart(CHECKSUM_LENGTH, '0')

/**
 * An entry as bytes: a checksum of the rest, one line of JSON, then the body and its encoded forms,
 * whose lengths the line gives. Stores outside the process share this, so a change to it needs a
 * new format version.
 */
export function encodeEntry({ since, tags, head, body, encoded }: CacheEntry): Buffer {
  const bytes = typeof body === 'string' ? Buffer.from(body) : body
  const description: EntryMetadata = {
    since,
    tags,
    head,
    isText: typeof body === 'string',
    length: bytes.length,
    encoded: Object.entries(encoded).map(([coding, { length }]) => [coding, length]),
  }
  const line = JSON.stringify(description)
  const start = Buffer.from(`${' '.repeat(CHECKSUM_LENGTH)}${line}\n`)
  const whole = Buffer.concat([start, bytes, ...Object.values(encoded)])
  whole.write(checksumOf(whole))
  return whole
}

/** Returns the entry, or `undefined` if the bytes are damaged or incomplete. */
export function decodeEntry(bytes: Buffer): CacheEntry | undefined {
  if (bytes.toString('latin1', 0, CHECKSUM_LENGTH) !== checksumOf(bytes)) return undefined
  let end = bytes.indexOf('\n') + 1
  const take = (length: number): Buffer => {
    end += length
    return bytes.subarray(end - length, end)
  }
  try {
    const description: EntryMetadata = JSON.parse(bytes.toString('utf8', CHECKSUM_LENGTH, end))
    const { since, tags, head, isText, length } = description
    const body = take(length)
    const encoded: Record<string, Buffer> = {}
    for (const [coding, size] of description.encoded) encoded[coding] = take(size)
    return { since, tags, head, body: isText ? body.toString() : body, encoded }
  } catch {
    return undefined
  }
}
