import { createRequire } from 'node:module'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { FastifySerializerCompiler } from 'fastify'
import { InvalidResponse } from '../errors.js'
import { Faults } from '../faults.js'
import type { Catalog } from '../schema/catalog.js'
import { reportIssues } from '../schema/issues.js'
import type { Shape } from '../schema/shape.js'
import { guideFor, isStandard, validatorOf } from '../schema/standard.js'
import { toDraft07 } from './draft-07.js'
import { withoutHidden } from './hiding.js'

type Definition = Parameters<FastifySerializerCompiler<unknown>>[0]
type Verdict = StandardSchemaV1.Result<unknown>

export interface Serializer {
  (value: unknown): string
  /** Validates a value ahead of its serialization, which cannot wait for an async schema. */
  prepare?(value: object): Promise<void> | undefined
}

const require = createRequire(import.meta.url)

export function createSerializer(definition: Definition, catalog: Catalog): Serializer {
  const { schema, method, url, httpStatus = '' } = definition
  if (isStandard(schema)) return standardSerializer(schema, `${method} ${url}`, catalog)

  const shape = catalog.read(schema)
  // Fastify has loaded this already.
  const compiler: typeof import('@fastify/fast-json-stringify-compiler') = require('@fastify/fast-json-stringify-compiler')
  const stringify = compiler()()({ method, url, httpStatus, schema: toDraft07(shape) })
  // Leaving a field out of the schema is not enough: an open object would send it as an extra.
  return hidesFields(shape) ? (value) => stringify(withoutHidden([shape], value, false)) : stringify
}

const hidesFields = ({ catalog, roots }: Shape): boolean =>
  [...catalog.reachable(roots)].some((schema) => schema.writeOnly === true)

/** The library validates and transforms the value, and its output is what is sent. */
function standardSerializer(schema: StandardSchemaV1, route: string, catalog: Catalog): Serializer {
  const { vendor } = schema['~standard']
  const validate = validatorOf(schema)
  const input = guideFor(schema, 'input', catalog)
  const shape = guideFor(schema, 'output', catalog)
  // ArkType keeps undeclared keys, which Fastify never sends. Zod and Valibot drop them by
  // themselves, and Valibot's JSON Schema form does not show what a transform adds.
  const strict = vendor !== 'zod' && vendor !== 'valibot'
  const filters = strict || hidesFields(shape)
  // A transform's output has none of the marks that its input had.
  const filtersInput = hidesFields(input)
  const prepared = new WeakMap<object, Verdict>()

  function serialize(value: unknown): string {
    const verdict = prepared.get(Object(value)) ?? schema['~standard'].validate(value)
    prepared.delete(Object(value))
    if (verdict instanceof Promise) {
      verdict.catch(() => {})
      throw new InvalidResponse(route, 'an async schema works only on an object given to send')
    }
    if (verdict.issues) {
      const faults = new Faults(10)
      reportIssues(verdict.issues, vendor, input, value, faults)
      throw new InvalidResponse(
        route,
        faults.list.map((f) => `${f.pointer} ${f.detail}`).join(', '),
      )
    }
    let output = verdict.value
    if (filtersInput) output = withoutHidden([input], output, false)
    if (filters) output = withoutHidden([shape], output, strict)
    return JSON.stringify(output) ?? 'null'
  }

  function prepare(value: object): Promise<void> | undefined {
    const verdict = validate(value)
    if (!(verdict instanceof Promise)) return void prepared.set(value, verdict)
    return verdict.then((settled) => void prepared.set(value, settled))
  }

  return Object.assign(serialize, { prepare })
}
