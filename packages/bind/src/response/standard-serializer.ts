import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { holdReply, responseSerializer, toError } from '#core/internal'
import { InvalidResponse } from '../errors.js'
import { Faults } from '../faults.js'
import type { Catalog } from '../schema/catalog.js'
import { guideFor } from '../schema/guide.js'
import { reportIssues } from '../schema/issues.js'
import type { Validate, Verdict } from '../schema/standard.js'
import { validatorOf } from '../schema/validators.js'
import { createFilter } from './standard-filter.js'

interface Serializer {
  (value: unknown): string
  /** Serialization cannot wait for an async schema, so a hook validates first and leaves word. */
  ahead?: { validate: Validate; verdicts: WeakMap<object, Verdict> }
}

/** How many faults the error for an invalid response names. */
const MOST_FAULTS = 10

/** The library validates and transforms the value, and its output is what is sent. */
export function standardSerializer(
  schema: StandardSchemaV1,
  route: string,
  catalog: Catalog,
): Serializer {
  const props = schema['~standard']
  const input = guideFor(schema, 'input', catalog)
  const filter = createFilter(schema, route, catalog)
  const validator = validatorOf(schema)
  const validate: Validate = (value) => validator(filter.before(value))
  const verdicts = new WeakMap<object, Verdict>()

  function verdictOn(value: unknown): Verdict {
    const verdict = takeVerdict(verdicts, value) ?? props.validate(filter.before(value))
    if (!(verdict instanceof Promise)) return verdict
    verdict.catch(() => {})
    throw new InvalidResponse(route, 'an async schema works only on an object given to send')
  }

  function serialize(value: unknown): string {
    const verdict = verdictOn(value)
    if (verdict.issues) {
      const faults = new Faults(MOST_FAULTS)
      reportIssues(verdict.issues, props.vendor, input, value, faults)
      const sentences = faults.list.map(({ pointer, detail }) => `${pointer} ${detail}`)
      throw new InvalidResponse(route, sentences.join(', '))
    }
    return toJson(filter.after(verdict.value), filter.hiddenKeys) ?? 'null'
  }

  return Object.assign(serialize, { ahead: { validate, verdicts } })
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
  const proceed = (verdict: Verdict): void => {
    ahead.verdicts.set(payload, verdict)
    done(null, payload)
  }
  let verdict: Verdict | Promise<Verdict>
  try {
    verdict = ahead.validate(payload)
  } catch (error) {
    return fail(error)
  }
  if (verdict instanceof Promise) holdReply(reply, verdict).then(proceed, fail)
  else proceed(verdict)
}

/** A verdict serves once, as the value may have changed by the next time that it is sent. */
function takeVerdict(verdicts: WeakMap<object, Verdict>, value: unknown): Verdict | undefined {
  if (typeof value !== 'object' || value === null) return undefined
  const verdict = verdicts.get(value)
  verdicts.delete(value)
  return verdict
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
