/** Tells whether a method is GET, or the HEAD that must be answered like it. */
export function isRead(method: string): boolean {
  return method === 'GET' || method === 'HEAD'
}
