import { typeOf } from '../json-value.js'
import type { AjvCompiler, ValidateFunction } from './ajv/compiler.js'
import type { HiddenFlag } from './normalize/read-write-only.js'
import { ANY, FILE, NEVER, type Schema } from './schema.js'

/** What a shape needs from the `SchemaRegistry` that created it. */
export interface SchemaLookup {
  readonly options: { hidden: HiddenFlag }
  readonly compiler: AjvCompiler
  shapeOf(roots: Schema[], decided?: object[]): Shape
  target(reference: string): Schema
  reachable(roots: Schema[]): Set<Schema>
  reaches(roots: Schema[], test: (schema: Schema) => boolean): boolean
  compileSync(schema: Schema): ValidateFunction
}

/**
 * Whether a shape is too particular to keep. Each condition doubles the shapes that a schema can
 * come to, and clients choose among them, so keeping all would let them fill the memory.
 */
export const isUncacheable = (roots: Schema[], decided: object[]): boolean =>
  roots.length > 8 || decided.length > 6

/** One entry of a part's `patternProperties`. */
interface PatternProperty {
  part: Schema
  pattern: RegExp
  schema: Schema
}

/**
 * All that some schemas say of one value, with `$ref` and `allOf` merged. Conversion, defaults
 * and explanations all walk shapes. Each answer is worked out once, when it is first needed.
 */
export class Shape {
  readonly registry: SchemaLookup
  readonly roots: Schema[]
  /** The roots, and every schema that they take in unconditionally. */
  readonly parts: Schema[]
  /** The types that the parts allow, in the order written, or `undefined` for any. */
  readonly types: string[] | undefined
  /** The only values allowed, if `enum` or `const` lists them. */
  readonly values: unknown[] | undefined
  readonly required: ReadonlySet<string>
  readonly default: unknown
  /** No value is allowed: an unknown key of a closed object has this shape. */
  readonly isNever: boolean
  /** A `readOnly` value in a request, or a `writeOnly` one in a response. */
  readonly isHidden: boolean
  /** How many leading items have a schema of their own. */
  readonly tupleLength: number
  readonly #decided: object[]
  readonly #items: Shape[] = []
  readonly #patterns: PatternProperty[]
  /** `null` until it has been looked for. */
  #branching: Branching | undefined | null = null
  #weakBranching: WeakRef<Branching> | undefined
  #properties: Map<string, Shape> | undefined
  #rest: Shape | undefined
  #validate: ValidateFunction | undefined

