// The path of a request through the output cache. Start reading here.
import type { FastifyReply, FastifyRequest, RouteHandlerMethod } from 'fastify'
import {
  type ControlState,
  controlState,
  isPersonalRequest,
  policyFor,
  userOf,
} from '#cache-control/internal'
import { problem } from '#core'
import { sendProblem } from '#core/internal'
import { userKey } from '../keys/user-key.js'
import { type ReadResult, Variants } from '../keys/variants.js'
import { parseRange } from '../rules/range.js'
import {
  rejectsAnyStored,
  requestDirectives,
  type Usability,
  usabilityOf,
} from '../rules/request-directives.js'
import { FAILED, type OrFailed } from '../stores/circuit-breaker.js'
import { SERVER_ONLY, type StoredResponse } from '../stores/entry.js'
import { BYPASS, bypassFor } from './bypass.js'
import { type CachedRoute, cacheContext, isKeyedByUser, type Lookup } from './context.js'
import { sendHit } from './hit.js'
import { runMiss, startMiss } from './miss.js'
import { revalidateInBackground, revalidationOf } from './revalidate.js'
import { type Fill, fillOrWait } from './single-flight.js'

/**
 * Runs in place of a cached route's handler, after all hooks and `config.conditional`, and returns
 * what a handler would. A hit from memory is sent synchronously, without a promise.
 */
export function serve(
  route: CachedRoute,
  handler: RouteHandlerMethod,
  request: FastifyRequest,
  reply: FastifyReply,
): unknown {
  const { cache, keyConfig } = route
  const { headers } = request
  const control = controlState(reply)

  // 1. Bypass: the request may neither read nor fill the store.
  const directives = cache.settings.honorRequestDirectives ? requestDirectives(headers) : undefined
  const bypass = bypassFor(route, reply, headers, control, directives)
  const caller = bypass ? undefined : callerOf(route, request, control)
  if (caller === undefined) {
    cache.stats.bypasses++
    cacheContext(reply).response = bypass ?? BYPASS.personal
    return handler.call(request.server, request, reply)
  }

  // 2. Key: the URL selects a resource, and the headers and the caller select one of its variants.
  const key = cache.keys.keyOf(keyConfig, request)
  const variants = new Variants(cache.store, key, keyConfig.vary, headers, caller)
  const validators = control.validators
    ? `${control.validators.etag} ${control.validators.modifiedAt}`
    : ''
  // Only GET has ranges (RFC 9110 §14.2).
  const range =
    headers.range !== undefined && request.method === 'GET' ? parseRange(headers.range) : undefined
  const lookup: Lookup = { route, reply, variants, validators, directives, range }

  // A background revalidation comes through the router like any request. `revalidate.ts` marks its
  // socket, which no client can do. It holds the key's lock already, so it goes straight to step 6.
  const revalidation = revalidationOf(request)
  if (revalidation) {
    const { fill } = revalidation
    // The hooks have run again, and may have found another caller than the one whose entry is stale.
    const isSameVariant = fill.read !== undefined && variants.selects(fill.read.key)
    const miss = startMiss(
      lookup,
      fill,
      isSameVariant ? previousEntry(lookup, fill) : undefined,
      true,
    )
    revalidation.onStart(miss.ended)
    return runMiss(miss, handler)
  }

  // 3. Read, and 4. Hit.
  const reading = variants.read()
  if (reading instanceof Promise) {
    return reading.then((read) =>
      reply.sent || sendIfUsable(lookup, read) ? reply : waitOrMiss(lookup, read, handler),
    )
  }
  return sendIfUsable(lookup, reading) ? undefined : waitOrMiss(lookup, reading, handler)
}

/**
 * Returns the caller's part of the key: the hash of the policy's `key` if it has one, and otherwise
 * that of `request.user`. Returns `undefined` for a user that cannot be told from others.
 */
