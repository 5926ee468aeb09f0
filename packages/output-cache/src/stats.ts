/** What this instance has counted since it started. */
export interface OutputCacheStats {
  /** Requests answered from the store, the stale ones and those that waited for a fill included. */
  hits: number
  /** The hits that were stale, by `staleWhileRevalidate` or `staleIfError`. */
  staleHits: number
  /** Requests that read the store, and then ran the handler. */
  misses: number
  /** Requests that did not read the store, such as personal ones. */
  bypasses: number
  /** Responses that the store accepted. */
  stored: number
  /** Purges by `invalidates`, by a write to a cached path, and by calls of `app.outputCache`. */
  purges: number
  /** Calls to the store that failed or timed out. */
  storeErrors: number
}

export function createStats(): OutputCacheStats {
  return { hits: 0, staleHits: 0, misses: 0, bypasses: 0, stored: 0, purges: 0, storeErrors: 0 }
}
