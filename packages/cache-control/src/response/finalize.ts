import type { FastifyReply, onErrorHookHandler, onSendHookHandler } from 'fastify'
import { discard, holdReply, isRead, isThenable, toError } from '#core/internal'
import { parseDirectives } from '../http/directives.js'
import { weakTagOf } from '../http/entity-tag.js'
import {
  applyPolicy,
  makePrivate,
  makePrivateAtWriteHead,
  removeValidators,
  withdrawHeaders,
} from './headers.js'
import { mayGetLateHeaders } from './late-headers.js'
import { completeVary, isHeldByClient, toNotModified } from './not-modified.js'
import { kSettled, kThrown, kUnchanged, type NotedReply } from './state.js'
import { checkPolicy } from '../options.js'
import { type PolicyChooser, ruleFor } from '../policy/by-status.js'
import { noteBody, unwrap } from './hooks.js'
import { isPersonal } from '../policy/personal.js'
import type { Plan } from '../route/plan.js'
import type { Policy } from '../policy/policy.js'

type Done = Parameters<onSendHookHandler>[3]

/** Makes the `onError` hook that takes back what was said about the intended response. */
export function errorHook(plan: Plan): onErrorHookHandler {
  return function okapiWithdraw(_request, reply: NotedReply, _error, done) {
    reply[kUnchanged] = false
    reply[kThrown] = true
    if (plan.outcomes) withdrawHeaders(reply)
    else removeValidators(reply)
    done()
  }
}

/** Makes a route's last `onSend` hook. Only there are the status, cookies and `Vary` final. */
export function lastHook(plan: Plan): onSendHookHandler {
  const { outcomes } = plan
  return function okapiCacheControl(request, reply: NotedReply, given, done) {
    const payload = unwrap(reply, given)
    const rule = outcomes && ruleFor(outcomes, request.method, reply.statusCode)
    if (typeof rule !== 'function') {
      done(null, finish(plan, rule, reply, payload))
    } else if (reply[kSettled] === reply.statusCode) {
      done(null, finish(plan, undefined, reply, payload))
    } else {
      chooseAndFinish(plan, rule, reply, payload, done)
    }
  }
}

/** Asks the app's function for the policy. If that fails, the payload's stream is closed. */
function chooseAndFinish(
  plan: Plan,
  choose: PolicyChooser,
  reply: FastifyReply,
  payload: unknown,
  done: Done,
): void {
  const finishWith = (chosen: unknown): unknown =>
    finish(plan, checkPolicy(chosen, plan.at.child('cache()')), reply, payload)
  const fail = (error: unknown): void => {
    discard(reply, payload)
    done(toError(error))
  }
  let finished: unknown
  try {
    const chosen = choose(reply.request, reply)
    if (isThenable(chosen)) {
      holdReply(reply, chosen)
        .then(finishWith)
        .then((result) => done(null, result))
        .catch(fail)
      return
    }
    finished = finishWith(chosen)
  } catch (error) {
    fail(error)
    return
  }
  done(null, finished)
}

/** Writes the final headers, and gives the payload to send. */
function finish(
  plan: Plan,
  policy: Policy | undefined,
  reply: NotedReply,
  given: unknown,
): unknown {
  const { request, statusCode } = reply
  if (plan.conditional && statusCode >= 400) removeValidators(reply)
  const isVaryComplete = !plan.outcomes || varyByConstraints(reply, policy, plan)
  if (reply[kUnchanged]) completeVary(reply, policy)
  const header = plan.outcomes && applyPolicy(reply, policy)
  if (plan.outcomes) {
    const isPrivate = !isVaryComplete || isForOneUser(reply, policy, plan)
    if (isPrivate) makePrivate(reply, header, policy)
    if (mayGetLateHeaders(reply)) makePrivateAtWriteHead(reply, policy, isPrivate)
  }

  const isFullRead = statusCode === 200 && isRead(request.method)
  if (isFullRead && reply[kUnchanged]) return toNotModified(reply, given)
  const body = noteBody(reply, given)
  if (isFullRead && body !== undefined && needsTag(reply, header, policy)) {
    reply.header('etag', weakTagOf(body))
  }

  const payload = plan.extension ? plan.extension.capture(reply, given, body, policy) : given
  const isUnchanged = statusCode === 304 || isHeldByClient(request, reply)
  return isUnchanged ? toNotModified(reply, payload) : payload
}

/** Returns whether `Vary` names the headers that chose the route. If they are unknown, the policy must. */
function varyByConstraints(reply: NotedReply, policy: Policy | undefined, plan: Plan): boolean {
  if (plan.constraints.addVary(reply) || policy?.varyHeader !== undefined) return true
  // A hit skips the policy function, but has the `Vary` with which it was stored.
  if (!policy) return reply[kSettled] === reply.statusCode
  const isPrivateAnyway = policy.header !== undefined && policy.header === policy.privateHeader
  if (!isPrivateAnyway) plan.constraints.warnOfUnknownHeaders(reply)
  return false
}

function isForOneUser(reply: FastifyReply, policy: Policy | undefined, plan: Plan): boolean {
  return isPersonal(reply.request, policy, plan.isIgnoredCookie) || reply.hasHeader('set-cookie')
}

/** No client keeps a `no-store` response, so hashing its body would be wasted. */
function needsTag(
  reply: FastifyReply,
  header: string | undefined,
  policy: Policy | undefined,
): boolean {
  if (!policy?.etag || reply.hasHeader('etag')) return false
  return header === policy.header ? !policy.noStore : !parseDirectives(header).has('no-store')
}
