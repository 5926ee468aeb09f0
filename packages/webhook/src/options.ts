import { getHashes } from 'node:crypto'
import type { FastifyRequest } from 'fastify'
import type { Duration } from '#core'
import { type Check, check, OptionPath } from '#core/internal'
import type { Encoding } from './signature.js'

/** `undefined` is allowed so that `process.env.SECRET` compiles. It is rejected at run time. */
type Secrets = string | undefined | readonly (string | undefined)[]

/**
 * A secret, a list of accepted secrets (for rotation), or a function of the request that returns
 * either. An empty or missing secret is an error, never a key.
 */
export type WebhookSecret =
  | Secrets
  // Written as a method, so that a function may declare the route's own request type.
  | { find(request: FastifyRequest): Secrets | PromiseLike<Secrets> }['find']

/** The options of `verifyWebhook`. */
export interface VerifyWebhookOptions {
  /** How far a signed timestamp may differ from the current time. Default: `'5m'`. */
  tolerance?: Duration
}

/** The options of `webhooks.hmac`. */
export interface HmacWebhookOptions {
  /** The key of the HMAC, as text. */
  secret: WebhookSecret
  /** The header that holds the signature. */
  header: string
  /** A hash algorithm that Node supports. Default: `'sha256'`. */
  algorithm?: string
  /** The encoding of the signature. Default: `'hex'`. */
  encoding?: Encoding
  /** Text before the signature, such as `'sha256='`. Default: none. */
  prefix?: string
}

const DEFAULT_TOLERANCE = 300

const hookOptions = check.options<{ tolerance: number }>({ tolerance: check.duration })

/** Validates the options of `verifyWebhook`, and returns the tolerance in seconds. */
export function toleranceOf(options: unknown): number {
  const { tolerance } = hookOptions(options, new OptionPath('verifyWebhook()', 'options'))
  return tolerance ?? DEFAULT_TOLERANCE
}

/** Validates a scheme's options. The error omits the value, which may be a misplaced secret. */
function schemeOptions<T extends object>(
  checks: Parameters<typeof check.options<T>>[0],
): Check<Partial<T>> {
  const read = check.options<T>(checks)
  return (value, at) =>
    typeof value === 'object' && value !== null && !Array.isArray(value)
      ? read(value, at)
      : at.fail(`must be an object of ${Object.keys(checks).join(', ')}`)
}

/** Accepts any value. It is for required options, whose absence is reported by a later check. */
const validatedLater: Check<unknown> = (value) => value

/** Returns the option `name`, and rejects any other option. */
export function soleOption(name: string, options: unknown, at: OptionPath): unknown {
  return schemeOptions<Record<string, unknown>>({ [name]: validatedLater })(options, at)[name]
}

const twilioOptions = schemeOptions<{ secret: unknown; baseUrl: unknown }>({
  secret: validatedLater,
  baseUrl: validatedLater,
})

export function resolveTwilioOptions(
  options: unknown,
  at: OptionPath,
): { secret: unknown; baseUrl: URL } {
  const { secret, baseUrl } = twilioOptions(options, at)
  return { secret, baseUrl: publicUrl(baseUrl, at.child('baseUrl')) }
}

function publicUrl(value: unknown, at: OptionPath): URL {
  const url = typeof value === 'string' && URL.canParse(value) ? new URL(value) : undefined
  if (url && /^https?:$/.test(url.protocol) && !url.search) return url
  return at.fail("must be the public URL before the route's path, such as 'https://example.com'")
}

type HmacSettings = Required<Omit<HmacWebhookOptions, 'secret'>> & { secret: unknown }

const hmacOptions = schemeOptions<HmacSettings>({
  secret: validatedLater,
  header: check.headerName,
  algorithm: check.is("a hash such as 'sha256'", isHmacHash),
  encoding: check.oneOf('hex', 'base64', 'base64url'),
  prefix: check.is('a string', (value) => typeof value === 'string'),
})

export function resolveHmacOptions(options: unknown, at: OptionPath): HmacSettings {
  const given = hmacOptions(options, at)
  return {
    secret: given.secret,
    header: check.headerName(given.header, at.child('header')).toLowerCase(),
    algorithm: given.algorithm ?? 'sha256',
    encoding: given.encoding ?? 'hex',
    prefix: given.prefix ?? '',
  }
}

/** Node lists the SHAKE hashes too, but cannot make an HMAC with them. */
function isHmacHash(value: unknown): value is string {
  return typeof value === 'string' && getHashes().includes(value) && !value.startsWith('shake')
}
