// The headers of a response under `serverCache`. It is `private` on the wire, so the output cache is
// told separately whether it may store it.
import type { FastifyReply } from 'fastify'
import { addVary, headerTable } from '#core/internal'
import { bindTag } from '../http/bound-tag.js'
import { parseDirectives } from '../http/directives.js'
import type { PersonalRules } from '../policy/personal.js'
import type { Policy } from '../policy/policy.js'
import type { Plan } from '../route/plan.js'
import { applyPolicy, PLACEHOLDER, PRIVATE_NO_CACHE, restrictionOf } from './headers.js'
import { cacheControlOf, etagOf, varyOf } from './read-headers.js'
import { mayBeShared, restrictSharing } from './sharing.js'
import { controlState } from './state.js'

/** Like `applyPolicy`, but makes the response private, and records what the store decides by. */
export function applyServerOnlyPolicy(
  reply: FastifyReply,
  policy: Policy | undefined,
  plan: Plan,
  isVaryComplete: boolean,
): string | undefined {
  const own = ownHeaderOf(reply)
  const header = applyPolicy(reply, policy)
  // A key that a policy function returns comes too late to select an entry.
  const isStorable =
    mayBeShared(reply, policy, plan, isVaryComplete) &&
    (policy?.key === undefined || policy === plan.policies?.ok)
  restrictSharing(reply, header, policy, true)
  const state = controlState(reply)
  if (state.storedStatus === undefined) {
    state.serverOnly = isStorable
      ? { sentHeader: cacheControlOf(reply), storeHeader: headerForStore(own, header, policy) }
      : undefined
  }
  return header
}

/** Returns the `Cache-Control` that the handler or a hook set. Call it before `applyPolicy`. */
function ownHeaderOf(reply: FastifyReply): string | undefined {
  const header = cacheControlOf(reply)
  return header === PLACEHOLDER ? undefined : header?.toString()
}

/**
 * Returns the `Cache-Control` by which the store decides. `applied` is what `applyPolicy` returned.
 * The lifetime of a `serverCache` is not in it, because that may have fractions of a second.
 */
function headerForStore(
  own: string | undefined,
  applied: string | undefined,
  policy: Policy | undefined,
): string {
  return restrictionOf(own) ?? (policy?.server ? `max-age=0, ${own ?? ''}` : (applied ?? ''))
}

/** Keeps a browser from reusing, without asking, a response that it got for another person. */
export function varyByCredentials(reply: FastifyReply, rules: PersonalRules): void {
  const header = cacheControlOf(reply)
  if (header === undefined || header === PRIVATE_NO_CACHE || forbidsReuse(String(header))) return
  const names = rules.credentialHeaders.join(', ')
  controlState(reply).browserVary = names
  if (varyOf(reply) === undefined) headerTable(reply).vary = names
  else addVary(reply, names)
}

function forbidsReuse(header: string): boolean {
  return header.includes('no-store') && parseDirectives(header).has('no-store')
}

export function bindEtag(reply: FastifyReply, hash: string): void {
  const etag = etagOf(reply)
  if (etag !== undefined) headerTable(reply).etag = bindTag(String(etag), hash)
}
