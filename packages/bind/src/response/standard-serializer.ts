import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { FastifyReply } from 'fastify'
import { holdReply, responseSerializer, toError, type ZodNode } from '#core/internal'
import { InvalidResponse } from '../errors.js'
import { Faults } from '../faults/faults.js'
import type { SchemaRegistry } from '../schema/registry.js'
import { standardValidateOf } from '../validation/standard/adapter.js'
import { reportIssues } from '../validation/standard/issues.js'
import type { Validate, ValidationResult } from '../validation/standard/standard-schema.js'
import { jsonShapeOf } from '../validation/standard/to-json-schema.js'
import { isZod, parseZod, syncZodValidator } from '../validation/standard/zod.js'
import { createJsonWriter } from './json-writer.js'
import { createFilter } from './standard-filter.js'
import { mayGiveCollections, zodResponseValidator } from './zod-response.js'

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
  // `isZod` has checked for the internals that `ZodNode` describes.
  const zod = isZod(schema) ? (schema as StandardSchemaV1 as ZodNode) : undefined
  const toJson = createJsonWriter({
    hiddenKeys: filter.hiddenKeys,
    mayHaveCollections: !zod || mayGiveCollections(zod),
    filtersCollections: zod !== undefined,
  })

  /** Returns the validator that `validatorOf` makes, which for Zod also encodes and converts. */
  function responseValidator(validatorOf: (schema: StandardSchemaV1) => Validate): Validate {
    if (!zod) return validatorOf(schema)
    return zodResponseValidator(
      zod,
      validatorOf,
      (part) => createFilter(part, route, registry).after,
    )
  }

  function serialize(value: unknown, result: ValidationResult): string {
    if (result.issues) {
      const faults = new Faults(MAX_FAULTS)
      reportIssues(result.issues, props.vendor, input, value, faults)
      const sentences = faults.list.map(({ pointer, detail }) => `${pointer} ${detail}`)
      throw new InvalidResponse(route, sentences.join(', '))
    }
    return toJson(filter.after(result.value)) ?? 'null'
  }

  if (isZod(schema) && syncZodValidator(schema)) {
    const validateSync = responseValidator(parseSync)
    // `parseSync` never returns a promise.
    return (value) => serialize(value, validateSync(value) as ValidationResult)
  }

  const validator = responseValidator(parseAsync)
  const validateNow = responseValidator((each) => (value) => each['~standard'].validate(value))
  const validate: Validate = (value) => validator(filter.before(value))
  const results = new WeakMap<object, ValidationResult>()

  function serializeValidated(value: unknown): string {
    const result = takeResult(results, value) ?? validateNow(filter.before(value))
    if (!(result instanceof Promise)) return serialize(value, result)
    result.catch(() => {})
    throw new InvalidResponse(route, 'an async schema works only on an object given to send')
  }
  return Object.assign(serializeValidated, { asyncValidation: { validate, results } })
}

function parseSync(schema: StandardSchemaV1): Validate {
  return (isZod(schema) && syncZodValidator(schema)) || standardValidateOf(schema)
}

function parseAsync(schema: StandardSchemaV1): Validate {
  return isZod(schema) ? (value) => parseZod(schema, value) : standardValidateOf(schema)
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
