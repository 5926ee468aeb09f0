import type { KeyObject } from 'node:crypto'
import type { IncomingHttpHeaders } from 'node:http'
import type { FastifyRequest } from 'fastify'
import type { OptionPath } from '#core/internal'

/** The unit of a Unix time: seconds or milliseconds. */
export type TimestampUnit = 's' | 'ms'

/** The parts of a request that a scheme reads before the body has arrived. */
interface RequestHead {
  readonly headers: IncomingHttpHeaders
  readonly originalUrl: string
}

/** A delivery's signature, as parsed from its headers. */
export interface ParsedSignature {
  /** The Unix time of signing, if the signature covers it. */
  timestamp?: string
  /** Default: `'s'`. */
  timestampUnit?: TimestampUnit
  isSignedBy(key: KeyObject, body: Buffer): boolean
}

/** Why a delivery is rejected. It is logged, so it contains no secret and no client input. */
export type RejectionReason = string

/** Parses a delivery's signature from its headers, or returns why they are invalid. */
export type HeaderParser = (head: RequestHead) => ParsedSignature | RejectionReason

/** A delivery that `signWebhook` is asked to sign. */
interface Delivery {
  body: Buffer
  /** The Unix time of signing, in milliseconds. */
  time: number
  url: string | undefined
}

/** Returns a delivery's headers. It fails through `at` if the options do not fit the format. */
export type Signer = (key: KeyObject, delivery: Delivery, at: OptionPath) => Record<string, string>

/** How a provider's signature is read and written. A public-key format has no `sign`. */
export interface SignatureFormat {
  read: HeaderParser
  sign?: Signer
}

/** The accepted keys, or the function that looks them up for a request. */
export type Keys = KeyObject[] | ((request: FastifyRequest) => Promise<KeyObject[]>)

/** A scheme whose signatures this package checks against keys. */
export interface KeyedScheme extends SignatureFormat {
  name: string
  keys: Keys
}

/** A scheme that the app checks itself. Its function may return anything at run time. */
export interface CustomScheme {
  name: string
  verify(delivery: { request: FastifyRequest; body: Buffer }): unknown
}

type Scheme = KeyedScheme | CustomScheme

export const kScheme: unique symbol = Symbol.for('okapi.webhookScheme')

/** A provider's signature scheme with your secret. The functions of `webhooks` create one. */
export interface WebhookScheme {
  readonly [kScheme]: Scheme
}

export function defineScheme(scheme: Scheme): WebhookScheme {
  return Object.freeze({ [kScheme]: scheme })
}

/** Returns the definition behind a `scheme` argument, and fails if it is anything else. */
export function schemeOf(value: WebhookScheme, at: OptionPath): Scheme {
  const isScheme = typeof value === 'object' && value !== null && kScheme in value
  return isScheme ? value[kScheme] : at.fail('must come from `webhooks`')
}

/** Writes a Unix time in milliseconds as a header's timestamp. */
export function timestampOf(time: number, unit: TimestampUnit = 's'): string {
  return String(unit === 'ms' ? time : Math.floor(time / 1000))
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
