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
 * Tells whether a shape combines too many schemas to be cached. Each condition doubles the number
 * of possible shapes, and the client's input picks among them, so caching all could exhaust memory.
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
 * A merged valueFor of the schemas that apply to one value, with `$ref` and `allOf` flattened.
 * Coercion, defaults and error collection all traverse shapes. Child shapes are created on first
 * use.
 */
export class Shape {
  readonly registry: SchemaLookup
  readonly roots: Schema[]
  /** The roots, and every schema that they include through `$ref` and `allOf`. */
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
    const parts = flattenAllOf(registry, roots)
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

  /** The first union or condition that is not resolved yet. */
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

  /** Ajv's validator for this shape, compiled on first use. */
  get validate(): ValidateFunction {
    this.#validate ??= allOf(this.roots.map((root) => this.registry.compileSync(root)))
    return this.#validate
  }

  /** Returns a keyword's value from the first part that has it. */
  keyword(name: string): unknown {
    return this.parts.find((part) => part[name] !== undefined)?.[name]
  }

  /** Returns the shape of an object's property, declared or not. */
  member(key: string): Shape {
    const declared = this.properties.get(key)
    if (declared) return declared
    if (this.#patterns.length > 0) return this.#memberFor(key)
    this.#rest ??= this.#memberFor(key)
    return this.#rest
  }

  /** Tells whether `properties` or `patternProperties` covers a key. */
  declares(key: string): boolean {
    return this.properties.has(key) || this.#patterns.some(({ pattern }) => pattern.test(key))
  }

  /** Returns the shape of an array's item. */
  item(index: number): Shape {
    const position = Math.min(index, this.tupleLength)
    this.#items[position] ??= this.registry.shapeOf(
      this.parts.map((part) => part.prefixItems?.[position] ?? part.items).filter(isDefined),
    )
    return this.#items[position]
  }

  /** Tells whether some value of this type could be valid. */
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

  /** Returns a part's schemas for a key: by name and by pattern, or else `additionalProperties`. */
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

/** Combines validators without compiling a new schema, which Ajv would never free. */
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

function flattenAllOf(registry: SchemaLookup, roots: Schema[]): Schema[] {
  const parts = new Set(roots)
  for (const part of parts) {
    if (part.$ref) parts.add(registry.target(part.$ref))
    for (const member of part.allOf ?? []) parts.add(member)
  }
  return [...parts]
}

/** `number` is expanded to include `integer`, so that lists of types can simply be intersected. */
function typesOf({ type, [FILE]: file }: Schema): string[] | undefined {
  if (file) return ['file']
  if (type === undefined) return undefined
  return [type].flat().flatMap((name) => (name === 'number' ? ['number', 'integer'] : name))
}

/** Returns the entries that are in every list. An `undefined` list allows everything. */
function intersect<T>(lists: (T[] | undefined)[]): T[] | undefined {
  const [first, ...others] = lists.filter(isDefined)
  return first && [...new Set(first)].filter((entry) => others.every((o) => o.includes(entry)))
}

/** Memoizes a function of a shape. */
export function memoizeByShape<T>(compute: (shape: Shape) => T): (shape: Shape) => T {
  const known = new WeakMap<Shape, T>()
  return (shape) => {
    let result = known.get(shape)
    if (result === undefined) {
      result = compute(shape)
      known.set(shape, result)
    }
    return result
  }
}

/** A union or a condition: a point where the value decides which schemas apply to it. */
export type Branching = Union | Condition

interface Union extends BranchingBase {
  keyword: 'anyOf' | 'oneOf'
}

interface Condition extends BranchingBase {
  keyword: 'if'
  /** The enclosing shape merged with both `then` and `else`, for a traversal without a value. */
  either: Shape
}

interface BranchingBase {
  /** Each branch of a union without the enclosing schema, or the one `if` schema. */
  branches: Shape[]
  /** The enclosing shape merged with each branch. For a condition, with `then` and with `else`. */
  narrowedShapes: Shape[]
  /** The discriminator property, declared or inferred, if the union has one. */
  readonly tag: string | undefined
}

/** Returns the first union or condition in a shape's parts that is not in `decided`. */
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
        // This is lazy, because the search reads properties that may contain this same union.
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

/**
 * Infers a discriminator: a property with a `const` or `enum` that differs between object branches.
 */
function findTag(branches: Shape[]): string | undefined {
  const objects = branches.filter((branch) => branch.allows('object'))
  const variety = (name: string): number => {
    const lists = objects.map((branch) => valuesOf(branch.properties.get(name)))
    return lists.includes(undefined) ? 0 : new Set(lists.map((list) => JSON.stringify(list))).size
  }
  const names = [...(objects[0]?.properties.keys() ?? [])].filter((name) => variety(name) > 1)
  return names.sort((a, b) => variety(b) - variety(a))[0]
}

/** Returns the allowed values of a `const`, an `enum` or a union of those. */
export function valuesOf(shape: Shape | undefined): unknown[] | undefined {
  if (!shape) return undefined
  if (shape.values) return shape.values
  if (shape.types?.every((type) => type === 'null')) return [null]
  if (!shape.branching || shape.branching.keyword === 'if') return undefined
  const lists = shape.branching.narrowedShapes.map(valuesOf)
  return lists.includes(undefined) ? undefined : lists.flat()
}
