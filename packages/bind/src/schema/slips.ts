import { distance } from 'fastest-levenshtein'
import { isObject } from '../json-value.js'
import type { Schema } from './schema.js'

/** Annotations of OpenAPI and `@fastify/swagger`, which Ajv does not know. */
const ANNOTATION = /^(?:x-|~|(?:discriminator|example|explode|externalDocs|headers|style|xml)$)/

/**
 * Throws for an unknown keyword that is plainly a mistake, as ignoring it would switch a rule off
 * in silence. Any other is taken for an annotation.
 */
export function refuseSlips(schema: Schema, known: Readonly<Record<string, unknown>>): void {
  for (const [keyword, value] of Object.entries(schema)) {
    if (Object.hasOwn(known, keyword) || ANNOTATION.test(keyword)) continue
    if (isObject(value) && (typeof value.type === 'string' || '$ref' in value)) {
      throw new Error(`${keyword} is not a keyword. Declare it under \`properties\``)
    }
    const slips = keyword.length > 6 ? 2 : keyword.length > 3 ? 1 : 0
    const meant = Object.keys(known).find((name) => distance(name, keyword) <= slips)
    if (meant) throw new Error(`${keyword} is not a keyword. Did you mean ${meant}?`)
  }
}
