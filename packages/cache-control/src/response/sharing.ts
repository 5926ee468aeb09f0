// Decides whether a response may be shared between callers, and makes it private if not.
import type { FastifyReply } from 'fastify'
import type { Policy } from '../policy/policy.js'
import type { Plan } from '../route/plan.js'
import { makePrivate, makePrivateAtWriteHead } from './headers.js'
import { mayGetLateHeaders } from './late-headers.js'
import { setCookieOf } from './read-headers.js'
import { controlState, isPersonalRequest } from './state.js'

/** Tells whether a cache may reuse the response for other callers: under a `key`, those with the same key. */
export function mayBeShared(
  reply: FastifyReply,
  policy: Policy | undefined,
  plan: Plan,
  isVaryComplete: boolean,
): boolean {
  return (
    isVaryComplete &&
    (plan.key !== undefined ||
      !isPersonalRequest(reply.request, controlState(reply), policy, plan)) &&
    setCookieOf(reply) === undefined
  )
}

/** Makes the response private if `isPrivate`, or if middleware gives it a cookie later. */
export function restrictSharing(
  reply: FastifyReply,
  header: string | undefined,
  policy: Policy | undefined,
  isPrivate: boolean,
): void {
  if (isPrivate) makePrivate(reply, header, policy)
  if (mayGetLateHeaders(reply)) makePrivateAtWriteHead(reply, policy, isPrivate)
}
