import type { FastifyInstance, FastifySerializerCompiler } from 'fastify'
import { appSetup, asRecord } from '#core/internal'
import type { SchemaRegistry } from '../schema/registry.js'
import { ANY, NEVER, type Schema } from '../schema/schema.js'
import { needsRewrite, toDraft07 } from './draft-07.js'
import { withDataValues } from './json-schema-data.js'
import { hasWriteOnly, stripWriteOnly } from './strip-write-only.js'

type Compiler = FastifySerializerCompiler<unknown>

type Builder = (shared: Record<string, unknown>, options: object | undefined) => Compiler

/** Creates the serializer for a JSON Schema. */
export function jsonSchemaSerializer(
  definition: Parameters<Compiler>[0],
  scope: FastifyInstance,
  registry: () => SchemaRegistry,
): (value: unknown) => string {
  const { schema } = definition
  const stringify = fastifySerializer(definition, scope, registry)
  return withDataValues(stringify, schema, () => registry().read(schema))
}

/** Builds the serializer that Fastify would, from a rewritten schema if it needs one. */
function fastifySerializer(
  definition: Parameters<Compiler>[0],
  scope: FastifyInstance,
  registry: () => SchemaRegistry,
): (value: unknown) => string {
  const { serverOptions, serializerBuilder } = appSetup(scope)
  const { serializerOpts } = serverOptions
  // Fastify's own builder and a `schemaController`'s have this signature.
  const build = serializerBuilder as Builder
  const { schema } = definition
  if (!needsRewrite(schema, scope)) return build(scope.getSchemas(), serializerOpts)(definition)

  // The serializer's Ajv would log strict-mode warnings about the keywords that the rewrite adds.
  const ajv = { strictTypes: false, strictTuples: false, ...asRecord(serializerOpts?.ajv) }
  const compile = build({}, { ...serializerOpts, ajv })
  const stringify = compile({ ...definition, schema: toDraft07(schema, scope) })
  const shape = registry().read(schema)
  // Fastify's serializer sends a tuple's rest items unfiltered, whatever their schema declares.
  const strict = shape.registry.reaches(shape.roots, hasRestItems)
  // Removing a property from the schema is not enough, as `additionalProperties` would send it.
  if (!strict && !hasWriteOnly(shape)) return stringify
  return (value) => stringify(stripWriteOnly([shape], value, strict))
}

function hasRestItems({ prefixItems, items = ANY }: Schema): boolean {
  return prefixItems !== undefined && items !== ANY && items !== NEVER
}
