// Fastify's serializer reads draft-07. This file finds the response schemas that it would
// mishandle, and rewrites as little of them as it can, so that everything else is serialized as
// before.
import type { FastifyInstance } from 'fastify'
import { isObject, type JsonObject } from '../json-value.js'
import lazy from '../lazy-dependencies.cjs'
import { applyDiscriminator } from '../schema/normalize/discriminator.js'
import { hiddenProperties, hide } from '../schema/normalize/read-write-only.js'
import {
  inside,
  type Located,
  SchemaIndex,
  targetOf,
  withoutIdentifiers,
} from '../schema/normalize/references.js'
import {
  createSchemaSearch,
  mapSubschemas,
  SAME_VALUE_KEYWORDS,
  type Schema,
  subschemas,
  unwrapFluent,
} from '../schema/schema.js'

/** Fastify's serializer ignores these keywords, and so would send too much. */
const isIgnored = (schema: JsonObject): boolean =>
  schema.writeOnly === true || 'prefixItems' in schema

const hasBareNullable = (schema: JsonObject): boolean =>
  schema.nullable !== undefined && schema.type === undefined

const hasBranches = (schema: JsonObject): boolean =>
  'anyOf' in schema || 'oneOf' in schema || 'if' in schema

/**
 * A quick check that follows no references. If it returns `false`, the schema itself needs no
 * rewrite.
 */
export const mayNeedRewrite: (schema: unknown) => boolean = createSchemaSearch(
  (schema) => isIgnored(schema) || hasBareNullable(schema),
)

/** Tells whether Fastify needs a schema rewritten. Throws for a reference that leads nowhere. */
export function needsRewrite(schema: unknown, scope: FastifyInstance): boolean {
  const shared = Object.values(scope.getSchemas())
  if (!mayNeedRewrite(schema) && !shared.some(mayNeedRewrite)) return false
  const used = usedSchemas(locate(schema, scope))
  return used.some(isIgnored) || breaksAjv(used)
}

/** The serializer chooses a branch with Ajv, which throws for `nullable` without `type`. */
const breaksAjv = (used: JsonObject[]): boolean =>
  used.some(hasBareNullable) && used.some(hasBranches)

/** Returns a self-contained draft-07 copy of a schema, without its `writeOnly` properties. */
export function toDraft07(given: unknown, scope: FastifyInstance): Schema {
  const root = locate(given, scope)
  const rewritesNullable = breaksAjv(usedSchemas(root))
  const definitions: Record<string, Schema> = {}
  const names = new Map<unknown, Map<string, string>>()

  /** `inherited` lists the properties that another schema of the same value marks `writeOnly`. */
  function convert(at: Located, inherited: string[]): Schema {
    const source = at.schema as Schema // A boolean schema is returned as it is.
    if (!isObject(source)) return source
    const hidden = [...new Set([...inherited, ...hiddenProperties(at, 'writeOnly')])].sort()
    const schema = mapSubschemas(withoutIdentifiers(source), (subschema, keyword) =>
      convert(inside(at, subschema), SAME_VALUE_KEYWORDS.has(keyword) ? hidden : []),
    )
    const target = targetOf(at)
    if (target) schema.$ref = `#/definitions/${define(target, hidden)}`
    applyDiscriminator(schema, source)
    hide(schema, hidden, 'writeOnly')
    for (const name of hidden) delete schema.properties?.[name]
    downgradeTuple(schema)
    return rewritesNullable && hasBareNullable(schema) ? withNullCondition(schema) : schema
  }

  function define(target: Located, hidden: string[]): string {
    const byHidden = names.get(target.schema) ?? new Map<string, string>()
    const key = JSON.stringify(hidden)
    const known = byHidden.get(key)
    if (known !== undefined) return known
    // The name is taken before the target is converted, as the target may refer to itself.
    const name = `schema${Object.keys(definitions).length}`
    names.set(target.schema, byHidden.set(key, name))
    definitions[name] = {}
    definitions[name] = convert(target, hidden)
    return name
  }

  return { ...convert(root, []), definitions }
}

function downgradeTuple(schema: Schema): void {
  const { prefixItems, items = true } = schema
  if (!prefixItems) return
  delete schema.prefixItems
  Object.assign(schema, { items: prefixItems, additionalItems: items })
}

/** A union with `null` would not do: it validates the value, where the serializer converts it. */
function withNullCondition({ nullable, ...schema }: Schema): Schema {
  if (nullable !== true) return schema
  const fallback = schema.default === undefined ? {} : { default: schema.default }
  // biome-ignore lint/suspicious/noThenProperty: `then` is a JSON Schema keyword.
  return { ...fallback, if: { type: 'null' }, then: { type: 'null' }, else: schema }
}

/** Returns a schema and all that it contains or refers to, without its unused definitions. */
function usedSchemas(root: Located): JsonObject[] {
  const used = new Set<JsonObject>()
  const pending = [root]
  for (const at of pending) {
    const { schema } = at
    if (!isObject(schema) || used.has(schema)) continue
    used.add(schema)
    const target = targetOf(at)
    if (target) pending.push(target)
    for (const subschema of subschemas(withoutIdentifiers(schema))) {
      pending.push(inside(at, subschema))
    }
  }
  return [...used]
}

const sharedIndexes = new WeakMap<FastifyInstance, { size: number; index: SchemaIndex }>()

function locate(given: unknown, scope: FastifyInstance): Located {
  const { resolve } = lazy.ajvUri().default
  const shared = Object.values(scope.getSchemas())
  let known = sharedIndexes.get(scope)
  // Schemas are only ever added to a scope.
  if (known?.size !== shared.length) {
    known = { size: shared.length, index: new SchemaIndex(shared, resolve) }
    sharedIndexes.set(scope, known)
  }
  const schema = unwrapFluent(given)
  return { schema, base: '', index: new SchemaIndex([schema], resolve, known.index) }
}
