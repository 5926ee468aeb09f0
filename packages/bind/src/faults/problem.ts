import type { FastifyError, RouteOptions } from 'fastify'
import { type Problem, problem } from '#core'
import { toAjvError, toValidationErrors, validationContextOf } from './ajv-errors.js'
import { type BindFault, type Faults, ruleOf } from './faults.js'

/** The problem that lists all that is wrong with a request's input. */
export interface BindProblem extends Problem {
  /** One entry for each fault. */
  readonly errors: BindFault[]
  /** Set when there are more faults than `limits.errors`. */
  readonly truncated?: true
}

/** The codes of malformed input, which gets a 400 whatever the `status` option says. */
const MALFORMED = new Set(['syntax', 'encoding', 'duplicate', 'limit'])

export function toProblem({ list, truncated }: Faults, status: number): BindProblem {
  const malformed = list.some((fault) => MALFORMED.has(fault.code))
  const made = problem(malformed ? 400 : status, {
    detail: summarize(list, truncated),
    errors: list,
    ...(truncated && { truncated }),
  })
  // `problem` does not carry the types of extensions through.
  return withValidation(made, list) as BindProblem
}

function summarize(list: BindFault[], truncated: boolean): string {
  const [first] = list
  const count = new Set(list.map((fault) => fault.in + fault.pointer)).size
  if (truncated) return `At least ${count} fields are invalid`
  if (count > 1) return `${count} fields are invalid`
  if (first?.pointer !== '') return '1 field is invalid'
  return `The ${first.in} ${ruleOf(first)?.isReworded ? 'is invalid' : first.detail}`
}

/**
 * Adds the properties that error handlers expect of Fastify's validation errors. They are not
 * enumerable, so they stay out of the response.
 */
export function withValidation(target: Problem, list: BindFault[]): Problem {
  const source = list[0]?.in
  const fields = {
    code: 'FST_ERR_VALIDATION',
    validationContext: source && validationContextOf(source),
    validation: toValidationErrors(list),
  }
  for (const [key, value] of Object.entries(fields)) {
    if (Object.prototype.propertyIsEnumerable.call(target, key)) continue
    Object.defineProperty(target, key, { value, writable: true, configurable: true })
  }
  return target
}

export type SchemaErrorFormatter = NonNullable<RouteOptions['schemaErrorFormatter']>

/**
 * Returns the error that the app's `schemaErrorFormatter` makes of a problem, completed as Fastify
 * completes it. A formatter takes the errors of one request part, so it gets the first faulty one.
 */
export function formatProblem(
  { errors, status }: BindProblem,
  formatter: SchemaErrorFormatter,
): Error {
  const source = errors[0]?.in ?? 'body'
  const validation = errors.filter((fault) => fault.in === source).map(toAjvError)
  // Fastify's type lacks `cookies`, which only bind validates.
  const validationContext = validationContextOf(source) as Parameters<SchemaErrorFormatter>[1]
  const error: Error & Partial<FastifyError> = formatter(validation, validationContext)
  error.statusCode ||= status
  error.code ||= 'FST_ERR_VALIDATION'
  return Object.assign(error, { validation, validationContext })
}
