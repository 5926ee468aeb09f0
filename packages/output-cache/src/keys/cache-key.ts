import type { IncomingHttpHeaders } from 'node:http'
import { unescape as percentDecode } from 'node:querystring'
import type { FastifyInstance } from 'fastify'
import { type CookieTest, withoutIgnored } from '#cache-control/internal'
import { appSetup, asRecord } from '#core/internal'
import lazy from '../lazy-dependencies.cjs'

export type QueryParser = (query: string) => unknown

/** Returns the app's own `querystringParser`, if it has one. */
export function queryParserOf(scope: FastifyInstance): QueryParser | undefined {
  const { routerOptions, querystringParser } = appSetup(scope).serverOptions
  return routerOptions?.querystringParser ?? querystringParser
}

/** The parts of a request that make its primary key, to which `Vary` adds. */
export interface Target {
  readonly protocol: string
  readonly host: string
  readonly url: string
  readonly originalUrl: string
}

/**
 * Parsers stop after some number of fields. Past that, moving or dropping a field changes the
 * query.
 */
const MAX_FIELDS = 100

/**
 * Prefixes a client's text with its length, so that it cannot be taken for the next part of the
 * key.
 */
const lengthPrefixed = (text: string): string => `${text.length}:${text}`

/**
 * Returns the property that a query key names, in any form that bind accepts: `A`, `a[]`, `[a]`,
 * `a.b`.
 */
export function queryName(key: string): string {
  return key.replace(/^\[|[[\].].*/gs, '').toLowerCase()
}

/**
 * Returns the primary key of a request. `route` distinguishes routes that share URLs. `kept` holds
 * the `queryName`s that count, or is `undefined` if all do. `parser` is the app's own
 * `querystringParser`.
 */
export function resourceKey(
  route: string,
  target: Target,
  kept: ReadonlySet<string> | undefined,
  parser?: QueryParser,
): string {
  const { url, originalUrl } = target
  const rewritten = originalUrl === url ? '' : canonical(originalUrl, kept, parser)
  const origin = lengthPrefixed(String(target.protocol)) + lengthPrefixed(target.host)
  return route + origin + lengthPrefixed(canonical(url, kept, parser)) + lengthPrefixed(rewritten)
}

/** Returns the fields of a URL's query, if it has one in which they can be moved or dropped. */
export function fieldsOf(url: string): string[] | undefined {
  const start = url.indexOf('?') + 1
  // To a router, a parser or an upstream, `#` and `;` may start or end the query or a field.
  if (start === 0 || /[#;]/.test(url)) return undefined
  const fields = url.slice(start).split('&')
  return fields.length > MAX_FIELDS ? undefined : fields
}

function canonical(
  url: string,
  kept: ReadonlySet<string> | undefined,
  parser: QueryParser | undefined,
): string {
  const start = url.indexOf('?') + 1
  if (start === 0 || (!kept && !url.includes('&', start))) return url
  const query = url.slice(start)
  const given = fieldsOf(url)
  if (!given) return url
  const fields = given
    .map((text) => ({ text, name: nameOf(text) }))
    .filter(({ text, name }) => !kept || kept.has(name) || (parser && setsKept(parser, text, kept)))
    // The sort is stable, because the order of the values of one name matters.
    .sort((a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0))
  const normalized = fields.map(({ text }) => text).join('&')
  if (parser && normalized !== query && !parsesAlike(parser, query, normalized, kept)) return url
  return fields.length === 0 ? url.slice(0, start - 1) : url.slice(0, start) + normalized
}

/** Tells whether the app's parser reads a field as one of the properties that count. */
function setsKept(parser: QueryParser, field: string, kept: ReadonlySet<string>): boolean {
  return parseKept(parser, field, kept)?.size !== 0
}

/** To the app's parser, the order of two fields may matter, or one may change the meaning of another. */
function parsesAlike(
  parser: QueryParser,
  query: string,
  normalized: string,
  kept: ReadonlySet<string> | undefined,
): boolean {
  const expected = parseKept(parser, query, kept)
  return (
    expected !== undefined &&
    lazy.util().isDeepStrictEqual(expected, parseKept(parser, normalized, kept))
  )
}

/** Returns the properties that count, or `undefined` if the parser throws or returns no record. */
function parseKept(
  parser: QueryParser,
  query: string,
  kept: ReadonlySet<string> | undefined,
): Map<string, unknown> | undefined {
  try {
    const parsed = parser(query)
    if (Object.prototype.toString.call(parsed) !== '[object Object]') return undefined
    const entries = Object.entries(asRecord(parsed))
    return new Map(entries.filter(([key]) => !kept || kept.has(queryName(key))))
  } catch {
    return undefined
  }
}

function nameOf(field: string): string {
  const [key = ''] = field.split('=', 1)
  return queryName(percentDecode(key.replaceAll('+', ' ')))
}

/** The part of a key for the headers that a response varies by (RFC 9111 §4.1), credentials hashed. */
export function variantKey(
  names: readonly string[],
  headers: IncomingHttpHeaders,
  credentialHeaders: readonly string[],
  isUnkeyedCookie?: CookieTest,
): string {
  let key = ''
  for (const name of names) {
    const given = headers[name]
    const hasCookies = name === 'cookie' && typeof given === 'string' && isUnkeyedCookie
    // Bind may have made a header a number or a list.
    const value = JSON.stringify(hasCookies ? withoutIgnored(given, isUnkeyedCookie) : given) ?? ''
    const isSecret = credentialHeaders.includes(name)
    key +=
      lengthPrefixed(name) +
      lengthPrefixed(isSecret ? lazy.crypto().hash('sha256', value, 'base64') : value)
  }
  return key
}
