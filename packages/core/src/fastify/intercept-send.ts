// Okapi's one replacement of `reply.send`. No hook can do its job: Effect's values skip
// `preSerialization`, an earlier hook that wraps payloads in an envelope would hide an Err, and no
// hook runs between the handler and the scope's `onSend` hooks.
import type { FastifyInstance, FastifyReply } from 'fastify'
import { toError } from '../errors.js'
import { rememberMembers } from './added-members.js'
import { failureOf, findReplyState, type ReplyState, replyState } from './reply-state.js'
import { findRouteRecord } from './route-record.js'

/** What a `PayloadResolver` returns when it has sent the response itself, or will send it later. */
export const HANDLED: unique symbol = Symbol.for('okapi.handled')

/** Turns what was given to `reply.send` into the payload for Fastify, or returns `HANDLED`. */
export type PayloadResolver = (this: FastifyReply, payload: unknown) => unknown

type Send = (this: FastifyReply, payload?: unknown) => FastifyReply

const kResolver: unique symbol = Symbol.for('okapi.payloadResolver')

const kInterceptor: unique symbol = Symbol.for('okapi.sendInterceptor')

interface ResolverSlot {
  resolver: PayloadResolver
}

interface InterceptedReply extends FastifyReply {
  [kResolver]?: PayloadResolver
}

/** Installs the interceptor on a scope's replies, unless the scope or an enclosing one has it. */
export function interceptSend(scope: FastifyInstance): void {
  if (scope.hasDecorator(kInterceptor)) return
  scope.decorate(kInterceptor, true)
  scope.decorateReply('send', createSend())
  scope.addHook('onError', function okapiTrackError(_request, reply, error, done) {
    replyState(reply).isProblemInFlight = false
    const failure = failureOf(reply)
    failure.hasPassedHooks = true
    failure.error = error
    rememberMembers(failure, error)
    done()
  })
}

/** Makes every payload of a scope and its children pass through `resolver`, in place of any other. */
export function setPayloadResolver(scope: FastifyInstance, resolver: PayloadResolver): void {
  const slot: ResolverSlot | undefined = Object.getOwnPropertyDescriptor(scope, kResolver)?.value
  if (slot) {
    slot.resolver = resolver
    return
  }
  // Fastify cannot replace a decorator, so the replies' one reads a slot that the scope keeps.
  const created: ResolverSlot = { resolver }
  scope.decorate<unknown>(kResolver, created)
  scope.decorateReply<unknown>(kResolver, { getter: () => created.resolver })
}

/** Hands an error to Fastify, as if the handler had thrown it. */
export function sendError(reply: FastifyReply, error: unknown): void {
  if (reply.sent) reply.log.error({ err: error }, 'request failed after its response was sent')
  else reply.send(toError(error))
}

function createSend(): Send {
  let shadowed: { send: Send } | undefined

  function send(this: InterceptedReply, given?: unknown): FastifyReply {
    const state = findReplyState(this)
    if (state !== undefined && isSuperfluous(this, state, given)) return this

    let payload = given
    const resolver = this[kResolver]
    if (resolver !== undefined) {
      try {
        payload = resolver.call(this, given)
      } catch (error) {
        sendError(this, error)
        return this
      }
      if (payload === HANDLED) return this
    }

    if (payload instanceof Error) countError(this, payload)
    if (state?.beforeSend) payload = state.beforeSend(payload) ?? payload
    shadowed ??= prototypeBehind(this, send)
    return shadowed.send.call(this, payload)
  }
  return Object.assign(send, { [kInterceptor]: true })
}

/** Tells whether a payload must be dropped because another response is on its way. */
function isSuperfluous(reply: FastifyReply, state: ReplyState, payload: unknown): boolean {
  const isError = payload instanceof Error
  // An error, such as a timeout, takes the place of a response that is not ready.
  if (isError && state.waitingFor !== 'error-hooks') state.waitingFor = undefined
  if (state.waitingFor === 'hook') return payload === undefined
  if (state.waitingFor === undefined && (!state.isProblemInFlight || reply.sent)) return false
  if (isError) {
    // Fastify has abandoned the hooks that the problem was passing through.
    if ('code' in payload && payload.code === 'FST_ERR_HANDLER_TIMEOUT') return false
    reply.log.error({ err: payload }, 'request failed after its response was sent')
  } else if (payload !== undefined) {
    reply.log.warn('a payload was dropped: the reply already has one')
  }
  return true
}

function countError(reply: FastifyReply, error: Error): void {
  const failure = failureOf(reply)
  failure.sendCount++
  rememberMembers(failure, error)
  // Fastify throws on any `send` while the hooks run. Okapi's error handler ends this wait.
  const isFirst = !failure.hasPassedHooks && !reply.sent
  if (isFirst && findRouteRecord(reply.request.routeOptions.config)?.errorHandler) {
    replyState(reply).waitingFor = 'error-hooks'
  }
}

/** Finds the prototype whose `send` this one shadows: Fastify's, or another plugin's. */
function prototypeBehind(reply: FastifyReply, send: Send): { send: Send } {
  let prototype: { send: Send } = Object.getPrototypeOf(reply)
  while (prototype.send !== send) prototype = Object.getPrototypeOf(prototype)
  // An enclosing scope has an interceptor too if it registered a plugin after this scope did.
  while (kInterceptor in prototype.send) prototype = Object.getPrototypeOf(prototype)
  return prototype
}
