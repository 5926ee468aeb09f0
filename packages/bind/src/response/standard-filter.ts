import type { StandardSchemaV1 } from '@standard-schema/spec'
import { asRecord, type UnknownRecord } from '#core/internal'
import { leavesOf } from '../schema/branches.js'
import type { SchemaRegistry } from '../schema/registry.js'
import type { Schema } from '../schema/schema.js'
import type { Shape } from '../schema/shape.js'
import { jsonShapeOf } from '../validation/standard/to-json-schema.js'
import { hasWriteOnly, stripUndeclared, stripWriteOnly } from './strip-write-only.js'

/** Keeps undeclared and `writeOnly` fields out of a response that has a Standard Schema. */
export interface ResponseFilter {
  /** Filters the handler's value before the library gets it. */
  before(value: unknown): unknown
  /** Filters the library's output. */
  after(value: unknown): unknown
  /** Keys to leave out at any depth, because a transform may have moved them. */
  hiddenKeys: ReadonlySet<string>
}

/** A schema with none of these keywords accepts any value. */
const TYPING_KEYWORDS = ['type', 'const', 'enum', '$ref', 'allOf', 'anyOf', 'oneOf', 'not']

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
  // A transform's output schema lacks the `writeOnly` flags of its input.
  const filtersByInput = hasWriteOnly(input)
  const filtersByOutput = strict || hasWriteOnly(output)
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
    before: (value) => (strict && hasUndeclaredOutput ? stripUndeclared([input], value) : value),
    after(value) {
      const shown = filtersByInput ? stripWriteOnly([input], value, false) : value
      return filtersByOutput ? stripWriteOnly([output], shown, strict) : shown
    },
    hiddenKeys: hasUndeclaredOutput ? alwaysHiddenKeys([input, output]) : new Set(),
  }
}

const isUntyped = (schema: Schema): boolean => !TYPING_KEYWORDS.some((keyword) => keyword in schema)

/** Tells whether the output is untyped somewhere that the input has an object with properties. */
function transformsObject(inputs: Shape[], output: Shape, visited: Set<Schema>): boolean {
  if (output.roots.every((root) => visited.has(root))) return false
  for (const root of output.roots) visited.add(root)
  const sources = inputs.flatMap((input) => leavesOf(input, true))
  const enter = (leaf: Shape, step: (shape: Shape) => Shape): boolean =>
    transformsObject(sources.map(step), step(leaf), visited)

  const branches = output.parts.flatMap((part) => part.anyOf ?? part.oneOf ?? [])
  if (output.parts.every(isUntyped) || branches.some(isUntyped)) {
    return inputs.some(({ registry, roots }) =>
      registry.reaches(roots, (each) => 'properties' in each),
    )
  }
  return leavesOf(output, true).some((leaf) => {
    // The empty key selects a record's values, and the last index selects an array's other items.
    const keys = [...leaf.properties.keys(), '']
    const indexes = Array.from({ length: leaf.tupleLength + 1 }, (_, index) => index)
    return (
      keys.some((key) => enter(leaf, (shape) => shape.member(key))) ||
      indexes.some((index) => enter(leaf, (shape) => shape.item(index)))
    )
  })
}

/** Tells whether a shape accepts any value, or is an array of any values. */
function isOpaque(shape: Shape): boolean {
  const isList = shape.types?.includes('array') && shape.tupleLength === 0
  return (isList ? shape.item(0) : shape).parts.every(isUntyped)
}

/**
 * Tells whether an untyped schema may pass undeclared properties by accident. It returns `false`
 * for a deliberate `any` or `unknown`, and for a Zod object that could not be converted.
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

/** A Zod schema has its definition in `_zod.def`. A Valibot schema is its own definition. */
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
