import { asRecord } from '#core/internal'
import { isObject, type JsonObject } from '../json-value.js'

/**
 * A normalized schema: JSON Schema 2020-12 without boolean schemas, ids or definitions. Each `$ref`
 * is a key of `Normalizer.targets`. Only the keywords that bind itself reads are listed.
 */
export interface Schema {
  $ref?: string
  type?: string | string[]
  const?: unknown
  enum?: unknown[]
  default?: unknown
  format?: string
  readOnly?: boolean
  writeOnly?: boolean
  required?: string[]
  dependentRequired?: Record<string, string[]>
  properties?: Record<string, Schema>
  patternProperties?: Record<string, Schema>
  additionalProperties?: Schema
  unevaluatedProperties?: Schema
  propertyNames?: Schema
  prefixItems?: Schema[]
  items?: Schema
  not?: Schema
  [FILE]?: FileRules
  [BINARY]?: string | string[]
  allOf?: Schema[]
  anyOf?: Schema[]
  oneOf?: Schema[]
  if?: Schema
  then?: Schema
  else?: Schema
  discriminator?: { propertyName?: string; mapping?: Record<string, string> }
  [keyword: string]: unknown
}

/** The keyword that holds the rules of a `fileField`. */
export const FILE = 'x-file'

/** The keyword that marks the rules of a file as those of a `z.file()`. */
export const ZOD_FILE = 'x-okapi-zod-file'

/** The keyword that holds the `type` of a schema with `format: 'binary'`. */
export const BINARY = 'x-okapi-binary'

/** The keyword that turns coercion off for a value, because the schema parses the string itself. */
export const NO_COERCION = 'x-okapi-as-sent'

/** The keyword that hands a blank field to the schema, and does not treat it as absent. */
export const KEEPS_BLANK = 'x-okapi-keeps-blank'

export interface FileRules {
  maxBytes?: number
  types?: readonly string[]
}

/** The schemas `true` and `false`. */
export const ANY: Schema = {}
export const NEVER: Schema = { not: {} }

/** Keywords whose value is a schema or a list of them. */
export const SCHEMA_KEYWORDS: ReadonlySet<string> = new Set([
  'additionalItems',
  'additionalProperties',
  'allOf',
  'anyOf',
  'contains',
  'else',
  'if',
  'items',
  'not',
  'oneOf',
  'prefixItems',
  'propertyNames',
  'then',
  'unevaluatedItems',
  'unevaluatedProperties',
])

/** Keywords whose value maps names to schemas. */
export const SCHEMA_MAP_KEYWORDS: ReadonlySet<string> = new Set([
  '$defs',
  'definitions',
  'dependencies',
  'dependentSchemas',
  'patternProperties',
  'properties',
])

/** Keywords whose subschemas apply to the same value as the enclosing schema. */
export const SAME_VALUE_KEYWORDS: ReadonlySet<string> = new Set([
  'allOf',
  'anyOf',
  'oneOf',
  'then',
  'else',
])

/** Returns the JSON Schema of a `fluent-json-schema` builder, and any other value unchanged. */
export function unwrapFluent(schema: unknown): unknown {
  const builder = asRecord(schema)
  return builder.isFluentSchema ? builder.valueOf() : schema
}

/** Adds a subschema to a schema's `allOf`, in place. */
export function addRule(schema: Schema, rule: Schema): void {
  schema.allOf = [...(schema.allOf ?? []), rule]
}

/** Copies a schema, with `visit` applied to each schema directly inside it. */
export function mapSubschemas(
  schema: object,
  visit: (subschema: Schema, keyword: string) => unknown,
): Schema {
  const copy: Schema = { ...schema }
  for (const [keyword, value] of Object.entries(schema)) {
    if (SCHEMA_KEYWORDS.has(keyword) && value !== undefined) {
      copy[keyword] = Array.isArray(value)
        ? value.map((entry) => visit(entry, keyword))
        : visit(value, keyword)
    } else if (SCHEMA_MAP_KEYWORDS.has(keyword) && value) {
      // A list under `dependencies` holds names, not schemas.
      const members = Object.entries<Schema>(value).map(([name, entry]) => [
        name,
        Array.isArray(entry) ? entry : visit(entry, keyword),
      ])
      copy[keyword] = Object.fromEntries(members)
    }
  }
  return copy
}

/** Returns a schema's direct subschemas. */
export function subschemas(schema: object): Schema[] {
  const found: Schema[] = []
  mapSubschemas(schema, (subschema) => found.push(subschema))
  return found
}

/**
 * Creates a function that tells whether a schema, or any subschema, passes a test. It follows no
 * references, and is memoized because many routes share their schemas.
 */
export function createSchemaSearch(
  hasTrait: (schema: JsonObject) => boolean,
): (schema: unknown) => boolean {
  const known = new WeakMap<object, boolean>()
  return function search(given): boolean {
    const schema = unwrapFluent(given)
    if (!isObject(schema)) return false
    const isFound = known.get(schema) ?? (hasTrait(schema) || subschemas(schema).some(search))
    known.set(schema, isFound)
    return isFound
  }
}

/** Returns `roots` and every schema that they contain or refer to. */
export function reachable(roots: Schema[], targets: ReadonlyMap<string, Schema>): Set<Schema> {
  const found = new Set(roots)
  for (const schema of found) {
    if (schema.$ref) found.add(targets.get(schema.$ref) ?? ANY)
    for (const subschema of subschemas(schema)) found.add(subschema)
  }
  return found
}
