import { asRecord, childrenOf } from '#core/internal'
import { FILE } from '../../schema/schema.js'
import { mayBeAsync, type ZodSchema } from './zod.js'
import type { ZodTree } from './zod-tree.js'

/** Describes the mistakes in a request's Zod schema that Zod itself does not report at start-up. */
export function mistakesIn(tree: ZodTree): string[] {
  const nodes = [...tree.keys()]
  if (nodes.flatMap(childrenOf).some((child) => FILE in asRecord(child))) {
    return ['has a fileField() inside a Zod schema, which Zod cannot run. Use z.file() there']
  }
  return nodes
    .filter(hasInvalidDefault)
    .map((node) => `has a default for ${nameOf(node, tree)} that breaks its own schema`)
}

function hasInvalidDefault({ _zod: { def } }: ZodSchema): boolean {
  if ((def.type !== 'default' && def.type !== 'prefault') || !def.innerType) return false
  // The app's refinements and transforms may have side effects, so start-up does not run them.
  if (mayBeAsync(def.innerType)) return false
  const value = def.defaultValue
  return value !== undefined && def.innerType.safeParse(value).error !== undefined
}

/** Returns the key of the nearest object member that contains a schema. */
function nameOf(node: ZodSchema, tree: ZodTree): string {
  const enclosing = new Set([node])
  for (const child of enclosing) {
    for (const parent of tree.get(child) ?? []) {
      const entry = Object.entries(parent._zod.def.shape ?? {}).find(([, each]) => each === child)
      if (entry) return `\`${entry[0]}\``
      enclosing.add(parent)
    }
  }
  return 'the whole value'
}
