import type { OutgoingHttpHeaders } from 'node:http'
import { asRecord } from '#core/internal'
import type { Freshness } from '../rules/freshness.js'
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
  variesBy: readonly string[]
}

export type StoredResponse = CacheEntry & { head: ResponseHead }

/** Whatever else a store gives is a miss. */
export function isEntry(value: CacheEntry | undefined): value is CacheEntry {
  if (!isTextList(value?.tags) || !isObject(value.encoded) || !isObject(value.head)) return false
  if (typeof value.body !== 'string' && !Buffer.isBuffer(value.body)) return false
  if (value.bytes !== undefined && !Buffer.isBuffer(value.bytes)) return false
  for (const coding in value.encoded) if (!Buffer.isBuffer(value.encoded[coding])) return false
  return 'status' in value.head ? isResponseHead(value.head) : variesBy(value) !== undefined
}

function isResponseHead(head: Partial<Record<keyof ResponseHead, unknown>>): boolean {
  const { status, headers, removed, vary, freshness } = head
  return (
    typeof status === 'number' &&
    status >= 200 &&
    status <= 599 &&
    isObject(headers) &&
    isTextList(removed) &&
    (vary === undefined || isText(vary)) &&
    Number.isFinite(asRecord(freshness).bornAt)
  )
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null
const isText = (value: unknown): value is string => typeof value === 'string'
const isTextList = (value: unknown): value is readonly string[] =>
  Array.isArray(value) && value.every(isText)

/** Tells the two kinds apart, once `isEntry` has passed them. */
export function isResponse(entry: CacheEntry | undefined): entry is StoredResponse {
  return asRecord(entry?.head).status !== undefined
}

/** The header names that an entry gives, if it is a signpost. */
export function variesBy(entry: CacheEntry | undefined): readonly string[] | undefined {
  const names = asRecord(entry?.head).variesBy
  return !isResponse(entry) && isTextList(names) ? names : undefined
}
