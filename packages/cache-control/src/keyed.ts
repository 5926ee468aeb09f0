// A route whose policy has a `key`. Between this step and `finalizeResponse`, which binds the ETag
// to the key, `conditional`, the store and the handler all see ETags as the app wrote them.
import type { FastifyRequest, RouteHandlerMethod, RouteOptions } from 'fastify'
import { addHandlerStep, isRead } from '#core/internal'
import { stripBindings, unbindTags } from './http/bound-tag.js'
import { type CallerKey, hashKey, NO_KEY } from './policy/caller-key.js'
import { replaceRequestHeader } from './request-headers.js'
import { controlState } from './response/state.js'
import type { Plan } from './route/plan.js'

/** An ETag that no resource has. A precondition that names only other keys' tags must still fail. */
const NO_MATCH = '""'

/** Calls `key` after the route's hooks, and translates the request's preconditions. */
export function resolveCallerKey(route: RouteOptions, plan: Plan, key: CallerKey): void {
  const at = plan.at.child('cache.key()')
  addHandlerStep(route, 'caller-key', (next) => (request, reply) => {
    const state = controlState(reply)
    // An error handler may call the handler a second time.
    if (state.keyHash === undefined) {
      state.keyHash = hashKey(key(request), at)
      unbindPreconditions(request, state.keyHash)
    }
    return next.call(request.server, request, reply)
  })
}

function unbindPreconditions(request: FastifyRequest, hash: string): void {
  const { headers } = request
  const { 'if-match': expected, 'if-none-match': held, 'if-range': partial } = headers
  if (expected !== undefined) {
    replaceRequestHeader(request, 'if-match', unbindTags(expected, hash) ?? NO_MATCH)
  }
  // Callers without a key cannot be told apart, so none of them is told that a copy is theirs.
  const isCopyKnown = hash !== NO_KEY || !isRead(request.method)
  if (held !== undefined) {
    replaceRequestHeader(request, 'if-none-match', isCopyKnown ? unbindTags(held, hash) : undefined)
  }
  if (partial !== undefined) {
    const own = isCopyKnown ? unbindTags(String(partial), hash) : undefined
    replaceRequestHeader(request, 'if-range', own || NO_MATCH)
  }
  // A date does not show whose copy the browser has.
  if (headers['if-modified-since'] !== undefined) {
    replaceRequestHeader(request, 'if-modified-since', undefined)
  }
}

/** For a route without a `key`. The client of a write may have its ETag from a keyed GET route. */
export function withBoundTagsAccepted(next: RouteHandlerMethod): RouteHandlerMethod {
  return (request, reply) => {
    if (!isRead(request.method)) {
      for (const name of ['if-match', 'if-none-match'] as const) {
        const list = request.headers[name]
        if (list !== undefined) replaceRequestHeader(request, name, stripBindings(list))
      }
    }
    return next.call(request.server, request, reply)
  }
}
