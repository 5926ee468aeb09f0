import { asRecord, type RouteContract } from '#core/internal'
import { MEDIA_TYPES } from '../parse/media-type.js'
import { contentOf } from '../route-schemas.js'
import type { Located } from '../schema/normalize/references.js'
import type { Content, Response } from './document.js'
import { SchemaWriter, type WriterContext } from './schema-writer.js'
import { branchesOf, keywordOf, typesOf } from './source.js'

/** Rewrites an operation's responses from the schemas that the route was given. */
export function finishResponses(
  responses: Record<string, Response>,
  contract: RouteContract,
  context: WriterContext,
): void {
  for (const [status, given] of Object.entries(contract.responses ?? {})) {
    const response = responses[status === 'default' ? status : status.toUpperCase()]
    // `@fastify/swagger` shows a body for any schema but `type: 'null'`, such as `z.undefined()`.
    if (status === '204') delete response?.content
    if (response?.content) response.content = finishContent(response.content, given, context)
  }
}

/** Adds the headers that the plugins send. Call it once the problem responses exist. */
export function addResponseHeaders(
  responses: Record<string, Response>,
  contract: RouteContract,
): void {
  for (const { status, headers, description } of contract.responseHeaders) {
    if (description) responses[status] ??= { description }
    const response = responses[status]
    if (!response) continue
    const added = Object.entries(headers).map(([name, header]) => {
      const { description, ...schema } = asRecord(header)
      return [name, { description, schema }]
    })
    response.headers = { ...Object.fromEntries(added), ...response.headers }
  }
}

function finishContent(content: Content, given: unknown, context: WriterContext): Content {
  const byType = contentOf(given)
  const isJsonAssumed = !byType && Object.keys(content).join() === MEDIA_TYPES.json
  const entries = Object.entries(content).flatMap(([type, media]) => {
    const schema = byType ? byType.get(type) : given
    if (schema === undefined) return [[type, media]]
    const writer = new SchemaWriter(schema, 'output', context)
    const finished = { ...media, schema: writer.write() }
    return (isJsonAssumed ? sentTypes(writer.root) : [type]).map((each) => [each, finished])
  })
  return Object.fromEntries(entries)
}

/** The formats of strings that a handler may give as a `Date` or a `bigint`, which is sent as JSON. */
const SERIALIZED_FORMATS: unknown[] = ['date-time', 'date', 'time', 'int64']

/** Returns the media types of a schema's values. Fastify sends a string as text, not as JSON. */
function sentTypes(root: Located): string[] {
  const types = branchesOf(root).flatMap((branch) => {
    const format = keywordOf(branch, 'format')
    const named = typesOf(branch)
    if (format === 'binary') return 'application/octet-stream'
    if (!named.has('string')) return MEDIA_TYPES.json
    const isAlwaysText = named.size === 1 && !SERIALIZED_FORMATS.includes(format)
    return isAlwaysText ? 'text/plain' : [MEDIA_TYPES.json, 'text/plain']
  })
  return [...new Set(types)]
}
