/** A piece of a route's URL: literal text, or a parameter. The wildcard's name is `*`. */
type Part = string | { name: string; isOptional: boolean }

/** What a route requires of the text between two slashes. */
interface Segment {
  /** The literal text before any parameter, in lower case, as the router may ignore case. */
  start: string
  kind: 'literal' | 'parameter' | 'optional' | 'wildcard'
}

/** A route's URL, read by the syntax of Fastify's router. */
export class RoutePattern {
  /** The URL without the names of its parameters. Stored tags contain it, so it must not change. */
  readonly id: string
  readonly #parts: Part[]
  readonly #segments: Segment[]

  constructor(url: string) {
    this.id = url.replace(/:\w+/g, ':').replace(/\/$/, '')
    this.#parts = parse(url)
    this.#segments = segmentsOf(this.#parts)
  }

  /**
   * Returns whether some path may match both patterns. It ignores regular expressions, case and
   * extra slashes, so it can be wrong only by returning `true`.
   */
  overlaps(other: RoutePattern): boolean {
    for (let index = 0; ; index++) {
      const ours = this.#segments[index]
      const theirs = other.#segments[index]
      if (!ours || !theirs) return mayBeAbsent(ours ?? theirs)
      if (!canStartWith(ours, theirs.start) && !canStartWith(theirs, ours.start)) return false
      if (ours.kind === 'wildcard' || theirs.kind === 'wildcard') return true
    }
  }

  /** Returns the decoded path with these parameters, unless one is missing or has no text form. */
  pathWith(params: Readonly<Record<string, unknown>>): string | undefined {
    const texts = this.#parts.map((part) =>
      typeof part === 'string' ? part : textOf(params[part.name] ?? (part.isOptional ? '' : null)),
    )
    return texts.includes(undefined) ? undefined : texts.join('')
  }
}

function parse(url: string): Part[] {
  const parts: Part[] = []
  let rest = url
  while (rest !== '') {
    const [token = rest] = /^(?:::|:[^(\-./?]*|[*/]|[^:*/]+)/.exec(rest) ?? []
    rest = rest.slice(token.length)
    if (token === '*') {
      parts.push({ name: '*', isOptional: true })
    } else if (token.startsWith(':') && token !== '::') {
      rest = rest.slice(regExpLength(rest))
      const isOptional = rest.startsWith('?')
      if (isOptional) rest = rest.slice(1)
      parts.push({ name: token.slice(1), isOptional })
    } else {
      parts.push(token === '::' ? ':' : token)
    }
  }
  return parts
}

/** Returns the length of the regular expression in parentheses that starts `text`, or 0. */
function regExpLength(text: string): number {
  if (!text.startsWith('(')) return 0
  let depth = 0
  for (const { 0: token, index } of text.matchAll(/\\.|[()]/g)) {
    if (token === '(') depth++
    else if (token === ')' && --depth === 0) return index + 1
  }
  return text.length
}

function segmentsOf(parts: readonly Part[]): Segment[] {
  let segment: Segment = { start: '', kind: 'literal' }
  const segments = [segment]
  for (const part of parts) {
    if (part === '/') {
      segment = { start: '', kind: 'literal' }
      segments.push(segment)
    } else if (typeof part === 'string') {
      if (segment.kind === 'literal') segment.start += part.toLowerCase()
    } else if (part.name === '*') {
      segment.kind = 'wildcard'
    } else {
      segment.kind = part.isOptional ? 'optional' : 'parameter'
    }
  }
  return segments.filter(({ start, kind }) => start !== '' || kind !== 'literal')
}

function mayBeAbsent(segment: Segment | undefined): boolean {
  if (!segment) return true
  return segment.start === '' && (segment.kind === 'optional' || segment.kind === 'wildcard')
}

/** Returns whether the segment's own literal text allows a match that starts with `text`. */
function canStartWith({ start, kind }: Segment, text: string): boolean {
  return kind === 'literal' ? text === start : text.startsWith(start)
}

function textOf(value: unknown): string | undefined {
  if (value instanceof Date) return value.toJSON() ?? undefined
  const isScalar = ['string', 'number', 'bigint', 'boolean'].includes(typeof value)
  return isScalar ? String(value) : undefined
}
