import type { StandardSchemaV1 } from '@standard-schema/spec'
import { asRecord } from '#core/internal'
import { AS_SENT, type Schema } from '../../schema/schema.js'
import type { Side, Validate, ValidationResult } from './standard-schema.js'

/** What Zod 4 offers beyond the standard. `_zod.def` is its documented way to inspect a schema. */
interface ZodSchema extends StandardSchemaV1 {
  _zod: { def: { type: string; coerce?: boolean; in?: ZodSchema } }
  safeParseAsync(
    value: unknown,
    context?: object,
  ): Promise<{ data?: unknown; error?: ValidationResult }>
}

export const isZod = (schema: StandardSchemaV1): schema is ZodSchema =>
  '_zod' in schema && 'safeParseAsync' in schema

/**
 * How the types that JSON lacks travel. As "any value", a blank field would be coerced to `0n`,
 * and a long integer would be rounded before it became a `bigint`.
 */
const ON_THE_WIRE: Record<string, Schema> = {
  date: { type: 'string', format: 'date-time' },
  bigint: { type: ['string', 'integer'], format: 'int64' },
  void: { type: 'null' },
}

/** A getter in a shape can build schemas without end. */
const MOST_VISITED = 100_000

/** Zod's options for the JSON Schema form. */
export function zodOptions(side: Side): Record<string, unknown> {
  function override({ zodSchema, jsonSchema }: { zodSchema: ZodSchema; jsonSchema: Schema }): void {
    const { type, coerce, in: first } = zodSchema._zod.def
    if (coerce || side === 'output') Object.assign(jsonSchema, ON_THE_WIRE[type])
    // The form of `z.preprocess` shows what its function gives. Handed `true`, one that looks
    // for `'true'` would answer `false`.
    if (side === 'input' && first?._zod.def.type === 'transform') jsonSchema[AS_SENT] = true
  }
  return { override }
}

/**
 * Zod's standard `validate` starts an async refinement, drops its promise and starts it again. The
 * work is done twice, and if it fails, the unhandled rejection ends the process. Any function of
 * the app's may give a promise, so a schema that has one is parsed as async from the start.
 */
export function zodValidator(schema: ZodSchema): Validate {
  return mayBeAsync(schema) ? (value) => parseZod(schema, value) : schema['~standard'].validate
}

/** A Zod that does not know a member of `context` ignores it. */
export function parseZod(
  schema: ZodSchema,
  value: unknown,
  context?: object,
): Promise<ValidationResult> {
  return schema.safeParseAsync(value, context).then(({ data, error }) => error ?? { value: data })
}

/** Searches a schema's definition, and all that it holds, for a function of the app's. */
function mayBeAsync(schema: ZodSchema): boolean {
  const found = new Set<unknown>([schema])
  for (const entry of found) {
    if (typeof entry !== 'object' || entry === null) continue
    const internals = asRecord(asRecord(entry)._zod)
    const definition = asRecord(internals.def ?? entry)
    // A `z.lazy` may build a new schema on each call, so it is not entered.
    if (definition.check === 'custom' || definition.type === 'lazy') return true
    if (typeof definition.transform === 'function' || found.size > MOST_VISITED) return true
    // Reading a default would run the function that makes it.
    const keys = Object.keys(definition).filter((key) => key !== 'defaultValue')
    for (const key of keys) found.add(definition[key])
  }
  return false
}
