import type { FastifyRequest } from 'fastify'
import type { Problem } from '#core'
import { type Check, check, type OptionPath } from '#core/internal'
import type { Validators } from '../http/preconditions.js'

/** What `config.conditional` knows about the current state of a resource. */
export interface ResourceValidators {
  /** A version, in visible ASCII without spaces, quotes or backslashes. It is sent as a strong `ETag`. */
  etag?: string | number | undefined
  /** When the resource last changed: a date, or milliseconds since 1970. */
  lastModified?: Date | number | undefined
}

/** The second argument of `config.conditional`. */
export interface ConditionalContext {
  /**
   * The type of the route's `produces` that negotiation chose, without parameters. It is `undefined`
   * on a route without `produces`, and if the client accepts none of them.
   */
  readonly mediaType: string | undefined
}

type ConditionalResult = ResourceValidators | Problem | undefined | null

/** Written as a method, so that a function may declare the route's own request type. */
export type Conditional = {
  find(
    request: FastifyRequest,
    context: ConditionalContext,
  ): ConditionalResult | PromiseLike<ConditionalResult>
}['find']

/**
 * RFC 9110 §8.8.3, without backslashes and non-ASCII bytes, which not all clients send back
 * unchanged.
 */
const OPAQUE_TAG = /^[\x21\x23-\x5b\x5d-\x7e]+$/

/** An HTTP date has no way to write a year before this. */
const EARLIEST = Date.parse('0000-01-01')

const strongTag: Check<string> = (value, at) => {
  const text = Number.isFinite(value) ? String(value) : value
  if (typeof text === 'string' && OPAQUE_TAG.test(text)) return `"${text}"`
  return at.expected('a number, or visible ASCII text without spaces, quotes or backslashes', value)
}

const milliseconds: Check<number> = (value, at) => {
  const isTime = value instanceof Date || typeof value === 'number'
  if (isTime && new Date(value).getTime() >= EARLIEST) return Number(value)
  return at.expected('a valid Date, or milliseconds since 1970', value)
}

const checkValidators = check.options<{ etag: string; lastModified: number }>({
  etag: strongTag,
  lastModified: milliseconds,
})

/** Converts the result of `config.conditional` to header values, or `undefined` for no resource. */
export function toValidators(found: unknown, at: OptionPath): Validators | undefined {
  if (found === undefined || found === null) return undefined
  if (found instanceof Date) at.expected('{ etag, lastModified }', found)
  const { etag, lastModified: modifiedAt } = checkValidators(found, at)
  const lastModified = modifiedAt === undefined ? undefined : toLastModified(modifiedAt)
  return { etag, lastModified, modifiedAt }
}

/** A date in the future would hide every change until then (RFC 9110 §8.8.2.1). */
function toLastModified(time: number): string {
  return new Date(Math.min(time, Date.now())).toUTCString()
}
