import type { KeyObject } from 'node:crypto'
import type { IncomingHttpHeaders } from 'node:http'
import type { FastifyRequest } from 'fastify'

/** What a scheme reads of a request before its body. */
export interface Delivery {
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

export interface Scheme {
  name: string
  keys: KeyObject[] | ((request: FastifyRequest) => Promise<KeyObject[]>)
  read(delivery: Delivery): Claim | Reason
}

export const kScheme: unique symbol = Symbol.for('okapi.webhookScheme')

/** How a provider signs its deliveries, with your secret. The members of `webhooks` make one. */
export interface WebhookScheme {
  readonly [kScheme]: Scheme
}

export function isScheme(value: unknown): value is WebhookScheme {
  return typeof value === 'object' && value !== null && kScheme in value
}
