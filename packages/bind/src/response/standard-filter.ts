import type { StandardSchemaV1 } from '@standard-schema/spec'
import { asRecord, type UnknownRecord } from '#core/internal'
import { leavesOf } from '../schema/branches.js'
import type { SchemaRegistry } from '../schema/registry.js'
import type { Schema } from '../schema/schema.js'
import type { Shape } from '../schema/shape.js'
import { jsonShapeOf } from '../validation/standard/to-json-schema.js'
import { hidesFields, onlyDeclared, withoutHidden } from './strip-write-only.js'

/** Keeps undeclared and `writeOnly` fields out of a response that has a Standard Schema. */
export interface ResponseFilter {
  /** Filters the handler's value before the library gets it. */
  before(value: unknown): unknown
  /** Filters the library's output. */
  after(value: unknown): unknown
  /** Keys to leave out at any depth, because a transform may have moved them. */
  hiddenKeys: ReadonlySet<string>
}

/** The keywords of which a schema needs one to say what a value looks like. */
const DESCRIBING = ['type', 'const', 'enum', '$ref', 'allOf', 'anyOf', 'oneOf', 'not']

const ARKTYPE_FIELDLESS = /^(?:unknown|undefined|bigint|Array|Date)(?:\[\])?$/

const warned = new WeakSet<StandardSchemaV1>()

export function createFilter(
  schema: StandardSchemaV1,
  route: string,
  registry: SchemaRegistry,
): ResponseFilter {
  const { vendor } = schema['~standard']
  const input = jsonShapeOf(schema, 'input', registry)
  const output = jsonShapeOf(schema, 'output', registry)
  // ArkType keeps undeclared keys, which Fastify never sends. Zod and Valibot drop them by
  // themselves, before any transform runs.
  const strict = vendor !== 'zod' && vendor !== 'valibot'
  // A transform's output has none of the marks that its input had.
  const filtersByInput = hidesFields(input)
  const filtersByOutput = strict || hidesFields(output)
  const hasUndeclaredOutput =
    vendor === 'valibot'
      ? filtersByInput && hasValibotTransform(schema)
      : input !== output && transformsObject([input], output, new Set())

  if (isOpaque(input) && isOpaque(output) && mayHaveUnknownFields(schema) && !warned.has(schema)) {
    warned.add(schema)
    registry.options.log.warn(
      `${route}: the fields of its ${vendor} response schema cannot be known, so undeclared ones ` +
        'will be sent. Describe the response with an object schema that lists its fields',
    )
  }

  return {
    // Nothing declares what a transform returns, so it must not be given the undeclared fields.
    before: (value) => (strict && hasUndeclaredOutput ? onlyDeclared([input], value) : value),
    after(value) {
      const shown = filtersByInput ? withoutHidden([input], value, false) : value
      return filtersByOutput ? withoutHidden([output], shown, strict) : shown
    },
    hiddenKeys: hasUndeclaredOutput ? alwaysHiddenKeys([input, output]) : new Set(),
  }
}

const isBlank = (schema: Schema): boolean => !DESCRIBING.some((keyword) => keyword in schema)

/** Tells whether the output is blank at a place where the input has an object with fields. */
function transformsObject(inputs: Shape[], output: Shape, visited: Set<Schema>): boolean {
  if (output.roots.every((root) => visited.has(root))) return false
  for (const root of output.roots) visited.add(root)
  const sources = inputs.flatMap((input) => leavesOf(input, true))
  const enter = (leaf: Shape, step: (shape: Shape) => Shape): boolean =>
    transformsObject(sources.map(step), step(leaf), visited)

  const branches = output.parts.flatMap((part) => part.anyOf ?? part.oneOf ?? [])
  if (output.parts.every(isBlank) || branches.some(isBlank)) {
    return inputs.some(({ registry, roots }) =>
      registry.reaches(roots, (each) => 'properties' in each),
    )
  }
  return leavesOf(output, true).some((leaf) => {
    // The empty key stands for the members of a record, and the last index for a list's items.
    const keys = [...leaf.properties.keys(), '']
    const indexes = Array.from({ length: leaf.tupleLength + 1 }, (_, index) => index)
    return (
      keys.some((key) => enter(leaf, (shape) => shape.member(key))) ||
      indexes.some((index) => enter(leaf, (shape) => shape.item(index)))
    )
  })
}

/** Tells whether a shape says nothing about a value, or about the items of a list. */
function isOpaque(shape: Shape): boolean {
  const isList = shape.types?.includes('array') && shape.tupleLength === 0
  return (isList ? shape.item(0) : shape).parts.every(isBlank)
}

/**
 * Tells whether a schema without JSON Schema keywords lets unlisted fields through unnoticed. One
 * that takes anything on purpose does not, nor does a Zod object that lacks a JSON Schema form.
 */
function mayHaveUnknownFields(schema: unknown): boolean {
  const members = asRecord(schema)
  const { vendor } = asRecord(members['~standard'])
  if (vendor === 'arktype') return !ARKTYPE_FIELDLESS.test(String(members.expression))
  if (vendor !== 'zod' && vendor !== 'valibot') return true
  const definition = definitionOf(schema)
  if (definition.type === 'array') return mayHaveUnknownFields(definition.element ?? members.item)
  const isTransformed = vendor === 'zod' ? definition.type === 'pipe' : hasValibotTransform(schema)
  const { type } = definitionOf(definition.in ?? schema)
  const takesAnything = type === 'any' || type === 'unknown'
  return type === 'custom' || type === 'instance' || (takesAnything && isTransformed)
}

/** Zod keeps a schema's definition apart. A Valibot schema is its own definition. */
const definitionOf = (schema: unknown): UnknownRecord =>
  asRecord(asRecord(asRecord(schema)._zod).def ?? schema)

/** Valibot's JSON Schema form does not show a transform, so this searches the schema itself. */
function hasValibotTransform(schema: unknown): boolean {
  const found = new Set([schema])
  for (const entry of found) {
    const { kind, type } = asRecord(entry)
    if (kind === 'transformation' && /transform|map_items|reduce_items/.test(`${type}`)) return true
    for (const member of Object.values(asRecord(entry))) {
      if (typeof member === 'object') found.add(member)
    }
  }
  return false
}

/** Returns the property names that are `writeOnly` wherever the shapes declare them. */
function alwaysHiddenKeys(shapes: Shape[]): Set<string> {
  const hidden = new Set<string>()
  const shown = new Set<string>()
  for (const { registry, roots } of shapes) {
    for (const { properties = {} } of registry.reachable(roots)) {
      for (const [name, property] of Object.entries(properties)) {
        const names = registry.shapeOf([property]).isHidden ? hidden : shown
        names.add(name)
      }
    }
  }
  return new Set([...hidden].filter((name) => !shown.has(name)))
}
