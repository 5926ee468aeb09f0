import type { FastifyReply, FastifyRequest } from 'fastify'
import { isRead } from '#core/internal'
import { noStore } from './policies.js'
import { type CachePolicy, kPolicy, type Policy } from './policy.js'

/** Written as a method, so that a function may declare the route's own request type. */
export type PolicyChooser = {
  choose(request: FastifyRequest, reply: FastifyReply): CachePolicy | PromiseLike<CachePolicy>
}['choose']

/** A policy, or the app's function that gives one when the response is sent. */
export type Rule = Policy | PolicyChooser

/** A route's `config.cache`, with the defaults filled in. */
export interface Outcomes {
  readonly ok: Rule
  readonly redirect: Policy | undefined
  readonly error: Rule
  readonly statuses: ReadonlyMap<number, Rule>
}

/** Fills in what a route leaves out. With `fromHeaders`, redirects and errors keep theirs too. */
export function outcomesOf(
  ok: Rule,
  error?: Rule,
  statuses: ReadonlyMap<number, Rule> = new Map(),
): Outcomes {
  const isFromHeaders = typeof ok !== 'function' && ok.header === undefined
  // A page that is the same for everyone may still refuse one person, or send them to log in.
  const implied = isFromHeaders ? { ...ok, sameForEveryone: false, isImplied: true } : undefined
  return { ok, redirect: implied, error: error ?? implied ?? noStore[kPolicy], statuses }
}

/** The rule that covers a response, if any does. A 304 follows the 200 that it stands for. */
export function ruleFor(outcomes: Outcomes, method: string, status: number): Rule | undefined {
  const fullStatus = status === 304 ? 200 : status
  const exact = outcomes.statuses.get(fullStatus)
  if (exact) return exact
  if (fullStatus >= 400) return outcomes.error
  if (fullStatus >= 300) return outcomes.redirect
  const { ok } = outcomes
  if (isRead(method)) return ok
  // A POST that hands out a token and asks for `noStore` must not go out without it.
  return typeof ok !== 'function' && ok.noStore ? ok : undefined
}
