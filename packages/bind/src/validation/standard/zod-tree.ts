// The schemas inside a request's Zod schema, and which of them contain which.
import { childrenOf } from '#core/internal'
import { isZodChild, MAX_VISITED, type ZodSchema } from './zod.js'

/** Maps a schema, and each schema inside it, to the schemas that directly contain it. */
export type ZodTree = ReadonlyMap<ZodSchema, ZodSchema[]>

export function treeOf(root: ZodSchema): ZodTree {
  const tree = new Map<ZodSchema, ZodSchema[]>([[root, []]])
  for (const node of tree.keys()) {
    if (tree.size > MAX_VISITED) return new Map([[root, []]])
    for (const child of childrenOf(node).filter(isZodChild)) {
      const parents = tree.get(child) ?? []
      parents.push(node)
      tree.set(child, parents)
    }
  }
  return tree
}

/** Returns the schemas that pass a test, and all that contain one of those. */
export function containing(tree: ZodTree, test: (node: ZodSchema) => boolean): Set<ZodSchema> {
  const found = new Set([...tree.keys()].filter(test))
  for (const node of found) for (const parent of tree.get(node) ?? []) found.add(parent)
  return found
}
