// The `data` of an entry in `errors`: which fields of an error are sent, and what they must be.
import {
  asRecord,
  type Check,
  isThenable,
  isZodNode,
  LENIENT_CONVERSION,
  type OptionPath,
  type UnknownRecord,
  withEncodedCodecs,
} from '#core/internal'
import { InvalidErrorData } from './errors.js'
import lazy from './lazy-dependencies.cjs'

/**
 * An object schema. The compiler checks that an error of type `E` fits a Zod schema's input or,
 * for codecs, its output. Any other Standard Schema, or a JSON Schema, is checked only when the
 * error is sent.
 */
export type DataSchema<E> =
  | { readonly decode: (error: E) => unknown }
  | { readonly decode: unknown; readonly encode: (error: E) => unknown }
  | { readonly '~standard': object; readonly decode?: undefined }
  | {
      readonly properties: object
      readonly decode?: undefined
      readonly [keyword: string]: unknown
    }
  | { readonly properties: object; readonly decode?: undefined }

/** A problem's own members, which a field of `data` would overwrite. */
const RESERVED = ['type', 'title', 'status', 'statusCode', 'detail', 'instance', 'headers', 'code']

/** Returns the valid value in its JSON form, or a text that says what is wrong with it. */
type Validate = (fields: UnknownRecord) => UnknownRecord | string

interface CompiledData {
  readonly names: readonly string[]
  readonly validate: Validate
}

const compiled = new WeakMap<object, CompiledData>()

export const dataSchema: Check<object> = (value, at) => {
  const isObject = (typeof value === 'object' && value !== null) || typeof value === 'function'
  if (!isObject) return at.expected('an object schema', value)
  if (!compiled.has(value)) compiled.set(value, compile(asRecord(value), at))
  return value
}

/** The fields of an error that its schema names. It throws if they do not fit the schema. */
export function dataOf(error: unknown, schema: object, tag: string | number): UnknownRecord {
  // `dataSchema` has compiled the schema of every entry.
  const { names, validate } = compiled.get(schema) as CompiledData
  const valid = validate(pick(asRecord(error), names))
  if (typeof valid === 'string') throw new InvalidErrorData(tag, valid, { cause: error })
  return pick(valid, names)
}

function compile(schema: UnknownRecord, at: OptionPath): CompiledData {
  const isStandard = '~standard' in schema
  // Zod and Valibot list an object's fields themselves, and drop unknown ones at any depth.
  const ownFields = isStandard ? (schema.shape ?? schema.entries) : undefined
  const jsonSchema = isStandard && !ownFields ? toJsonSchema(schema) : schema
  const fields = ownFields ?? jsonSchema.properties
  if (typeof fields !== 'object' || fields === null) at.fail('must be the schema of one object')
  // `withoutUndeclared` does not follow references, and would let any field through behind one.
  if (!ownFields && JSON.stringify(jsonSchema).includes('"$ref":')) at.fail('must not use $ref')
  const names = Object.keys(fields)
  const reserved = names.find((name) => RESERVED.includes(name))
  if (reserved) at.fail(`must not name the field ${reserved}, which is a member of the problem`)
  const validate = isStandard
    ? standardValidator(schema, ownFields ? undefined : jsonSchema)
    : jsonSchemaValidator(schema, at)
  return { names, validate }
}

export function toJsonSchema(schema: UnknownRecord): UnknownRecord {
  const { vendor, jsonSchema } = asRecord(schema['~standard'])
  const { input } = asRecord(jsonSchema)
  const options = { target: 'draft-2020-12', libraryOptions: LENIENT_CONVERSION[String(vendor)] }
  return asRecord(typeof input === 'function' ? input(options) : undefined)
}

function standardValidator(schema: UnknownRecord, filter: UnknownRecord | undefined): Validate {
  const encoding = isZodNode(schema) ? withEncodedCodecs(schema) : schema
  // Every Standard Schema has this member.
  const standard = encoding['~standard'] as { validate(value: unknown): unknown }
  return (fields) => {
    const result = standard.validate(fields)
    if (isThenable(result)) {
      result.then(undefined, () => {})
      return 'the schema is async'
    }
    const { value, issues } = asRecord(result)
    if (Array.isArray(issues)) return issues.map(describeIssue).join(', ')
    return asRecord(withoutUndeclared(toJsonValue(value), filter))
  }
}

function describeIssue({ path = [], message }: { path?: unknown[]; message: string }): string {
  const keys = Array.from(path, (step) => String(asRecord(step).key ?? step))
  return `/${keys.join('/')} ${message}`
}

function jsonSchemaValidator(schema: UnknownRecord, at: OptionPath): Validate {
  const ajv = lazy.createAjv()
  let fits: ReturnType<typeof ajv.compile>
  try {
    fits = ajv.compile({ ...schema, $schema: undefined })
  } catch (error) {
    return at.fail(`does not compile: ${asRecord(error).message}`)
  }
  return (fields) => {
    const value = asRecord(withoutUndeclared(toJsonValue(fields), schema))
    return fits(value) ? value : ajv.errorsText(fits.errors, { dataVar: '' })
  }
}

/** Removes, at any depth, the fields of an object whose schema lists others and admits no more. */
function withoutUndeclared(value: unknown, ...schemas: unknown[]): unknown {
  if (typeof value !== 'object' || value === null) return value
  const all = schemas.flatMap(withBranches)
  if (Array.isArray(value)) {
    const items = all.flatMap((schema) => [schema.items, schema.prefixItems].flat())
    return value.map((item) => withoutUndeclared(item, ...items))
  }
  const isOpen =
    all.every((schema) => !schema.properties) ||
    all.some((schema) => schema.additionalProperties || schema.patternProperties)
  const kept = Object.entries(value).flatMap(([key, member]) => {
    const declaring = all.filter((schema) => Object.hasOwn(asRecord(schema.properties), key))
    if (declaring.length === 0 && !isOpen) return []
    const memberSchemas = declaring.length
      ? declaring.map((schema) => asRecord(schema.properties)[key])
      : all.map((schema) => schema.additionalProperties)
    return [[key, withoutUndeclared(member, ...memberSchemas)]]
  })
  return Object.fromEntries(kept)
}

function withBranches(schema: unknown): UnknownRecord[] {
  if (typeof schema !== 'object' || schema === null) return []
  const { anyOf, oneOf, allOf } = asRecord(schema)
  return [asRecord(schema), ...[anyOf, oneOf, allOf].flat().flatMap(withBranches)]
}

/** A `bigint` becomes text, a `Set` an array and a `Map` an object, as they do in a response. */
function toJsonValue(value: unknown): unknown {
  function replacer(_key: string, member: unknown): unknown {
    if (member instanceof Set) return [...member]
    if (member instanceof Map) return Object.fromEntries(member)
    return typeof member === 'bigint' ? String(member) : member
  }
  return JSON.parse(JSON.stringify(value, replacer))
}

function pick(source: UnknownRecord, names: readonly string[]): UnknownRecord {
  const present = names.filter((name) => source[name] !== undefined)
  return Object.fromEntries(present.map((name) => [name, source[name]]))
}
