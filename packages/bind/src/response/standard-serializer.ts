import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { holdReply, responseSerializer, toError } from '#core/internal'
import { InvalidResponse } from '../errors.js'
import { Faults } from '../faults/faults.js'
import type { SchemaRegistry } from '../schema/registry.js'
import { standardValidateOf } from '../validation/standard/adapter.js'
import { reportIssues } from '../validation/standard/issues.js'
import type { Validate, ValidationResult } from '../validation/standard/standard-schema.js'
import { jsonShapeOf } from '../validation/standard/to-json-schema.js'
import { createFilter } from './standard-filter.js'

interface Serializer {
  (value: unknown): string
  /**
   * Serialization is synchronous, so a hook runs a schema that may be async, and caches the result
   * here for the serializer.
   */
  ahead?: { validate: Validate; results: WeakMap<object, ValidationResult> }
}

/** The most faults to list in the error for an invalid response. */
const MAX_FAULTS = 10

/** Creates a serializer that validates a value, and sends the schema's output. */
export function standardSerializer(
  schema: StandardSchemaV1,
  route: string,
  registry: SchemaRegistry,
): Serializer {
  const props = schema['~standard']
  const input = jsonShapeOf(schema, 'input', registry)
  const filter = createFilter(schema, route, registry)
  const validator = standardValidateOf(schema)
  const validate: Validate = (value) => validator(filter.before(value))
  const results = new WeakMap<object, ValidationResult>()

  function resultFor(value: unknown): ValidationResult {
    const result = takeResult(results, value) ?? props.validate(filter.before(value))
    if (!(result instanceof Promise)) return result
    result.catch(() => {})
    throw new InvalidResponse(route, 'an async schema works only on an object given to send')
  }

  function serialize(value: unknown): string {
    const result = resultFor(value)
    if (result.issues) {
      const faults = new Faults(MAX_FAULTS)
      reportIssues(result.issues, props.vendor, input, value, faults)
      const sentences = faults.list.map(({ pointer, detail }) => `${pointer} ${detail}`)
      throw new InvalidResponse(route, sentences.join(', '))
    }
    return toJson(filter.after(result.value), filter.hiddenKeys) ?? 'null'
  }

  return Object.assign(serialize, { ahead: { validate, results } })
}

/** The `preSerialization` hook that validates a payload if its schema may be async. */
export function validateResponse(
  _request: FastifyRequest,
  reply: FastifyReply,
  payload: unknown,
  done: (error: Error | null, payload?: unknown) => void,
): void {
  const serializer: Serializer | undefined = responseSerializer(reply, 'application/json')
  const ahead = serializer?.ahead
  if (!ahead || typeof payload !== 'object' || payload === null) return done(null, payload)

  const fail = (error: unknown): void => done(toError(error))
  // The result is stored and used in one tick, so a request that sends the same object cannot take
  // it.
  const proceed = (result: ValidationResult): void => {
    ahead.results.set(payload, result)
    done(null, payload)
  }
  let result: ValidationResult | Promise<ValidationResult>
  try {
    result = ahead.validate(payload)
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
