import type { FastifyReply, FastifyRequest } from 'fastify'
import { isRead } from '#core/internal'
import type { CallerKey } from './caller-key.js'
import { noStore } from './policies.js'
import { type CachePolicy, kPolicy, type Policy } from './policy.js'

/** Written as a method, so that a function may declare the route's own request type. */
export type PolicyChooser = {
  choose(request: FastifyRequest, reply: FastifyReply): CachePolicy | PromiseLike<CachePolicy>
}['choose']

/** A policy, or the app's function that returns one when the response is sent. */
export type PolicySource = Policy | PolicyChooser

/** A route's `config.cache`, with the defaults filled in. */
export interface PoliciesByStatus {
  readonly ok: PolicySource
  readonly redirect: Policy | undefined
  readonly error: PolicySource
  readonly statuses: ReadonlyMap<number, PolicySource>
}

/**
 * Fills in the defaults. If `ok` is `fromHeaders()`, redirects and errors keep their own headers
 * too.
 */
export function policiesByStatus(
  ok: PolicySource,
  error?: PolicySource,
  statuses: ReadonlyMap<number, PolicySource> = new Map(),
): PoliciesByStatus {
  const isFromHeaders = typeof ok !== 'function' && ok.header === undefined
  // A page that is the same for everyone may still reject one user, or redirect them to log in.
  const implied = isFromHeaders ? { ...ok, sameForEveryone: false, isImplied: true } : undefined
  return { ok, redirect: implied, error: error ?? implied ?? noStore[kPolicy], statuses }
}

/** Returns the policy that covers a response, if any does. A 304 gets the policy of a 200. */
export function policyFor(
  policies: PoliciesByStatus,
  method: string,
  status: number,
): PolicySource | undefined {
  const fullStatus = status === 304 ? 200 : status
  const exact = policies.statuses.size > 0 ? policies.statuses.get(fullStatus) : undefined
  if (exact) return exact
  if (fullStatus >= 400) return policies.error
  if (fullStatus >= 300) return policies.redirect
  const { ok } = policies
  if (isRead(method)) return ok
  // A POST that returns a token and asks for `noStore` must get that header.
  return typeof ok !== 'function' && ok.noStore ? ok : undefined
}

/** Returns the `key` of a route's fixed `ok` policy, which covers all of its responses. */
export function callerKeyOf(policies: PoliciesByStatus | undefined): CallerKey | undefined {
  return typeof policies?.ok === 'object' ? policies.ok.key : undefined
}

/** Returns the policies and policy functions that a route declares, `ok` first. */
export function sourcesOf({ ok, error, statuses }: PoliciesByStatus): PolicySource[] {
  return [ok, error, ...statuses.values()]
}
