import type { CacheEntry } from './store.js'

/**
 * V8's overhead in bytes for an entry, a value in its head, a tag in the index, a buffer, and a
 * lock or purge record. `bench/cache-memory.js` checks these figures against the real heap.
 */
const OVERHEAD = { entry: 300, value: 85, tag: 330, buffer: 250, record: 200 }

/** Hooks expect a text body as text, but Node writes a longer one faster as bytes, so both are kept. */
const SHORT_TEXT = 2048

/** Returns a copy of an entry to keep in memory, and its size. `tags` must be detached already. */
export function compactEntry(
  key: string,
  given: CacheEntry,
  tags: readonly string[],
): { entry: CacheEntry; size: number } {
  let values = 0
  const head = JSON.stringify(given.head, (_name, value: unknown) => {
    values++
    return value
  })
  const isLongText = typeof given.body === 'string' && given.body.length > SHORT_TEXT
  const entry: CacheEntry = {
    since: given.since,
    tags,
    head: JSON.parse(head),
    body: detach(given.body),
    ...(isLongText && { bytes: detach(Buffer.from(given.body)) }),
    encoded: Object.fromEntries(
      Object.entries(given.encoded).map(([name, bytes]) => [name, detach(bytes)]),
    ),
  }
  const bodies = [entry.body, entry.bytes ?? '', ...Object.values(entry.encoded)]
  let size = OVERHEAD.entry + values * OVERHEAD.value + tags.length * OVERHEAD.tag
  for (const piece of [key, head, ...bodies, ...tags]) size += sizeOf(piece)
  return { entry, size }
}

/** The size in bytes of a lock or a purge record. */
export const sizeOfRecord = (key: string): number => OVERHEAD.record + sizeOf(key)

/** Returns an independent copy. A slice of a string or of a pooled buffer keeps the whole alive. */
export function detach<T extends string | Buffer>(value: T): T
export function detach(value: string | Buffer): string | Buffer {
  if (typeof value === 'string') {
    // A clone of ASCII that was cut from wider text would still take two bytes a character.
    return isAscii(value) ? Buffer.from(value, 'latin1').toString('latin1') : structuredClone(value)
  }
  const copy = Buffer.allocUnsafeSlow(value.length)
  value.copy(copy)
  return copy
}

/** V8 may keep any string but an ASCII one in two bytes a character. */
function sizeOf(piece: string | Buffer): number {
  if (typeof piece !== 'string') return piece.length + OVERHEAD.buffer
  return isAscii(piece) ? piece.length : 2 * piece.length
}

const isAscii = (text: string): boolean => Buffer.byteLength(text) === text.length
