import type { CacheEntry } from './store.js'

/**
 * The bytes that V8 spends around an entry, a value in its head, a tag's place in the index, a
 * buffer, and a lock or purge mark. `bench/cache-memory.js` holds them against the real heap.
 */
const OVERHEAD = { entry: 300, value: 85, tag: 330, buffer: 250, note: 200 }

/** Hooks expect a text body as text, but Node writes a longer one faster as bytes, so both are kept. */
const SHORT_TEXT = 2048

/** An entry as it is kept in memory, and the bytes that it takes. `tags` are detached already. */
export function keptForm(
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

/** The bytes of a lock or a purge mark. */
export const sizeOfNote = (key: string): number => OVERHEAD.note + sizeOf(key)

/** A copy that holds on to nothing: a slice of a string or of a pooled buffer keeps the whole alive. */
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
