import { isObject } from '../json-value.js'
import lazy from '../lazy-dependencies.cjs'
import { NO_COERCION, type Schema } from './schema.js'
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

const JSON_TYPE = /^(?:array|boolean|integer|null|number|object|string)$/

/**
 * Tells whether Ajv is certain to compile a normalized schema's own keywords, without asking Ajv.
 * It knows the keywords that schema libraries commonly emit, and returns `false` for any other.
 */
export function isSureToCompile(schema: Schema, registry: SchemaLookup): boolean {
  return Object.entries(schema).every(([keyword, value]) => {
    switch (keyword) {
      case 'type':
        return [value].flat().every((type) => typeof type === 'string' && JSON_TYPE.test(type))
      case 'minimum':
      case 'maximum':
      case 'exclusiveMinimum':
      case 'exclusiveMaximum':
      case 'multipleOf':
      case 'minLength':
      case 'maxLength':
      case 'minItems':
      case 'maxItems':
        return Number.isFinite(value)
      case 'format':
        return typeof value === 'string'
      case 'pattern':
        return typeof value === 'string' && isUnicodePattern(value)
      case 'required':
        return Array.isArray(value) && value.every((name) => typeof name === 'string')
      case 'const':
        return isJsonScalar(value)
      case 'enum':
        return Array.isArray(value) && value.length > 0 && value.every(isJsonScalar)
      case 'allOf':
      case 'anyOf':
      case 'oneOf':
      case 'prefixItems':
        return Array.isArray(value) && value.length > 0
      case 'additionalProperties':
      case 'items':
      case 'not':
      case 'properties':
      case 'propertyNames':
        return isObject(value)
      case '$ref':
        // A chain of references might be a loop.
        return registry.target(String(value)).$ref === undefined
      default:
        return COMMON_ANNOTATIONS.has(keyword)
    }
  })
}

const COMMON_ANNOTATIONS = new Set([
  NO_COERCION,
  'contentEncoding',
  'contentMediaType',
  'default',
  'deprecated',
  'description',
  'example',
  'examples',
  'title',
  'writeOnly',
])

function isJsonScalar(value: unknown): boolean {
  return (
    value === null ||
    typeof value === 'string' ||
    typeof value === 'boolean' ||
    Number.isFinite(value)
  )
}

/** Tells whether a pattern is valid with the `u` flag, with which Ajv compiles it. */
export function isUnicodePattern(pattern: string): boolean {
  try {
    return Boolean(new RegExp(pattern, 'u'))
  } catch {
    return false
  }
}
