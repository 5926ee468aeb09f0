import { isObject, type JsonObject } from '../json-value.js'
import { upgrade } from './dialects.js'
import { REFINE } from './keywords.js'
import { type Located, type ResolveUri, SchemaIndex } from './references.js'
import { ANY, mapSubschemas, NEVER, type Schema } from './schema.js'

/** The properties that one direction of travel leaves out. */
export type Hidden = 'readOnly' | 'writeOnly'

/** Keywords that only serve to find schemas, which is done once references are resolved. */
const ADDRESSES = new Set([
  '$anchor',
  '$defs',
  '$dynamicAnchor',
  '$dynamicRef',
  '$id',
  '$recursiveAnchor',
  '$recursiveRef',
  '$schema',
  'definitions',
])

/** Keywords whose schemas describe the same value as the schema around them. */
const SAME_VALUE = new Set(['allOf', 'anyOf', 'oneOf', 'then', 'else'])

/**
 * Rewrites schemas of any dialect into one form, so that one Ajv and one set of walkers serve
 * all, and so that equal `$id`s on different routes cannot collide.
 */
export class Normalizer {
  /** What each `$ref` in a normalized schema stands for. */
  readonly targets: Map<string, Schema> = new Map()
  readonly #names = new WeakMap<SchemaIndex, Map<unknown, Map<string, string>>>()
  readonly #shared: SchemaIndex
  readonly #resolveUri: ResolveUri
  readonly #hidden: Hidden

  constructor(shared: unknown[], resolveUri: ResolveUri, hidden: Hidden) {
    this.#shared = new SchemaIndex(shared, resolveUri)
    this.#resolveUri = resolveUri
    this.#hidden = hidden
  }

  normalize(schema: unknown): Schema {
    const index = new SchemaIndex([schema], this.#resolveUri, this.#shared)
    return this.#convert({ schema, base: '', index }, [])
  }

  /** `excused` names the properties that a schema of the same value hides: none is required. */
  #convert(at: Located, excused: string[]): Schema {
    const { schema: source, index } = at
    if (typeof source === 'boolean') return source ? ANY : NEVER
    if (!isObject(source)) throw new Error('a schema must be an object or a boolean')
    const base = index.baseIn(source, at.base)
    const hidden = [...new Set([...excused, ...this.#hiddenProperties(at)])].sort()

    const own = Object.entries(source).filter(([keyword]) => !ADDRESSES.has(keyword))
    const schema = mapSubschemas(Object.fromEntries(own), (subschema, keyword) =>
      this.#convert({ schema: subschema, base, index }, SAME_VALUE.has(keyword) ? hidden : []),
    )
    const target = this.#targetOf(at)
    if (target) schema.$ref = this.#nameOf(target, hidden)
    if (Array.isArray(schema.required)) {
      schema.required = schema.required.filter((name) => !hidden.includes(name))
    }
    if (this.#hidesEveryBranch(at, [])) schema[this.#hidden] = true
    // TypeBox keeps its refinements in a property that is not enumerable.
    if (source['~refine']) schema[REFINE] = source['~refine']
    applyMapping(schema, source)
    return upgrade(schema)
  }

  #targetOf({ schema, base, index }: Located): Located | undefined {
    if (!isObject(schema)) return
    const { $ref, $dynamicRef, $recursiveRef } = schema
    const anchor = typeof $dynamicRef === 'string' ? $dynamicRef.split('#')[1] : undefined
    if (anchor && index.countDynamicAnchors(anchor) > 1) {
      throw new Error(`the $dynamicAnchor ${anchor} is overridden, which is not supported`)
    }
    const reference = $ref ?? $dynamicRef ?? $recursiveRef
    if (reference !== undefined) return index.resolve(String(reference), index.baseIn(schema, base))
  }

  #nameOf(target: Located, excused: string[]): string {
    const bySchema = this.#names.get(target.index) ?? new Map<unknown, Map<string, string>>()
    const byExcused = bySchema.get(target.schema) ?? new Map<string, string>()
    this.#names.set(target.index, bySchema.set(target.schema, byExcused))
    const key = JSON.stringify(excused)
    let name = byExcused.get(key)
    if (name === undefined) {
      name = `okapi${this.targets.size}`
      // The name is taken before the target is converted, as the target may refer to itself.
      const schema: Schema = {}
      byExcused.set(key, name)
      this.targets.set(name, schema)
      try {
        Object.assign(schema, this.#convert(target, excused))
      } catch (error) {
        // Left behind, the empty schema would accept anything the next time.
        byExcused.delete(key)
        Object.assign(schema, NEVER)
        throw error
      }
    }
    return name
  }

  #hiddenProperties(at: Located): string[] {
    return this.#conjuncts(at).flatMap(({ schema, base, index }) => {
      const inner = index.baseIn(schema, base)
      return Object.entries(schema.properties ?? {})
        .filter(([, property]) => this.#isHidden({ schema: property, base: inner, index }))
        .map(([name]) => name)
    })
  }

  #isHidden(at: Located, entered: unknown[] = []): boolean {
    return this.#conjuncts(at).some(
      (part) => part.schema[this.#hidden] === true || this.#hidesEveryBranch(part, entered),
    )
  }

  /** Making a hidden value nullable puts its flag inside a union. It is hidden all the same. */
  #hidesEveryBranch({ schema, base, index }: Located, entered: unknown[]): boolean {
    const union = Object(schema).anyOf ?? Object(schema).oneOf
    if (!Array.isArray(union) || entered.includes(union)) return false
    const inner = index.baseIn(schema, base)
    const branches = union.filter((branch) => branch?.type !== 'null')
    const isHidden = (branch: unknown): boolean =>
      this.#isHidden({ schema: branch, base: inner, index }, [...entered, union])
    return branches.length > 0 && branches.every(isHidden)
  }

  /** A schema, and all that it takes in through `$ref` and `allOf`. */
  #conjuncts(at: Located, found: Conjunct[] = []): Conjunct[] {
    const { schema, base, index } = at
    if (!isObject(schema) || found.some((known) => known.schema === schema)) return found
    found.push({ schema, base, index })
    const target = this.#targetOf(at)
    if (target) this.#conjuncts(target, found)
    for (const member of Array.isArray(schema.allOf) ? schema.allOf : []) {
      this.#conjuncts({ schema: member, base: index.baseIn(schema, base), index }, found)
    }
    return found
  }
}

type Conjunct = Located & { schema: JsonObject }

/** Ties each branch that an OpenAPI discriminator maps to its tags, which it need not state. */
function applyMapping(schema: Schema, source: Schema): void {
  const { propertyName, mapping = {} } = source.discriminator ?? {}
  const branches = schema.oneOf ?? schema.anyOf
  if (!propertyName || !branches) return
  for (const [position, { $ref }] of (source.oneOf ?? source.anyOf ?? []).entries()) {
    const tags = Object.keys(mapping).filter((tag) => mapping[tag] === $ref)
    if (tags.length === 0) continue
    const tagged = { required: [propertyName], properties: { [propertyName]: { enum: tags } } }
    branches[position] = { allOf: [branches[position] ?? ANY, tagged] }
  }
}
