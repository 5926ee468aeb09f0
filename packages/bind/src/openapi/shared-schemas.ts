import { asRecord } from '#core/internal'
import type { JsonObject } from '../json-value.js'
import { COMPONENTS_PATH, Reference } from './components.js'
import { SchemaWriter, type WriterContext } from './schema-writer.js'
import { nameOf } from './source.js'

/** `@fastify/swagger` numbers the schemas that have an `$id`, and keeps the id as a default `title`. */
const NUMBERED = /^def-\d+/

/**
 * Replaces the components that `@fastify/swagger` numbered, in place. A schema from `addSchema` is
 * added under its name, and any other that is still in use is renamed. `rest` is the remainder of
 * the document. Returns the new name for each old one.
 */
export function nameSharedSchemas(
  schemas: JsonObject,
  rest: unknown,
  contexts: WriterContext[],
): Map<string, string> {
  const numbered = new Map(Object.entries(schemas).filter(([key]) => NUMBERED.test(key)))
  for (const key of numbered.keys()) delete schemas[key]
  const used = referencesIn([rest, schemas])
  const shared = sharedByTitle(contexts)
  const renamed = new Map<string, string>()

  // This also visits the keys that are added on the way.
  for (const key of used) {
    const schema = numbered.get(key)
    if (!schema) continue
    const { title } = asRecord(schema)
    const [original, ...namesakes] = shared.get(title) ?? []
    if (original && namesakes.length === 0) {
      const reference: unknown = write(original)
      if (reference instanceof Reference) renamed.set(key, reference.name)
      continue
    }
    const name = nameOf({ $id: title }) ?? key
    const isTaken = name in schemas || contexts[0]?.components.has(name)
    renamed.set(key, isTaken ? key : name)
    schemas[isTaken ? key : name] = schema
    for (const inner of referencesIn(schema)) used.add(inner)
  }

  for (const [key, schema] of numbered) {
    if (used.has(key)) continue
    for (const each of shared.get(asRecord(schema).title) ?? []) {
      if (!each.context.components.has(nameOf(each.schema) ?? '')) write(each)
    }
  }
  return renamed
}

interface Shared {
  schema: unknown
  context: WriterContext
}

function write({ schema, context }: Shared): unknown {
  return new SchemaWriter(schema, 'output', { ...context, owner: 'addSchema' }).write().$ref
}

function sharedByTitle(contexts: WriterContext[]): Map<unknown, Shared[]> {
  const byTitle = new Map<unknown, Shared[]>()
  for (const context of new Map(contexts.map((each) => [each.scope, each])).values()) {
    for (const schema of Object.values(context.scope.getSchemas())) {
      const { $id, title = $id } = asRecord(schema)
      const known = byTitle.get(title) ?? []
      if (known.some((each) => each.schema === schema)) continue
      byTitle.set(title, [...known, { schema, context }])
    }
  }
  return byTitle
}

/** Returns the names of the components that a part of the document refers to. */
function referencesIn(part: unknown): Set<string> {
  const matches = JSON.stringify(part).matchAll(new RegExp(`"${COMPONENTS_PATH}([^/"]+)`, 'g'))
  return new Set([...matches].map(([, name = '']) => name))
}
