import { getHashes } from 'node:crypto'
import { types } from 'node:util'
import type { FastifyRequest } from 'fastify'
import type { Duration } from '#core'
import { type Check, check, OptionPath } from '#core/internal'
import type { CustomScheme, TimestampUnit } from './scheme.js'
import type { Encoding } from './signature.js'

/** `undefined` is allowed so that `process.env.SECRET` compiles. It is rejected at run time. */
type Secret = string | Uint8Array | undefined
type Secrets = Secret | readonly Secret[]

/**
 * A secret as text or bytes, a list of accepted secrets (for rotation), or a function of the request
 * that returns either. An empty or missing secret is an error, never a key.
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
  /** The key of the HMAC, as text or bytes. */
  secret: WebhookSecret
  /** The header that holds the signature. */
  header: string
  /** A hash algorithm that Node supports. Default: `'sha256'`. */
  algorithm?: string
  /** The encoding of the signature. Default: `'hex'`. */
  encoding?: Encoding
  /** Text before the signature, such as `'sha256='`. Default: none. */
  prefix?: string
  /** The signed text, such as `'v0:{timestamp}:{body}'`. Default: `'{body}'`. */
  signs?: string
  /** The header that holds `{timestamp}`, a Unix time that must be within the `tolerance`. */
  timestampHeader?: string
  /** Whether the timestamp counts seconds or milliseconds. Default: `'s'`. */
  timestampUnit?: TimestampUnit
}

/** The options of `webhooks.custom`. */
export interface CustomWebhookOptions {
  /** The scheme's name in the log. */
  name: string
  /**
   * Decides whether a delivery is genuine. Only `true` passes. `body` holds the bytes as sent, and
   * `request.body` is not parsed yet.
   */
  verify(delivery: { request: FastifyRequest; body: Buffer }): boolean | PromiseLike<boolean>
}

/** The options of `signWebhook`. A scheme ignores one that it does not sign. */
export interface SignWebhookOptions {
  /** The time of signing, as a `Date` or a Unix time in seconds. Default: the current time. */
  timestamp?: Date | number
  /** The request's path and query, or its whole public URL. Twilio requires it. */
  url?: string
}

const DEFAULT_TOLERANCE = 300

const hookOptions = check.options<{ tolerance: number }>({ tolerance: check.duration })

/** Validates the options of `verifyWebhook`, and returns the tolerance in seconds. */
export function toleranceOf(options: unknown, isCustom: boolean): number {
  const at = new OptionPath('verifyWebhook()', 'options')
  const { tolerance } = hookOptions(options, at)
  if (isCustom && tolerance !== undefined) {
    at.child('tolerance').fail('does not apply to a custom scheme: check the time in its `verify`')
  }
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

export interface HmacSettings
  extends Required<Omit<HmacWebhookOptions, 'secret' | 'timestampHeader'>> {
  secret: unknown
  timestampHeader: string | undefined
}

const text = check.is('a string', (value) => typeof value === 'string')

const hmacOptions = schemeOptions<HmacSettings>({
  secret: validatedLater,
  header: check.headerName,
  algorithm: check.is("a hash such as 'sha256'", isHmacHash),
  encoding: check.oneOf('hex', 'base64', 'base64url'),
  prefix: text,
  signs: signedTemplate,
  timestampHeader: check.headerName,
  timestampUnit: check.oneOf('s', 'ms'),
})

export function resolveHmacOptions(options: unknown, at: OptionPath): HmacSettings {
  const given = hmacOptions(options, at)
  const settings = {
    secret: given.secret,
    header: check.headerName(given.header, at.child('header')).toLowerCase(),
    algorithm: given.algorithm ?? 'sha256',
    encoding: given.encoding ?? 'hex',
    prefix: given.prefix ?? '',
    signs: given.signs ?? '{body}',
    timestampHeader: given.timestampHeader?.toLowerCase(),
    timestampUnit: given.timestampUnit ?? 's',
  }
  const signsTimestamp = settings.signs.includes('{timestamp}')
  if (settings.timestampHeader === undefined) {
    if (signsTimestamp) at.child('signs').fail('has {timestamp}, which needs `timestampHeader`')
    if (given.timestampUnit) at.child('timestampUnit').fail('needs `timestampHeader`')
  } else if (!signsTimestamp) {
    at.child('timestampHeader').fail(
      'needs {timestamp} in `signs`, because anyone can change a timestamp that is not signed',
    )
  } else if (settings.timestampHeader === settings.header) {
    at.child('timestampHeader').fail(
      'must differ from `header`. For one header that holds both, use `webhooks.custom`',
    )
  }
  return settings
}

function signedTemplate(value: unknown, at: OptionPath): string {
  const template = text(value, at)
  if (/[{}]/.test(template.replace(/\{(?:body|timestamp)\}/g, ''))) {
    at.expected('a template whose only braces are those of {body} and {timestamp}', template)
  }
  if (template.split('{body}').length !== 2) at.expected('a template with {body} once', template)
  return template
}

/** Node lists the SHAKE hashes too, but cannot make an HMAC with them. */
function isHmacHash(value: unknown): value is string {
  return typeof value === 'string' && getHashes().includes(value) && !value.startsWith('shake')
}

const customOptions = schemeOptions<{ name: unknown; verify: unknown }>({
  name: validatedLater,
  verify: validatedLater,
})

export function resolveCustomOptions(options: unknown, at: OptionPath): CustomScheme {
  const { name, verify } = customOptions(options, at)
  if (typeof name !== 'string' || name.trim() === '') {
    return at.child('name').fail("must be the scheme's name for the log, such as 'mailgun'")
  }
  if (typeof verify !== 'function') return at.child('verify').fail('must be a function')
  return { name, verify: verify.bind(options) }
}

const signOptions = check.options<{ timestamp: number; url: string }>({
  timestamp: signingTime,
  url: text,
})

/** Validates the options of `signWebhook`. `time` is a Unix time in milliseconds. */
export function resolveSignOptions(
  options: unknown,
  at: OptionPath,
): { time: number; url: string | undefined } {
  const { timestamp, url } = signOptions(options, at)
  return { time: timestamp ?? Date.now(), url }
}

function signingTime(value: unknown, at: OptionPath): number {
  const inSeconds = typeof value === 'number' ? Math.round(value * 1000) : Number.NaN
  const time = types.isDate(value) ? value.getTime() : inSeconds
  // The limit is in the year 5138. It catches `Date.now()`, which counts milliseconds.
  return time >= 0 && time < 1e14 ? time : at.expected('a Date, or a Unix time in seconds', value)
}
