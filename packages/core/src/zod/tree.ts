// Searches and copies Zod 4 schemas through `_zod`, which Zod offers to library authors. Zod itself
// is not imported, because it may not be installed.

export interface Payload {
  value: unknown
  issues: unknown[]
}

export type Outcome = Payload | Promise<Payload>

export type Run = (payload: Payload, context: object) => Outcome

interface Definition {
  type: string
  checks?: unknown[]
  shape?: Record<string, unknown>
  getter?: () => ZodNode
  [key: string]: unknown
}

type Validated = { value: unknown; issues?: undefined } | { issues: readonly { message: string }[] }

export interface ZodNode {
  '~standard': {
    version: 1
    vendor: string
    validate(value: unknown): Validated | Promise<Validated>
  }
  _zod: {
    def: Definition
    run: Run
    constr: new (definition: object) => ZodNode
    optin?: string
    innerType?: ZodNode
  }
}

/** The keys of a definition that hold a schema or a list of schemas. */
const CHILD_KEYS = [
  'catchall',
  'element',
  'in',
  'innerType',
  'items',
  'keyType',
  'left',
  'options',
  'out',
  'rest',
  'right',
  'valueType',
]

/** Limits a search, because a getter or `z.lazy` can create new schemas endlessly. */
const MAX_VISITED = 10_000

export const isZodNode = (value: unknown): value is ZodNode =>
  typeof value === 'object' && value !== null && '_zod' in value

/** Returns the schema that a definition has under a key, which its type guarantees. */
export const childOf = (node: ZodNode, key: string): ZodNode => node._zod.def[key] as ZodNode

/** Returns what a schema directly contains. By mistake, that may be something other than Zod. */
export function childrenOf({ _zod: { def, innerType } }: ZodNode): unknown[] {
  if (def.type === 'lazy') return [innerType]
  return [...CHILD_KEYS.flatMap((key) => def[key] ?? []), ...Object.values(def.shape ?? {})]
}

/** Tells whether a schema, or any schema inside it, passes a test. */
export function contains(root: ZodNode, test: (node: ZodNode) => boolean): boolean {
  const found = new Set([root])
  for (const node of found) {
    if (test(node)) return true
    if (found.size > MAX_VISITED) continue
    for (const child of childrenOf(node)) if (isZodNode(child)) found.add(child)
  }
  return false
}

/** `key` is the definition's key that holds the child. An object's member also has a `name`. */
type MapChild = (child: ZodNode, key: string, name?: string) => ZodNode

/** Copies a schema with other children. Those that may refer back to it are mapped on first use. */
export function copyNode(node: ZodNode, map: MapChild, changes: Partial<Definition> = {}): ZodNode {
  const { def, constr } = node._zod
  // Descriptors keep `defaultValue` a getter, which makes a new value each time.
  const descriptors = Object.getOwnPropertyDescriptors(def.type === 'lazy' ? {} : def)
  const changed: Partial<Definition> = {}
  for (const key of CHILD_KEYS) {
    const child = def[key]
    if (Array.isArray(child)) changed[key] = child.map((each) => map(each, key))
    else if (isZodNode(child)) changed[key] = map(child, key)
  }
  if (def.shape) changed.shape = mapLazily(def.shape, map)
  if (def.type === 'lazy') {
    // A lazy definition also caches its inner schema, so it is built anew.
    const getter = (): ZodNode => map(node._zod.innerType as ZodNode, 'innerType')
    Object.assign(changed, { type: 'lazy', checks: def.checks, getter })
  }
  const replaced = Object.getOwnPropertyDescriptors({ ...changed, ...changes })
  return new constr(Object.defineProperties({}, { ...descriptors, ...replaced }))
}

function mapLazily(shape: Record<string, unknown>, map: MapChild): Record<string, unknown> {
  const mapped = {}
  for (const [name, member] of Object.entries(shape)) {
    const get = (): unknown => (isZodNode(member) ? map(member, 'shape', name) : member)
    Object.defineProperty(mapped, name, { get, enumerable: true, configurable: true })
  }
  return mapped
}

/** Replaces how a copy parses a value. `wrap` gets the function that did so before. */
export function wrapRun(copy: ZodNode, wrap: (run: Run) => Run): ZodNode {
  copy._zod.run = wrap(copy._zod.run)
  return copy
}

export const payloadOf = (value: unknown): Payload => ({ value, issues: [] })

export const hasIssues = (payload: Payload): boolean => payload.issues.length > 0

/** Continues with a result, synchronously unless it is a promise. */
export function andThen<T, U>(
  result: T | Promise<T>,
  next: (value: T) => U | Promise<U>,
): U | Promise<U> {
  return result instanceof Promise ? result.then(next) : next(result)
}
