import { unescape as percentDecode } from 'node:querystring'
import type { FastifyRequest } from 'fastify'
import { type Check, check } from '#core/internal'

/** Tags, or a function that gives those of a request. */
export type CacheTags =
  | readonly string[]
  // Written as a method, so that a function may declare the route's own request type.
  | { tags(request: FastifyRequest): readonly string[] }['tags']

const tagList = check.listOf(check.is('a string', (value) => typeof value === 'string'))

/** The app's tags as the store knows them. The prefix keeps them apart from the tags of paths. */
export const namedTags: Check<string[]> = (value, at) =>
  tagList(value, at).map((tag) => `tag:${tag}`)

export function tagsFor(tags: CacheTags | undefined, request: FastifyRequest): unknown {
  return typeof tags === 'function' ? tags(request) : (tags ?? [])
}

/** A route's URL without the names of its params, which do not change what it matches. */
export function patternOf(url: string): string {
  return url.replace(/:\w+/g, ':').replace(/\/$/, '')
}

/** One tag for every spelling of a path that a router may take as the same, whatever its query. */
export function pathTag(url: string, isCaseSensitive: boolean): string {
  // A request to a proxy may name its target in full.
  const [path = ''] = url.replace(/^https?:\/\/[^/]*/i, '').split(/[?#;]/, 1)
  const plain = percentDecode(path).replace(/\/+/g, '/').replace(/\/$/, '')
  return `path:${isCaseSensitive ? plain : plain.toLowerCase()}`
}

export function isCaseSensitive({ server }: FastifyRequest): boolean {
  const { caseSensitive, routerOptions } = server.initialConfig
  return caseSensitive !== false && routerOptions?.caseSensitive !== false
}

/** The tags by which a write to a request's own path finds the responses stored for it. */
export function ownTags(request: FastifyRequest, pattern: string): string[] {
  const tags = [pathTag(request.url, isCaseSensitive(request))]
  const values = Object.values(request.params ?? {})
  // Once it is bound to a number, `/books/07` is `/books/7` too.
  if (values.some((value) => typeof value !== 'string')) tags.push(`params:${pattern} ${values}`)
  return tags
}
