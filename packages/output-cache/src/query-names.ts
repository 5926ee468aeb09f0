import type { FastifyInstance } from 'fastify'
import { LENIENT_CONVERSION } from '#core/internal'

const SAME_VALUE = ['allOf', 'anyOf', 'oneOf', 'if', 'then', 'else', 'options', 'wrapped']

/** The keys that a query schema names: JSON Schema, or a Standard Schema as far as it shows them. */
export function namesInQuery(schema: unknown, scope: FastifyInstance): string[] {
  const names: string[] = []
  const seen = new Set<unknown>()

  function visit(given: unknown, document: unknown): void {
    if (!given || seen.has(given)) return
    seen.add(given)
    const node = Object(given)
    const json = jsonFormOf(node)
    // Zod's JSON form has a hidden `~standard` of its own, which would be converted without end.
    if (json) return visit({ ...json }, json)
    // Valibot has `entries`, `options` and `wrapped`, and Zod 3 has `shape`.
    names.push(
      ...Object.keys(
        node.properties ?? ('~standard' in node && (node.entries ?? node.shape)) ?? {},
      ),
    )
    for (const inner of SAME_VALUE.flatMap((keyword) => node[keyword] ?? [])) visit(inner, document)
    if (typeof node.$ref !== 'string') return
    const [id, pointer = ''] = node.$ref.split('#')
    const root = id ? (node.$defs?.[id] ?? scope.getSchema(id)) : document
    visit(
      pointer
        .split('/')
        .slice(1)
        .reduce((at: unknown, key: string) => Object(at)[key], root),
      root,
    )
  }

  visit(schema, schema)
  return names
}

function jsonFormOf(schema: object): object | undefined {
  const props = Reflect.get(schema, '~standard')
  try {
    return props?.jsonSchema?.input({
      target: 'draft-07',
      libraryOptions: LENIENT_CONVERSION[props.vendor],
    })
  } catch {
    return undefined
  }
}
