import type { FastifySchema } from 'fastify'
import type { BindSource } from './faults.js'

/** Each source with its key in a route's `schema`, in the order in which faults are listed. */
export const SCHEMA_KEYS: readonly [BindSource, string][] = [
  ['params', 'params'],
  ['query', 'querystring'],
  ['headers', 'headers'],
  ['cookies', 'cookies'],
  ['body', 'body'],
]

/** The schema that a route gives under a key, with Fastify's alias and builders resolved. */
export function schemaAt(schema: FastifySchema | undefined, key: string): unknown {
  const given = Object(schema)[key] ?? (key === 'querystring' ? Object(schema).query : undefined)
  return given?.isFluentSchema ? given.valueOf() : given
}

export function hasInputSchema(schema: FastifySchema | undefined): boolean {
  return schema !== undefined && SCHEMA_KEYS.some(([, key]) => schemaAt(schema, key) !== undefined)
}
