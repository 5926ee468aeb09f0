import type { Schema } from './schema.js'

/** Respells the draft-07 and OpenAPI keywords of one schema, in place, as 2020-12. */
export function upgrade(schema: Schema): Schema {
  // OpenAPI calls binary content a string, but it is bound as a file or a buffer.
  if (schema.format === 'binary') delete schema.type
  upgradeTuple(schema)
  upgradeBound(schema, 'minimum', 'exclusiveMinimum')
  upgradeBound(schema, 'maximum', 'exclusiveMaximum')
  upgradeDependencies(schema)
  return upgradeNullable(schema)
}

export function upgradeTuple(schema: Schema): void {
  if (Array.isArray(schema.items)) {
    Object.assign(schema, { prefixItems: schema.items, items: schema.additionalItems })
    if (schema.items === undefined) delete schema.items
  }
  delete schema.additionalItems
}

/** OpenAPI 3.0 marks a bound as exclusive with a flag beside it. */
function upgradeBound(schema: Schema, inclusive: string, exclusive: string): void {
  if (schema[exclusive] === false) delete schema[exclusive]
  if (schema[exclusive] !== true) return
  schema[exclusive] = schema[inclusive]
  delete schema[inclusive]
}

/** A dependent schema becomes a condition, which the walkers already know how to follow. */
function upgradeDependencies(schema: Schema): void {
  const dependents = [schema.dependencies, schema.dependentSchemas].flatMap((map) =>
    Object.entries(map ?? {}),
  )
  delete schema.dependencies
  delete schema.dependentSchemas
  for (const [name, then] of dependents) {
    if (Array.isArray(then)) {
      schema.dependentRequired = Object.assign({ [name]: then }, schema.dependentRequired)
    } else {
      schema.allOf = [...(schema.allOf ?? []), { if: { type: 'object', required: [name] }, then }]
    }
  }
}

function upgradeNullable({ nullable, ...schema }: Schema): Schema {
  if (nullable !== true) return schema
  if (schema.type) return { ...schema, type: [...new Set([schema.type, 'null'].flat())] }
  const { default: fallback, readOnly, writeOnly } = schema
  return { anyOf: [schema, { type: 'null' }], default: fallback, readOnly, writeOnly }
}
