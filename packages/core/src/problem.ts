import { type OutgoingHttpHeaders, STATUS_CODES } from 'node:http'
import { validateHeaders } from './headers.js'
import { Setting } from './setting.js'

/** What a problem can say besides its status. Any further key is an extension member. */
export interface ProblemFields {
  /** A URI that names the kind of problem. Default: `'about:blank'`. */
  type?: string
  /** A short summary of the kind of problem. Default: the status's reason phrase. */
  title?: string
  /** What went wrong this time, written for the client. */
  detail?: string
  /** Identifies this occurrence. */
  instance?: string
  /** Response headers, such as `Retry-After`. They are not part of the body. */
  headers?: OutgoingHttpHeaders
  [extension: string]: unknown
}

/**
 * An RFC 9457 problem. Its enumerable properties are exactly the response body, so
 * `problem(422, { ...other })` copies one.
 */
export interface Problem extends Error {
  readonly name: 'Problem'
  readonly type: string
  readonly title: string
  readonly status: number
  readonly detail?: string
  readonly instance?: string
  /** The same as `status`, under the name that error handlers look for. */
  readonly statusCode: number
  /** Response headers to send with it. */
  readonly headers?: OutgoingHttpHeaders
  readonly [extension: string]: unknown
}

const kProblem = Symbol.for('okapi.problem')

/** Its prototype makes it an `Error`; never calling `Error` saves the cost of a stack trace. */
class ProblemDetails {
  type: string
  title: string
  status: number
  declare detail?: string
  declare instance?: string
  #headers: OutgoingHttpHeaders | undefined
  #message: string | undefined

  constructor(status: number, fields: ProblemFields | undefined) {
    this.type = fields?.type ?? 'about:blank'
    this.title = fields?.title ?? STATUS_CODES[status] ?? 'Error'
    this.status = status
    if (fields?.detail !== undefined) this.detail = fields.detail
    if (fields?.instance !== undefined) this.instance = fields.instance
    if (fields?.headers) this.headers = fields.headers
  }

  // The setters are for error handlers, which often edit an error before they pass it on.
  get statusCode(): number {
    return this.status
  }
  set statusCode(status: number) {
    this.status = status
  }

  get message(): string {
    return this.#message ?? this.detail ?? this.title
  }
  set message(message: string) {
    this.#message = message
  }

  get headers(): OutgoingHttpHeaders | undefined {
    return this.#headers
  }
  set headers(headers: OutgoingHttpHeaders | undefined) {
    if (headers) validateHeaders(headers)
    this.#headers = headers
  }
}

Object.setPrototypeOf(ProblemDetails.prototype, Error.prototype)
Object.defineProperties(ProblemDetails.prototype, {
  [kProblem]: { value: true },
  name: { value: 'Problem', writable: true },
})

/** Keys that are not extensions. A `status` among the fields yields to the status argument. */
const MEMBERS = new Set(['type', 'title', 'status', 'statusCode', 'detail', 'instance', 'headers'])

const STATUS = new Setting('problem()', 'status')

/**
 * Makes an RFC 9457 problem, to return, put in `err(…)` or throw.
 *
 * @example
 * problem(402, { detail: 'Your balance is 30, but this costs 50', balance: 30 })
 */
export function problem(status: number, fields?: ProblemFields): Problem {
  if (!Number.isInteger(status) || status < 400 || status > 599) {
    STATUS.expected('an integer from 400 to 599', status)
  }
  const made = new ProblemDetails(status, fields)
  for (const key of fields ? Object.keys(fields) : []) {
    if (MEMBERS.has(key)) continue
    // Assignment would run the setter of `message` or `__proto__`, and lose the member.
    const value = fields?.[key]
    Object.defineProperty(made, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    })
  }
  // The prototype supplies the Error half, which the class declaration cannot show.
  return made as unknown as Problem
}

/** Tells whether a value is a problem, also one made by another installed copy of Okapi. */
export function isProblem(value: unknown): value is Problem {
  return typeof value === 'object' && value !== null && kProblem in value
}
