// The last step of a response: choose the policy, write its headers, add an ETag, and answer 304.

import type { FastifyReply, onSendHookHandler } from 'fastify'
import { discard, headerTable, holdReply, isRead, isThenable, toError } from '#core/internal'
import { parseDirectives } from '../http/directives.js'
import { weakTagOf } from '../http/entity-tag.js'
import { type PolicyChooser, policyFor } from '../policy/by-status.js'
import { NO_KEY } from '../policy/caller-key.js'
import { checkPolicy, type Policy } from '../policy/policy.js'
import type { Body, Plan } from '../route/plan.js'
import { applyPolicy, isPrivateAlready, removeResourceValidators } from './headers.js'
import { completeVary, isClientCopyCurrent, toNotModified } from './not-modified.js'
import { etagOf } from './read-headers.js'
import { applyServerOnlyPolicy, bindEtag, varyByCredentials } from './server-only.js'
import { mayBeShared, restrictSharing } from './sharing.js'
import { type ControlState, controlState, peekControlState } from './state.js'

/** Calls `done` with the payload to send. `body` is the payload before compression or HEAD. */
export function finalizeResponse(
  plan: Plan,
  reply: FastifyReply,
  payload: unknown,
  body: Body | undefined,
  done: Parameters<onSendHookHandler>[3],
): void {
  const { request, statusCode } = reply
  const source = plan.policies && policyFor(plan.policies, request.method, statusCode)
  if (typeof source !== 'function') {
    done(null, finalizeWith(source, plan, reply, payload, body))
  } else if (controlState(reply).storedStatus === statusCode) {
    // The handler does not run on a hit, so the policy function would lack what it reads from it.
    done(null, finalizeWith(undefined, plan, reply, payload, body))
  } else {
    finalizeWithFunction(source, plan, reply, payload, body, done)
  }
}

/** Calls the app's policy function first. If that fails, the payload's stream is closed. */
function finalizeWithFunction(
  choose: PolicyChooser,
  plan: Plan,
  reply: FastifyReply,
  payload: unknown,
  body: Body | undefined,
  done: Parameters<onSendHookHandler>[3],
): void {
  const finalize = (chosen: unknown): unknown =>
    finalizeWith(checkPolicy(chosen, plan.at.child('cache()')), plan, reply, payload, body)
  const fail = (error: unknown): void => {
    discard(reply, payload)
    done(toError(error))
  }
  let finalPayload: unknown
  try {
    const chosen = choose(reply.request, reply)
    if (isThenable(chosen)) {
      holdReply(reply, chosen)
        .then(finalize)
        .then((result) => done(null, result))
        .catch(fail)
      return
    }
    finalPayload = finalize(chosen)
  } catch (error) {
    fail(error)
    return
  }
  done(null, finalPayload)
}

/** Writes the final headers, and returns the payload to send. */
function finalizeWith(
  policy: Policy | undefined,
  plan: Plan,
  reply: FastifyReply,
  given: unknown,
  body: Body | undefined,
): unknown {
  const { request, statusCode } = reply
  // The state may be created below, but the fields that are read here do not change any more.
  const state = peekControlState(reply)
  const isSuccessfulRead = statusCode === 200 && isRead(request.method)
  if (plan.conditional && statusCode >= 400) removeResourceValidators(reply, policy)
  const isVaryComplete = !plan.policies || varyByConstraints(reply, state, policy, plan)
  if (state.isNotModified) completeVary(reply, policy)
  const isServerOnly =
    plan.key !== undefined || policy?.server !== undefined || state.isServerOnlyHit

  let header: string | undefined
  if (plan.policies && isServerOnly) {
    header = applyServerOnlyPolicy(reply, policy, plan, isVaryComplete)
  } else if (plan.policies) {
    header = applyPolicy(reply, policy)
    if (!isPrivateAlready(reply, header, policy)) {
      restrictSharing(reply, header, policy, !mayBeShared(reply, policy, plan, isVaryComplete))
    }
  }
  if (
    isSuccessfulRead &&
    body !== undefined &&
    !state.isNotModified &&
    needsEtag(reply, header, policy)
  ) {
    headerTable(reply).etag = weakTagOf(body)
  }

  const { serverCache } = plan
  const isAnswered = state.isNotModified && isSuccessfulRead
  const payload =
    serverCache && !isAnswered ? serverCache.afterRouteHooks(reply, given, body, policy) : given
  const isKeyed = plan.key !== undefined || policy?.key !== undefined
  // If the key was never resolved, the request's preconditions may be about another caller's copy.
  const mayCompare = !isKeyed || state.keyHash !== undefined
  const isNotModified =
    isAnswered || statusCode === 304 || (mayCompare && isClientCopyCurrent(request, reply))

  // These come after the store has seen the response, because they are not part of its entry.
  if (isServerOnly) varyByCredentials(reply, plan.personal)
  if (isKeyed) bindEtag(reply, state.keyHash ?? NO_KEY)
  if (isServerOnly && state.isNotModified) completeVary(reply, policy)
  return isNotModified ? toNotModified(reply, payload) : payload
}

/**
 * Adds the headers that route constraints read to `Vary`. Returns `false` if some are unknown and
 * the policy has no `vary` that could name them.
 */
function varyByConstraints(
  reply: FastifyReply,
  state: Readonly<ControlState>,
  policy: Policy | undefined,
  plan: Plan,
): boolean {
  if (plan.constraints.addVary(reply) || policy?.varyHeader !== undefined) return true
  // A hit skips the policy function, but has the `Vary` with which it was stored.
  if (!policy) return state.storedStatus === reply.statusCode
  const isPrivateAnyway =
    !policy.server && policy.header !== undefined && policy.header === policy.privateHeader
  if (!isPrivateAnyway) plan.constraints.warnOfUnknownHeaders(reply)
  return false
}

/** No client keeps a `no-store` response, so hashing its body would be wasted. */
function needsEtag(
  reply: FastifyReply,
  header: string | undefined,
  policy: Policy | undefined,
): boolean {
  if (!policy?.etag || etagOf(reply) !== undefined) return false
  return header === policy.header ? !policy.noStore : !parseDirectives(header).has('no-store')
}
