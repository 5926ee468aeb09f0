import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { FastifyInstance } from 'fastify'
import { asRecord } from '#core/internal'
import { inside, type Located, SchemaIndex, targetOf } from '../schema/normalize/references.js'
import { resolveUri } from '../schema/registry.js'
import { mapSubschemas, type Schema, unwrapFluent } from '../schema/schema.js'
import { isStandard, type Side } from '../validation/standard/standard-schema.js'
import { toJsonSchema } from '../validation/standard/to-json-schema.js'

const sharedIndexes = new WeakMap<FastifyInstance, SchemaIndex>()

/** The names that Zod's schemas have, by their JSON Schema forms. */
const zodNames = new WeakMap<object, string>()

/** Returns a schema of any kind as JSON Schema, in which references can be resolved. */
export function locate(given: unknown, side: Side, scope: FastifyInstance): Located {
  const shared =
    sharedIndexes.get(scope) ?? new SchemaIndex(Object.values(scope.getSchemas()), resolveUri)
  sharedIndexes.set(scope, shared)
  const schema = isStandard(given) ? fromStandard(given, side) : unwrapFluent(given)
  return { schema, base: '', index: new SchemaIndex([schema], resolveUri, shared) }
}

function fromStandard(given: StandardSchemaV1, side: Side): Schema {
  let schema: Schema
  try {
    schema = withoutReadOnly(toJsonSchema(given, side, side === 'input'))
  } catch {
    // Bind warns at start-up of a schema that has no JSON Schema form.
    return {}
  }
  if (given['~standard'].vendor !== 'zod') return schema
  for (const [name, definition] of Object.entries(asRecord(schema.$defs))) {
    // Zod numbers the recursive schemas that have no id.
    if (!/^__schema\d+$/.test(name)) zodNames.set(asRecord(definition), name)
  }
  const { meta } = asRecord(given)
  const { id } = asRecord(typeof meta === 'function' ? meta.call(given) : undefined)
  if (typeof id === 'string' && !(id in asRecord(schema.$defs))) zodNames.set(schema, id)
  return schema
}

/** A library's `readOnly` means that the output is frozen, so a request must still send the value. */
function withoutReadOnly(source: Schema): Schema {
  if (typeof source !== 'object') return source
  const { readOnly: _frozen, ...schema } = mapSubschemas(source, withoutReadOnly)
  return schema
}

/** Returns a schema's name as a component, if it has one. Of a URL, only the path counts. */
export function nameOf(schema: unknown): string | undefined {
  const { $id } = asRecord(schema)
  const fromId =
    typeof $id === 'string' ? $id.replace(/^\w+:\/\/[^/]+\/|(\.json)?(#.*)?$/g, '') : ''
  return (zodNames.get(asRecord(schema)) ?? fromId).replace(/[^\w.-]+/g, '_') || undefined
}

/** Resolves a schema's reference, unless that points into the OpenAPI document. */
export function referredBy(at: Located): Located | undefined {
  return String(asRecord(at.schema).$ref).startsWith('#/components/') ? undefined : targetOf(at)
}

/** Returns a schema, and all that it includes through `$ref` and `allOf`. */
export function partsOf(at: Located, found: Located[] = []): Located[] {
  if (found.some(({ schema }) => schema === at.schema)) return found
  found.push(at)
  const target = referredBy(at)
  if (target) partsOf(target, found)
  for (const member of listAt(at, 'allOf')) partsOf(member, found)
  return found
}

/** Returns the first value that a schema or one of its parts has for a keyword. */
export function keywordOf(at: Located, keyword: string): unknown {
  const values = partsOf(at).map(({ schema }) => asRecord(schema)[keyword])
  return values.find((value) => value !== undefined)
}

/** Returns the branches of a union, through nested unions. Any other schema is its only branch. */
export function branchesOf(at: Located, entered: unknown[] = []): Located[] {
  if (entered.includes(at.schema)) return []
  const branches = partsOf(at).flatMap((part) => [
    ...listAt(part, 'anyOf'),
    ...listAt(part, 'oneOf'),
  ])
  if (branches.length === 0) return [at]
  return branches.flatMap((branch) => branchesOf(branch, [...entered, at.schema]))
}

/** Returns the types that a schema names. */
export function typesOf(at: Located): Set<unknown> {
  const types = [at, ...branchesOf(at)].flatMap((branch) => {
    const values = [keywordOf(branch, 'enum') ?? keywordOf(branch, 'const') ?? []].flat()
    return (
      keywordOf(branch, 'type') ?? values.map((value) => (value === null ? 'null' : typeof value))
    )
  })
  return new Set(types)
}

/** A property of an object. In a union of objects, it has a schema in each branch that names it. */
export interface Field {
  schemas: [Located, ...Located[]]
  /** Whether a client must always send it. */
  isRequired: boolean
}

/** Returns the properties of an object, or of a union of objects. */
export function fieldsOf(at: Located): Map<string, Field> {
  const branches = branchesOf(at).map((branch) => partsOf(branch, partsOf(at)))
  const requires = (parts: Located[], name: string): boolean =>
    parts.some(({ schema }) => [asRecord(schema).required].flat().includes(name))
  const fields = new Map<string, Field>()
  for (const part of branches.flat()) {
    for (const [name, schema] of Object.entries(asRecord(asRecord(part.schema).properties))) {
      const property = inside(part, schema)
      const known = fields.get(name)?.schemas
      if (!known) {
        const hasDefault = keywordOf(property, 'default') !== undefined
        const isRequired = !hasDefault && branches.every((parts) => requires(parts, name))
        fields.set(name, { schemas: [property], isRequired })
      } else if (!known.some((each) => each.schema === schema)) {
        known.push(property)
      }
    }
  }
  return fields
}

function listAt(at: Located, keyword: string): Located[] {
  const list = asRecord(at.schema)[keyword]
  return Array.isArray(list) ? list.map((member) => inside(at, member)) : []
}
