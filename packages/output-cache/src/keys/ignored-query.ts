// The plugin option `ignoreQuery`: which query fields are left out of a key, and which responses
// cannot be stored under such a key.
import { asRecord } from '#core/internal'
import lazy from '../lazy-dependencies.cjs'
import type { ResponseHead } from '../stores/entry.js'
import { fieldsOf, type QueryParser, queryName, type Target } from './cache-key.js'

/**
 * Only a key of these characters can be ignored. Escaping for a URL, HTML or JSON leaves them as they
 * are, so a response that repeats the key can be recognized.
 */
export const PLAIN_KEY = /^[\w.-]+$/

/** A URL without its ignored fields, and the keys of those fields. */
interface Stripped {
  url: string
  keys: string[]
}

/** The query keys that one route ignores. */
export class IgnoredQuery {
  readonly #patterns: readonly string[]
  readonly #parser: QueryParser | undefined
  /** The `queryName`s that count although a pattern matches them. */
  readonly #counted: ReadonlySet<string>

  constructor(patterns: readonly string[], counted: string[], parser: QueryParser | undefined) {
    this.#patterns = patterns
    this.#counted = new Set(counted.map(queryName))
    this.#parser = parser
  }

  /** Returns the target without its ignored fields. */
  strip({ protocol, host, url, originalUrl }: Target): Target {
    const routed = this.#strip(url).url
    const sent = originalUrl === url ? routed : this.#strip(originalUrl).url
    return { protocol, host, url: routed, originalUrl: sent }
  }

  /** Tells whether a response may depend on an ignored field that its request had. */
  mayHaveShaped(
    { url, originalUrl }: Target,
    { status, headers }: Pick<ResponseHead, 'status' | 'headers'>,
    body: string | Buffer,
  ): boolean {
    const keys = [...new Set([url, originalUrl])].flatMap((one) => this.#strip(one).keys)
    if (keys.length === 0) return false
    // A redirect that removes the field would send the URL without it to itself.
    if (status >= 300 && status < 400) return true
    // An encoded body cannot be searched.
    if (headers['content-encoding'] !== undefined) return true
    const values = Object.values(headers).join('\n')
    return keys.some((key) => values.includes(key) || body.includes(key))
  }

  #strip(url: string): Stripped {
    const fields = fieldsOf(url) ?? []
    const ignored = fields.filter((field) => this.#isIgnored(keyOf(field)))
    if (ignored.length === 0) return { url, keys: [] }
    const rest = fields.filter((field) => !ignored.includes(field)).join('&')
    const parsedKeys = this.#parsedKeys(fields.join('&'), ignored.join('&'), rest)
    if (!parsedKeys) return { url, keys: [] }
    const path = url.slice(0, url.indexOf('?'))
    return { url: rest ? `${path}?${rest}` : path, keys: [...ignored.map(keyOf), ...parsedKeys] }
  }

  #isIgnored(key: string): boolean {
    const isListed = this.#patterns.some((pattern) =>
      pattern.endsWith('*') ? key.startsWith(pattern.slice(0, -1)) : key === pattern,
    )
    return isListed && PLAIN_KEY.test(key) && !this.#counted.has(queryName(key))
  }

  /**
   * Returns the names that the app's own parser gives the ignored fields. Returns `undefined` if one
   * of those names counts, or if the parser reads the rest differently without these fields.
   */
  #parsedKeys(whole: string, ignored: string, rest: string): string[] | undefined {
    const parser = this.#parser
    if (!parser) return []
    try {
      const keys = Object.keys(asRecord(parser(ignored)))
      if (keys.length === 0 || keys.some((key) => this.#counted.has(queryName(key))))
        return undefined
      const others = Object.entries(asRecord(parser(whole))).filter(([key]) => !keys.includes(key))
      const isAlike = lazy.util().isDeepStrictEqual(others, Object.entries(asRecord(parser(rest))))
      return isAlike ? keys : undefined
    } catch {
      return undefined
    }
  }
}

function keyOf(field: string): string {
  const [key = ''] = field.split('=', 1)
  return key
}
