import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'
import { LENIENT_CONVERSION } from '#core/internal'
import lazy from '../lazy-dependencies.cjs'
import type { Catalog } from './catalog.js'
import { mapSubschemas, type Schema } from './schema.js'
import type { Shape } from './shape.js'
import type { Side } from './standard.js'
import { zodOptions } from './zod.js'

const TARGET = 'draft-2020-12'

const guides = { input: new WeakMap<object, Shape>(), output: new WeakMap<object, Shape>() }

/**
 * The JSON Schema form of what a Standard Schema takes or gives. It lacks refinements, so it only
 * guides conversion, wording and OpenAPI: the library itself always gives the verdict.
 */
export function guideFor(schema: StandardSchemaV1, side: Side, catalog: Catalog): Shape {
  const known = guides[side].get(schema)
  if (known?.catalog === catalog) return known
  const guide = createGuide(schema, side, catalog)
  guides[side].set(schema, guide)
  return guide
}

function createGuide(schema: StandardSchemaV1, side: Side, catalog: Catalog): Shape {
  try {
    const guide = catalog.read(forGuidance(toJsonSchema(schema, side), catalog))
    // Compiled now, as a failure during a request would be a 500.
    for (const root of guide.roots) catalog.testOf(root)
    return guide
  } catch (error) {
    const { vendor } = schema['~standard']
    catalog.options.log.warn(
      { err: error },
      `A ${vendor} schema has no JSON Schema form, so text is not converted for it, its writeOnly ` +
        `fields are not hidden and OpenAPI does not show it${REMEDIES[vendor] ?? ''}`,
    )
    return catalog.read(true)
  }
}

const REMEDIES: Record<string, string> = {
  valibot: '. Is @valibot/to-json-schema installed?',
  zod: '. Zod has one from 4.2 on, though not in zod/mini',
}

function toJsonSchema(schema: StandardSchemaV1, side: Side): Schema {
  const props: StandardSchemaV1.Props & Partial<StandardJSONSchemaV1.Props> = schema['~standard']
  if (props.vendor === 'valibot') return fromValibot(schema, side)
  if (!props.jsonSchema) throw new Error('The schema does not implement Standard JSON Schema')
  const own = props.vendor === 'zod' ? zodOptions(side) : undefined
  const libraryOptions = { ...LENIENT_CONVERSION[props.vendor], ...own }
  return props.jsonSchema[side]({ target: TARGET, libraryOptions })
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

/** These two refuse the time zone that their formats ask for, so a format would mislead clients. */
function overrideAction({ valibotAction, jsonSchema }: ValibotStep): Schema | undefined {
  const { type, requirement } = valibotAction
  if (type !== 'iso_date_time' && type !== 'iso_time') return undefined
  return { ...jsonSchema, format: undefined, pattern: requirement.source }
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
