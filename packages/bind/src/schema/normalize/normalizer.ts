import { isObject } from '../../json-value.js'
import { REFINE } from '../ajv/keywords.js'
import { ANY, mapSubschemas, NEVER, SAME_VALUE_KEYWORDS, type Schema } from '../schema.js'
import { upgrade, withoutNullable } from './dialects.js'
import { applyDiscriminator } from './discriminator.js'
import { type HiddenFlag, hiddenProperties, hide, hidesEveryBranch } from './read-write-only.js'
import {
  inside,
  type Located,
  type ResolveUri,
  SchemaIndex,
  targetOf,
  withoutIdentifiers,
} from './references.js'

/**
 * Rewrites schemas of any dialect as 2020-12, so that one Ajv instance can compile them all, and
 * equal `$id`s on different routes cannot collide.
 */
export class Normalizer {
  /** Maps each `$ref` in a normalized schema to its target. */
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

  /** `inherited` lists the properties that another schema of the same value hides. */
  #convert(at: Located, inherited: string[]): Schema {
    const { schema: source } = at
    if (typeof source === 'boolean') return source ? ANY : NEVER
    if (!isObject(source)) throw new Error('a schema must be an object or a boolean')
    const flag = this.#hidden
    const hidden = [...new Set([...inherited, ...hiddenProperties(at, flag)])].sort()

    const schema = mapSubschemas(withoutIdentifiers(source), (subschema, keyword) =>
      this.#convert(inside(at, subschema), SAME_VALUE_KEYWORDS.has(keyword) ? hidden : []),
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

  #nameOf(target: Located, inherited: string[]): string {
    const bySchema = this.#names.get(target.index) ?? new Map<unknown, Map<string, string>>()
    const byHidden = bySchema.get(target.schema) ?? new Map<string, string>()
    this.#names.set(target.index, bySchema.set(target.schema, byHidden))
    const key = JSON.stringify(inherited)
    const known = byHidden.get(key)
    if (known !== undefined) return known

    // The name is taken before the target is converted, as the target may refer to itself.
    const name = `okapi${this.targets.size}`
    const schema: Schema = {}
    byHidden.set(key, name)
    this.targets.set(name, schema)
    try {
      Object.assign(schema, this.#convert(target, inherited))
    } catch (error) {
      // If the empty placeholder stayed, it would accept any value on the next attempt.
      byHidden.delete(key)
      Object.assign(schema, NEVER)
      throw error
    }
    return name
  }
}
