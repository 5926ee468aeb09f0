import { type OutgoingHttpHeader, validateHeaderName, validateHeaderValue } from 'node:http'
import { record } from '../options/checks.js'
import { OptionPath } from '../options/option-path.js'

/** Node's own type allows only text for a known header, although `Retry-After` is often a number. */
export type ResponseHeaders = Record<string, OutgoingHttpHeader | undefined>

const HEADERS = new OptionPath('A response', 'headers')

/**
 * Throws if a header cannot be sent. Node would reject it only while it writes the head, and after
 * an async `onSend` hook nothing catches that, so the process would end.
 */
export function validateHeaders(headers: ResponseHeaders, at: OptionPath = HEADERS): void {
  for (const [name, value] of Object.entries(record(headers, at))) {
    if (value === undefined) continue
    validateHeaderName(name)
    validateHeaderValue(name, String(value))
  }
}

/** These headers describe one connection (RFC 9110 §7.6.1), and HTTP/2 forbids them. */
export const HOP_BY_HOP: ReadonlySet<string> = new Set([
  'connection',
  'keep-alive',
  'proxy-connection',
  'te',
  'transfer-encoding',
  'upgrade',
])

/** The members of a comma-separated header that has no quoted strings, over all of its lines. */
export function splitList(header: string | number | readonly string[] | undefined): string[] {
  if (header === undefined) return []
  return String(header)
    .split(',')
    .map((member) => member.trim())
    .filter((member) => member !== '')
}

/** Adds `names`, a `Vary` value such as `'Accept, Origin'`, to the members of another. */
export function mergeVary(current: string[], names: string): string {
  const present = new Set(current.map((name) => name.toLowerCase()))
  const merged = [
    ...current,
    ...splitList(names).filter((name) => !present.has(name.toLowerCase())),
  ]
  return merged.includes('*') ? '*' : merged.join(', ')
}
