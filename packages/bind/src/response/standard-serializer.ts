import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { FastifyReply } from 'fastify'
import { holdReply, responseSerializer, toError } from '#core/internal'
import { InvalidResponse } from '../errors.js'
import { Faults } from '../faults/faults.js'
import type { SchemaRegistry } from '../schema/registry.js'
import { standardValidateOf } from '../validation/standard/adapter.js'
import { reportIssues } from '../validation/standard/issues.js'
import type { Validate, ValidationResult } from '../validation/standard/standard-schema.js'
import { jsonShapeOf } from '../validation/standard/to-json-schema.js'
import { isZod, syncZodValidator } from '../validation/standard/zod.js'
import { createFilter } from './standard-filter.js'

interface StandardSerializer {
  (value: unknown): string
  /** Present if the schema may be async. Serialization is synchronous, so a hook then validates. */
  asyncValidation?: { validate: Validate; results: WeakMap<object, ValidationResult> }
}

/** The most faults to list in the error for an invalid response. */
const MAX_FAULTS = 10

/** Creates a serializer that validates a value, and sends the schema's output. */
export function standardSerializer(
  schema: StandardSchemaV1,
  route: string,
  registry: SchemaRegistry,
): StandardSerializer {
  const props = schema['~standard']
  const input = jsonShapeOf(schema, 'input', registry)
  const filter = createFilter(schema, route, registry)

  function serialize(value: unknown, result: ValidationResult): string {
    if (result.issues) {
      const faults = new Faults(MAX_FAULTS)
      reportIssues(result.issues, props.vendor, input, value, faults)
      const sentences = faults.list.map(({ pointer, detail }) => `${pointer} ${detail}`)
      throw new InvalidResponse(route, sentences.join(', '))
    }
    return toJson(filter.after(result.value), filter.hiddenKeys) ?? 'null'
  }

  const validateSync = isZod(schema) ? syncZodValidator(schema) : undefined
  if (validateSync) return (value) => serialize(value, validateSync(filter.before(value)))

  const validator = standardValidateOf(schema)
  const validate: Validate = (value) => validator(filter.before(value))
  const results = new WeakMap<object, ValidationResult>()

  function serializeValidated(value: unknown): string {
    const result = takeResult(results, value) ?? props.validate(filter.before(value))
    if (!(result instanceof Promise)) return serialize(value, result)
    result.catch(() => {})
    throw new InvalidResponse(route, 'an async schema works only on an object given to send')
  }
  return Object.assign(serializeValidated, { asyncValidation: { validate, results } })
}

/** Validates a payload in `preSerialization`, if its schema may be async. */
export function validateBeforeSerializing(
  reply: FastifyReply,
  payload: unknown,
  done: (error: Error | null, payload?: unknown) => void,
): void {
  const serializer: StandardSerializer | undefined = responseSerializer(reply, 'application/json')
  const validation = serializer?.asyncValidation
  if (!validation || typeof payload !== 'object' || payload === null) return done(null, payload)

  const fail = (error: unknown): void => done(toError(error))
  // The result is stored and used in one tick, so a request that sends the same object cannot take
  // it.
  const proceed = (result: ValidationResult): void => {
    validation.results.set(payload, result)
    done(null, payload)
  }
  let result: ValidationResult | Promise<ValidationResult>
  try {
    result = validation.validate(payload)
  } catch (error) {
    return fail(error)
  }
  if (result instanceof Promise) holdReply(reply, result).then(proceed, fail)
  else proceed(result)
}

/** Removes and returns a cached result, as the value may have changed when it is next sent. */
function takeResult(
  results: WeakMap<object, ValidationResult>,
  value: unknown,
): ValidationResult | undefined {
  if (typeof value !== 'object' || value === null) return undefined
  const result = results.get(value)
  results.delete(value)
  return result
}

/**
 * Writes a `bigint` as a string, so no client rounds it. A replacer is slow, so it is a fallback.
 */
function toJson(value: unknown, hiddenKeys: ReadonlySet<string>): string | undefined {
  function replacer(key: string, member: unknown): unknown {
    if (hiddenKeys.has(key)) return undefined
    return typeof member === 'bigint' ? String(member) : member
  }
  if (hiddenKeys.size > 0) return JSON.stringify(value, replacer)
  try {
    return JSON.stringify(value)
  } catch {
    return JSON.stringify(value, replacer)
  }
}
