// The hooks of a route that has a cache policy or a `conditional`.

import type { FastifyReply, onErrorHookHandler, onSendHookHandler } from 'fastify'
import { adoptHead, isWebResponse } from '#core/internal'
import type { Body, Plan } from '../route/plan.js'
import { finalizeResponse } from './finalize.js'
import { removeValidators, resetCacheHeaders } from './headers.js'
import { contentEncodingOf } from './read-headers.js'
import { controlState } from './state.js'

/** Returns the `onError` hook, which removes the cache headers of the response that failed. */
export function errorHook(plan: Plan): onErrorHookHandler {
  return function okapiResetCacheHeaders(_request, reply, _error, done) {
    plan.serverCache?.onError?.(reply)
    const state = controlState(reply)
    state.isNotModified = false
    state.hasThrown = true
    if (plan.policies) resetCacheHeaders(reply)
    else removeValidators(reply)
    done()
  }
}

/**
 * Returns all `onSend` hooks of a route, given those that the app and other plugins have added.
 * Okapi's last hook comes after them, because only then are the status, cookies and `Vary` final.
 * They may compress the body, or drop it for HEAD, and the ETag must be the same either way, so the
 * body is recorded before each of them. A route without other hooks needs only one of Okapi's.
 */
export function sendHooks(plan: Plan, others: readonly onSendHookHandler[]): onSendHookHandler[] {
  if (others.length === 0) {
    return [
      function okapiCacheControl(_request, reply, given, done) {
        const payload = beforeRouteHooks(plan, reply, given)
        finalizeResponse(plan, reply, payload, bodyOf(payload), done)
      },
    ]
  }
  // It overwrites the record, because the hooks run again for the error if one of them fails.
  const first: onSendHookHandler = function okapiRecordBody(_request, reply, given, done) {
    const payload = beforeRouteHooks(plan, reply, given)
    const encoding = contentEncodingOf(reply)
    controlState(reply).content = { body: bodyOf(payload), encoding }
    done(null, payload)
  }
  const last: onSendHookHandler = function okapiCacheControl(_request, reply, given, done) {
    const payload = unwrapResponse(reply, given)
    finalizeResponse(plan, reply, payload, recordBody(reply, payload), done)
  }
  return [...others.flatMap((hook, index) => [index === 0 ? first : between, hook]), last]
}

const between: onSendHookHandler = function okapiRecordBody(_request, reply, given, done) {
  const payload = unwrapResponse(reply, given)
  recordBody(reply, payload)
  done(null, payload)
}

function beforeRouteHooks({ serverCache }: Plan, reply: FastifyReply, given: unknown): unknown {
  const payload = unwrapResponse(reply, given)
  return serverCache?.beforeRouteHooks ? serverCache.beforeRouteHooks(reply, payload) : payload
}

/**
 * Copies the status and headers of a web `Response` to the reply, and returns its body. Fastify does
 * that only after the hooks, which would take a 500 with a cookie for a plain 200.
 */
function unwrapResponse(reply: FastifyReply, payload: unknown): unknown {
  // Fastify itself rejects a body that has been read.
  if (!isWebResponse(payload) || payload.bodyUsed) return payload
  adoptHead(reply, payload)
  // Fastify's hook on the automatic HEAD route fails on `null`.
  return payload.body ?? ''
}

/** Records the payload as the body, unless a hook has encoded or dropped it. Returns the body. */
function recordBody(reply: FastifyReply, payload: unknown): Body | undefined {
  const { content } = controlState(reply)
  if (!content) return bodyOf(payload)
  const isReplaced = payload !== content.body && payload !== null
  if (isReplaced && content.encoding === contentEncodingOf(reply)) {
    content.body = bodyOf(payload)
  }
  return content.body
}

function bodyOf(payload: unknown): Body | undefined {
  return typeof payload === 'string' || payload instanceof Uint8Array ? payload : undefined
}
