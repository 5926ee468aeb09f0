import type { FastifyReply, FastifyRequest } from 'fastify'
import { type Check, check, OptionPath } from '#core/internal'
import { type CachedReply, kTags } from '../request/context.js'

/** Tags, or a function that gives those of a request. */
export type CacheTags =
  | readonly string[]
  // Written as a method, so that a function may declare the route's own request type.
  | { tags(request: FastifyRequest): readonly string[] }['tags']

const tagList = check.listOf(check.is('a string', (value) => typeof value === 'string'))

/** The app's tags as the store knows them. The prefix keeps them apart from the tags of paths. */
export const namedTags: Check<string[]> = (value, at) =>
  tagList(value, at).map((tag) => `tag:${tag}`)

const REPLY_TAGS = new OptionPath('reply.cacheTags()', 'tags')

/** `reply.cacheTags()`. */
export function cacheTags(this: CachedReply, ...tags: string[]): FastifyReply {
  this[kTags] ??= []
  for (const tag of namedTags(tags, REPLY_TAGS)) this[kTags].push(tag)
  return this
}

export function tagsFor(tags: CacheTags | undefined, request: FastifyRequest): unknown {
  return typeof tags === 'function' ? tags(request) : (tags ?? [])
}
