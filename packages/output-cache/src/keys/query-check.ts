import { unescape as percentDecode } from 'node:querystring'
import type { FastifyInstance, RouteOptions } from 'fastify'
import { type PoliciesByStatus, sourcesOf } from '#cache-control/internal'
import {
  asRecord,
  LENIENT_CONVERSION,
  type OptionPath,
  pointerSteps,
  type UnknownRecord,
} from '#core/internal'
import { queryName, queryParserOf } from './cache-key.js'
import { IgnoredQuery } from './ignored-query.js'
import { keptQuery } from './key-config.js'

/** Members that hold more schemas for the same value. `options` and `wrapped` are Valibot's. */
const SAME_VALUE = ['allOf', 'anyOf', 'oneOf', 'if', 'then', 'else', 'options', 'wrapped']

/** A schema, with the document in which its `$ref` is looked up. */
interface ScopedSchema {
  schema: unknown
  document: unknown
}

/**
 * Fails at start-up if `varyByQuery` leaves out a key of the query schema. The handler may read
 * that key, so one query would get another's response.
 */
export function checkVaryByQuery(
  route: RouteOptions,
  policies: PoliciesByStatus,
  scope: FastifyInstance,
  at: OptionPath,
): void {
  const kept = keptQuery(policies)
  if (!kept) return
  const schema = querySchemaOf(route)
  const ignored = namesInQuery(schema, scope).filter((name) => !kept.has(queryName(name)))
  if (ignored.length > 0) {
    at.child('cache.varyByQuery').fail(
      `leaves out ${ignored.join(', ')}, which the query schema names`,
    )
  }
}

/** Applies `ignoreQuery` to a route. The keys that its query schema or `varyByQuery` names count. */
export function ignoredQueryOf(
  patterns: readonly string[],
  route: RouteOptions,
  policies: PoliciesByStatus,
  scope: FastifyInstance,
): IgnoredQuery | undefined {
  if (patterns.length === 0) return undefined
  const schema = querySchemaOf(route)
  const named = namesInQuery(schema, scope)
  // A schema that does not show its keys may name any of them.
  if (schema && named.length === 0) return undefined
  const listed = sourcesOf(policies).flatMap((source) =>
    typeof source === 'function' ? [] : (source.varyByQuery ?? []),
  )
  return new IgnoredQuery(patterns, [...named, ...listed], queryParserOf(scope))
}

function querySchemaOf({ schema }: RouteOptions): unknown {
  return schema?.querystring ?? asRecord(schema).query
}

/** Returns the keys that a query schema names. A Standard Schema may not expose all of them. */
function namesInQuery(query: unknown, scope: FastifyInstance): string[] {
  const names = new Set<string>()
  const seen = new Set<unknown>()

  function visit({ schema, document }: ScopedSchema): void {
    if (!schema || seen.has(schema)) return
    seen.add(schema)
    const json = jsonFormOf(schema)
    const node = json ?? asRecord(schema)
    const home = json ?? document
    for (const name of ownNames(node)) names.add(name)
    for (const inner of SAME_VALUE.flatMap((keyword) => node[keyword])) {
      visit({ schema: inner, document: home })
    }
    if (typeof node.$ref === 'string') visit(resolve(node.$ref, home, scope))
  }

  visit({ schema: query, document: query })
  return [...names]
}

function ownNames(node: UnknownRecord): string[] {
  // Without a JSON form, Valibot shows its keys in `entries`, and Zod 3 in `shape`.
  const ofLibrary = '~standard' in node ? (node.entries ?? node.shape) : undefined
  const required = Array.isArray(node.required) ? node.required.map(String) : []
  return [...Object.keys(asRecord(node.properties ?? ofLibrary)), ...required]
}

/** Returns the JSON Schema form of a Standard Schema, if its library provides one. */
function jsonFormOf(schema: unknown): UnknownRecord | undefined {
  const { vendor, jsonSchema } = asRecord(asRecord(schema)['~standard'])
  const converter = asRecord(jsonSchema)
  if (typeof converter.input !== 'function') return undefined
  const libraryOptions = LENIENT_CONVERSION[String(vendor)]
  try {
    return asRecord(converter.input({ target: 'draft-07', libraryOptions }))
  } catch {
    return undefined
  }
}

function resolve(reference: string, from: unknown, scope: FastifyInstance): ScopedSchema {
  const [id, fragment = ''] = reference.split('#')
  const document = id ? (findById(from, id) ?? scope.getSchema(id)) : from
  const isPointer = fragment === '' || fragment.startsWith('/')
  const schema = isPointer ? follow(document, fragment) : findById(document, `#${fragment}`)
  return { schema, document }
}

/** Follows a JSON Pointer, as it is written in a URI. */
function follow(document: unknown, pointer: string): unknown {
  let value = document
  for (const step of pointerSteps(percentDecode(pointer))) value = asRecord(value)[step]
  return value
}

/** The schema within a document that has this `$id`. An anchor's starts with `#`. */
function findById(document: unknown, id: string): unknown {
  const values = new Set([document])
  for (const value of values) {
    if (typeof value !== 'object') continue
    const node = asRecord(value)
    if (node.$id === id || (node.$anchor && `#${node.$anchor}` === id)) return value
    for (const inner of Object.values(node)) values.add(inner)
  }
  return undefined
}
