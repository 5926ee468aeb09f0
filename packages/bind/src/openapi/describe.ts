import type { RouteOptions } from 'fastify'
import {
  asRecord,
  describeProblem,
  isPlain,
  routeContract,
  type UnknownRecord,
} from '#core/internal'
import { isObject } from '../json-value.js'
import { readMediaType } from '../parse/media-type.js'
import { responseSchemas } from '../response/serializer-compiler.js'
import { contentOf, hasInputSchema, SCHEMA_KEYS, schemaAt } from '../route-schemas.js'
import type { SchemaRegistry } from '../schema/registry.js'
import { createSchemaSearch, unwrapFluent } from '../schema/schema.js'
import { isStandard, type Side } from '../validation/standard/standard-schema.js'
import { jsonShapeOf } from '../validation/standard/to-json-schema.js'
import { withPortableKeywords } from './keywords.js'
import { toPortable } from './portable.js'

// Fastify has compiled a route before these functions run, so changing its `schema` affects only
// the OpenAPI document.

/** The extension members of the problem for invalid input. */
const FAULTS = {
  errors: {
    type: 'array',
    items: {
      type: 'object',
      required: ['in', 'pointer', 'code', 'detail'],
      properties: {
        in: { type: 'string', enum: SCHEMA_KEYS.map(([source]) => source) },
        pointer: { type: 'string', description: 'A JSON Pointer to the field' },
        code: { type: 'string' },
        detail: { type: 'string' },
        line: { type: 'integer' },
        column: { type: 'integer' },
      },
    },
  },
  truncated: { type: 'boolean' },
}

/** Documents a route's inputs, its accepted media types and its error responses. */
export function describeInputs(
  route: RouteOptions,
  acceptedTypes: string[] | undefined,
  faultStatus: number,
  registry: SchemaRegistry,
): void {
  routeContract(route).request = route.schema
  const schema: Record<string, unknown> = { ...route.schema }
  for (const [source, key] of SCHEMA_KEYS) {
    const given = schemaAt(route.schema, key)
    if (given === undefined) continue
    const shown = toDocumented(given, 'input', () => registry)
    schema[key] = source === 'body' ? shown : withoutDefaulted(shown)
  }
  if (acceptedTypes && contentOf(schema.body)) schema.body = withTypes(schema.body, acceptedTypes)
  else if (acceptedTypes) schema.consumes ??= acceptedTypes
  route.schema = schema

  if (hasInputSchema(schema) || acceptedTypes) {
    for (const status of new Set([400, faultStatus])) {
      describeProblem(route, status, 'The input is invalid', [
        { name: 'ValidationProblem', members: FAULTS },
      ])
    }
  }
  if (acceptedTypes && schema.body) {
    describeProblem(route, 415, 'The body is of a type that is not taken')
  }
}

/** Rewrites a route's response schemas as JSON Schema that is valid in OpenAPI. */
export function describeResponses(route: RouteOptions, registry: () => SchemaRegistry): void {
  const entries = Object.entries(route.schema?.response ?? {})
  // In this case the app has its own serializer compiler, whose `transform` needs the originals.
  if (!route.serializerCompiler && responseSchemas(route.schema).some(isStandard)) return
  routeContract(route).responses = Object.fromEntries(entries)
  const shown = entries.map(([status, entry]) => [status, toDocumented(entry, 'output', registry)])
  route.schema = { ...route.schema, response: Object.fromEntries(shown) }
}

/** Documents a schema, or each of those under its `content` and its `headers`. */
function toDocumented(given: unknown, side: Side, registry: () => SchemaRegistry): unknown {
  function convert(schema: unknown, canRecur: boolean): unknown {
    if (isStandard(schema)) return toPortable(jsonShapeOf(schema, side, registry()), canRecur)
    if (hasLocalReferences(schema)) return toPortable(registry().read(schema), canRecur)
    return isPlain(schema) ? withPortableKeywords(schema) : schema
  }
  if (!contentOf(given)) return convert(unwrapFluent(given), true)
  const media = Object.entries(mediaIn(given)).map(([type, entry]) => {
    const members = asRecord(entry)
    // `@fastify/swagger` leaves a reference dangling if its target is inside `content`.
    return [type, { ...members, schema: convert(unwrapFluent(members.schema), false) }]
  })
  const { headers } = asRecord(given)
  const shownHeaders = Object.entries(asRecord(headers)).map(([name, header]) => [
    name,
    isStandard(header) ? convert(header, false) : header,
  ])
  return {
    ...asRecord(given),
    content: Object.fromEntries(media),
    ...(headers !== undefined && { headers: Object.fromEntries(shownHeaders) }),
  }
}

/** Matches a reference into the schema itself, as opposed to one into the OpenAPI document. */
const LOCAL = /^#(?:$|\/(?!components\/|definitions\/))/

/** `@fastify/swagger` drops or misplaces the targets of local references, so they are inlined. */
const hasLocalReferences = createSchemaSearch(
  (schema) => '$defs' in schema || 'definitions' in schema || LOCAL.test(String(schema.$ref)),
)

const mediaIn = (schema: unknown): UnknownRecord => asRecord(asRecord(schema).content)

/** A media type that `accepts` adds gets the first schema, as it does during a request. */
function withTypes(body: unknown, types: readonly string[]): unknown {
  const content = { ...mediaIn(body) }
  const listed = Object.keys(content).map((type) => readMediaType(type).essence)
  const { schema } = asRecord(Object.values(content)[0])
  for (const type of types) {
    if (!listed.includes(type)) content[type] = { schema }
  }
  return { ...asRecord(body), content }
}

/** A parameter with a default is always there for the handler, but the client need not send it. */
function withoutDefaulted(schema: unknown): unknown {
  if (!isObject(schema) || !Array.isArray(schema.required)) return schema
  const properties = asRecord(schema.properties)
  const hasNoDefault = (name: string): boolean => asRecord(properties[name]).default === undefined
  return { ...schema, required: schema.required.filter(hasNoDefault) }
}