function callerOf(
  { keyConfig }: CachedRoute,
  request: FastifyRequest,
  control: ControlState,
): string | undefined {
  if (keyConfig.policy?.sameForEveryone) return ''
  return control.keyHash ?? userKey(userOf(request))
}

/**
 * The rest of `serve`, for a request that found nothing usable. It never resolves to `undefined`,
 * which would make Fastify send an empty body ahead of the real one.
 */
function waitOrMiss(
  lookup: Lookup,
  read: OrFailed<ReadResult>,
  handler: RouteHandlerMethod,
): Promise<unknown> {
  const { route, reply, variants, directives } = lookup
  const { request } = reply
  return new Promise((resolve, reject) => {
    if (directives?.has('only-if-cached')) {
      sendProblem(reply, problem(504, { detail: 'No stored response fits the request' }))
      return resolve(reply)
    }
    if (request.method === 'HEAD' || lookup.range) {
      route.cache.stats.misses++
      cacheContext(reply).response = lookup.range ? BYPASS.partial : BYPASS.head
      return resolve(orReply(handler.call(request.server, request, reply), reply))
    }

    // 5. Wait: while another request fills the key, this one waits for what that stores.
    fillOrWait(route.cache.singleFlight, variants, read, {
      mayWait: !rejectsAnyStored(directives),
      isUsable: (entry) => usabilityFor(lookup, entry, Date.now()) !== undefined,
      onFilled(key, entry) {
        // A handler timeout may have answered during the wait.
        if (!reply.sent) sendHit(route, reply, key, entry, 'fresh', Date.now())
        resolve(reply)
      },

      // 6. Miss: this request runs the handler, and holds the lock until `miss.ended` resolves.
      runFill(fill) {
        if (reply.sent) {
          resolve(reply)
          return 'retry'
        }
        route.cache.stats.misses++
        const miss = startMiss(lookup, fill, previousEntry(lookup, fill), false)
        try {
          resolve(orReply(runMiss(miss, handler), reply))
        } catch (error) {
          // The miss goes on with the response of the error handler.
          reject(error)
        }
        return miss.ended
      },
    }).catch(reject)
  })
}

function orReply(result: unknown, reply: FastifyReply): unknown {
  return result === undefined ? reply : result
}

/** Sends the entry that was read, if the request may use it. Returns whether it did. */
function sendIfUsable(lookup: Lookup, read: OrFailed<ReadResult>): boolean {
  if (read === FAILED || !read.entry) return false
  const { route, reply } = lookup
  const now = Date.now()
  const usability = usabilityFor(lookup, read.entry, now)
  if (!usability) return false
  if (usability === 'stale') revalidateInBackground(route.cache, reply.request, read)
  sendHit(route, reply, read.key, read.entry, usability, now, lookup.range)
  return true
}

function usabilityFor(lookup: Lookup, entry: StoredResponse, now: number): Usability {
  if (!matchesRequest(lookup, entry)) return undefined
  return usabilityOf(entry.head.freshness, lookup.directives, now)
}

/** Returns the entry that a fill is to replace, if only its age kept the request from using it. */
function previousEntry(lookup: Lookup, { read }: Fill): StoredResponse | undefined {
  return read?.entry && matchesRequest(lookup, read.entry) ? read.entry : undefined
}

/** Tells whether a stored response may be given to this request, leaving its age aside. */
function matchesRequest(lookup: Lookup, { head }: StoredResponse): boolean {
  const { route, reply, validators } = lookup
  if (head.validators !== validators && head.validators !== SERVER_ONLY + validators) return false
  // A `key` covers every status of its route.
  if (route.plan.key) return true
  const source = policyFor(route.policies, 'GET', head.status)
  // Step 1 checked the request against `ok`, but `sameForEveryone` there says nothing about a 404.
  if (source === route.policies.ok) return true
  const policy = typeof source === 'function' ? undefined : source
  if (isPersonalRequest(reply.request, controlState(reply), policy, route.plan)) return false
  return isKeyedByUser(lookup, policy)
}
