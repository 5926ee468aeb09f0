import type { OutgoingHttpHeader } from 'node:http'
import type { FastifyReply } from 'fastify'
import { addVary, headerTable } from '#core/internal'
import { parseDirectives, toPrivate } from '../http/directives.js'
import { noStore } from '../policy/policies.js'
import { kPolicy, type Policy } from '../policy/policy.js'
import { mayGetLateHeaders, setLateHeader, watchWriteHead } from './late-headers.js'
import { cacheControlOf } from './read-headers.js'
import { controlState } from './state.js'

/**
 * The value of `Cache-Control` until the policy is written. It is safe to send if a failing hook
 * prevents that. The extension directive distinguishes it from any header that the app sets.
 */
export const PLACEHOLDER = 'no-store, okapi-pending'

/** It requires revalidation on every use, so it can safely replace any private header. */
export const PRIVATE_NO_CACHE = 'private, no-cache'

/** Redirects that a cache may keep without being given a lifetime (RFC 9110 §15.4). */
const HEURISTICALLY_CACHEABLE_REDIRECTS = new Set([300, 301, 308])

const CACHE_HEADERS = /^(?:cache-control|expires|pragma|age|etag|last-modified)$/

/** Writes a policy's headers, and returns the `Cache-Control` that the response then has. */
export function applyPolicy(reply: FastifyReply, policy: Policy | undefined): string | undefined {
  if (policy?.varyHeader !== undefined) addVary(reply, policy.varyHeader)
  const current = cacheControlOf(reply)
  const isPlaceholder = current === PLACEHOLDER
  const own = isPlaceholder
    ? undefined
    : typeof current === 'string'
      ? current
      : current?.toString()
  if (reply.statusCode >= 400) {
    if (policy?.header !== undefined) return overwrite(reply, policy)
    if (policy?.isImplied) {
      // An upstream's 404 keeps the lifetime that it came with. Nothing else is cached.
      const isIntended =
        !controlState(reply).hasThrown && (own !== undefined || reply.hasHeader('expires'))
      if (!isIntended) return forbidCaching(reply)
    } else if (isPlaceholder) {
      // The app set no header for this error, and a cache might guess a lifetime.
      return write(reply, noStore[kPolicy])
    }
  }
  if (own !== undefined) return own
  if (policy?.header !== undefined) return write(reply, policy)
  if (isPlaceholder) reply.removeHeader('cache-control')
  return undefined
}

/** Keeps a response out of shared caches. `header` is what `applyPolicy` returned. */
export function makePrivate(
  reply: FastifyReply,
  header: string | undefined,
  policy: Policy | undefined,
): void {
  removeCdnHeaders(reply)
  const replacement = privateHeaderFor(reply, header, policy)
  if (replacement !== undefined) headerTable(reply)['cache-control'] = replacement
}

/**
 * Tells whether the response has its policy's private header, no CDN header, and no middleware that
 * could add one. `makePrivate` would then change nothing, so it does not matter who the caller is.
 */
export function isPrivateAlready(
  reply: FastifyReply,
  header: string | undefined,
  policy: Policy | undefined,
): boolean {
  if (header === undefined || header !== policy?.privateHeader) return false
  for (const name in headerTable(reply)) if (isCdnHeader(name)) return false
  return !reply.raw.getHeaderNames().some(isCdnHeader) && !mayGetLateHeaders(reply)
}

/** Applies `makePrivate` to the headers as middleware leaves them in `writeHead`. */
export function makePrivateAtWriteHead(
  reply: FastifyReply,
  policy: Policy | undefined,
  isAlreadyPrivate: boolean,
): void {
  const { raw } = reply
  watchWriteHead(reply, {
    onChange() {
      if (!isAlreadyPrivate && !raw.hasHeader('set-cookie')) return
      removeCdnHeaders(reply)
      const header = privateHeaderFor(reply, raw.getHeader('cache-control')?.toString(), policy)
      if (header !== undefined) setLateHeader(reply, 'cache-control', header)
    },
  })
}

