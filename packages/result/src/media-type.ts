import { check } from '#core/internal'

const MEDIA_TYPE = /^[\w!#$&^.+-]+\/[\w!#$&^.+-]+(?: *;[ -~]*)?$/

/** One media type, with any parameters. A wildcard is not one. */
export const mediaType = check.is(
  "a media type such as 'text/html'",
  (value): value is string => typeof value === 'string' && MEDIA_TYPE.test(value),
)

/** A media type in lower case, without its parameters. */
export function essenceOf(type: string): string {
  return type.replace(/ *;.*/, '').toLowerCase()
}

/** Names UTF-8 on a textual type that names no charset, so that a browser does not guess. */
export function withCharset(type: string): string {
  const textual = /^text\/|[/+](?:json|xml)$/.test(essenceOf(type))
  return textual && !/;\s*charset=/i.test(type) ? `${type}; charset=utf-8` : type
}

/** What Fastify sets for a value when the handler has set no type. */
export const JSON_TYPE = 'application/json; charset=utf-8'
