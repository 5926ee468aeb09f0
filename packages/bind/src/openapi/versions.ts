import { BOUNDS } from '../schema/normalize/dialects.js'
import { addRule, createSchemaSearch, mapSubschemas, type Schema } from '../schema/schema.js'
import { rewriteTuple } from './keywords.js'

const words = (text: string): Set<string> => new Set(text.split(/\s+/))

/** The keywords that OpenAPI 3.0 has, or can say in another way. */
const COMMON = words(
  `$ref additionalProperties allOf anyOf const default deprecated description discriminator enum
   example examples exclusiveMaximum exclusiveMinimum externalDocs format items maxItems maxLength
   maxProperties maximum minItems minLength minProperties minimum multipleOf not nullable oneOf
   pattern properties readOnly required title type uniqueItems writeOnly xml`,
)

/** The keywords that need OpenAPI 3.1. */
const NEWER = words(
  `contains contentEncoding contentMediaType dependentRequired dependentSchemas else if maxContains
   minContains patternProperties prefixItems propertyNames then unevaluatedItems
   unevaluatedProperties`,
)

/** Okapi's own extensions, and those that `@fastify/swagger` has moved out of the schema. */
const INTERNAL = /^x-(?:okapi-|(?:consume|examples|response-description)$)/

/** Tells whether a keyword belongs in a schema of an OpenAPI document of some version. */
export function isSchemaKeyword(keyword: string): boolean {
  if (keyword.startsWith('x-')) return !INTERNAL.test(keyword)
  return COMMON.has(keyword) || NEWER.has(keyword)
}

/** Returns a JSON Schema 2020-12 as the given version of OpenAPI writes it. */
export function toVersion(schema: Schema, version: string): Schema {
  if (version.startsWith('3.0')) return downgrade(schema)
  return typeof schema === 'object' ? schema : fromBoolean(schema)
}

const fromBoolean = (allowsAll: boolean): Schema => (allowsAll ? {} : { not: {} })

const losesRules = createSchemaSearch((schema) => Object.keys(schema).some((key) => NEWER.has(key)))

/** What OpenAPI 3.0 cannot say is dropped, so the result may allow more, but never less. */
function downgrade(source: Schema): Schema {
  if (typeof source !== 'object') return fromBoolean(source)
  const flat = { ...source }
  rewriteTuple(flat)
  const schema = mapSubschemas(flat, (subschema, keyword) =>
    keyword === 'additionalProperties' && typeof subschema === 'boolean'
      ? subschema
      : downgrade(subschema),
  )
  // Dropping a keyword inside `not` or `oneOf` would make the schema stricter.
  if (losesRules(source.not)) delete schema.not
  if (source.oneOf?.some(losesRules)) {
    addAnyOf(schema, schema.oneOf ?? [])
    delete schema.oneOf
  }
  downgradePatterns(schema)
  downgradeBounds(schema)
  if ('const' in schema) schema.enum = [schema.const]
  if (Array.isArray(schema.examples)) schema.example ??= schema.examples[0]
  if (schema.contentEncoding === 'base64') schema.format = 'byte'
  for (const keyword of [...NEWER, 'const', 'examples']) delete schema[keyword]
  downgradeTypes(schema)
  return withNullable(schema)
}

function downgradePatterns(schema: Schema): void {
  const patterns = Object.values(schema.patternProperties ?? {})
  if (patterns.length === 0) return
  const rest = schema.additionalProperties
  const all = typeof rest === 'object' ? [...patterns, rest] : patterns
  schema.additionalProperties = all.length > 1 ? { anyOf: all } : { ...all[0] }
}

function downgradeBounds(schema: Schema): void {
  for (const { inclusive, exclusive, inward } of BOUNDS) {
    const bound = schema[exclusive]
    if (typeof bound !== 'number') continue
    if (inward * Number(schema[inclusive]) > inward * bound) delete schema[exclusive]
    else Object.assign(schema, { [inclusive]: bound, [exclusive]: true })
  }
}

/** OpenAPI 3.0 has one `type` for a schema, and no type `null`. */
function downgradeTypes(schema: Schema): void {
  if (schema.type === undefined) return
  const types = [schema.type].flat()
  const [type, ...others] = types.filter((each) => each !== 'null')
  if (others.length > 0) {
    delete schema.type
    addAnyOf(
      schema,
      types.map((each) => downgrade({ type: each })),
    )
    return
  }
  // `nullable` has an effect only beside a `type`.
  schema.type = type ?? 'object'
  if (type === undefined) schema.enum = [null]
  if (types.includes('null')) schema.nullable = true
  if (type === 'array') schema.items ??= {}
}

/** Writes a union of one type and `null` as that type with `nullable`. */
function withNullable(schema: Schema): Schema {
  const { anyOf, ...outer } = schema
  const isNull = (branch: Schema): boolean => branch.enum?.length === 1 && branch.enum[0] === null
  if (anyOf?.length !== 2 || !anyOf.some(isNull)) return schema
  const other = anyOf.find((each) => !isNull(each))
  if (!other?.type || Object.keys(other).some((key) => key in outer)) return schema
  return { ...other, ...outer, nullable: true, ...(other.enum && { enum: [...other.enum, null] }) }
}

function addAnyOf(schema: Schema, anyOf: Schema[]): void {
  if (schema.anyOf) addRule(schema, { anyOf })
  else schema.anyOf = anyOf
}
