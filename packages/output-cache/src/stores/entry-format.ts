import { hash } from 'node:crypto'
import type { CacheEntry } from '../store.js'

/** A short name of a fixed alphabet for a key or a tag, which may be any text of any length. */
export function digest(text: string): string {
  return hash('sha256', text, 'base64url').slice(0, 32)
}

/**
 * An entry as bytes: one line of JSON, then the body and its encoded forms, whose lengths the line
 * gives. Stores outside the process share this, so a change to it needs a new format version.
 */
export function encodeEntry({ since, tags, head, body, encoded }: CacheEntry): Buffer {
  const bytes = typeof body === 'string' ? Buffer.from(body) : body
  const lengths = Object.entries(encoded).map(([coding, { length }]) => [coding, length])
  const isText = typeof body === 'string'
  const line = JSON.stringify({ since, tags, head, isText, length: bytes.length, encoded: lengths })
  return Buffer.concat([Buffer.from(`${line}\n`), bytes, ...Object.values(encoded)])
}

/** The entry, or `undefined` if the bytes are not a whole one. */
export function decodeEntry(bytes: Buffer): CacheEntry | undefined {
  let end = bytes.indexOf('\n') + 1
  const take = (length: number): Buffer => {
    end += length
    return bytes.subarray(end - length, end)
  }
  try {
    const {
      since,
      tags,
      head,
      isText,
      length,
      encoded: lengths,
    } = JSON.parse(bytes.toString('utf8', 0, end))
    const body = take(length)
    const encoded: Record<string, Buffer> = {}
    for (const [coding, size] of lengths) encoded[coding] = take(size)
    if (end !== bytes.length || !Array.isArray(tags)) return undefined
    return { since, tags, head, body: isText ? body.toString() : body, encoded }
  } catch {
    return undefined
  }
}
