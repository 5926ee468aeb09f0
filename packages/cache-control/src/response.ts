import type { FastifyReply, FastifyRequest, onErrorHookHandler, onSendHookHandler } from 'fastify'
import { discard, isRead, isThenable, toError, whileSending } from '#core/internal'
import { parseDirectives } from './directives.js'
import { weakTagOf } from './entity-tag.js'
import { applyPolicy, makePrivate, removeValidators, withdrawHeaders } from './headers.js'
import { isHeldByClient, toNotModified } from './not-modified.js'
import { kContent, kSettled, kThrown, kUnchanged, type NotedReply } from './notes.js'
import { checkPolicy, type PolicyChooser } from './options.js'
import { type Body, isInMemory, unwrap } from './payload.js'
import { isPersonal } from './personal.js'
import { type Plan, ruleFor } from './plan.js'
import type { Policy } from './policy.js'

type Done = Parameters<onSendHookHandler>[3]

/**
 * Surrounds a route's `onSend` hooks. The headers are decided last, when status, cookies and `Vary`
 * are final. By then the body may be compressed, or gone on HEAD, so it is noted before each hook.
 */
export function surround(hooks: readonly onSendHookHandler[], plan: Plan): onSendHookHandler[] {
  const watched = hooks.flatMap((hook, index) => [index === 0 ? noteFirst : noteNext, hook])
  return [...watched, lastHook(plan)]
}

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

function noteFirst(_request: FastifyRequest, reply: NotedReply, given: unknown, done: Done): void {
  const payload = unwrap(reply, given)
  const body = isInMemory(payload) ? payload : undefined
  reply[kContent] = { body, encoding: reply.getHeader('content-encoding') }
  done(null, payload)
}

function noteNext(_request: FastifyRequest, reply: NotedReply, given: unknown, done: Done): void {
  const payload = unwrap(reply, given)
  noteBody(reply, payload)
  done(null, payload)
}

/** Gives the body that the response stands for: the payload, unless a hook encoded or dropped it. */
function noteBody(reply: NotedReply, payload: unknown): Body | undefined {
  const body = isInMemory(payload) ? payload : undefined
  const content = reply[kContent]
  if (!content) return body
  if (payload !== null && content.encoding === reply.getHeader('content-encoding')) {
    content.body = body
  }
  return content.body
}

function lastHook(plan: Plan): onSendHookHandler {
  const { outcomes } = plan
  return function okapiCacheControl(request, reply: NotedReply, given, done) {
    const payload = unwrap(reply, given)
    const rule = outcomes && ruleFor(outcomes, request.method, reply.statusCode)
    if (typeof rule !== 'function') done(null, finish(plan, rule, reply, payload))
    else if (reply[kSettled] === reply.statusCode)
      done(null, finish(plan, undefined, reply, payload))
    else chooseAndFinish(plan, rule, reply, payload, done)
  }
}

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
      whileSending(reply, chosen)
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
  const { outcomes, extension } = plan
  if (plan.conditional && statusCode >= 400) removeValidators(reply)
  const header = outcomes && applyPolicy(reply, policy)
  if (
    outcomes &&
    (isPersonal(request, policy, plan.isIgnoredCookie) || reply.hasHeader('set-cookie'))
  ) {
    makePrivate(reply, header, policy)
  }

  const isFullRead = statusCode === 200 && isRead(request.method)
  if (isFullRead && reply[kUnchanged]) return toNotModified(reply, given)
  const body = noteBody(reply, given)
  if (isFullRead && body !== undefined && policy?.etag && !reply.hasHeader('etag')) {
    const isNoStore =
      header === policy.header ? policy.noStore : parseDirectives(header).has('no-store')
    if (!isNoStore) reply.header('etag', weakTagOf(body))
  }

  const payload = extension ? extension.capture(reply, given, body, policy) : given
  const isUnchanged = statusCode === 304 || isHeldByClient(request, reply)
  return isUnchanged ? toNotModified(reply, payload) : payload
}
