import { createRequire } from 'node:module'
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'
import { LENIENT_CONVERSION } from '#core/internal'
import type { Catalog } from './catalog.js'
import { mapSubschemas, type Schema } from './schema.js'
import type { Shape } from './shape.js'
import { isZod, zodOptions, zodValidator } from './zod.js'

const require = createRequire(import.meta.url)

const target = 'draft-2020-12'

/** TypeBox schemas that offer the interface too are JSON Schema first. ArkType's are functions. */
export function isStandard(schema: unknown): schema is StandardSchemaV1 {
  return typeof Object(schema)['~standard']?.validate === 'function' && !('~kind' in Object(schema))
}

export type Validate = StandardSchemaV1.Props['validate']

export function validatorOf(schema: StandardSchemaV1): Validate {
  const props = schema['~standard']
  return isZod(schema) ? zodValidator(schema) : (value) => props.validate(value)
}

/**
 * The JSON Schema form of what a Standard Schema takes or gives. It lacks refinements, so it only
 * guides conversion, wording and OpenAPI: the library itself always gives the verdict.
 */
export function guideFor(
  schema: StandardSchemaV1,
  side: 'input' | 'output',
  catalog: Catalog,
): Shape {
  const known = guides[side].get(schema)
  if (known?.catalog === catalog) return known
  const guide = createGuide(schema, side, catalog)
  guides[side].set(schema, guide)
  return guide
}

const guides = { input: new WeakMap<object, Shape>(), output: new WeakMap<object, Shape>() }

function createGuide(schema: StandardSchemaV1, side: 'input' | 'output', catalog: Catalog): Shape {
  try {
    const shape = catalog.read(forGuidance(toJsonSchema(schema, side), catalog))
    // Compiled now, as a failure during a request would be a 500.
    shape.validate
    return shape
  } catch (error) {
    catalog.options.log.warn(
      { err: error },
      `A ${schema['~standard'].vendor} schema has no JSON Schema form, so text is not converted ` +
        'for it and OpenAPI does not show it. Valibot needs @valibot/to-json-schema installed',
    )
    return catalog.read(true)
  }
}

function toJsonSchema(schema: StandardSchemaV1, side: 'input' | 'output'): Schema {
  const props: StandardSchemaV1.Props & Partial<StandardJSONSchemaV1.Props> = schema['~standard']
  if (props.vendor === 'valibot') {
    const options = { target, typeMode: side, errorMode: 'ignore' }
    return require('@valibot/to-json-schema').toJsonSchema(schema, options)
  }
  if (!props.jsonSchema) throw new Error('The schema does not implement Standard JSON Schema')
  const own = props.vendor === 'zod' ? zodOptions(side) : undefined
  const libraryOptions = { ...LENIENT_CONVERSION[props.vendor], ...own }
  return props.jsonSchema[side]({ target, libraryOptions })
}

/** Removes what Ajv cannot compile, and what libraries mean differently. */
function forGuidance(source: Schema, catalog: Catalog): Schema {
  if (typeof source !== 'object') return source
  const schema = mapSubschemas(source, (subschema) => forGuidance(subschema, catalog))
  if (schema.format && !catalog.judge.knowsFormat(schema.format)) delete schema.format
  if (typeof schema.pattern === 'string' && !isUnicodePattern(schema.pattern)) delete schema.pattern
  // In Zod it says that the bound value is frozen, not that a request leaves it out.
  delete schema.readOnly
  return schema
}

function isUnicodePattern(pattern: string): boolean {
  try {
    return Boolean(new RegExp(pattern, 'u'))
  } catch {
    return false
  }
}
