import type { FastifyReply } from 'fastify'
import type { Problem } from '../problem.js'

/** All that Okapi's plugins keep about one reply. It is created on first need. */
export interface ReplyState {
  /**
   * What the response waits for in the middle of being sent: a payload that is a promise, an async
   * step of an Okapi hook, or the `onError` hooks. Fastify does not count such a reply as sent.
   */
  waitingFor: 'payload' | 'hook' | 'error-hooks' | undefined
  /** Whether a problem has been sent, and is still passing through async `onSend` hooks. */
  isProblemInFlight: boolean
  /** Set once an error is thrown or sent. */
  failure: Failure | undefined
  /** Called with each payload just before Fastify's own `send`. */
  beforeSend: ((payload: unknown) => unknown) | undefined
  /** It belongs to the cache-control package, which knows its type. */
  cacheControl: unknown
  /** It belongs to the output-cache package, which knows its type. */
  outputCache: unknown
}

/** The progress of an error through Fastify's `onError` hooks and error handlers. */
export interface Failure {
  /** Whether the `onError` hooks have run, which they do only for a reply's first error. */
  hasPassedHooks: boolean
  /** The error that the `onError` hooks were given. */
  error?: unknown
  /** How often an error was sent: once when it is thrown, then by each handler that passes it on. */
  sendCount: number
  /** Whether the handler threw it. */
  isFromHandler?: boolean
  /** The reply's status before Fastify replaced it with the error's. */
  statusBefore?: number
  /** A thrown problem, and the members that it had before any `onError` hook saw it. */
  thrownProblem?: { problem: Problem; members: readonly string[] }
  /** An error that was raised only for hooks and tracers to see, and how to respond to it. */
  reported?: { error: Error; cause: unknown; toProblem(): Problem }
  /** Whether the app's error handler for the scope follows. Okapi's route error handler sets it. */
  hasAppHandler?: boolean
}

/** It is not a decorator, since Fastify would then write it to every reply of every route. */
const kReplyState: unique symbol = Symbol.for('okapi.replyState')

interface StatefulReply extends FastifyReply {
  [kReplyState]?: ReplyState | undefined
}

/** The reply's state, if anything has needed one so far. */
export function findReplyState(reply: StatefulReply): ReplyState | undefined {
  return reply[kReplyState]
}

export function replyState(reply: StatefulReply): ReplyState {
  reply[kReplyState] ??= {
    waitingFor: undefined,
    isProblemInFlight: false,
    failure: undefined,
    beforeSend: undefined,
    cacheControl: undefined,
    outputCache: undefined,
  }
  return reply[kReplyState]
}

/**
 * Calls `listener` with each payload that Fastify is about to get, ahead of earlier listeners. That
 * is the only moment after the handler and before the scope's hooks. A listener may return
 * another payload to send in its place.
 */
export function beforeSend(reply: FastifyReply, listener: (payload: unknown) => unknown): void {
  const state = replyState(reply)
  const earlier = state.beforeSend
  state.beforeSend = !earlier
    ? listener
    : (payload) => {
        const next = listener(payload) ?? payload
        return earlier(next) ?? next
      }
}

/** Tells whether the payload now being sent is, or follows, something that was thrown. */
export function hasFailed(reply: FastifyReply): boolean {
  const failure = findReplyState(reply)?.failure
  return failure !== undefined && (failure.sendCount > 0 || failure.hasPassedHooks)
}

/** The reply's failure, which is created if this is the first sign of it. */
export function failureOf(reply: FastifyReply): Failure {
  const state = replyState(reply)
  state.failure ??= { hasPassedHooks: false, sendCount: 0 }
  return state.failure
}

/**
 * Waits for a promise in the middle of sending. If an async handler calls `reply.send` and does not
 * return the reply, Fastify sends an empty 200 when the handler ends. The wait makes that a no-op.
 */
export async function holdReply<T>(reply: FastifyReply, pending: PromiseLike<T>): Promise<T> {
  const state = replyState(reply)
  if (state.waitingFor !== 'error-hooks') state.waitingFor = 'hook'
  try {
    return await pending
  } finally {
    if (state.waitingFor === 'hook') state.waitingFor = undefined
  }
}
