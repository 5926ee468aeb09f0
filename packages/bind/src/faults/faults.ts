import type { StandardSchemaV1 } from '@standard-schema/spec'

/** The parts of a request that can be bound. */
export type BindSource = 'params' | 'query' | 'headers' | 'cookies' | 'body'

/** One entry in the `errors` of a `BindProblem`. */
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

/**
 * Ajv's description of the rule that failed. The app's error handlers see it, and the client does
 * not.
 */
export interface BrokenRule {
  /** The rule's arguments, such as `{ limit: 100 }`. */
  params: Record<string, unknown>
  message?: string | undefined
  /** The issue that a Standard Schema's library reported. */
  issue?: StandardSchemaV1.Issue
  /** Set if the app has worded the detail, which then need not continue the field's name. */
  isReworded?: boolean
}

const brokenRules = new WeakMap<BindFault, BrokenRule>()

export function ruleOf(fault: BindFault): BrokenRule | undefined {
  return brokenRules.get(fault)
}

export function withRule(fault: BindFault, rule: BrokenRule | undefined): BindFault {
  if (rule) brokenRules.set(fault, rule)
  return fault
}

/** Returns a copy of a fault with a detail that the app has worded. */
export function withDetail(fault: BindFault, detail: string): BindFault {
  const rule = { params: {}, ...ruleOf(fault), message: detail, isReworded: true }
  return withRule({ ...fault, detail }, rule)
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

/**
 * Collects the faults of one request. Coercion and validation keep `source` and `path` pointing at
 * the value that they are working on.
 */
export class Faults {
  readonly list: BindFault[] = []
  readonly path: Path = []
  source: BindSource = 'body'
  /** Set once a fault past the limit is found. Coercion and validation then stop. */
  truncated = false
  /** Counts dropped faults too, so that a caller can tell whether a step found any. */
  found = 0
  readonly #limit: number
  #parseFaults: BindFault[] | undefined

  constructor(limit: number) {
    this.#limit = limit
  }

  /** Adds a fault for the value at `path`, or for its member `key`. */
  add(code: string, detail: string, key?: string | number, rule?: BrokenRule): void {
    this.push(withRule(this.#faultAt(code, detail, key), rule))
  }

  /**
   * Adds a fault for a value that could not be parsed, and suppresses later faults inside that
   * value.
   */
  addParseFault(code: string, detail: string, key?: string | number, rule?: BrokenRule): void {
    const fault = withRule(this.#faultAt(code, detail, key), rule)
    if (!this.push(fault)) return
    this.#parseFaults ??= []
    this.#parseFaults.push(fault)
  }

  /** Returns whether the fault was kept. */
  push(fault: BindFault): boolean {
    this.found++
    const covers = (other: BindFault): boolean =>
      other.in === fault.in && isWithin(fault.pointer, other.pointer)
    const repeats = (other: BindFault): boolean =>
      other.in === fault.in && other.pointer === fault.pointer && other.detail === fault.detail
    if (this.truncated || this.#parseFaults?.some(covers) || this.list.some(repeats)) return false
    if (this.list.length < this.#limit) this.list.push(fault)
    else this.truncated = true
    return !this.truncated
  }

  #faultAt(code: string, detail: string, key: string | number | undefined): BindFault {
    const pointer = toPointer(key === undefined ? this.path : [...this.path, key])
    return { in: this.source, pointer, code, detail }
  }
}

/** Thrown by a parser when the input as a whole is unusable. */
export class ParseFailure {
  readonly fault: Omit<BindFault, 'in'>
  /** Set if the parser has applied a rule of the schema, as it does to a file that is arriving. */
  readonly rule: BrokenRule | undefined

  constructor(
    code: string,
    detail: string,
    location?: Pick<BindFault, 'line' | 'column'> | Path,
    params?: BrokenRule['params'],
  ) {
    this.rule = params && { params, message: detail }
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
