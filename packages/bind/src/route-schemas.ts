import type { FastifySchema } from 'fastify'
import { asRecord } from '#core/internal'
import type { BindSource } from './faults/faults.js'
import { isObject } from './json-value.js'
import { unwrapFluent } from './schema/schema.js'

/** Each source with its key in a route's `schema`, in the order in which faults are listed. */
export const SCHEMA_KEYS: readonly [BindSource, string][] = [
  ['params', 'params'],
  ['query', 'querystring'],
  ['headers', 'headers'],
  ['cookies', 'cookies'],
  ['body', 'body'],
]

/**
 * Returns a route's schema under a key. It resolves Fastify's `query` alias and fluent builders.
 */
export function schemaAt(schema: FastifySchema | undefined, key: string): unknown {
  const schemas = asRecord(schema)
  return unwrapFluent(schemas[key] ?? (key === 'querystring' ? schemas.query : undefined))
}

export function hasInputSchema(schema: FastifySchema | undefined): boolean {
  return schema !== undefined && SCHEMA_KEYS.some(([, key]) => schemaAt(schema, key) !== undefined)
}

/** Returns a route's request schemas with their sources, and one for each type in `content`. */
export function inputSchemas(schema: FastifySchema | undefined): [BindSource, unknown][] {
  return SCHEMA_KEYS.flatMap(([source, key]) => {
    const given = schemaAt(schema, key)
    if (given === undefined) return []
    const content = source === 'body' ? contentOf(given) : undefined
    return [...(content?.values() ?? [given])].map((each): [BindSource, unknown] => [source, each])
  })
}

/** Returns the media types in `schema.consumes`, where `@fastify/swagger` looks for them. */
export function consumesOf(schema: FastifySchema | undefined): string[] {
  return [asRecord(schema).consumes].flat().filter((type) => typeof type === 'string')
}

/** The schemas of `schema.body.content` by media type, or `undefined` for a plain schema. */
export function contentOf(body: unknown): Map<string, unknown> | undefined {
  if (!isObject(body) || '~standard' in body || !isObject(body.content)) return undefined
  const entries = Object.entries(body.content)
  return new Map(entries.map(([type, entry]) => [type, asRecord(entry).schema]))
}
