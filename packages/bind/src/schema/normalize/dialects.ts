import { addRule, BINARY, type Schema } from '../schema.js'

/** Rewrites the draft-07 and OpenAPI keywords of one schema as 2020-12, in place. */
export function upgrade(schema: Schema): void {
  upgradeBinary(schema)
  upgradeTuple(schema)
  upgradeBounds(schema)
  upgradeDependencies(schema)
}

/** OpenAPI calls binary content a string, but it is bound as a file, a buffer or a stream. */
function upgradeBinary(schema: Schema): void {
  if (schema.format !== 'binary' || schema.type === undefined) return
  schema[BINARY] = schema.type
  delete schema.type
}

/** Undoes `upgradeBinary` in place, for the OpenAPI document. */
export function restoreBinary(schema: Schema): void {
  if (schema[BINARY]) schema.type = schema[BINARY]
  delete schema[BINARY]
}

/** Draft-07 lists a tuple's members under `items`. */
export function upgradeTuple(schema: Schema): void {
  if (Array.isArray(schema.items)) {
    Object.assign(schema, { prefixItems: schema.items, items: schema.additionalItems })
    if (schema.items === undefined) delete schema.items
  }
  delete schema.additionalItems
}

/** The keywords for each end of a range. Adding `inward` to a bound moves it into the range. */
export const BOUNDS = [
  { inclusive: 'minimum', exclusive: 'exclusiveMinimum', inward: 1 },
  { inclusive: 'maximum', exclusive: 'exclusiveMaximum', inward: -1 },
] as const

/** OpenAPI 3.0 marks a bound as exclusive with a flag beside it. */
export function upgradeBounds(schema: Schema): void {
  for (const { inclusive, exclusive } of BOUNDS) {
    const flag = schema[exclusive]
    if (typeof flag !== 'boolean') continue
    delete schema[exclusive]
    if (!flag || schema[inclusive] === undefined) continue
    schema[exclusive] = schema[inclusive]
    delete schema[inclusive]
  }
}

/** A dependent schema becomes an `if` and `then`, which the rest of bind already handles. */
function upgradeDependencies(schema: Schema): void {
  const dependents = [schema.dependencies, schema.dependentSchemas].flatMap((map) =>
    Object.entries(map ?? {}),
  )
  delete schema.dependencies
  delete schema.dependentSchemas
  for (const [name, then] of dependents) {
    if (Array.isArray(then)) {
      const names = [...(schema.dependentRequired?.[name] ?? []), ...then]
      schema.dependentRequired = { ...schema.dependentRequired, [name]: names }
    } else {
      addRule(schema, { if: { type: 'object', required: [name] }, then })
    }
  }
}

/** Keywords that are read from a property's own schema, and so must stay outside the union. */
const OUTERMOST = new Set(['default', 'description', 'readOnly', 'title', 'writeOnly'])

/** Rewrites OpenAPI 3.0's `nullable` as the type `null`. */
export function withoutNullable({ nullable, ...schema }: Schema): Schema {
  if (nullable !== true) return schema
  if (schema.type) return { ...schema, type: [...new Set([schema.type, 'null'].flat())] }
  const outermost = Object.entries(schema).filter(([keyword]) => OUTERMOST.has(keyword))
  return { ...Object.fromEntries(outermost), anyOf: [schema, { type: 'null' }] }
}
