import type {
  FastifyInstance,
  FastifySchema,
  FastifySerializerCompiler,
  RouteOptions,
} from 'fastify'
import { appendHookLast, appSetup } from '#core/internal'
import { contentOf } from '../route-schemas.js'
import type { SchemaRegistry } from '../schema/registry.js'
import { isStandard } from '../validation/standard/standard-schema.js'
import { jsonSchemaSerializer } from './json-schema-serializer.js'
import { standardSerializer, validateBeforeSerializing } from './standard-serializer.js'

/** Gives a route with response schemas bind's serializer compiler, unless the app has its own. */
export function prepareResponses(
  route: RouteOptions,
  scope: FastifyInstance,
  registry: () => SchemaRegistry,
): void {
  const schemas = responseSchemas(route.schema)
  const hasStandard = schemas.some(isStandard)
  if (schemas.length === 0) return

  let mayBeAsync = false
  const compiler: FastifySerializerCompiler<unknown> = (definition) => {
    const { schema, method, url } = definition
    if (!isStandard(schema)) return jsonSchemaSerializer(definition, scope, registry)
    const serializer = standardSerializer(schema, `${method} ${url}`, registry())
    mayBeAsync ||= serializer.asyncValidation !== undefined
    return serializer
  }
  let replacement: RouteOptions['serializerCompiler']
  // Fastify reads this when it gets ready, and only then are the scope's schemas and compiler final.
  Object.defineProperty(route, 'serializerCompiler', {
    configurable: true,
    enumerable: true,
    get: () => replacement ?? (hasOwnSerializer(scope) ? undefined : compiler),
    set: (value: RouteOptions['serializerCompiler']) => {
      replacement = value
    },
  })
  if (!hasStandard) return
  // A schema's getters may refer to later declarations, so it cannot be inspected before `ready`.
  appendHookLast(
    scope,
    route,
    'preSerialization',
    function validateResponse(_request, reply, payload, done) {
      if (mayBeAsync) validateBeforeSerializing(reply, payload, done)
      else done(null, payload)
    },
  )
}

/** Returns a route's response schemas, for every status and media type. */
export function responseSchemas(schema: FastifySchema | undefined): unknown[] {
  return Object.values(schema?.response ?? {}).flatMap((entry) => [
    ...(contentOf(entry)?.values() ?? [entry]),
  ])
}

/** Fastify compiles a Valibot object as JSON Schema without properties, and so would send `{}`. */
export function isMisreadByFastify(
  schema: FastifySchema | undefined,
  scope: FastifyInstance,
): boolean {
  const isValibot = (each: unknown): boolean =>
    isStandard(each) && each['~standard'].vendor === 'valibot'
  return responseSchemas(schema).some(isValibot) && !hasOwnSerializer(scope)
}

function hasOwnSerializer(scope: FastifyInstance): boolean {
  return appSetup(scope).hasSerializerCompiler
}
