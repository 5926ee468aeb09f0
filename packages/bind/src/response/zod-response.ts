// Parses a response with a Zod schema. A schema without codecs or collections is used as it is. A
// copy that converts the values of data layers is tried only after a value had the wrong type.
import {
  andThen,
  asRecord,
  childOf,
  contains,
  copyNode,
  hasIssues,
  isCodec,
  isPlain,
  isZodNode,
  type Mode,
  payloadOf,
  type Rewrite,
  type Run,
  rewriteCodecs,
  rewriter,
  wrapRun,
  type ZodNode,
} from '#core/internal'
import { isObject } from '../json-value.js'
import type { Validate, ValidationResult } from '../validation/standard/standard-schema.js'
import { asNumber, asText, entriesOf, jsonOf } from './data-values.js'

/** Returns the function that removes the `writeOnly` fields from a schema's output. */
type FilterFor = (schema: ZodNode) => (value: unknown) => unknown

/** The schema types whose output may be, or contain, a `Set` or a `Map`. */
const OPEN_TYPES = new Set(['any', 'unknown', 'custom', 'transform', 'set', 'map'])

export const mayGiveCollections = (schema: ZodNode): boolean =>
  contains(schema, (node) => OPEN_TYPES.has(node._zod.def.type))

/** Creates the validator of a response. `validatorOf` decides whether a schema is parsed async. */
export function zodResponseValidator(
  schema: ZodNode,
  validatorOf: (schema: ZodNode) => Validate,
  filterFor: FilterFor,
): Validate {
  let exact: Validate | undefined
  let converting: Validate | undefined

  function retry(value: unknown, result: ValidationResult): ReturnType<Validate> {
    if (!result.issues?.some(isWrongType)) return result
    converting ??= validatorOf(rewriteSchema(schema, true, filterFor))
    return converting(value)
  }

  return (value) => {
    exact ??= validatorOf(rewriteSchema(schema, false, filterFor))
    const result = exact(value)
    if (result instanceof Promise) return result.then((settled) => retry(value, settled))
    return result.issues ? retry(value, result) : result
  }
}

function isWrongType(issue: object): boolean {
  const { code } = asRecord(issue)
  return code === 'invalid_type' || code === 'invalid_union' || code === 'unrecognized_keys'
}

/** An object schema without a required key accepts a `Set` or a `Map`, and returns `{}`. */
function acceptsCollections({ _zod: { def } }: ZodNode): boolean {
  if (def.type === 'set' || def.type === 'map') return true
  if (def.shape === undefined) return false
  return Object.values(def.shape).every((field) => isZodNode(field) && field._zod.optin)
}

function rewriteSchema(schema: ZodNode, converts: boolean, filterFor: FilterFor): ZodNode {
  function copyFor(node: ZodNode, mode: Mode, rewrite: Rewrite): ZodNode {
    const hasCodec = contains(node, isCodec)
    if (!hasCodec && !converts && !contains(node, acceptsCollections)) return node
    // What a pipe's first schema produces is not from a data layer, so its second is left alone.
    const copy = hasCodec
      ? rewriteCodecs(node, mode, rewrite)
      : copyNode(node, (child, key) => (key === 'out' ? child : rewrite(child, mode)))
    const { type } = node._zod.def
    if (type === 'set' || type === 'map') {
      return wrapRun(copy, (run) => filtering(run, filterFor(childOf(node, 'valueType'))))
    }
    return converts || acceptsCollections(node)
      ? wrapRun(copy, (run) => converting(node, run))
      : copy
  }

  return rewriter(copyFor)(schema, 'encode')
}

/** JSON Schema has no form for `z.set` and `z.map`, so the response's filter cannot enter them. */
function filtering(run: Run, filter: (value: unknown) => unknown): Run {
  return (payload, context) =>
    andThen(run(payload, context), (result) => {
      const { value } = result
      if (hasIssues(result)) return result
      if (value instanceof Set) result.value = new Set([...value].map(filter))
      if (value instanceof Map) {
        result.value = new Map([...value].map(([key, member]) => [key, filter(member)]))
      }
      return result
    })
}

/** Converts a value to the type that a schema takes, before `run` parses it. */
function converting({ _zod: { def } }: ZodNode, run: Run): Run {
  const after =
    (convert: (value: unknown) => unknown): Run =>
    (payload, context) => {
      payload.value = convert(payload.value)
      return run(payload, context)
    }
  if (def.coerce) return run
  switch (def.type) {
    case 'string':
      return after((value) => asText(value, def.format))
    case 'number':
      return after(asNumber)
    case 'array':
    case 'tuple':
      return after(asList)
    case 'record':
      return after(asPlainObject)
    case 'object':
      return orFromJson(after(asMembers))
    default:
      return def.discriminator === undefined ? run : orFromJson(run)
  }
}

function asList(value: unknown): unknown {
  const json = jsonOf(value)
  return json instanceof Set ? [...json] : json
}

/** A `Set` becomes an array, so that an object schema rejects it. */
function asMembers(value: unknown): unknown {
  if (value instanceof Map) return entriesOf(value)
  return value instanceof Set ? [...value] : value
}

function asPlainObject(value: unknown): unknown {
  const members = asMembers(jsonOf(value))
  return !isPlain(members) && isObject(members) ? { ...members } : members
}

/** Some entities show their fields only through `toJSON`. */
function orFromJson(run: Run): Run {
  return (payload, context) => {
    const { value } = payload
    if (typeof asRecord(value).toJSON !== 'function') return run(payload, context)
    return andThen(run(payloadOf(value), context), (result) =>
      hasIssues(result) ? run(payloadOf(jsonOf(value)), context) : result,
    )
  }
}
