import type { OutgoingHttpHeaders } from 'node:http'
import type { Freshness } from './rules/freshness.js'
import type { CacheEntry } from './store.js'

// These are what a store keeps as `head`, also in Redis: a change to them needs a new format version.

export interface ResponseHead {
  status: number
  /** The handler's own headers and the final cache headers. Hooks set theirs anew on each hit. */
  headers: OutgoingHttpHeaders
  /** Headers that hooks had set, and the handler took away. */
  removed: string[]
  /** `Vary`, which is merged into what hooks have set. */
  vary?: string
  freshness: Freshness
  /** What `config.conditional` said of the resource when the handler ran. */
  validators: string
}

/** Stands under a resource's own key where its responses vary by more than the policy says. */
export interface Signpost {
  variesBy: string[]
}

export type StoredResponse = CacheEntry & { head: ResponseHead }

/** Whatever else a store gives is a miss. */
export function isEntry(value: CacheEntry | undefined): value is CacheEntry {
  if (!Array.isArray(value?.tags) || !value.encoded) return false
  if (typeof value.body !== 'string' && !Buffer.isBuffer(value.body)) return false
  return isResponse(value) || variesBy(value) !== undefined
}

export function isResponse(entry: CacheEntry | undefined): entry is StoredResponse {
  const head: Partial<ResponseHead> = Object(entry?.head)
  return (
    typeof head.status === 'number' &&
    !!head.headers &&
    !!head.freshness &&
    Array.isArray(head.removed)
  )
}

export function variesBy(entry: CacheEntry | undefined): string[] | undefined {
  const head: Partial<Signpost> = Object(entry?.head)
  return Array.isArray(head.variesBy) ? head.variesBy : undefined
}