  constructor(registry: SchemaLookup, roots: Schema[], decided: object[]) {
    const parts = conjuncts(registry, roots)
    this.registry = registry
    this.roots = roots
    this.parts = parts
    this.#decided = decided
    this.values = intersect(parts.map((part) => ('const' in part ? [part.const] : part.enum)))
    this.types = intersect([...parts.map(typesOf), this.values?.map(typeOf)])
    this.required = new Set(parts.flatMap((part) => part.required ?? []))
    this.default = this.keyword('default')
    this.isNever = parts.some((part) => part.not === NEVER.not)
    this.isHidden = parts.some((part) => part[registry.options.hidden] === true)
    this.tupleLength = Math.max(0, ...parts.map((part) => part.prefixItems?.length ?? 0))
    this.#patterns = parts.flatMap((part) =>
      Object.entries(part.patternProperties ?? {}).map(([source, schema]) => ({
        part,
        pattern: new RegExp(source, 'u'),
        schema,
      })),
    )
  }

  /** The first union or condition that is still open. */
  get branching(): Branching | undefined {
    if (this.#branching !== null) return this.#branching
    const known = this.#weakBranching?.deref()
    if (known) return known
    const branching = branchingIn(this, this.#decided)
    if (branching && isUncacheable(this.roots, this.#decided))
      this.#weakBranching = new WeakRef(branching)
    else this.#branching = branching
    return branching
  }

  /** The properties declared by name. */
  get properties(): ReadonlyMap<string, Shape> {
    this.#properties ??= new Map(
      this.parts
        .flatMap((part) => Object.keys(part.properties ?? {}))
        .map((name) => [name, this.#memberFor(name)]),
    )
    return this.#properties
  }

  /** Ajv's verdict on a value, compiled on first use. */
  get validate(): ValidateFunction {
    this.#validate ??= allOf(this.roots.map((root) => this.registry.compileSync(root)))
    return this.#validate
  }

  /** The value of a keyword in the first part that has it. */
  keyword(name: string): unknown {
    return this.parts.find((part) => part[name] !== undefined)?.[name]
  }

  /** The shape of an object's member, declared or not. */
  member(key: string): Shape {
    const declared = this.properties.get(key)
    if (declared) return declared
    if (this.#patterns.length > 0) return this.#memberFor(key)
    this.#rest ??= this.#memberFor(key)
    return this.#rest
  }

  /** Whether a property or a pattern names the key. */
  declares(key: string): boolean {
    return this.properties.has(key) || this.#patterns.some(({ pattern }) => pattern.test(key))
  }

  /** The shape of a list's item. */
  item(index: number): Shape {
    const position = Math.min(index, this.tupleLength)
    this.#items[position] ??= this.registry.shapeOf(
      this.parts.map((part) => part.prefixItems?.[position] ?? part.items).filter(isDefined),
    )
    return this.#items[position]
  }

  /** Whether some value of this type could pass. */
  allows(type: string): boolean {
    if (this.isNever || (this.types && !this.types.includes(type))) return false
    const { branching } = this
    if (!branching || branching.keyword === 'if') return true
    return branching.narrowedShapes.some((narrowed) => narrowed.allows(type))
  }

  #memberFor(key: string): Shape {
    const schemas = this.parts.flatMap((part) => this.#memberSchemas(part, key))
    const unevaluated = this.parts.map((part) => part.unevaluatedProperties).filter(isDefined)
    return this.registry.shapeOf(schemas.length > 0 ? schemas : unevaluated)
  }

  /** What one part says of a key: by name and by pattern, or else as an additional property. */
  #memberSchemas(part: Schema, key: string): Schema[] {
    const { properties = {}, additionalProperties } = part
    const named = Object.hasOwn(properties, key) ? [properties[key]] : []
    const matched = this.#patterns
      .filter((entry) => entry.part === part && entry.pattern.test(key))
      .map((entry) => entry.schema)
    const declared = [...named, ...matched]
    return (declared.length > 0 ? declared : [additionalProperties]).filter(isDefined)
  }
}

const isDefined = <T>(value: T | undefined): value is T => value !== undefined

/** Joins tests without compiling, as Ajv keeps all that it has compiled. */
function allOf(tests: ValidateFunction[]): ValidateFunction {
  const [only, ...others] = tests
  if (only && others.length === 0) return only
  const all: ValidateFunction = (value, dataContext) => {
    const failed = tests.find((test) => !test(value, dataContext))
    all.errors = failed?.errors
    return !failed
  }
  return all
}

function conjuncts(registry: SchemaLookup, roots: Schema[]): Schema[] {
  const parts = new Set(roots)
  for (const part of parts) {
    if (part.$ref) parts.add(registry.target(part.$ref))
    for (const member of part.allOf ?? []) parts.add(member)
  }
  return [...parts]
}

/** Every integer is a number, so listing both lets two lists be intersected plainly. */
function typesOf({ type, [FILE]: file }: Schema): string[] | undefined {
  if (file) return ['file']
  if (type === undefined) return undefined
  return [type].flat().flatMap((name) => (name === 'number' ? ['number', 'integer'] : name))
}

/** What all the lists hold. A missing list stands for everything. */
function intersect<T>(lists: (T[] | undefined)[]): T[] | undefined {
  const [first, ...others] = lists.filter(isDefined)
  return first && [...new Set(first)].filter((entry) => others.every((o) => o.includes(entry)))
}

/** Remembers a fact about each shape, for the modules that walk them. */
export function memoizeByShape<T>(compute: (shape: Shape) => T): (shape: Shape) => T {
  const known = new WeakMap<Shape, T>()
  return (shape) => {
    let fact = known.get(shape)
    if (fact === undefined) {
      fact = compute(shape)
      known.set(shape, fact)
    }
    return fact
  }
}

/** A union or a condition: a point where the value decides which schemas apply to it. */
export type Branching = Union | Condition

interface Union extends BranchingBase {
  keyword: 'anyOf' | 'oneOf'
}

interface Condition extends BranchingBase {
  keyword: 'if'
  /** The whole shape with both `then` and `else`, for a walk that has no value to go by. */
  either: Shape
}

interface BranchingBase {
  /** Each branch of a union by itself, or the one `if` schema. */
  branches: Shape[]
  /** The whole shape once a branch is taken; for a condition, `then` and `else`. */
  narrowedShapes: Shape[]
  /** The property whose value tells a union's objects apart, if there is one. */
  readonly tag: string | undefined
}

/** The first choice in a shape's parts that is not among the `decided`. */
function branchingIn(shape: Shape, decided: object[]): Branching | undefined {
  const { registry, roots } = shape
  const alone = (schema: Schema): Shape => registry.shapeOf([schema])
  const narrowed = (branching: object, taken: Schema | undefined): Shape =>
    registry.shapeOf(taken ? [...roots, taken] : roots, [...decided, branching])

  for (const part of shape.parts) {
    for (const keyword of ['anyOf', 'oneOf'] as const) {
      const union = part[keyword]
      if (!union || decided.includes(union)) continue
      const branches = union.map(alone)
      let tag = part.discriminator?.propertyName
      let isTagKnown = tag !== undefined
      return {
        keyword,
        branches,
        narrowedShapes: union.map((branch) => narrowed(union, branch)),
        // Found on first use: the search looks into properties, which may hold this very union.
        get tag() {
          if (!isTagKnown) tag = findTag(branches)
          isTagKnown = true
          return tag
        },
      }
    }
    if (part.if && !decided.includes(part)) {
      const narrowedShapes = [narrowed(part, part.then), narrowed(part, part.else)]
      const either = narrowed(part, { allOf: [part.then ?? ANY, part.else ?? ANY] })
      return { keyword: 'if', branches: [alone(part.if)], narrowedShapes, either, tag: undefined }
    }
  }
}

/** A property for which every object among the branches lists values, and not all the same ones. */
function findTag(branches: Shape[]): string | undefined {
  const objects = branches.filter((branch) => branch.allows('object'))
  const variety = (name: string): number => {
    const lists = objects.map((branch) => valuesOf(branch.properties.get(name)))
    return lists.includes(undefined) ? 0 : new Set(lists.map((list) => JSON.stringify(list))).size
  }
  const names = [...(objects[0]?.properties.keys() ?? [])].filter((name) => variety(name) > 1)
  return names.sort((a, b) => variety(b) - variety(a))[0]
}

/** The only values that a shape allows, also where it is a union of literals. */
export function valuesOf(shape: Shape | undefined): unknown[] | undefined {
  if (!shape) return undefined
  if (shape.values) return shape.values
  if (shape.types?.every((type) => type === 'null')) return [null]
  if (!shape.branching || shape.branching.keyword === 'if') return undefined
  const lists = shape.branching.narrowedShapes.map(valuesOf)
  return lists.includes(undefined) ? undefined : lists.flat()
}
