import { isObject } from '../json-value.js'
import lazy from '../lazy-dependencies.cjs'
import type { Schema } from './schema.js'
import type { SchemaLookup } from './shape.js'

/** Annotations of OpenAPI, `@fastify/swagger` and `ajv-errors`, which Ajv does not know. */
const ANNOTATION =
  /^(?:x-|~|(?:discriminator|errorMessage|example|explode|externalDocs|headers|style|xml)$)/

/**
 * Throws for an unknown keyword that is clearly a mistake, since ignoring it would silently disable
 * a rule. Any other unknown keyword is treated as an annotation.
 */
export function rejectMisspeltKeywords(
  schema: Schema,
  known: Readonly<Record<string, unknown>>,
): void {
  for (const [keyword, value] of Object.entries(schema)) {
    if (Object.hasOwn(known, keyword) || ANNOTATION.test(keyword)) continue
    if (isObject(value) && (typeof value.type === 'string' || '$ref' in value)) {
      throw new Error(`${keyword} is not a keyword. Declare it under \`properties\``)
    }
    const { distance } = lazy.levenshtein()
    const meant = Object.keys(known).find(
      (name) => distance(name, keyword) <= maxEditDistance(keyword),
    )
    if (meant) throw new Error(`${keyword} is not a keyword. Did you mean ${meant}?`)
  }
}

/** Any two short words are similar, so a short keyword is allowed fewer edits. */
function maxEditDistance({ length }: string): number {
  if (length > 6) return 2
  return length > 3 ? 1 : 0
}

/**
 * Throws for a `$ref` that leads back to itself on the same value, which would recurse endlessly.
 */
export function rejectReferenceLoop(schema: Schema, registry: SchemaLookup): void {
  if (!schema.$ref) return
  const applied = new Set([registry.target(schema.$ref)])
  for (const each of applied) {
    const target = each.$ref ? registry.target(each.$ref) : undefined
    const next = [
      target,
      each.allOf,
      each.anyOf,
      each.oneOf,
      each.not,
      each.if,
      each.then,
      each.else,
    ]
    for (const inner of next.flat()) if (inner) applied.add(inner)
  }
  if (applied.has(schema)) {
    throw new Error('a $ref leads back to itself without entering a property or an item')
  }
}
