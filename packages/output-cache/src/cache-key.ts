import { hash } from 'node:crypto'
import type { IncomingHttpHeaders } from 'node:http'
import { unescape as percentDecode } from 'node:querystring'

/** What of a request makes the key, before its `Vary` is known. */
interface Target {
  readonly protocol: string
  readonly host: string
  readonly url: string
  readonly originalUrl: string
}

const CREDENTIALS = new Set(['authorization', 'cookie'])

/** Parsers stop at some number of fields, so past that, moving or dropping one changes the query. */
const MOST_FIELDS = 100

/** Text that a client chose comes after its length, so that it cannot pose as the next part. */
const framed = (text: string): string => `${text.length}:${text}`

/** The property that a query key spells, in each way that bind accepts: `A`, `a[]`, `[a]`, `a.b`. */
export function queryName(key: string): string {
  return key.replace(/^\[|[[\].].*/gs, '').toLowerCase()
}

/** `route` tells routes apart that share URLs. `kept` holds `queryName`s, or is absent for all. */
export function resourceKey(
  route: string,
  target: Target,
  kept: ReadonlySet<string> | undefined,
): string {
  const { url, originalUrl } = target
  const rewritten = originalUrl === url ? '' : canonical(originalUrl, kept)
  const origin = framed(String(target.protocol)) + framed(target.host)
  return route + origin + framed(canonical(url, kept)) + framed(rewritten)
}

function canonical(url: string, kept: ReadonlySet<string> | undefined): string {
  const start = url.indexOf('?') + 1
  if (start === 0 || (!kept && !url.includes('&', start))) return url
  const given = url.slice(start).split('&')
  // To a router, a parser or an upstream, `#` and `;` may start or end the query or a field.
  if (given.length > MOST_FIELDS || /[#;]/.test(url)) return url
  const fields = given
    .map((text) => ({ text, name: nameOf(text) }))
    .filter(({ name }) => !kept || kept.has(name))
    // The sort is stable: among the spellings of one name, order is meaning.
    .sort((a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0))
  return fields.length === 0
    ? url.slice(0, start - 1)
    : url.slice(0, start) + fields.map(({ text }) => text).join('&')
}

function nameOf(field: string): string {
  const [key = ''] = field.split('=', 1)
  return queryName(percentDecode(key.replaceAll('+', ' ')))
}

/** The part of a key for the headers that a response varies by (RFC 9111 §4.1), credentials hashed. */
export function variantKey(names: readonly string[], headers: IncomingHttpHeaders): string {
  let key = ''
  for (const name of names) {
    // Bind may have made a header a number or a list.
    const value = JSON.stringify(headers[name]) ?? ''
    key += framed(name) + framed(CREDENTIALS.has(name) ? hash('sha256', value, 'base64') : value)
  }
  return key
}
