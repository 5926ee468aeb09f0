import type { KeyObject } from 'node:crypto'
import type { IncomingHttpHeaders } from 'node:http'
import type { FastifyRequest } from 'fastify'

/** The parts of a request that a scheme reads before the body has arrived. */
interface RequestHead {
  readonly headers: IncomingHttpHeaders
  readonly originalUrl: string
}

/** A delivery's signature, as parsed from its headers. */
export interface ParsedSignature {
  /** The Unix time of signing in seconds, if the signature covers it. */
  timestamp?: string
  isSignedBy(key: KeyObject, body: Buffer): boolean
}

/** Why a delivery is rejected. It is logged, so it contains no secret and no client input. */
export type RejectionReason = string

/** Parses a delivery's signature from its headers, or returns why they are invalid. */
export type HeaderParser = (head: RequestHead) => ParsedSignature | RejectionReason

/** The accepted keys, or the function that looks them up for a request. */
export type Keys = KeyObject[] | ((request: FastifyRequest) => Promise<KeyObject[]>)

interface Scheme {
  name: string
  keys: Keys
  read: HeaderParser
}

export const kScheme: unique symbol = Symbol.for('okapi.webhookScheme')

/** A provider's signature scheme with your secret. The functions of `webhooks` create one. */
export interface WebhookScheme {
  readonly [kScheme]: Scheme
}

export function defineScheme(name: string, keys: Keys, read: HeaderParser): WebhookScheme {
  return Object.freeze({ [kScheme]: { name, keys, read } })
}

export function isScheme(value: unknown): value is WebhookScheme {
  return typeof value === 'object' && value !== null && kScheme in value
}

/** Returns a header's value, or `''`. Node joins repeated headers with commas. */
export function header(headers: IncomingHttpHeaders, name: string): string {
  return String(headers[name] ?? '')
}

/** Returns the reason to log for a header that could not be parsed. */
export function badHeader(headers: IncomingHttpHeaders, name: string): RejectionReason {
  return `the ${name} header is ${headers[name] === undefined ? 'missing' : 'malformed'}`
}

/** Returns the values that follow `prefix` in a list: `a` and `b` for `v1=` in `t=1,v1=a,v1=b`. */
export function valuesIn(list: string, separator: string, prefix: string): string[] {
  return list
    .split(separator)
    .map((member) => member.trim())
    .filter((member) => member.startsWith(prefix))
    .map((member) => member.slice(prefix.length))
}
