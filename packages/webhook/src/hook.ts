import type { KeyObject } from 'node:crypto'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { isProblem, unauthorized } from '#core'
import { OptionPath, sendProblem, toError } from '#core/internal'
import { holdForBody } from '#replay-body/internal'
import { trimmedKeysOf } from './keys.js'
import { toleranceOf, type VerifyWebhookOptions } from './options.js'
import {
  type CustomScheme,
  type KeyedScheme,
  type ParsedSignature,
  type RejectionReason,
  schemeOf,
  type TimestampUnit,
  type WebhookScheme,
} from './scheme.js'

type Done = (error?: Error) => void

/** In callback style, a rejection stops the request even while an async `onSend` hook runs. */
type Hook = (request: FastifyRequest, reply: FastifyReply, done: Done) => void

/** A 401 must carry a challenge (RFC 9110 §15.5.2). No provider defines one. */
const CHALLENGE = { headers: { 'www-authenticate': 'Webhook' } }

/**
 * Creates an `onRequest` hook that lets only signed deliveries through, for a route or a whole scope.
 * Any other request gets a plain 401 before its body is parsed, and the log says why.
 *
 * @example
 * app.post('/hooks/github', { onRequest: verifyWebhook(webhooks.github({ secret })) }, sync)
 */
export function verifyWebhook(
  scheme: WebhookScheme,
  options: VerifyWebhookOptions = {},
  // Naming the request's type would override the types that a route infers from its schemas.
): (request: object, reply: object, done: Done) => void {
  const definition = schemeOf(scheme, new OptionPath('verifyWebhook()', 'scheme'))
  const isCustom = 'verify' in definition
  const tolerance = toleranceOf(options, isCustom)
  const hook = isCustom ? customHook(definition) : keyedHook(definition, tolerance)
  // Fastify calls a hook with nothing but its own request and reply.
  return hook as (request: object, reply: object, done: Done) => void
}

function keyedHook({ name, keys, read }: KeyedScheme, tolerance: number): Hook {
  function verify(
    signature: ParsedSignature,
    candidates: KeyObject[],
    reply: FastifyReply,
    done: Done,
  ): void {
    holdForBody(reply.request, reply, (error, body) => {
      if (error) fail(error, reply, done)
      else if (candidates.some((key) => signature.isSignedBy(key, body))) done()
      else reject(reply, name, explainMismatch(signature, candidates, body))
    })
  }

  return function verifyWebhookHook(request, reply, done) {
    // The headers are checked first, so that a request with invalid ones is never buffered.
    const signature = read(request)
    if (typeof signature === 'string') return reject(reply, name, signature)
    if (signature.timestamp !== undefined) {
      const reason = checkTimestamp(signature.timestamp, signature.timestampUnit, tolerance)
      if (reason) return reject(reply, name, reason)
    }

    if (typeof keys !== 'function') return verify(signature, keys, reply, done)
    keys(request)
      .then((found) => verify(signature, found, reply, done))
      .catch((error) => fail(toError(error), reply, done))
  }
}

function customHook({ name, verify }: CustomScheme): Hook {
  return function verifyWebhookHook(request, reply, done) {
    holdForBody(request, reply, (error, body) => {
      if (error) return fail(error, reply, done)
      // The app gets a copy, so that changing it cannot change what the parser receives.
      new Promise((resolve) => resolve(verify({ request, body: Buffer.from(body) })))
        .then((result) => (result === true ? done() : reject(reply, name, explainResult(result))))
        .catch((thrown) => fail(toError(thrown), reply, done))
    })
  }
}

function reject(reply: FastifyReply, scheme: string, reason: RejectionReason): void {
  reply.log.warn({ scheme, reason }, 'webhook refused')
  sendProblem(reply, unauthorized(undefined, CHALLENGE))
}

/** Names only the result's type, because its value may hold a secret or the client's input. */
function explainResult(result: unknown): RejectionReason {
  return result === false
    ? 'verify returned false'
    : `verify returned a value of type ${typeof result}, and only true passes`
}

/** A secret that was pasted or read from a file often has a stray line break. The log says so. */
function explainMismatch(
  signature: ParsedSignature,
  keys: readonly KeyObject[],
  body: Buffer,
): RejectionReason {
  return trimmedKeysOf(keys).some((key) => signature.isSignedBy(key, body))
    ? 'the signature does not match, because the secret starts or ends with a space or line break'
    : 'the signature does not match'
}

/** With no plugin registered, Fastify would write a thrown problem in its own format. */
function fail(error: Error, reply: FastifyReply, done: Done): void {
  if (isProblem(error)) sendProblem(reply, error)
  else done(error)
}

/** Returns why a timestamp is rejected, or `undefined` if it is valid. `tolerance` is in seconds. */
function checkTimestamp(
  timestamp: string,
  unit: TimestampUnit | undefined,
  tolerance: number,
): RejectionReason | undefined {
  if (!/^\d{1,15}$/.test(timestamp)) return 'the timestamp is malformed'
  const signedAt = unit === 'ms' ? Math.floor(Number(timestamp) / 1000) : Number(timestamp)
  const age = Math.floor(Date.now() / 1000) - signedAt
  if (Math.abs(age) <= tolerance) return undefined
  return `the timestamp is too ${age > 0 ? 'old' : 'far ahead'}, by ${Math.abs(age) - tolerance} s`
}
