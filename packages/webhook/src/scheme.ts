import type { KeyObject } from 'node:crypto'
import type { IncomingHttpHeaders } from 'node:http'
import type { FastifyRequest } from 'fastify'

/** What a scheme reads of a request before its body. */
interface Delivery {
  readonly headers: IncomingHttpHeaders
  readonly originalUrl: string
}

/** What the headers of a delivery assert. */
export interface Claim {
  /** When it was signed, in seconds since 1970, if the signature covers that. */
  timestamp?: string
  isSignedBy(key: KeyObject, body: Buffer): boolean
}

/** Why a delivery is refused. It is for the log, so it holds nothing secret and nothing sent. */
export type Reason = string

/** Reads a delivery's headers: what they claim, or why they cannot pass. */
export type Reader = (delivery: Delivery) => Claim | Reason

/** The keys of which any may have signed, or the function that finds them for a request. */
export type Keys = KeyObject[] | ((request: FastifyRequest) => Promise<KeyObject[]>)

interface Scheme {
  name: string
  keys: Keys
  read: Reader
}

export const kScheme: unique symbol = Symbol.for('okapi.webhookScheme')

/** How a provider signs its deliveries, with your secret. The members of `webhooks` make one. */
export interface WebhookScheme {
  readonly [kScheme]: Scheme
}

export function defineScheme(name: string, keys: Keys, read: Reader): WebhookScheme {
  return Object.freeze({ [kScheme]: { name, keys, read } })
}

export function isScheme(value: unknown): value is WebhookScheme {
  return typeof value === 'object' && value !== null && kScheme in value
}
