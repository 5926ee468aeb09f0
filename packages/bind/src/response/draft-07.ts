import { ANY, mapSubschemas, NEVER, type Schema } from '../schema/schema.js'
import type { Shape } from '../schema/shape.js'

/** A response schema as Fastify's serializer reads it: draft-07, whole, and without hidden fields. */
export function toDraft07({ catalog, roots }: Shape): Schema {
  function convert(source: Schema): unknown {
    if (source === ANY || source === NEVER) return source === ANY
    const { prefixItems, ...schema } = mapSubschemas(source, convert)
    if (source.$ref) schema.$ref = `#/definitions/${source.$ref}`
    if (prefixItems)
      Object.assign(schema, { items: prefixItems, additionalItems: schema.items ?? true })
    for (const [name, property] of Object.entries(source.properties ?? {})) {
      if (catalog.shapeOf([property]).isHidden) delete schema.properties?.[name]
    }
    return schema
  }
  const names = [...catalog.reachable(roots)].flatMap((schema) => schema.$ref ?? [])
  const definitions = Object.fromEntries(names.map((name) => [name, convert(catalog.target(name))]))
  return { ...Object(convert(roots[0] ?? {})), definitions }
}
