/** Tells whether a request is a GET, or the HEAD that must be answered like it. */
export function isRead({ method }: { method: string }): boolean {
  return method === 'GET' || method === 'HEAD'
}
