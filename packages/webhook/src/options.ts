import { getHashes } from 'node:crypto'
import type { FastifyRequest } from 'fastify'
import type { Duration } from '#core'
import { type Check, check } from '#core/internal'
import type { Encoding } from './signatures.js'

/** `undefined` is allowed so that `process.env.SECRET` compiles. It fails when it is used. */
type Secrets = string | undefined | readonly (string | undefined)[]

/**
 * A secret, a list of which any one may have signed (for rotation), or a function of the request
 * that gives either. An empty or missing secret is an error, never a key.
 */
export type WebhookSecret =
  | Secrets
  // Written as a method, so that a function may declare the route's own request type.
  | { find(request: FastifyRequest): Secrets | PromiseLike<Secrets> }['find']

/** The options of `verifyWebhook`. */
export interface VerifyWebhookOptions {
  /** How far a signed timestamp may lie from now, either way. Default: `'5m'`. */
  tolerance?: Duration
}

/** The options of `webhooks.hmac`. */
export interface HmacWebhookOptions {
  secret: WebhookSecret
  /** The header that holds the signature. */
  header: string
  /** A hash that Node knows. Default: `'sha256'`. */
  algorithm?: string
  /** Default: `'hex'`. */
  encoding?: Encoding
  /** Text before the signature, such as `'sha256='`. Default: none. */
  prefix?: string
}

export const DEFAULT_TOLERANCE = 300

export const hookOptions: Check<{ tolerance?: number }> = check.options<{ tolerance: number }>({
  tolerance: check.duration,
})

/** Checks a scheme's options, and never shows them: a secret may stand where the object should. */
export function schemeOptions<T extends object>(
  checks: Parameters<typeof check.options<T>>[0],
): Check<Partial<T>> {
  const read = check.options<T>(checks)
  return (value, at) =>
    typeof value === 'object' && value !== null && !Array.isArray(value)
      ? read(value, at)
      : at.fail(`must be an object of ${Object.keys(checks).join(', ')}`)
}

/** A secret is checked where it becomes a key. */
export const unchecked: Check<unknown> = (value) => value

export const hashName: Check<string> = check.is(
  "a hash such as 'sha256'",
  (value): value is string =>
    typeof value === 'string' && getHashes().includes(value) && !value.startsWith('shake'),
)

export const publicUrl: Check<URL> = (value, at) => {
  const url = typeof value === 'string' && URL.canParse(value) ? new URL(value) : undefined
  return url && /^https?:$/.test(url.protocol) && !url.search
    ? url
    : at.fail("must be the public URL before the route's path, such as 'https://example.com'")
}
