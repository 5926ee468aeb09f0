import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'
import { LENIENT_CONVERSION } from '#core/internal'
import lazy from '../../lazy-dependencies.cjs'
import { isSureToCompile, isUnicodePattern } from '../../schema/lint.js'
import type { SchemaRegistry } from '../../schema/registry.js'
import { mapSubschemas, type Schema } from '../../schema/schema.js'
import type { Shape } from '../../schema/shape.js'
import type { Side } from './standard-schema.js'
import { zodOptions } from './zod.js'
import { CodecForms } from './zod-codec-forms.js'

const TARGET = 'draft-2020-12'

const jsonShapes = { input: new WeakMap<object, Shape>(), output: new WeakMap<object, Shape>() }

/**
 * Converts a Standard Schema's input or output type to JSON Schema. The result lacks refinements,
 * so it is used only for coercion, error messages, response filtering and OpenAPI. The library
 * alone decides whether a value is valid.
 */
export function jsonShapeOf(schema: StandardSchemaV1, side: Side, registry: SchemaRegistry): Shape {
  const known = jsonShapes[side].get(schema)
  if (known?.registry === registry) return known
  const jsonShape = createJsonShape(schema, side, registry)
  jsonShapes[side].set(schema, jsonShape)
  return jsonShape
}

function createJsonShape(schema: StandardSchemaV1, side: Side, registry: SchemaRegistry): Shape {
  try {
    const isRequest = registry.options.hidden === 'readOnly'
    const jsonShape = registry.read(toCompilable(toJsonSchema(schema, side, isRequest), registry))
    // Most requests never need Ajv, so it compiles the schema on first use. A failure at that
    // point would be a 500, so a schema that might not compile is tried at once.
    const { roots } = jsonShape
    const mayFail =
      registry.options.setups.length > 0 ||
      registry.reaches(roots, (each) => !isSureToCompile(each, registry))
    if (mayFail) for (const root of roots) registry.compileSync(root)
    return jsonShape
  } catch (error) {
    const { vendor } = schema['~standard']
    registry.options.log.warn(
      { err: error },
      `A ${vendor} schema has no JSON Schema form, so text is not converted for it, its writeOnly ` +
        `fields are not hidden and OpenAPI does not show it${HINTS[vendor] ?? ''}`,
    )
    return registry.read(true)
  }
}

const HINTS: Record<string, string> = {
  valibot: '. Is @valibot/to-json-schema installed?',
  zod: '. Zod has one from 4.2 on, though not in zod/mini',
}

export function toJsonSchema(schema: StandardSchemaV1, side: Side, isRequest: boolean): Schema {
  const props: StandardSchemaV1.Props & Partial<StandardJSONSchemaV1.Props> = schema['~standard']
  if (props.vendor === 'valibot') return fromValibot(schema, side)
  if (!props.jsonSchema) throw new Error('The schema does not implement Standard JSON Schema')
  const codecs = new CodecForms((input) => toJsonSchema(input, 'input', true))
  const own = props.vendor === 'zod' ? zodOptions(side, isRequest, codecs) : undefined
  const libraryOptions = { ...LENIENT_CONVERSION[props.vendor], ...own }
  return codecs.complete(props.jsonSchema[side]({ target: TARGET, libraryOptions }))
}

/** `@valibot/to-json-schema`, whose types are not imported because it may not be installed. */
interface ValibotConverter {
  toJsonSchema(schema: StandardSchemaV1, options: object): Schema
}

interface ValibotStep {
  valibotAction: { type: string; requirement: RegExp }
  jsonSchema: Schema
}

function fromValibot(schema: StandardSchemaV1, typeMode: Side): Schema {
  const { toJsonSchema } = lazy.valibotConverter<ValibotConverter>()
  return toJsonSchema(schema, { target: TARGET, typeMode, errorMode: 'ignore', overrideAction })
}

/** These two actions reject the time zone that their formats require, so they become patterns. */
function overrideAction({ valibotAction, jsonSchema }: ValibotStep): Schema | undefined {
  const { type, requirement } = valibotAction
  if (type !== 'iso_date_time' && type !== 'iso_time') return undefined
  return { ...jsonSchema, format: undefined, pattern: requirement.source }
}

/** Removes the keywords that Ajv cannot compile, or that mean something else to the library. */
function toCompilable(source: Schema, registry: SchemaRegistry): Schema {
  if (typeof source !== 'object') return source
  const schema = mapSubschemas(source, (subschema) => toCompilable(subschema, registry))
  if (schema.format && !registry.compiler.knowsFormat(schema.format)) delete schema.format
  if (typeof schema.pattern === 'string' && !isUnicodePattern(schema.pattern)) delete schema.pattern
  // Zod's `readOnly` means that the output is frozen, not that a request must omit the property.
  delete schema.readOnly
  return schema
}
