// A URL tells a delimiter from text by escaping the text: `a%2Cb,c` has two items. Routers and form
// parsers decode both alike, so these functions look the difference up in what was sent.
//
// An "escaped" text is a decoded one in which `%` and the delimiters that were sent as escapes are
// still escaped. It can be split, and `decodeURIComponent` then gives the text of each piece.
import { addField, createFields, type Fields } from './fields.js'
import { isWellEscaped } from './percent-encoding.js'

/** The escapes of `%`, `&`, `,`, `.`, `;` and `=`. */
const DELIMITER_ESCAPE = /(%(?:2[56CE]|3[BD]))/i

/**
 * Returns the escaped form of a decoded value, given the raw text that contains it. If there is no
 * such text, as when a hook has replaced the value, every delimiter in the value counts.
 */
export function toEscaped(value: string, raw: string | undefined): string {
  if (raw?.includes('%') && isWellEscaped(raw)) {
    const start = decodeURIComponent(raw).indexOf(value)
    const characters = raw
      .split(DELIMITER_ESCAPE)
      .flatMap((piece, index) => (index % 2 === 1 ? piece : decodeURIComponent(piece).split('')))
    if (start !== -1) return characters.slice(start, start + value.length).join('')
  }
  return value.replaceAll('%', '%25')
}

/** Returns the undecoded values of a query or an urlencoded form, by their decoded names. */
export function rawFormFields(text: string): Fields {
  return rawFields(text.replaceAll('+', ' ').split('&'))
}

/** Returns the undecoded values of a `Cookie` header, including those of repeated cookies. */
export function rawCookies(header: string): Fields {
  return rawFields(header.split(';').map((pair) => pair.trim()))
}

function rawFields(pairs: string[]): Fields {
  const fields = createFields()
  for (const pair of pairs) {
    const [name = '', value = ''] = pair.split(/=(.*)/s, 2)
    if (isWellEscaped(name)) addField(fields, decodeURIComponent(name), value)
  }
  return fields
}

/** Returns the names of the params in a route's URL. `::` is a literal colon. */
export function paramNamesIn(routeUrl: string): string[] {
  const matches = withoutPatterns(routeUrl).matchAll(/::|:([^/(.?-]+)|\*/g)
  return [...matches].flatMap(([match, name]) => (match === '::' ? [] : (name ?? match)))
}

/** Empties the regular expressions of a route's params, which may hold slashes and colons. */
function withoutPatterns(routeUrl: string): string {
  let depth = 0
  return routeUrl.replace(/\\.|./g, (token) => {
    if (token === '(') return depth++ === 0 ? token : ''
    if (token === ')' && depth > 0) depth--
    return depth > 0 ? '' : token
  })
}

/** Returns for each param of a route the undecoded part of the request's path that contains it. */
export function rawParams(routeUrl: string, url: string): Fields {
  const segmentsOf = (path: string): string[] => path.split('/').filter(Boolean)
  const sent = segmentsOf(url.replace(/^https?:\/\/[^/]*|[?#].*/gs, ''))
  const fields = createFields()
  for (const [index, segment] of segmentsOf(withoutPatterns(routeUrl)).entries()) {
    for (const name of paramNamesIn(segment)) {
      fields[name] = name === '*' ? sent.slice(index).join('/') : sent[index]
    }
  }
  return fields
}
