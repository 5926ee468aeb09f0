import type { FastifyRequest } from 'fastify'
import type { Problem } from '#core'
import { check, type Setting } from '#core/internal'
import type { Validators } from './preconditions.js'

/** What `config.conditional` knows about the current state of a resource. */
export interface ResourceValidators {
  /** A version, in visible ASCII without quotes. It is sent as a strong `ETag`. */
  etag?: string | number | undefined
  /** When the resource last changed: a date, or milliseconds since 1970. */
  lastModified?: Date | number | undefined
}

type Found = ResourceValidators | Problem | undefined | null

/** Written as a method, so that a function may declare the route's own request type. */
export type Conditional = {
  find(request: FastifyRequest): Found | PromiseLike<Found>
}['find']

/** RFC 9110 §8.8.3, less the bytes above ASCII, which clients do not send back alike. */
const OPAQUE_TAG = /^[\x21\x23-\x7e]+$/

const checkValidators = check.options<{ etag: string; lastModified: string }>({
  etag(value, at) {
    const text = Number.isFinite(value) ? String(value) : value
    return typeof text === 'string' && OPAQUE_TAG.test(text)
      ? `"${text}"`
      : at.expected('a number, or visible ASCII text without spaces or quotes', value)
  },
  lastModified(value, at) {
    const time =
      value instanceof Date || typeof value === 'number' ? new Date(value).getTime() : NaN
    if (Number.isNaN(time)) at.expected('a valid Date, or milliseconds since 1970', value)
    // A date in the future would hide every change until then (RFC 9110 §8.8.2.1).
    return new Date(Math.min(time, Date.now())).toUTCString()
  },
})

/** Turns what `config.conditional` gave into header values, or `undefined` for no resource. */
export function toValidators(found: unknown, at: Setting): Validators | undefined {
  if (found === undefined || found === null) return undefined
  if (found instanceof Date) at.expected('{ etag, lastModified }', found)
  const { etag, lastModified } = checkValidators(found, at)
  const modifiedAt = lastModified === undefined ? undefined : Number(Object(found).lastModified)
  return { etag, lastModified, modifiedAt }
}
