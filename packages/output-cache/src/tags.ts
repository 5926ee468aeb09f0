import { unescape as percentDecode } from 'node:querystring'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { type Check, check, Setting } from '#core/internal'
import { type CachedReply, kTags } from './exchange.js'

/** Tags, or a function that gives those of a request. */
export type CacheTags =
  | readonly string[]
  // Written as a method, so that a function may declare the route's own request type.
  | { tags(request: FastifyRequest): readonly string[] }['tags']

const tagList = check.listOf(check.is('a string', (value) => typeof value === 'string'))

/** The app's tags as the store knows them. The prefix keeps them apart from the tags of paths. */
export const namedTags: Check<string[]> = (value, at) =>
  tagList(value, at).map((tag) => `tag:${tag}`)

const REPLY_TAGS = new Setting('reply.cacheTags()', 'tags')

/** `reply.cacheTags()`. */
export function cacheTags(this: CachedReply, ...tags: string[]): FastifyReply {
  this[kTags] ??= []
  for (const tag of namedTags(tags, REPLY_TAGS)) this[kTags].push(tag)
  return this
}

export function tagsFor(tags: CacheTags | undefined, request: FastifyRequest): unknown {
  return typeof tags === 'function' ? tags(request) : (tags ?? [])
}

/** A route's URL without the names of its params, which do not change what it matches. */
export function patternOf(url: string): string {
  return url.replace(/:\w+/g, ':').replace(/\/$/, '')
}

/** One tag for every spelling of a path that a router may take as the same, whatever its query. */
function pathTag(request: FastifyRequest, url: string): string {
  // A request to a proxy may name its target in full.
  const [path = ''] = url.replace(/^https?:\/\/[^/]*/i, '').split(/[?#;]/, 1)
  const plain = percentDecode(path).replace(/\/+/g, '/').replace(/\/$/, '')
  return `path:${isCaseSensitive(request) ? plain : plain.toLowerCase()}`
}

function isCaseSensitive({ server }: FastifyRequest): boolean {
  const { caseSensitive, routerOptions } = server.initialConfig
  return caseSensitive !== false && routerOptions?.caseSensitive !== false
}

/** The tags by which a write to a request's own path finds the responses stored for it. */
export function ownTags(request: FastifyRequest, pattern: string): string[] {
  const tags = [pathTag(request, request.url)]
  const values = Object.values(request.params ?? {})
  // Once it is bound to a number, `/books/07` is `/books/7` too.
  if (values.some((value) => typeof value !== 'string')) tags.push(`params:${pattern} ${values}`)
  return tags
}

/** The path that a response points to, if it is on the same host. */
export function locationTags(request: FastifyRequest, location: unknown): string[] {
  const base = `http://${request.host}${request.url}`
  if (typeof location !== 'string' || !URL.canParse(location, base)) return []
  const { hostname, pathname } = new URL(location, base)
  return hostname === new URL(base).hostname ? [pathTag(request, pathname)] : []
}
