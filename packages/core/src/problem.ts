import type { OutgoingHttpHeaders } from 'node:http'
import { type ResponseHeaders, validateHeaders } from './http/headers.js'
import { isErrorStatus, reasonPhrase } from './http/semantics.js'
import { record } from './options/checks.js'
import { OptionPath } from './options/option-path.js'
import { asRecord } from './unknown-values.js'

/** What a problem can say besides its status. Any further key is an extension member. */
export interface ProblemFields {
  /** A URI that names the kind of problem. Default: `'about:blank'`. */
  type?: string
  /** A short summary of the kind of problem. Default: the status's reason phrase. */
  title?: string
  /** What went wrong this time, written for the client. */
  detail?: string
  /** A URI reference that names this occurrence, such as `'/payments/42'`. */
  instance?: string
  /** Response headers, such as `Retry-After`. They are not part of the body. */
  headers?: ResponseHeaders
  [extension: string]: unknown
}

/**
 * An RFC 9457 problem. Its enumerable properties are exactly the response body, so
 * `problem(422, { ...other })` copies one.
 */
export interface Problem extends Error {
  readonly name: 'Problem'
  /** A URI that names the kind of problem. */
  readonly type: string
  /** A short summary of the kind of problem. */
  readonly title: string
  /** The response's status. */
  readonly status: number
  /** What went wrong this time, written for the client. */
  readonly detail?: string
  /** A URI reference that names this occurrence. */
  readonly instance?: string
  /** The same as `status`, under the name that error handlers look for. */
  readonly statusCode: number
  /** Response headers to send with it. */
  readonly headers?: OutgoingHttpHeaders
  /**
   * Returns a copy with more or other fields. `headers` are added to its own, and `status` replaces
   * its status.
   *
   * @example
   * problem.with({ traceId: request.id })
   */
  with(fields: ProblemFields): Problem
  readonly [extension: string]: unknown
}

const kProblem = Symbol.for('okapi.problem')

const STATUS = new OptionPath('problem()', 'status')
const FIELDS = new OptionPath('problem()', 'fields')
const HEADERS = FIELDS.child('headers')

/** A standard member must be a string. An error object given as `detail` would be sent whole. */
function stringMember(value: unknown, name: string): string | undefined {
  if (value === undefined || value === null) return undefined
  return typeof value === 'string' ? value : FIELDS.child(name).fail('must be a string')
}

/** Keeps a custom title. One that is only the reason phrase of an earlier status is replaced. */
function titleFor(status: number, title: string | undefined, earlier: unknown): string {
  if (title === undefined) return reasonPhrase(status)
  return isErrorStatus(earlier) && title === reasonPhrase(earlier) ? reasonPhrase(status) : title
}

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
    const detail = stringMember(fields?.detail, 'detail')
    const instance = stringMember(fields?.instance, 'instance')
    this.type = stringMember(fields?.type, 'type') ?? 'about:blank'
    this.title = titleFor(status, stringMember(fields?.title, 'title'), fields?.status)
    this.status = status
    if (detail !== undefined) this.detail = detail
    if (instance !== undefined) this.instance = instance
    if (fields?.headers) this.headers = fields.headers
  }

  with(fields: ProblemFields): Problem {
    const { status = this.status } = record(fields, FIELDS)
    if (!isErrorStatus(status)) return STATUS.expected('an integer from 400 to 599', status)
    if (fields.headers) validateHeaders(fields.headers, HEADERS)
    const headers = fields.headers ? { ...this.headers, ...fields.headers } : this.headers
    // The earlier status lets a title that is only its reason phrase follow the new status.
    const merged = { ...asRecord(this), ...fields, status: this.status, headers }
    const copy = problem(status, merged)
    // Error handlers read a validation error's `code` and `validation`, which are not in the body.
    for (const [key, property] of Object.entries(Object.getOwnPropertyDescriptors(this))) {
      if (!Object.hasOwn(copy, key) && !property.enumerable)
        Object.defineProperty(copy, key, property)
    }
    return copy
  }

  // The setters are for error handlers, which often edit an error before they pass it on.
  get statusCode(): number {
    return this.status
  }
  set statusCode(status: number) {
    this.title = titleFor(status, this.title, this.status)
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
    if (headers) validateHeaders(headers, HEADERS)
    this.#headers = headers
  }
}

Object.setPrototypeOf(ProblemDetails.prototype, Error.prototype)
Object.defineProperties(ProblemDetails.prototype, {
  [kProblem]: { value: true },
  name: { value: 'Problem', writable: true },
})

/** Keys that are not extensions. A `status` among the fields is ignored. */
export const STANDARD_MEMBERS: ReadonlySet<string> = new Set([
  'type',
  'title',
  'status',
  'statusCode',
  'detail',
  'instance',
  'headers',
])

/**
 * Makes an RFC 9457 problem, to return, put in `err(…)` or throw.
 *
 * @example
 * problem(402, { detail: 'Your balance is 30, but this costs 50', balance: 30 })
 */
export function problem(status: number, fields?: ProblemFields): Problem {
  if (!isErrorStatus(status)) STATUS.expected('an integer from 400 to 599', status)
  if (fields !== undefined) record(fields, FIELDS)
  const made = new ProblemDetails(status, fields)
  for (const key of fields ? Object.keys(fields) : []) {
    if (STANDARD_MEMBERS.has(key)) continue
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

/** Makes a problem of a fixed status from the text for the client and any further fields. */
type Shorthand = (detail?: string, fields?: ProblemFields) => Problem

function shorthand(status: number): Shorthand {
  return (detail, fields) => problem(status, detail === undefined ? fields : { ...fields, detail })
}

/** A 400 problem: the request is malformed. */
export const badRequest: Shorthand = shorthand(400)

/** A 401 problem: credentials are missing or wrong. HTTP requires a `WWW-Authenticate` header. */
export const unauthorized: Shorthand = shorthand(401)

/** A 403 problem: the caller is known, but may not do this. */
export const forbidden: Shorthand = shorthand(403)

/** A 404 problem: there is no such resource. */
export const notFound: Shorthand = shorthand(404)

/** A 409 problem: the request clashes with the resource's current state. */
export const conflict: Shorthand = shorthand(409)

/** A 422 problem: the request is well formed, but breaks a rule. */
export const unprocessable: Shorthand = shorthand(422)

/** A 429 problem: the caller must slow down. Say for how long in `Retry-After`. */
export const tooManyRequests: Shorthand = shorthand(429)

/** A 500 problem. Unlike an error's message, its `detail` is sent to the client. */
export const internalError: Shorthand = shorthand(500)

/** A 503 problem: the service cannot answer now, but may later. */
export const unavailable: Shorthand = shorthand(503)
