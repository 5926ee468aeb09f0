import { upgradeTuple } from '../schema/dialects.js'
import { ANY, mapSubschemas, NEVER, type Schema } from '../schema/schema.js'
import type { Shape } from '../schema/shape.js'

/** The keywords that OpenAPI 3.0 has, and those that `@fastify/swagger` translates for it. */
const KEPT = new Set(
  `additionalProperties allOf anyOf const default deprecated description enum example format items
   maxItems maxLength maxProperties maximum minItems minLength minProperties minimum multipleOf not
   oneOf pattern patternProperties properties readOnly required title type uniqueItems writeOnly
   explode headers style`.split(/\s+/),
)

const isKept = (key: string): boolean =>
  KEPT.has(key) || (key.startsWith('x-') && !key.startsWith('x-okapi-'))

let recursiveSchemas = 0

/**
 * A guide in the keywords that OpenAPI 3.0 and 3.1 share, as a plugin cannot learn which of the two
 * the app writes. What they cannot say is left out, so the result may allow more, but never less.
 */
export function toPortable({ catalog, roots: [root = ANY] }: Shape, canRecur: boolean): Schema {
  const open = new Map<Schema, { id?: string }>()

  function convert(source: Schema, isRoot: boolean = false): Schema {
    const schema = mapSubschemas(source, (subschema, keyword) =>
      keyword === 'additionalProperties' && subschema === NEVER ? false : convert(subschema),
    )
    respell(schema)
    if (Array.isArray(schema.examples)) schema.example = schema.examples[0]
    const kept = Object.entries(schema).filter(([key]) => isKept(key))
    if (!source.$ref) return Object.fromEntries(kept)
    // `@fastify/swagger` does not move a root to the components, so the root is written out once.
    const referred = catalog.target(source.$ref)
    const target = isRoot ? convert(referred, true) : inline(referred)
    if (kept.length === 0) return target
    return { ...Object.fromEntries(kept), allOf: [target, ...(schema.allOf ?? [])] }
  }

  /** `@fastify/swagger` moves a schema that has an `$id` to the components, where it can recur. */
  function inline(target: Schema): Schema {
    const entered = open.get(target)
    if (entered) {
      if (!canRecur) return { description: 'Recursive: the same as the value around it' }
      entered.id ??= `okapi-recursive-${++recursiveSchemas}`
      return { $ref: entered.id }
    }
    const entry: { id?: string } = {}
    open.set(target, entry)
    const schema = convert(target)
    open.delete(target)
    return entry.id ? { $id: entry.id, ...schema } : schema
  }

  return convert(root, true)
}

/** A JSON Schema as it was written, but for the keywords that one version of OpenAPI lacks. */
export function respelt(source: Schema): Schema {
  if (typeof source !== 'object') return source
  const schema = mapSubschemas(source, respelt)
  upgradeTuple(schema)
  respell(schema)
  return schema
}

function respell(schema: Schema): void {
  for (const [exclusive, inclusive, sign] of [
    ['exclusiveMinimum', 'minimum', 1],
    ['exclusiveMaximum', 'maximum', -1],
  ] as const) {
    const bound = schema[exclusive]
    if (typeof bound !== 'number') continue
    delete schema[exclusive]
    if (sign * Number(schema[inclusive]) > sign * bound) continue
    if (schema.type === 'integer' && Number.isInteger(bound)) schema[inclusive] = bound + sign
    else {
      schema[inclusive] = bound
      schema.allOf = [...(schema.allOf ?? []), { not: { enum: [bound] } }]
    }
  }
  if (schema.prefixItems) {
    schema.items = { anyOf: [...schema.prefixItems, schema.items || []].flat() }
    delete schema.prefixItems
  }
  const types = [schema.type].flat()
  if (types.filter((type) => type !== 'null').length > 1) {
    const anyOf = types.map((type) => (type === 'array' ? { type, items: {} } : { type }))
    schema.allOf = [...(schema.allOf ?? []), { anyOf }]
    delete schema.type
  }
  if (schema.type === 'array') schema.items ??= {}
  if (schema.required?.length === 0) delete schema.required
}
