// Revalidates a stored response (RFC 9111 §4.3). The handler gets the entry's conditions in place of
// the client's. If it answers 304, the reply becomes the stored 200 with updated headers before any
// hook sees it. From there on it is an ordinary miss: the same rules decide whether it is stored,
// and the client's own conditions are evaluated against it.
import type { FastifyReply, FastifyRequest } from 'fastify'
import { replaceRequestHeader } from '#cache-control/internal'
import { addVary, adoptHead, beforeSend, discard, isWebResponse } from '#core/internal'
import { type Conditions, freshenedHeaders, identifiesStored } from '../rules/validation.js'
import type { StoredResponse } from '../stores/entry.js'
import type { Miss } from './context.js'
import { restoreHeader } from './hit.js'

const CONDITION_NAMES = ['if-none-match', 'if-modified-since'] as const

/** Call it just before the handler runs. It sets `miss.validated` if the handler answers 304. */
export function makeConditional(miss: Miss, entry: StoredResponse, sent: Conditions): void {
  const { reply } = miss.lookup
  const ofClient = replaceConditions(reply.request, sent)
  let hasAnswered = false
  beforeSend(reply, (payload) => {
    if (hasAnswered) {
      // Fastify sends nothing a second time for an async handler that does not return the reply.
      // Any other payload is the error that follows a failed hook.
      if (payload !== undefined || reply.statusCode !== entry.head.status)
        miss.validated = undefined
      return miss.validated?.body
    }
    hasAnswered = true
    replaceConditions(reply.request, ofClient)

    const response = isWebResponse(payload) ? payload : undefined
    if (payload instanceof Error || (response?.status ?? reply.statusCode) !== 304) return undefined
    if (response) adoptHead(reply, response)
    discard(reply, payload)
    freshen(miss, entry, sent)
    miss.validated = entry
    return entry.body
  })
}

/** Gives the reply the stored status, and the stored headers as the 304 updates them. */
function freshen(
  { lookup: { reply }, handlerHeaders }: Miss,
  { head }: StoredResponse,
  sent: Conditions,
): void {
  handlerHeaders.snapshot()
  const { own } = handlerHeaders
  const { 'set-cookie': _cookies, vary: _merged, ...received } = own
  // A 304 with other validators must update nothing (§4.3.4). It still confirms the conditions, so
  // the stored response is sent once more, and `no-store` evicts it.
  const headers = identifiesStored(received, sent)
    ? freshenedHeaders(head.headers, received, sent)
    : {
        ...freshenedHeaders(head.headers, {}, sent),
        'cache-control': 'no-store',
      }
  for (const name of [...head.removed, ...Object.keys(received)]) {
    if (name !== 'set-cookie') reply.removeHeader(name)
  }
  for (const [name, value] of Object.entries(headers)) restoreHeader(reply, name, value)
  if (head.vary !== undefined) addVary(reply, head.vary)
  reply.code(head.status)
}

/** Returns the stored body, which has the changes of the scope's hooks already. */
export function restoreValidatedBody(
  reply: FastifyReply,
  { head, body }: StoredResponse,
): string | Buffer {
  restoreHeader(reply, 'content-type', head.headers['content-type'])
  restoreHeader(reply, 'content-encoding', head.headers['content-encoding'])
  return body
}

/**
 * Tells whether storing a revalidated entry would change nothing that is ever used. The age of one
 * that must always be revalidated is not, and writing its body on every request would be costly.
 */
export function isRedundant({ validated }: Miss, entry: StoredResponse): boolean {
  return (
    validated !== undefined &&
    entry.head.freshness.lifetime < 0 &&
    describe(entry) === describe(validated)
  )
}

function describe({ head, tags }: StoredResponse): string {
  const { date: _date, ...headers } = head.headers
  const fields = Object.entries(headers).sort()
  return JSON.stringify([
    fields,
    head.removed,
    head.vary,
    head.freshness.lifetime,
    [...tags].sort(),
  ])
}

/** Sets the request's conditions, and returns those that it had. */
function replaceConditions(request: FastifyRequest, conditions: Conditions): Conditions {
  const earlier: Conditions = {}
  for (const name of CONDITION_NAMES) {
    earlier[name] = request.headers[name]
    replaceRequestHeader(request, name, conditions[name])
  }
  return earlier
}
