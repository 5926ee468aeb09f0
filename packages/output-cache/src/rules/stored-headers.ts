import type { OutgoingHttpHeaders } from 'node:http'
import type { Directives } from '#cache-control/internal'
import { HOP_BY_HOP, splitList } from '#core/internal'

/** Headers about one connection or proxy (RFC 9111 §3.1), and those computed for each response. */
const NEVER_STORED = [
  ...HOP_BY_HOP,
  'age',
  'content-length',
  'proxy-authenticate',
  'proxy-authentication-info',
  'proxy-authorization',
  'set-cookie',
  'trailer',
]

/** The headers that a shared cache may store, without those that the response itself excludes. */
export function storedHeaders(
  headers: OutgoingHttpHeaders,
  directives: Directives,
): OutgoingHttpHeaders {
  const lists = [headers.connection, directives.get('private'), directives.get('no-cache')]
  const named = lists.flatMap((list) => splitList(String(list ?? '').toLowerCase()))
  const dropped = new Set([...NEVER_STORED, ...named])
  const kept = Object.entries(headers).filter(
    ([name, value]) => value !== undefined && !dropped.has(name),
  )
  return Object.fromEntries(kept)
}

/** Returns the headers that were set or changed between two snapshots of a reply's headers. */
export function changedHeaders(
  before: OutgoingHttpHeaders,
  after: OutgoingHttpHeaders,
): OutgoingHttpHeaders {
  return Object.fromEntries(Object.entries(after).filter(([name, value]) => before[name] !== value))
}
