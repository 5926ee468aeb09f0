import type { StandardSchemaV1 } from '@standard-schema/spec'
import { asRecord, isZodNode, type ZodNode } from '#core/internal'
import {
  FILE,
  type FileRules,
  KEEPS_BLANK,
  NO_COERCION,
  type Schema,
  ZOD_FILE,
} from '../../schema/schema.js'
import type { Side, Validate, ValidationResult } from './standard-schema.js'
import { DECIMAL_INTEGER } from './wire-forms.js'
import type { CodecForms } from './zod-codec-forms.js'

/** Zod 4's API beyond Standard Schema. `_zod.def` is its documented way to inspect a schema. */
export interface ZodSchema extends StandardSchemaV1 {
  _zod: Pick<ZodNode['_zod'], 'constr' | 'run'> & {
    def: ZodDefinition
    /** Says whether the output type marks this member's key as optional. */
    optout?: string
    /** The target of `z.lazy`. */
    innerType?: ZodSchema
  }
  optional(): ZodSchema
  or(other: ZodSchema): ZodSchema
  pipe(next: ZodSchema): ZodSchema
  transform(convert: (value: unknown) => unknown): ZodSchema & { out: ZodSchema }
  safeParse(value: unknown): { data?: unknown; error?: ValidationResult }
  safeParseAsync(
    value: unknown,
    context?: object,
  ): Promise<{ data?: unknown; error?: ValidationResult }>
}

interface ZodDefinition {
  type: string
  checks?: { _zod: { def: { mime?: string[] } } }[]
  coerce?: boolean
  defaultValue?: unknown
  discriminator?: string
  in?: ZodSchema
  innerType?: ZodSchema
  out?: ZodSchema
  shape?: Record<string, unknown>
  [key: string]: unknown
}

/** Narrows a child of a Zod schema. By mistake, a child may be something else, such as a `fileField`. */
export const isZodChild = (value: unknown): value is ZodSchema => isZodNode(value)

export const isZod = (schema: StandardSchemaV1): schema is ZodSchema =>
  '_zod' in schema && 'safeParseAsync' in schema

/**
 * How the types that JSON lacks are sent. Without a type, a blank field would be coerced to `0n`,
 * and a long integer would be rounded before it became a `bigint`.
 */
const JSON_FORMS: Record<string, Schema> = {
  date: { type: 'string', format: 'date-time' },
  bigint: { type: ['string', 'integer'], format: 'int64' },
  void: { type: 'null' },
}

/** Limits the search, because a getter in a Zod object can create new schemas endlessly. */
export const MAX_VISITED = 100_000

/** Returns the `libraryOptions` for Zod's conversion to JSON Schema. */
export function zodOptions(
  side: Side,
  isRequest: boolean,
  codecs: CodecForms,
): Record<string, unknown> {
  function override({ zodSchema, jsonSchema }: { zodSchema: ZodSchema; jsonSchema: Schema }): void {
    const { type, coerce, in: first } = zodSchema._zod.def
    if (coerce || side === 'output') Object.assign(jsonSchema, JSON_FORMS[type])
    // A request may have a `bigint` as a number, but a response always has it as a string.
    if (side === 'output' && type === 'bigint') jsonSchema.type = 'string'
    if (side === 'output') codecs.rewrite(zodSchema._zod.def, jsonSchema)
    if (isRequest && side === 'input') describeRequestForm(zodSchema, jsonSchema)
    // The JSON Schema of `z.preprocess` describes what its function returns, so it must not direct
    // coercion: a function that looks for `'true'` would not recognize `true`.
    if (side === 'input' && first?._zod.def.type === 'transform') jsonSchema[NO_COERCION] = true
  }
  return { override }
}

/** Adds, in place, the form in which a request carries a date, a `bigint` or a file. */
function describeRequestForm(schema: ZodSchema, jsonSchema: Schema): void {
  const { type, coerce, in: first, out } = schema._zod.def
  // A `z.preprocess` that makes one of these types decides for itself what a blank field means.
  if (first?._zod.def.type === 'transform' && out && isNotJson(out)) jsonSchema[KEEPS_BLANK] = true
  if (type === 'date' || type === 'bigint') Object.assign(jsonSchema, JSON_FORMS[type])
  if (type === 'bigint' && !coerce) jsonSchema.pattern = DECIMAL_INTEGER.source
  if (type !== 'file') return
  const { maxLength } = jsonSchema
  const types = mediaTypesOf(schema)
  const rules: FileRules = {
    ...(typeof maxLength === 'number' && { maxBytes: maxLength }),
    ...(types && { types }),
  }
  Object.assign(jsonSchema, { [FILE]: rules, [ZOD_FILE]: true })
  // Zod lists several media types as a union, which says no more than the rules do.
  delete jsonSchema.anyOf
}

function isNotJson({ _zod: { def } }: ZodSchema): boolean {
  if (def.innerType) return isNotJson(def.innerType)
  return !def.coerce && ['bigint', 'date', 'file'].includes(def.type)
}

/** Returns the media types that pass every `.mime()` of a `z.file()`, if it has one. */
export function mediaTypesOf({ _zod: { def } }: ZodSchema): string[] | undefined {
  const lists = (def.checks ?? []).flatMap(({ _zod }) => (_zod.def.mime ? [_zod.def.mime] : []))
  return lists[0]?.filter((type) => lists.every((list) => list.includes(type)))
}

/**
 * Zod's `~standard.validate` starts an async refinement, drops its promise and starts it again. The
 * work is done twice, and if it fails, the unhandled rejection ends the process. Any callback may
 * return a promise, so a schema that has one is always parsed asynchronously.
 */
export function zodValidator(schema: ZodSchema, adapted: ZodSchema = schema): Validate {
  return mayBeAsync(schema) ? (value) => parseZod(adapted, value) : adapted['~standard'].validate
}

/** Returns a synchronous validator, or `undefined` if the schema may be async. */
export function syncZodValidator(
  schema: ZodSchema,
): ((value: unknown) => ValidationResult) | undefined {
  if (mayBeAsync(schema)) return undefined
  // If a getter of the value throws, `~standard.validate` would return a rejected promise.
  return (value) => {
    const { data, error } = schema.safeParse(value)
    return error ?? { value: data }
  }
}

/** Zod ignores options in `context` that its version does not support. */
export function parseZod(
  schema: ZodSchema,
  value: unknown,
  context?: object,
): Promise<ValidationResult> {
  return schema.safeParseAsync(value, context).then(({ data, error }) => error ?? { value: data })
}

/** Tells whether a schema contains a refinement or a transform, which might return a promise. */
export function mayBeAsync(schema: ZodSchema): boolean {
  const found = new Set<unknown>([schema])
  for (const entry of found) {
    if (typeof entry !== 'object' || entry === null) continue
    const internals = asRecord(asRecord(entry)._zod)
    const definition = asRecord(internals.def ?? entry)
    // A `z.lazy` may build a new schema on each call, so it is not entered.
    if (definition.check === 'custom' || definition.type === 'lazy') return true
    if (definition.type === 'promise') return true
    if (typeof definition.transform === 'function' || found.size > MAX_VISITED) return true
    // Reading `defaultValue` would call the function that produces it.
    const keys = Object.keys(definition).filter((key) => key !== 'defaultValue')
    for (const key of keys) found.add(definition[key])
  }
  return false
}
