import { parseMediaType } from '#core/internal'

/** The kinds of body that bind reads. */
export type BodyFormat = 'json' | 'form' | 'multipart' | 'xml'

export interface MediaType {
  /** Type and subtype in lower case, or `''` if the header is missing or malformed. */
  essence: string
  charset: string | undefined
  format: BodyFormat | undefined
}

/** The media type by which each format is named to clients and in OpenAPI. */
export const MEDIA_TYPES: Readonly<Record<BodyFormat, string>> = {
  json: 'application/json',
  form: 'application/x-www-form-urlencoded',
  multipart: 'multipart/form-data',
  xml: 'application/xml',
}

const UNKNOWN: MediaType = { essence: '', charset: undefined, format: undefined }
const JSON_TYPE: MediaType = { essence: MEDIA_TYPES.json, charset: undefined, format: 'json' }

export function readMediaType(header: string | undefined): MediaType {
  if (header === 'application/json' || header === 'application/json; charset=utf-8') {
    return JSON_TYPE
  }
  const parsed = header === undefined ? undefined : parseMediaType(header)
  if (!parsed) return UNKNOWN
  const { essence, params } = parsed
  return { essence, charset: params.get('charset') || undefined, format: formatOf(essence) }
}

/** Tells whether a media type is text, which has no signature to detect it by. */
export function isTextType(essence: string): boolean {
  return /^text\/|[/+](?:json|xml|yaml)$|\/(?:x-ndjson|jsonl|graphql|sql|toml)$/.test(essence)
}

function formatOf(essence: string): BodyFormat | undefined {
  if (essence === MEDIA_TYPES.json || essence.endsWith('+json')) return 'json'
  if (essence === MEDIA_TYPES.form) return 'form'
  if (essence === MEDIA_TYPES.multipart) return 'multipart'
  if (/^(?:application|text)\/xml$|\+xml$/.test(essence)) return 'xml'
}
