import { BOUNDS, upgradeBounds, upgradeTuple } from '../schema/normalize/dialects.js'
import { addRule, mapSubschemas, type Schema } from '../schema/schema.js'

/** Copies a JSON Schema, and rewrites only the keywords that differ between OpenAPI 3.0 and 3.1. */
export function withPortableKeywords(source: Schema): Schema {
  if (typeof source !== 'object') return source
  const schema = mapSubschemas(source, withPortableKeywords)
  upgradeTuple(schema)
  upgradeBounds(schema)
  rewriteKeywords(schema)
  return schema
}

/** Rewrites one 2020-12 schema in place, with keywords that are valid in both versions. */
export function rewriteKeywords(schema: Schema): void {
  rewriteBounds(schema)
  rewriteTuple(schema)
  rewriteTypes(schema)
  if (schema.type === 'array') schema.items ??= {}
  if (schema.required?.length === 0) delete schema.required
}

/** An exclusive bound is a flag in 3.0 and a number in 3.1, so it becomes an inclusive one. */
function rewriteBounds(schema: Schema): void {
  for (const { inclusive, exclusive, inward } of BOUNDS) {
    const bound = schema[exclusive]
    if (typeof bound !== 'number') continue
    delete schema[exclusive]
    const isInclusiveTighter = inward * Number(schema[inclusive]) > inward * bound
    if (isInclusiveTighter) continue
    if (schema.type === 'integer' && Number.isInteger(bound)) {
      schema[inclusive] = bound + inward
    } else {
      schema[inclusive] = bound
      addRule(schema, { not: { enum: [bound] } })
    }
  }
}

/** OpenAPI 3.0 has no tuples, so each item may match any of the tuple's schemas. */
export function rewriteTuple(schema: Schema): void {
  const { prefixItems, maxItems = Number.POSITIVE_INFINITY } = schema
  if (!prefixItems) return
  delete schema.prefixItems
  const rest: Schema | boolean = schema.items ?? true
  const most = rest ? Number(maxItems) : Math.min(Number(maxItems), prefixItems.length)
  if (Number.isFinite(most)) schema.maxItems = most
  if (most <= prefixItems.length) schema.items = most > 0 ? { anyOf: prefixItems } : {}
  else schema.items = typeof rest === 'object' ? { anyOf: [...prefixItems, rest] } : {}
}

/** `@fastify/swagger` would split a list of types too, but leave an array without its `items`. */
function rewriteTypes(schema: Schema): void {
  const types = [schema.type].flat()
  if (types.filter((type) => type !== 'null').length < 2) return
  delete schema.type
  const anyOf = types.map((type) => (type === 'array' ? { type, items: {} } : { type }))
  addRule(schema, { anyOf })
}
