import type { OutgoingHttpHeader } from 'node:http'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { findReplyState, replyState } from '#core/internal'
import type { Validators } from '../http/preconditions.js'
import { type CookieMemo, credentialsIn, isPersonal } from '../policy/personal.js'
import type { Policy } from '../policy/policy.js'
import type { Body, Plan } from '../route/plan.js'

/** What this package keeps about one request, in the `cacheControl` slot of core's reply state. */
export interface ControlState extends CookieMemo {
  /** The credential headers that the client sent. The raw headers are scanned only once. */
  sentCredentials: readonly string[] | undefined
  /** What `config.conditional` returned. */
  validators: Validators | undefined
  /** Whether `config.conditional` showed that the client's copy is current, so no handler ran. */
  isNotModified: boolean
  /** Whether an error was thrown, so that the response comes from an error handler. */
  hasThrown: boolean
  /** The status of the stored response that is being sent. Its cache headers are already final. */
  storedStatus: number | undefined
  /** The hash of the caller's key, or `NO_KEY`. It is set on a keyed route, after its hooks. */
  keyHash: string | undefined
  /** Whether the stored response that is being sent is one that only this server may share. */
  isServerOnlyHit: boolean
  /** For a response that is `private` only because of `serverCache`: what the store decides by. */
  serverOnly: { readonly sentHeader: unknown; readonly storeHeader: string } | undefined
  /** The credential headers that were added to `Vary` for the browser, and not for the store. */
  browserVary: string | undefined
  /** The body before a route's `onSend` hook encoded it. Only routes with such hooks record it. */
  content: { body: Body | undefined; encoding: OutgoingHttpHeader | undefined } | undefined
}

function initialState(): ControlState {
  return {
    sentCredentials: undefined,
    ignoredCookieHeader: undefined,
    validators: undefined,
    isNotModified: false,
    hasThrown: false,
    storedStatus: undefined,
    keyHash: undefined,
    isServerOnlyHit: false,
    serverOnly: undefined,
    browserVary: undefined,
    content: undefined,
  }
}

const INITIAL_STATE = initialState()

/** Returns the request's state, and creates it on the first call. */
export function controlState(reply: FastifyReply): ControlState {
  const state = replyState(reply)
  state.cacheControl ??= initialState()
  // Only this function writes the slot.
  return state.cacheControl as ControlState
}

/** Returns the request's state, or the initial values if it has none yet. It creates nothing. */
export function peekControlState(reply: FastifyReply): Readonly<ControlState> {
  return (findReplyState(reply)?.cacheControl as ControlState | undefined) ?? INITIAL_STATE
}

/** Applies `isPersonal` to the request as it is at this moment, since hooks may change it. */
export function isPersonalRequest(
  request: FastifyRequest,
  state: ControlState,
  policy: Policy | undefined,
  { personal }: Plan,
): boolean {
  if (policy?.sameForEveryone) return false
  state.sentCredentials ??= credentialsIn(request.raw.rawHeaders, personal, state)
  return isPersonal(request, state.sentCredentials, policy, personal, state)
}
