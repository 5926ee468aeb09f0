import type { RouteOptions } from 'fastify'
import { describeProblem } from '#core/internal'
import { readMediaType } from '../body/media-type.js'
import { isObject, isPlain } from '../json-value.js'
import type { RouteBinder } from '../route-binder.js'
import { contentOf, hasInputSchema, SCHEMA_KEYS, schemaAt } from '../route-schemas.js'
import type { Catalog } from '../schema/catalog.js'
import { subschemas } from '../schema/schema.js'
import { guideFor, isStandard } from '../schema/standard.js'
import { respelt, toPortable } from './portable.js'

// Fastify has compiled a route by the time these run, so its `schema` then only feeds the document.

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

/** Shows a route's inputs as JSON Schema, with the media types it takes and how it refuses. */
export function describeInputs(route: RouteOptions, binder: RouteBinder, catalog: Catalog): void {
  const { accepted, settings } = binder
  const schema: Record<string, unknown> = { ...route.schema }
  for (const [source, key] of SCHEMA_KEYS) {
    const given = schemaAt(route.schema, key)
    if (given === undefined) continue
    const shown = toDocumented(given, 'input', () => catalog)
    schema[key] = source === 'body' ? shown : withoutDefaulted(shown)
  }
  const content = contentOf(schema.body)
  if (content && accepted) {
    // Types that `accepts` adds go by the first schema, as they do when a request is bound.
    const listed = [...content.keys()].map((type) => readMediaType(type).essence)
    const [first] = content.values()
    const added = accepted.types.filter((type) => !listed.includes(type))
    const entries = Object.fromEntries(added.map((type) => [type, { schema: first }]))
    schema.body = {
      ...Object(schema.body),
      content: { ...Object(schema.body).content, ...entries },
    }
  } else if (accepted) {
    schema.consumes ??= accepted.types
  }
  route.schema = schema

  if (hasInputSchema(schema) || accepted) {
    for (const status of new Set([400, settings.status])) {
      describeProblem(route, status, 'The input is invalid', FAULTS)
    }
  }
  if (accepted && schema.body)
    describeProblem(route, 415, 'The body is of a type that is not taken')
}

/** Shows a route's responses as JSON Schema that OpenAPI takes. */
export function describeResponses(route: RouteOptions, catalog: () => Catalog): void {
  const entries = Object.entries(route.schema?.response ?? {})
  const shown = entries.map(([status, entry]) => [status, toDocumented(entry, 'output', catalog)])
  route.schema = { ...route.schema, response: Object.fromEntries(shown) }
}

function toDocumented(
  schema: unknown,
  side: 'input' | 'output',
  catalog: () => Catalog,
  isInContent: boolean = false,
): unknown {
  // `@fastify/swagger` leaves a reference dangling if its target is inside `content`.
  if (isStandard(schema)) return toPortable(guideFor(schema, side, catalog()), !isInContent)
  const content = contentOf(schema)
  if (!content) {
    if (!isPlain(schema) || schema.isFluentSchema) return schema
    // It drops or misplaces definitions too, and leaves the references to them.
    return hasDefinitions(schema)
      ? toPortable(catalog().read(schema), !isInContent)
      : respelt(schema)
  }
  const entries = [...content].map(([type, inner]) => [
    type,
    { ...Object(schema).content[type], schema: toDocumented(inner, side, catalog, true) },
  ])
  return { ...Object(schema), content: Object.fromEntries(entries) }
}

function hasDefinitions(schema: unknown): boolean {
  if (!isObject(schema)) return false
  return '$defs' in schema || 'definitions' in schema || subschemas(schema).some(hasDefinitions)
}

/** A parameter with a default is always there for the handler, but the client need not send it. */
function withoutDefaulted(schema: unknown): unknown {
  if (!isObject(schema) || !Array.isArray(schema.required)) return schema
  const { properties, required } = schema
  return {
    ...schema,
    required: required.filter((name) => Object(properties)[name]?.default === undefined),
  }
}
