import { isObject } from '../../json-value.js'
import { REFINE } from '../ajv/keywords.js'
import { ANY, mapSubschemas, NEVER, type Schema } from '../schema.js'
import { upgrade, withoutNullable } from './dialects.js'
import { applyDiscriminator } from './discriminator.js'
import { type HiddenFlag, hiddenProperties, hide, hidesEveryBranch } from './read-write-only.js'
import { inside, type Located, type ResolveUri, SchemaIndex, targetOf } from './references.js'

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
  /** The name of each target: by its document, its schema, and the properties it must hide. */
  readonly #names = new WeakMap<SchemaIndex, Map<unknown, Map<string, string>>>()
  readonly #shared: SchemaIndex
  readonly #resolveUri: ResolveUri
  readonly #hidden: HiddenFlag

  constructor(shared: unknown[], resolveUri: ResolveUri, hidden: HiddenFlag) {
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
    const { schema: source } = at
    if (typeof source === 'boolean') return source ? ANY : NEVER
    if (!isObject(source)) throw new Error('a schema must be an object or a boolean')
    const flag = this.#hidden
    const hidden = [...new Set([...excused, ...hiddenProperties(at, flag)])].sort()

    const own = Object.entries(source).filter(
      ([keyword, value]) => value !== undefined && !ADDRESSES.has(keyword),
    )
    const schema = mapSubschemas(Object.fromEntries(own), (subschema, keyword) =>
      this.#convert(inside(at, subschema), SAME_VALUE.has(keyword) ? hidden : []),
    )
    const target = targetOf(at)
    if (target) schema.$ref = this.#nameOf(target, hidden)
    // TypeBox keeps its refinements in a property that is not enumerable.
    if (source['~refine']) schema[REFINE] = source['~refine']
    applyDiscriminator(schema, source)
    upgrade(schema)
    hide(schema, hidden, flag)
    if (hidesEveryBranch(at, flag)) schema[flag] = true
    return withoutNullable(schema)
  }

  #nameOf(target: Located, excused: string[]): string {
    const bySchema = this.#names.get(target.index) ?? new Map<unknown, Map<string, string>>()
    const byExcused = bySchema.get(target.schema) ?? new Map<string, string>()
    this.#names.set(target.index, bySchema.set(target.schema, byExcused))
    const key = JSON.stringify(excused)
    const known = byExcused.get(key)
    if (known !== undefined) return known

    // The name is taken before the target is converted, as the target may refer to itself.
    const name = `okapi${this.targets.size}`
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
    return name
  }
}
