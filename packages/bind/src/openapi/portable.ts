import { restoreBinary } from '../schema/normalize/dialects.js'
import { ANY, addRule, BINARY, mapSubschemas, NEVER, type Schema } from '../schema/schema.js'
import type { SchemaLookup, Shape } from '../schema/shape.js'
import { rewriteKeywords } from './keywords.js'

/** The keywords that OpenAPI 3.0 has, and those that `@fastify/swagger` translates for it. */
const KEPT = new Set(
  `additionalProperties allOf anyOf const default deprecated description enum example format items
   maxItems maxLength maxProperties maximum minItems minLength minProperties minimum multipleOf not
   oneOf pattern patternProperties properties readOnly required title type uniqueItems writeOnly
   explode headers style`.split(/\s+/),
)

/** Keywords that are removed, but are replaced by others with the same meaning. */
const REPLACED = new Set(['$ref', 'exclusiveMaximum', 'exclusiveMinimum', BINARY])

const isKept = (key: string): boolean =>
  KEPT.has(key) || (key.startsWith('x-') && !key.startsWith('x-okapi-'))

/** Numbers the ids of recursive schemas, which must differ across a whole document. */
let recursiveSchemas = 0

/**
 * Converts a shape to the keywords that OpenAPI 3.0 and 3.1 share, as a plugin cannot tell which
 * version the app uses. Other keywords are dropped, so the result may allow more than the shape.
 */
export function toPortable({ registry, roots: [root = ANY] }: Shape, canRecur: boolean): Schema {
  /** The targets that are being inlined. One gets an id when it is found to be recursive. */
  const open = new Map<Schema, { id?: string }>()

  function convert(source: Schema, isRoot: boolean = false): Schema {
    const schema = mapSubschemas(source, (subschema, keyword) =>
      subschema === NEVER && allowsFalse(source, keyword) ? false : convert(subschema),
    )
    loosenNegations(schema, source, registry)
    restoreBinary(schema)
    rewriteKeywords(schema)
    if (Array.isArray(schema.examples)) schema.example = schema.examples[0]
    const kept = Object.entries(schema).filter(([key]) => isKept(key))
    if (!source.$ref) return Object.fromEntries(kept)
    // `@fastify/swagger` does not move a root schema to the components, so the root is inlined
    // once.
    const referred = registry.target(source.$ref)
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

/** Tells whether `false` may stay: OpenAPI 3.0 allows it there, or `rewriteKeywords` removes it. */
function allowsFalse({ prefixItems }: Schema, keyword: string): boolean {
  return keyword === 'additionalProperties' || (keyword === 'items' && prefixItems !== undefined)
}

/**
 * Dropping a keyword inside `not` or `oneOf` would make the schema stricter, so this loosens those.
 */
function loosenNegations(schema: Schema, source: Schema, registry: SchemaLookup): void {
  const isLost = (keyword: string): boolean =>
    registry.compiler.knows(keyword) && !isKept(keyword) && !REPLACED.has(keyword)
  const losesRules = (schemas: Schema[]): boolean =>
    registry.reaches(schemas, (each) => Object.keys(each).some(isLost))
  if (source.not && losesRules([source.not])) delete schema.not
  if (source.oneOf && losesRules(source.oneOf)) {
    addRule(schema, { anyOf: schema.oneOf })
    delete schema.oneOf
  }
}
