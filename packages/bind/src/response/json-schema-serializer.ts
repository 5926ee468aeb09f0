import type { FastifyInstance, FastifySerializerCompiler } from 'fastify'
import { appSetup, asRecord } from '#core/internal'
import type { SchemaRegistry } from '../schema/registry.js'
import { ANY, NEVER, type Schema } from '../schema/schema.js'
import { needsRewrite, toDraft07 } from './draft-07.js'
import { hidesFields, withoutHidden } from './strip-write-only.js'

type Compiler = FastifySerializerCompiler<unknown>

type Builder = (shared: Record<string, unknown>, options: object | undefined) => Compiler

/** Builds the serializer that Fastify would, from a rewritten schema if it needs one. */
export function jsonSchemaSerializer(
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

  // The serializer's Ajv would print advice on the rules that the rewrite adds.
  const ajv = { strictTypes: false, strictTuples: false, ...asRecord(serializerOpts?.ajv) }
  const compile = build({}, { ...serializerOpts, ajv })
  const stringify = compile({ ...definition, schema: toDraft07(schema, scope) })
  const shape = registry().read(schema)
  // It sends the items after a tuple's listed ones whole, whatever their schema declares.
  const strict = shape.registry.reaches(shape.roots, hasRestItems)
  // Leaving a field out of the schema is not enough: an open object would send it as an extra.
  if (!strict && !hidesFields(shape)) return stringify
  return (value) => stringify(withoutHidden([shape], value, strict))
}

function hasRestItems({ prefixItems, items = ANY }: Schema): boolean {
  return prefixItems !== undefined && items !== ANY && items !== NEVER
}
