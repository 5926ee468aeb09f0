// The last step of a response: choose the policy, write its headers, add an ETag, and answer 304.

import type { FastifyReply, onSendHookHandler } from 'fastify'
import { discard, headerTable, holdReply, isRead, isThenable, toError } from '#core/internal'
import { parseDirectives } from '../http/directives.js'
import { weakTagOf } from '../http/entity-tag.js'
import { type PolicyChooser, policyFor } from '../policy/by-status.js'
import { checkPolicy, type Policy } from '../policy/policy.js'
import type { Body, Plan } from '../route/plan.js'
import {
  applyPolicy,
  makePrivate,
  makePrivateAtWriteHead,
  removeResourceValidators,
} from './headers.js'
import { mayGetLateHeaders } from './late-headers.js'
import { completeVary, isClientCopyCurrent, toNotModified } from './not-modified.js'
import { etagOf, setCookieOf } from './read-headers.js'
import { type ControlState, controlState, isPersonalRequest } from './state.js'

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
  const state = controlState(reply)
  if (plan.conditional && statusCode >= 400) removeResourceValidators(reply, policy)
  const isVaryComplete = !plan.policies || varyByConstraints(reply, state, policy, plan)
  if (state.isNotModified) completeVary(reply, policy)

  const header = plan.policies && applyPolicy(reply, policy)
  if (plan.policies) {
    const isPrivate =
      !isVaryComplete ||
      isPersonalRequest(request, state, policy, plan) ||
      setCookieOf(reply) !== undefined
    if (isPrivate) makePrivate(reply, header, policy)
    if (mayGetLateHeaders(reply)) makePrivateAtWriteHead(reply, policy, isPrivate)
  }

  if (statusCode === 200 && isRead(request.method)) {
    if (state.isNotModified) return toNotModified(reply, given)
    if (body !== undefined && needsEtag(reply, header, policy)) {
      headerTable(reply).etag = weakTagOf(body)
    }
  }

  const { serverCache } = plan
  const payload = serverCache ? serverCache.afterRouteHooks(reply, given, body, policy) : given
  const isNotModified = statusCode === 304 || isClientCopyCurrent(request, reply)
  return isNotModified ? toNotModified(reply, payload) : payload
}

/**
 * Adds the headers that route constraints read to `Vary`. Returns `false` if some are unknown and
 * the policy has no `vary` that could name them.
 */
function varyByConstraints(
  reply: FastifyReply,
  state: ControlState,
  policy: Policy | undefined,
  plan: Plan,
): boolean {
  if (plan.constraints.addVary(reply) || policy?.varyHeader !== undefined) return true
  // A hit skips the policy function, but has the `Vary` with which it was stored.
  if (!policy) return state.storedStatus === reply.statusCode
  const isPrivateAnyway = policy.header !== undefined && policy.header === policy.privateHeader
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
