import type { KeyObject } from 'node:crypto'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { isProblem, unauthorized } from '#core'
import { OptionPath, sendProblem, toError } from '#core/internal'
import { holdForBody } from '#replay-body/internal'
import { trimmed } from './keys.js'
import { toleranceOf, type VerifyWebhookOptions } from './options.js'
import { type Claim, isScheme, kScheme, type Reason, type WebhookScheme } from './scheme.js'
import { checkTimestamp } from './time-window.js'

type Done = (error?: Error) => void

/** A 401 must carry a challenge (RFC 9110 §15.5.2). No provider defines one. */
const CHALLENGE = { headers: { 'www-authenticate': 'Webhook' } }

/**
 * Makes an `onRequest` hook that lets only signed deliveries through, for a route or a whole scope.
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
  if (!isScheme(scheme)) {
    return new OptionPath('verifyWebhook()', 'scheme').fail('must come from `webhooks`')
  }
  const tolerance = toleranceOf(options)
  const { name, keys, read } = scheme[kScheme]

  function refuse(reply: FastifyReply, reason: Reason): void {
    reply.log.warn({ scheme: name, reason }, 'webhook refused')
    sendProblem(reply, unauthorized(undefined, CHALLENGE))
  }

  function verify(claim: Claim, candidates: KeyObject[], reply: FastifyReply, done: Done): void {
    holdForBody(reply.request, reply, (error, body) => {
      if (error) fail(error, reply, done)
      else if (candidates.some((key) => claim.isSignedBy(key, body))) done()
      else refuse(reply, explainMismatch(claim, candidates, body))
    })
  }

  // In callback style, a refusal stops the request even while an async `onSend` delays the answer.
  function verifyWebhookHook(request: FastifyRequest, reply: FastifyReply, done: Done): void {
    // The headers are judged first, so that a request which cannot pass is never buffered.
    const claim = read(request)
    if (typeof claim === 'string') return refuse(reply, claim)
    if (claim.timestamp !== undefined) {
      const reason = checkTimestamp(claim.timestamp, Date.now() / 1000, tolerance)
      if (reason) return refuse(reply, reason)
    }

    if (typeof keys !== 'function') return verify(claim, keys, reply, done)
    keys(request)
      .then((found) => verify(claim, found, reply, done))
      .catch((error) => fail(toError(error), reply, done))
  }

  // Fastify calls a hook with nothing but its own request and reply.
  return verifyWebhookHook as (request: object, reply: object, done: Done) => void
}

/** A secret that was read from a file or pasted often has a line break that the provider's lacks. */
function explainMismatch(claim: Claim, keys: readonly KeyObject[], body: Buffer): Reason {
  return trimmed(keys).some((key) => claim.isSignedBy(key, body))
    ? 'the signature does not match, because the secret starts or ends with a space or line break'
    : 'the signature does not match'
}

/** With no plugin registered, Fastify would write a thrown problem in its own format. */
function fail(error: Error, reply: FastifyReply, done: Done): void {
  if (isProblem(error)) sendProblem(reply, error)
  else done(error)
}
