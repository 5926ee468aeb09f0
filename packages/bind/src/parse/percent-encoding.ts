/** The bytes that one name or value of a urlencoded text stands for. A stray `%` is itself. */
export function percentDecode(component: string): Buffer {
  const bytes = component
    .replaceAll('+', ' ')
    .replace(/%([\da-f]{2})/gi, (_escape, hex: string) =>
      String.fromCharCode(Number.parseInt(hex, 16)),
    )
  return Buffer.from(bytes, 'latin1')
}

/** Whether every escape in a text is well formed, and together they spell UTF-8. */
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