function privateHeaderFor(
  reply: FastifyReply,
  header: string | undefined,
  policy: Policy | undefined,
): string | undefined {
  if (header !== undefined) {
    return header === policy?.header ? policy.privateHeader : toPrivate(header)
  }
  // The handler's header is unknown, and the client will replace it with this (RFC 9111 §3.2).
  if (controlState(reply).isNotModified) return PRIVATE_NO_CACHE
  // Without `Cache-Control`, a shared cache goes by `Expires` or guesses a lifetime.
  const mayBeKept =
    policy || reply.hasHeader('expires') || HEURISTICALLY_CACHEABLE_REDIRECTS.has(reply.statusCode)
  return mayBeKept ? 'private' : undefined
}

function removeCdnHeaders(reply: FastifyReply): void {
  for (const name in headerTable(reply)) if (isCdnHeader(name)) reply.removeHeader(name)
  for (const name of reply.raw.getHeaderNames()) if (isCdnHeader(name)) reply.removeHeader(name)
}

/**
 * A CDN obeys these in preference to `Cache-Control`. RFC 9213 names its fields by the suffix. Every
 * private response is searched, so most names are ruled out by their last letter.
 */
function isCdnHeader(name: string): boolean {
  if (name[name.length - 1] !== 'l') return name === 'x-accel-expires'
  if (name === 'cache-control') return false
  return name.endsWith('-cache-control') || name === 'surrogate-control' || name === 'edge-control'
}

/**
 * Removes the cache headers of a response that has failed. If an `onSend` hook keeps throwing,
 * Fastify sends its 500 without any hook, and with the headers that the reply has then.
 */
export function resetCacheHeaders(reply: FastifyReply): void {
  const own = cacheControlOf(reply)
  removeCacheHeaders(reply)
  reply.header('cache-control', restrictionOf(own) ?? PLACEHOLDER)
}

/**
 * Returns a header's restriction without its lifetime. It still applies if an error handler
 * recovers.
 */
export function restrictionOf(header: OutgoingHttpHeader | undefined): string | undefined {
  if (header === undefined || header === PLACEHOLDER) return undefined
  const directives = parseDirectives(header)
  if (directives.has('no-store')) return 'no-store'
  return directives.get('private') === true ? PRIVATE_NO_CACHE : undefined
}

export function removeValidators(reply: FastifyReply): void {
  reply.removeHeader('etag').removeHeader('last-modified')
}

/**
 * Removes the validators of the resource from an error response. Under `fromHeaders()`, an error
 * that was sent on purpose keeps any that `conditional` did not set.
 */
export function removeResourceValidators(reply: FastifyReply, policy: Policy | undefined): void {
  const { hasThrown, validators } = controlState(reply)
  if (hasThrown || !policy || policy.header !== undefined) return removeValidators(reply)
  if (reply.getHeader('etag') === validators?.etag) reply.removeHeader('etag')
  if (reply.getHeader('last-modified') === validators?.lastModified) {
    reply.removeHeader('last-modified')
  }
}

/** An upstream's error keeps its validators: the `ETag` of a 412 names the current version. */
function forbidCaching(reply: FastifyReply): string | undefined {
  const { etag, 'last-modified': lastModified } = reply.getHeaders()
  const header = overwrite(reply, noStore[kPolicy])
  if (controlState(reply).hasThrown) return header
  if (etag !== undefined) reply.header('etag', etag)
  if (lastModified !== undefined) reply.header('last-modified', lastModified)
  return header
}

function overwrite(reply: FastifyReply, policy: Policy): string | undefined {
  removeCacheHeaders(reply)
  return write(reply, policy)
}

function write(reply: FastifyReply, policy: Policy): string | undefined {
  headerTable(reply)['cache-control'] = policy.header
  if (policy.noStore) reply.header('pragma', 'no-cache').header('expires', '-1')
  return policy.header
}

function removeCacheHeaders(reply: FastifyReply): void {
  for (const name of Object.keys(reply.getHeaders())) {
    if (CACHE_HEADERS.test(name) || isCdnHeader(name)) reply.removeHeader(name)
  }
}
