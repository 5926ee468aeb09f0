import type { OutgoingHttpHeaders } from 'node:http'
import { asRecord } from '#core/internal'
import type { Freshness } from '../rules/freshness.js'
import type { Conditions } from '../rules/validation.js'
import type { CacheEntry } from './store.js'

// These are what a store keeps as `head`, also in Redis: a change to them needs a new format version.

export interface ResponseHead {
  status: number
  /** The handler's own headers and the final cache headers. Hooks set theirs again on each hit. */
  headers: OutgoingHttpHeaders
  /** The names of the headers that hooks had set and the handler removed. */
  removed: string[]
  /** `Vary`, which is merged into what hooks have set. */
  vary?: string
  freshness: Freshness
  /** What `config.conditional` returned when the handler ran. */
  validators: string
  /** How to revalidate it. Format 1 allows this member, as a reader ignores those it does not know. */
  conditions?: Conditions
}

/**
 * Stored under a resource's primary key if its responses vary by more headers than the policy
 * lists.
 */
export interface VaryIndex {
  variesBy: readonly string[]
}

/**
 * Starts the `validators` of a `serverCache` response whose key is that of a public one, as under a
 * policy function. A release without `serverCache` finds that they differ, and so never serves it.
 */
export const SERVER_ONLY = 'server-only '

export type StoredResponse = CacheEntry & { head: ResponseHead }

const kValidated = Symbol('okapi.validatedEntry')

type MarkedEntry = CacheEntry & { readonly [kValidated]?: true }

/**
 * Validates an entry that stays in this process once, so that each hit can skip it. The mark is not
 * enumerable, so a copy that another store makes of the entry is validated again.
 */
export function markIfValid(entry: CacheEntry): void {
  if (isEntry(entry)) Object.defineProperty(entry, kValidated, { value: true })
}

/** Validates what a store returned. Anything but a well-formed entry counts as a miss. */
export function isEntry(value: CacheEntry | undefined): value is CacheEntry {
  if ((value as MarkedEntry | undefined)?.[kValidated] === true) return true
  if (!isStringList(value?.tags) || !isObject(value.encoded) || !isObject(value.head)) return false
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
    isStringList(removed) &&
    (vary === undefined || isText(vary)) &&
    Number.isFinite(asRecord(freshness).bornAt)
  )
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null
const isText = (value: unknown): value is string => typeof value === 'string'
const isStringList = (value: unknown): value is readonly string[] =>
  Array.isArray(value) && value.every(isText)

/** Distinguishes a response from a `VaryIndex`. The entry must have passed `isEntry`. */
export function isResponse(entry: CacheEntry | undefined): entry is StoredResponse {
  return entry !== undefined && (entry.head as Partial<ResponseHead>).status !== undefined
}

/** Returns the header names of an entry that is a `VaryIndex`. */
export function variesBy(entry: CacheEntry | undefined): readonly string[] | undefined {
  const names = asRecord(entry?.head).variesBy
  return !isResponse(entry) && isStringList(names) ? names : undefined
}
