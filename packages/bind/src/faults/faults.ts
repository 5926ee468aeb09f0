/** The parts of a request that can be bound. */
export type BindSource = 'params' | 'query' | 'headers' | 'cookies' | 'body'

/** One entry in the `errors` of a refusal. */
export interface BindFault {
  /** The part of the request. */
  in: BindSource
  /** A JSON Pointer to the field within that part; `''` is the part as a whole. */
  pointer: string
  /** The schema keyword that failed, or `syntax`, `encoding`, `duplicate` or `limit`. */
  code: string
  /** Plain English that continues the field's name: `must be at most 100`. */
  detail: string
  /** For a `syntax` fault, the line in the body, from 1. */
  line?: number
  /** For a `syntax` fault, the column in that line, from 1. */
  column?: number
}

/** What Ajv says of the rule that a fault breaks. It is for the app, and is never sent. */
export interface BrokenRule {
  /** The rule's arguments, such as `{ limit: 100 }`. */
  params: Record<string, unknown>
  message?: string | undefined
}

const brokenRules = new WeakMap<BindFault, BrokenRule>()

export function ruleOf(fault: BindFault): BrokenRule | undefined {
  return brokenRules.get(fault)
}

export function withRule(fault: BindFault, rule: BrokenRule | undefined): BindFault {
  if (rule) brokenRules.set(fault, rule)
  return fault
}

/** Returns the rule that a value has one of some types. */
export function typeRule(allowed: readonly string[]): BrokenRule {
  const types = allowed.filter((type) => type !== 'integer' || !allowed.includes('number'))
  return { params: { type: types.length === 1 ? types[0] : types }, message: `must be ${types}` }
}

export type Path = (string | number)[]

export function toPointer(path: readonly PropertyKey[]): string {
  return path.map((key) => `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('')
}

export function isWithin(pointer: string, parent: string): boolean {
  return pointer === parent || pointer.startsWith(`${parent}/`)
}

/** The faults of one request. It is also a cursor: walkers keep `source` and `path` current. */
export class Faults {
  readonly list: BindFault[] = []
  readonly path: Path = []
  source: BindSource = 'body'
  /** A fault past the limit was found. Walkers stop when they see this. */
  truncated = false
  /** Counts dropped faults too, so that a caller can tell whether a step found any. */
  found = 0
  readonly #limit: number
  #parseFailure: BindFault[] | undefined

  constructor(limit: number) {
    this.#limit = limit
  }

  /** Notes a fault of the value at the cursor, or of its member `key`. */
  add(code: string, detail: string, key?: string | number, rule?: BrokenRule): void {
    this.push(withRule(this.#here(code, detail, key), rule))
  }

  /** Notes a value that could not be read. What its schema says of it afterwards is noise. */
  addParseFault(code: string, detail: string, key?: string | number, rule?: BrokenRule): void {
    const fault = withRule(this.#here(code, detail, key), rule)
    if (!this.push(fault)) return
    this.#parseFailure ??= []
    this.#parseFailure.push(fault)
  }

  /** Returns whether the fault was kept. */
  push(fault: BindFault): boolean {
    this.found++
    const covers = (other: BindFault): boolean =>
      other.in === fault.in && isWithin(fault.pointer, other.pointer)
    const repeats = (other: BindFault): boolean =>
      other.in === fault.in && other.pointer === fault.pointer && other.detail === fault.detail
    if (this.truncated || this.#parseFailure?.some(covers) || this.list.some(repeats)) return false
    if (this.list.length < this.#limit) this.list.push(fault)
    else this.truncated = true
    return !this.truncated
  }

  #here(code: string, detail: string, key: string | number | undefined): BindFault {
    const pointer = toPointer(key === undefined ? this.path : [...this.path, key])
    return { in: this.source, pointer, code, detail }
  }
}

/** Thrown by a reader that cannot go on: the input as a whole is of no use. */
export class ParseFailure {
  readonly fault: Omit<BindFault, 'in'>

  constructor(code: string, detail: string, location?: Pick<BindFault, 'line' | 'column'> | Path) {
    this.fault = Array.isArray(location)
      ? { pointer: toPointer(location), code, detail }
      : { pointer: '', code, detail, ...location }
  }
}

export function tooDeep(limit: number): ParseFailure {
  return new ParseFailure('limit', `is nested deeper than the limit of ${limit} levels`)
}

export function tooMany(what: 'fields' | 'files', limit: number): ParseFailure {
  return new ParseFailure('limit', `has more than the limit of ${limit} ${what}`)
}

export function syntaxFault(
  format: string,
  why: string,
  line: number,
  column: number,
): ParseFailure {
  const detail = `is not valid ${format} at line ${line}, column ${column}: ${why}`
  return new ParseFailure('syntax', detail, { line, column })
}

export function malformedForm(why: string): ParseFailure {
  return new ParseFailure('syntax', `is not a valid multipart form: ${why}`)
}
