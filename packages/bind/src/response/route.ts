import type {
  FastifyInstance,
  FastifyReply,
  FastifyRequest,
  FastifySchema,
  FastifySerializerCompiler,
  RouteOptions,
} from 'fastify'
import { appendHookLast, responseSerializer, toError, whileSending } from '#core/internal'
import { contentOf } from '../route-schemas.js'
import type { Catalog } from '../schema/catalog.js'
import { subschemas } from '../schema/schema.js'
import { isStandard } from '../schema/standard.js'
import { createSerializer, type Serializer } from './serializers.js'

/** What a schema has that matters here: a keyword that Fastify's serializer ignores, or a `$ref`. */
interface Traits {
  isBeyondFastify: boolean
  hasReference: boolean
}

const known = new WeakMap<object, Traits>()

function traitsOf(schema: unknown): Traits {
  if (typeof schema !== 'object' || schema === null) {
    return { isBeyondFastify: false, hasReference: false }
  }
  let traits = known.get(schema)
  if (!traits) {
    const plain = 'isFluentSchema' in schema ? schema.valueOf() : schema
    const inner = subschemas(plain).map(traitsOf)
    traits = {
      isBeyondFastify:
        Object(plain).writeOnly === true ||
        'prefixItems' in plain ||
        inner.some((each) => each.isBeyondFastify),
      hasReference: '$ref' in plain || inner.some((each) => each.hasReference),
    }
    known.set(schema, traits)
  }
  return traits
}

/** Takes over a route's response schemas if Fastify cannot serve them, and the app does not. */
export function planResponses(
  route: RouteOptions,
  scope: FastifyInstance,
  catalog: () => Catalog,
): void {
  const schemas = responseSchemas(route.schema)
  const hasStandard = schemas.some(isStandard)
  const traits = hasStandard ? [] : schemas.map(traitsOf)
  const isOurs = hasStandard || traits.some((each) => each.isBeyondFastify)
  if (!isOurs && !traits.some((each) => each.hasReference)) return

  const compiler: FastifySerializerCompiler<unknown> = (definition) =>
    createSerializer(definition, catalog())
  const isShared = (): boolean =>
    Object.values(scope.getSchemas()).some((schema) => traitsOf(schema).isBeyondFastify)
  let replacement: RouteOptions['serializerCompiler']
  // Fastify reads this when it gets ready, and only then are the scope's schemas and compiler final.
  Object.defineProperty(route, 'serializerCompiler', {
    configurable: true,
    enumerable: true,
    get: () =>
      replacement ?? (!hasOwnSerializer(scope) && (isOurs || isShared()) ? compiler : undefined),
    set: (value) => {
      replacement = value
    },
  })
  if (hasStandard) appendHookLast(scope, route, 'preSerialization', prepareResponse)
}

function responseSchemas(schema: FastifySchema | undefined): unknown[] {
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

function hasOwnSerializer({ serializerCompiler }: FastifyInstance): boolean {
  // Fastify puts its default in the same place as soon as any route needs it.
  return (
    serializerCompiler !== undefined && serializerCompiler.name !== 'bound responseSchemaCompiler'
  )
}

function prepareResponse(
  _request: FastifyRequest,
  reply: FastifyReply,
  payload: unknown,
  done: (error: Error | null, payload?: unknown) => void,
): void {
  const serializer: Serializer | undefined = responseSerializer(reply, 'application/json')
  let pending: Promise<void> | undefined
  try {
    if (typeof payload === 'object' && payload !== null) pending = serializer?.prepare?.(payload)
  } catch (error) {
    return done(toError(error))
  }
  if (!pending) return done(null, payload)
  whileSending(reply, pending).then(
    () => done(null, payload),
    (error) => done(toError(error)),
  )
}
