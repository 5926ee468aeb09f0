/**
 * A schema after `Normalizer`: JSON Schema 2020-12 without booleans, ids or definitions, whose
 * `$ref`s name entries of the catalog. Only the keywords that bind itself reads are listed.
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

/** The keyword that marks a value whose text the schema converts by itself. */
export const AS_SENT = 'x-okapi-as-sent'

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

/** Copies a schema, with `visit` applied to each schema directly inside it. */
export function mapSubschemas(
  schema: object,
  visit: (subschema: Schema, keyword: string) => unknown,
): Schema {
  const entries = Object.entries(schema).map(([keyword, value]) => {
    if (SCHEMA_KEYWORDS.has(keyword) && value !== undefined) {
      const one = (entry: Schema): unknown => visit(entry, keyword)
      return [keyword, Array.isArray(value) ? value.map(one) : one(value)]
    }
    if (!SCHEMA_MAP_KEYWORDS.has(keyword) || !value) return [keyword, value]
    // A list under `dependencies` holds names, not schemas.
    const members = Object.entries<Schema>(value).map(([name, entry]) => [
      name,
      Array.isArray(entry) ? entry : visit(entry, keyword),
    ])
    return [keyword, Object.fromEntries(members)]
  })
  return Object.fromEntries(entries)
}

/** The schemas directly inside a schema. */
export function subschemas(schema: object): Schema[] {
  const found: Schema[] = []
  mapSubschemas(schema, (subschema) => found.push(subschema))
  return found
}

/** Every schema that can be reached from `roots`, themselves included. */
export function reachable(roots: Schema[], targets: ReadonlyMap<string, Schema>): Set<Schema> {
  const found = new Set(roots)
  for (const schema of found) {
    if (schema.$ref) found.add(targets.get(schema.$ref) ?? ANY)
    for (const subschema of subschemas(schema)) found.add(subschema)
  }
  return found
}
