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
  /** Serialization cannot wait for an async schema, so a hook validates first and leaves word. */
  ahead?: { validate: Validate; results: WeakMap<object, ValidationResult> }
}

/** How many faults the error for an invalid response names. */
const MOST_FAULTS = 10

/** The library validates and transforms the value, and its output is what is sent. */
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
      const faults = new Faults(MOST_FAULTS)
      reportIssues(result.issues, props.vendor, input, value, faults)
      const sentences = faults.list.map(({ pointer, detail }) => `${pointer} ${detail}`)
      throw new InvalidResponse(route, sentences.join(', '))
    }
    return toJson(filter.after(result.value), filter.hiddenKeys) ?? 'null'
  }

  return Object.assign(serialize, { ahead: { validate, results } })
}

/** The `preSerialization` hook that validates a payload for the serializer that comes next. */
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
  // One step, or a request that sends the same object could take the verdict in between.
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

/** A verdict serves once, as the value may have changed by the next time that it is sent. */
function takeResult(
  results: WeakMap<object, ValidationResult>,
  value: unknown,
): ValidationResult | undefined {
  if (typeof value !== 'object' || value === null) return undefined
  const result = results.get(value)
  results.delete(value)
  return result
}

/** Writes a `bigint` as text, which no client rounds. A replacer is slow, so it waits for a need. */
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
