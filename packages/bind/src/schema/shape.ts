import { typeOf } from '../json-value.js'
import type { Catalog } from './catalog.js'
import { type Choice, choiceIn } from './choice.js'
import type { Test } from './judge.js'
import { FILE, NEVER, type Schema } from './schema.js'

/**
 * Whether a shape is too particular to keep. Each condition doubles the shapes that a schema can
 * come to, and clients choose among them, so keeping all would let them fill the memory.
 */
export const isFleeting = (roots: Schema[], decided: object[]): boolean =>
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
  readonly catalog: Catalog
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
  #choice: Choice | undefined | null = null
  #fleetingChoice: WeakRef<Choice> | undefined
  #properties: Map<string, Shape> | undefined
  #rest: Shape | undefined
  #validate: Test | undefined

  constructor(catalog: Catalog, roots: Schema[], decided: object[]) {
    const parts = conjuncts(catalog, roots)
    this.catalog = catalog
    this.roots = roots
    this.parts = parts
    this.#decided = decided
    this.values = intersect(parts.map((part) => ('const' in part ? [part.const] : part.enum)))
    this.types = intersect([...parts.map(typesOf), this.values?.map(typeOf)])
    this.required = new Set(parts.flatMap((part) => part.required ?? []))
    this.default = this.keyword('default')
    this.isNever = parts.some((part) => part.not === NEVER.not)
    this.isHidden = parts.some((part) => part[catalog.options.hidden] === true)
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
  get choice(): Choice | undefined {
    if (this.#choice !== null) return this.#choice
    const known = this.#fleetingChoice?.deref()
    if (known) return known
    const choice = choiceIn(this, this.#decided)
    if (choice && isFleeting(this.roots, this.#decided)) this.#fleetingChoice = new WeakRef(choice)
    else this.#choice = choice
    return choice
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
  get validate(): Test {
    this.#validate ??= allOf(this.roots.map((root) => this.catalog.testOf(root)))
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
    this.#items[position] ??= this.catalog.shapeOf(
      this.parts.map((part) => part.prefixItems?.[position] ?? part.items).filter(isDefined),
    )
    return this.#items[position]
  }

  /** Whether some value of this type could pass. */
  allows(type: string): boolean {
    if (this.isNever || (this.types && !this.types.includes(type))) return false
    const { choice } = this
    if (!choice || choice.keyword === 'if') return true
    return choice.outcomes.some((outcome) => outcome.allows(type))
  }

  #memberFor(key: string): Shape {
    const schemas = this.parts.flatMap((part) => this.#memberSchemas(part, key))
    const unevaluated = this.parts.map((part) => part.unevaluatedProperties).filter(isDefined)
    return this.catalog.shapeOf(schemas.length > 0 ? schemas : unevaluated)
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
function allOf(tests: Test[]): Test {
  const [only, ...others] = tests
  if (only && others.length === 0) return only
  const all: Test = (value, place) => {
    const failed = tests.find((test) => !test(value, place))
    all.errors = failed?.errors
    return !failed
  }
  return all
}

function conjuncts(catalog: Catalog, roots: Schema[]): Schema[] {
  const parts = new Set(roots)
  for (const part of parts) {
    if (part.$ref) parts.add(catalog.target(part.$ref))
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
export function perShape<T>(compute: (shape: Shape) => T): (shape: Shape) => T {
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
