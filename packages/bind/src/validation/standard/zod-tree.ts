// Reads and copies the tree of a Zod schema, through the `_zod.def` that Zod documents for tools.
import { asRecord, type UnknownRecord } from '#core/internal'
import { MAX_VISITED, type ZodSchema } from './zod.js'

/** The keys of a definition that hold the schema, or the list of schemas, of some input. */
const CHILD_KEYS = [
  'catchall',
  'element',
  'in',
  'innerType',
  'items',
  'left',
  'options',
  'out',
  'rest',
  'right',
  'valueType',
]

export const isZodNode = (value: unknown): value is ZodSchema => '_zod' in asRecord(value)

/** Returns what a schema directly contains. By mistake, that may be something other than Zod. */
export function childrenOf({ _zod: { def, innerType } }: ZodSchema): unknown[] {
  if (def.type === 'lazy') return [innerType]
  const children = CHILD_KEYS.flatMap((key) => asRecord(def)[key] ?? [])
  return [...children, ...Object.values(def.shape ?? {})]
}

/** Maps a schema, and each schema inside it, to the schemas that directly contain it. */
export type ZodTree = ReadonlyMap<ZodSchema, ZodSchema[]>

export function treeOf(root: ZodSchema): ZodTree {
  const tree = new Map<ZodSchema, ZodSchema[]>([[root, []]])
  for (const node of tree.keys()) {
    if (tree.size > MAX_VISITED) return new Map([[root, []]])
    for (const child of childrenOf(node).filter(isZodNode)) {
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

type Replace = (child: ZodSchema) => ZodSchema

type ReplaceMember = (member: ZodSchema, key: string) => ZodSchema

/**
 * Copies a schema with its children replaced. An object's members and the target of `z.lazy` are
 * replaced on first use, because that is where a schema can contain itself.
 */
export function mapChildren(
  node: ZodSchema,
  replace: Replace,
  replaceMember: ReplaceMember,
): ZodSchema {
  const { def, innerType } = node._zod
  if (innerType && def.type === 'lazy') {
    return node.clone({ type: 'lazy', checks: def.checks, getter: () => replace(innerType) })
  }
  // Descriptors are copied, as `defaultValue` is a getter that makes a new value each time.
  const descriptors = Object.getOwnPropertyDescriptors(asRecord(def))
  const set = (key: string, value: unknown): void => {
    descriptors[key] = { value, enumerable: true, configurable: true, writable: true }
  }
  for (const key of CHILD_KEYS) {
    const child = asRecord(def)[key]
    if (Array.isArray(child)) set(key, child.map(replace))
    else if (isZodNode(child)) set(key, replace(child))
  }
  if (def.shape) set('shape', mapLazily(def.shape, replaceMember))
  return node.clone(Object.defineProperties({}, descriptors))
}

function mapLazily(shape: UnknownRecord, replace: ReplaceMember): UnknownRecord {
  const mapped = {}
  for (const [key, member] of Object.entries(shape)) {
    const get = (): unknown => (isZodNode(member) ? replace(member, key) : member)
    Object.defineProperty(mapped, key, { get, enumerable: true })
  }
  return mapped
}
