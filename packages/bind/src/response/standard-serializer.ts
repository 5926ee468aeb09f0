import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { responseSerializer, toError, whileSending } from '#core/internal'
import { InvalidResponse } from '../errors.js'
import { Faults } from '../faults.js'
import type { Catalog } from '../schema/catalog.js'
import { guideFor } from '../schema/guide.js'
import { reportIssues } from '../schema/issues.js'
import type { Validate, Verdict } from '../schema/standard.js'
import { validatorOf } from '../schema/validators.js'
import { hidesFields, withoutHidden } from './hiding.js'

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
  const output = guideFor(schema, 'output', catalog)
  // ArkType keeps undeclared keys, which Fastify never sends. Zod and Valibot drop them by
  // themselves, and Valibot's JSON Schema form does not show what a transform adds.
  const strict = props.vendor !== 'zod' && props.vendor !== 'valibot'
  // A transform's output has none of the marks that its input had.
  const filtersByInput = hidesFields(input)
  const filtersByOutput = strict || hidesFields(output)
  const verdicts = new WeakMap<object, Verdict>()

  function verdictOn(value: unknown): Verdict {
    const verdict = takeVerdict(verdicts, value) ?? props.validate(value)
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
    let sent = verdict.value
    if (filtersByInput) sent = withoutHidden([input], sent, false)
    if (filtersByOutput) sent = withoutHidden([output], sent, strict)
    return toJson(sent) ?? 'null'
  }

  return Object.assign(serialize, { ahead: { validate: validatorOf(schema), verdicts } })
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
  if (verdict instanceof Promise) whileSending(reply, verdict).then(proceed, fail)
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
function toJson(value: unknown): string | undefined {
  try {
    return JSON.stringify(value)
  } catch {
    return JSON.stringify(value, (_key, member: unknown) =>
      typeof member === 'bigint' ? String(member) : member,
    )
  }
}
