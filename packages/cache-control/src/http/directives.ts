import type { OutgoingHttpHeader } from 'node:http'

/** Directives by lower-case name: the unquoted argument, or `true` where there is none. */
export type Directives = ReadonlyMap<string, string | true>

/**
 * Everything up to a comma that is outside a quoted argument. A quote that never closes is ordinary
 * text, so it cannot hide a `private` that follows it.
 */
const DIRECTIVE = /(?:="(?:[^"\\]|\\.)*"|[^,])+/g

const QUOTED = /^"(.*)"$/

/** Directives that address shared caches alone, and `private`, which may be limited to fields. */
const SHARING_DIRECTIVES = new Set(['public', 'private', 's-maxage', 'proxy-revalidate'])

/** Directives whose argument names the header fields that a cache must not reuse. */
const FIELD_LIST_DIRECTIVES = new Set(['private', 'no-cache'])

/**
 * Parses a `Cache-Control` header (RFC 9111 §5.2), and never throws. If a directive is repeated,
 * the first one counts, with two exceptions: lists of fields are joined, and a directive without an
 * argument overrides one with an argument, as `private` covers `private="x"`.
 */
export function parseDirectives(header: OutgoingHttpHeader | undefined): Directives {
  const directives = new Map<string, string | true>()
  for (const directive of splitDirectives(header)) {
    const name = nameOf(directive)
    const argument = argumentOf(directive)
    const earlier = directives.get(name)
    if (argument === true || earlier === undefined) {
      directives.set(name, argument)
    } else if (earlier !== true && FIELD_LIST_DIRECTIVES.has(name)) {
      directives.set(name, `${earlier}, ${argument}`)
    }
  }
  return directives
}

/**
 * Tells whether the directives leave a shared cache free to store the response (RFC 9111 §3).
 * Beside `must-understand`, a cache that knows the status ignores `no-store` (§5.2.2.3).
 */
export function isShareable(directives: Directives): boolean {
  if (directives.get('private') === true) return false
  return !directives.has('no-store') || directives.has('must-understand')
}

/**
 * Returns the header as `private`. One that already forbids shared caching is returned unchanged.
 */
export function toPrivate(header: string): string {
  if (!isShareable(parseDirectives(header))) return header
  const kept = splitDirectives(header).filter(
    (directive) => !SHARING_DIRECTIVES.has(nameOf(directive)),
  )
  return ['private', ...kept].join(', ')
}

function splitDirectives(header: OutgoingHttpHeader | undefined): string[] {
  const pieces = String(header ?? '').match(DIRECTIVE) ?? []
  return pieces.map((piece) => piece.trim()).filter((piece) => piece !== '')
}

function nameOf(directive: string): string {
  const [name = ''] = directive.split('=', 1)
  return name.trim().toLowerCase()
}

function argumentOf(directive: string): string | true {
  const equals = directive.indexOf('=')
  if (equals === -1) return true
  const argument = directive.slice(equals + 1).trim()
  return QUOTED.exec(argument)?.[1]?.replace(/\\(.)/g, '$1') ?? argument
}
