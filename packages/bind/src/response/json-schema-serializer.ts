import { createRequire } from 'node:module'
import type { FastifySerializerCompiler } from 'fastify'
import type { Catalog } from '../schema/catalog.js'
import { restoreBinary } from '../schema/dialects.js'
import { ANY, mapSubschemas, NEVER, type Schema } from '../schema/schema.js'
import type { Shape } from '../schema/shape.js'
import { hidesFields, withoutHidden } from './hiding.js'

type Definition = Parameters<FastifySerializerCompiler<unknown>>[0]
type CompilerFactory = typeof import('@fastify/fast-json-stringify-compiler')

const require = createRequire(import.meta.url)

/** Fastify's own serializer, for a schema that has `writeOnly` or the keywords of 2020-12. */
export function jsonSchemaSerializer(
  { schema, method, url, httpStatus = '' }: Definition,
  catalog: Catalog,
): (value: unknown) => string {
  const shape = catalog.read(schema)
  // Loaded on first need, as Fastify does.
  const createFactory: CompilerFactory = require('@fastify/fast-json-stringify-compiler')
  // Its Ajv would print advice on the rules that bind adds, such as those for a discriminator.
  const compile = createFactory()(undefined, { ajv: { strictTypes: false, strictTuples: false } })
  const stringify = compile({ method, url, httpStatus, schema: toDraft07(shape) })
  // It sends the items after a tuple's listed ones whole, whatever their schema declares.
  const strict = catalog.reaches(shape.roots, hasRestItems)
  // Leaving a field out of the schema is not enough: an open object would send it as an extra.
  if (!strict && !hidesFields(shape)) return stringify
  return (value) => stringify(withoutHidden([shape], value, strict))
}

function hasRestItems({ prefixItems, items = ANY }: Schema): boolean {
  return prefixItems !== undefined && items !== ANY && items !== NEVER
}

/** A schema as Fastify's serializer reads it: draft-07, whole, and without hidden fields. */
function toDraft07({ catalog, roots }: Shape): Schema {
  function convert(source: Schema): Schema {
    const { prefixItems, ...schema } = mapSubschemas(source, (subschema) =>
      subschema === ANY || subschema === NEVER ? subschema === ANY : convert(subschema),
    )
    restoreBinary(schema)
    if (source.$ref) schema.$ref = `#/definitions/${source.$ref}`
    if (prefixItems) {
      Object.assign(schema, { items: prefixItems, additionalItems: schema.items ?? true })
    }
    for (const [name, property] of Object.entries(source.properties ?? {})) {
      if (catalog.shapeOf([property]).isHidden) delete schema.properties?.[name]
    }
    return schema
  }
  const names = [...catalog.reachable(roots)].flatMap((schema) => schema.$ref ?? [])
  const definitions = Object.fromEntries(names.map((name) => [name, convert(catalog.target(name))]))
  return { ...convert(roots[0] ?? ANY), definitions }
}
