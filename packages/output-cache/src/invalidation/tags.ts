import type { FastifyRequest } from 'fastify'
import { type Check, check } from '#core/internal'

/** Tags, or a function that returns the tags for a request. */
export type CacheTags =
  | readonly string[]
  // Written as a method, so that a function may declare the route's own request type.
  | { tags(request: FastifyRequest): readonly string[] }['tags']

const tagList = check.listOf(check.is('a string', (value) => typeof value === 'string'))

/** Validates the app's tags, and prefixes them so that they cannot collide with path tags. */
export const namedTags: Check<string[]> = (value, at) =>
  tagList(value, at).map((tag) => `tag:${tag}`)

export function tagsFor(tags: CacheTags | undefined, request: FastifyRequest): unknown {
  return typeof tags === 'function' ? tags(request) : (tags ?? [])
}
