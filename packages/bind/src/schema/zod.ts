import type { StandardSchemaV1 } from '@standard-schema/spec'
import { AS_SENT, type Schema } from './schema.js'

type Verdict = StandardSchemaV1.Result<unknown>

/** What Zod 4 offers beyond the standard. `_zod.def` is its documented way to inspect a schema. */
interface ZodSchema extends StandardSchemaV1 {
  _zod: { def: { type: string; coerce?: boolean; in?: ZodSchema } }
  safeParseAsync(value: unknown): Promise<{ data?: unknown; error?: Verdict }>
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
}

/** A getter in a shape can build schemas without end. */
const MOST_VISITED = 100_000

/** Zod's options for the JSON Schema form. */
export function zodOptions(side: 'input' | 'output'): Record<string, unknown> {
  function override({ zodSchema, jsonSchema }: { zodSchema: ZodSchema; jsonSchema: Schema }): void {
    const { type, coerce, in: first } = zodSchema._zod.def
    if (coerce || side === 'output') Object.assign(jsonSchema, ON_THE_WIRE[type])
    // The form of `z.preprocess` shows what its function gives. Handed `true`, one that looks
    // for `'true'` would answer `false`.
    if (side === 'input' && first?._zod.def.type === 'transform') jsonSchema[AS_SENT] = true
  }
  return { unrepresentable: 'any', override }
}

/**
 * Zod's standard `validate` starts an async refinement, drops its promise and starts it again. The
 * work is done twice, and if it fails, the unhandled rejection ends the process. So a schema that
 * is declared async, or has once proved to be, is parsed as such from the start.
 */
export function zodValidator(schema: ZodSchema): (value: unknown) => Verdict | Promise<Verdict> {
  const { validate } = schema['~standard']
  let isAsync = holdsAsyncFunction(schema)
  return (value) => {
    if (isAsync) {
      return schema.safeParseAsync(value).then(({ data, error }) => error ?? { value: data })
    }
    const verdict = validate(value)
    isAsync = verdict instanceof Promise
    return verdict
  }
}

function holdsAsyncFunction(schema: ZodSchema): boolean {
  const found = new Set<unknown>([schema])
  for (const entry of found) {
    if (typeof entry === 'function' && entry.constructor.name === 'AsyncFunction') return true
    if (typeof entry !== 'object' || entry === null) continue
    // A `z.lazy` that builds a new schema on each call never ends, so it is not entered.
    const definition = Object(entry)._zod?.def ?? entry
    // Reading a default would run the function that makes it.
    const keys = Object.keys(definition).filter((key) => key !== 'defaultValue')
    for (const key of keys) found.add(definition[key])
    if (found.size > MOST_VISITED) break
  }
  return false
}
