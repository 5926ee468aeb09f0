import type { OutgoingHttpHeader } from 'node:http'
import type { FastifyReply } from 'fastify'
import { addVary } from '#core/internal'
import { parseDirectives, toPrivate } from '../http/directives.js'
import { setLateHeader, watchHead } from './late-headers.js'
import { kThrown, kUnchanged, type NotedReply } from './state.js'
import { noStore } from '../policy/policies.js'
import { kPolicy, type Policy } from '../policy/policy.js'

/**
 * Holds the place of `Cache-Control` until the policy is written, and is safe to send if a failing
 * hook prevents that. The extension directive tells it from any header of the app's.
 */
export const PENDING = 'no-store, okapi-pending'

/** Allows no use without asking the server, so it can stand in for any private header. */
const PRIVATE_NO_CACHE = 'private, no-cache'

/** Redirects that a cache may keep without being given a lifetime (RFC 9110 §15.4). */
const LASTING_REDIRECTS = new Set([300, 301, 308])

/** A CDN obeys these in preference to `Cache-Control`. RFC 9213 names its fields by the suffix. */
const FOR_CDNS = /^(?:.+-cache-control|surrogate-control|edge-control|x-accel-expires)$/

const FOR_ALL_CACHES = /^(?:cache-control|expires|pragma|age|etag|last-modified)$/

/** Writes a policy's headers, and gives the `Cache-Control` that the response then has. */
export function applyPolicy(reply: NotedReply, policy: Policy | undefined): string | undefined {
  if (policy?.varyHeader !== undefined) addVary(reply, policy.varyHeader)
  const current = reply.getHeader('cache-control')
  const isPending = current === PENDING
  const own = isPending ? undefined : current?.toString()
  if (reply.statusCode >= 400) {
    if (policy?.header !== undefined) return overwrite(reply, policy)
    if (policy?.isImplied) {
      // An upstream's 404 keeps the lifetime that it came with. Nothing else is cached.
      const isMeant = !reply[kThrown] && (own !== undefined || reply.hasHeader('expires'))
      if (!isMeant) return overwrite(reply, noStore[kPolicy])
    } else if (isPending) {
      // No header was meant for this error, and a cache might guess a lifetime.
      return write(reply, noStore[kPolicy])
    }
  }
  if (own !== undefined) return own
  if (policy?.header !== undefined) return write(reply, policy)
  if (isPending) reply.removeHeader('cache-control')
  return undefined
}

/** Keeps a response out of shared caches. `header` is what `applyPolicy` gave. */
export function makePrivate(
  reply: NotedReply,
  header: string | undefined,
  policy: Policy | undefined,
): void {
  removeCdnHeaders(reply)
  const replacement = privateHeaderFor(reply, header, policy)
  if (replacement !== undefined) reply.header('cache-control', replacement)
}

/** Applies `makePrivate` to the headers as middleware leaves them in `writeHead`. */
export function makePrivateAtWriteHead(
  reply: NotedReply,
  policy: Policy | undefined,
  isAlreadyPrivate: boolean,
): void {
  const { raw } = reply
  watchHead(reply, {
    onChange() {
      if (!isAlreadyPrivate && !raw.hasHeader('set-cookie')) return
      removeCdnHeaders(reply)
      const header = privateHeaderFor(reply, raw.getHeader('cache-control')?.toString(), policy)
      if (header !== undefined) setLateHeader(reply, 'cache-control', header)
    },
  })
}

function privateHeaderFor(
  reply: NotedReply,
  header: string | undefined,
  policy: Policy | undefined,
): string | undefined {
  if (header !== undefined) {
    return header === policy?.header ? policy.privateHeader : toPrivate(header)
  }
  // The handler's header is unknown, and the client will replace it with this (RFC 9111 §3.2).
  if (reply[kUnchanged]) return PRIVATE_NO_CACHE
  // Without `Cache-Control`, a shared cache goes by `Expires` or guesses a lifetime.
  const mayBeKept = policy || reply.hasHeader('expires') || LASTING_REDIRECTS.has(reply.statusCode)
  return mayBeKept ? 'private' : undefined
}

function removeCdnHeaders(reply: FastifyReply): void {
  for (const name of Object.keys(reply.getHeaders())) {
    if (FOR_CDNS.test(name)) reply.removeHeader(name)
  }
}

/**
 * Takes back what was promised about a response that then failed. An `onSend` hook that keeps
 * throwing makes Fastify send its 500 past all hooks, with the headers as they stand.
 */
export function withdrawHeaders(reply: FastifyReply): void {
  const own = reply.getHeader('cache-control')
  removeCacheHeaders(reply)
  reply.header('cache-control', restrictionOf(own) ?? PENDING)
}

/** What a header forbids, without its lifetime. It must hold if an error handler recovers. */
function restrictionOf(header: OutgoingHttpHeader | undefined): string | undefined {
  if (header === PENDING) return undefined
  const directives = parseDirectives(header)
  if (directives.has('no-store')) return 'no-store'
  return directives.get('private') === true ? PRIVATE_NO_CACHE : undefined
}

export function removeValidators(reply: FastifyReply): void {
  reply.removeHeader('etag').removeHeader('last-modified')
}

function overwrite(reply: FastifyReply, policy: Policy): string | undefined {
  removeCacheHeaders(reply)
  return write(reply, policy)
}

function write(reply: FastifyReply, policy: Policy): string | undefined {
  reply.header('cache-control', policy.header)
  if (policy.noStore) reply.header('pragma', 'no-cache').header('expires', '-1')
  return policy.header
}

function removeCacheHeaders(reply: FastifyReply): void {
  for (const name of Object.keys(reply.getHeaders())) {
    if (FOR_ALL_CACHES.test(name) || FOR_CDNS.test(name)) reply.removeHeader(name)
  }
}
