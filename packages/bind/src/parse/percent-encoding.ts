/**
 * Decodes one name or value of a urlencoded text into bytes. A `%` that starts no escape is kept.
 */
export function percentDecode(component: string): Buffer {
  const bytes = component
    .replaceAll('+', ' ')
    .replace(/%([\da-f]{2})/gi, (_escape, hex: string) =>
      String.fromCharCode(Number.parseInt(hex, 16)),
    )
  return Buffer.from(bytes, 'latin1')
}

/** Tells whether every escape in a text is well formed, and the decoded bytes are valid UTF-8. */
export function isWellEscaped(text: string): boolean {
  try {
    if (text.includes('%')) decodeURIComponent(text)
    return true
  } catch {
    return false
  }
}

/** Counts the `&`-separated fields of a text, but no further than one past `limit`. */
export function countFields(text: string, limit: number): number {
  const field = /[^&]+/g
  let count = 0
  while (count <= limit && field.test(text)) count++
  return count
}
