import { isDeepStrictEqual } from 'node:util'
import { asRecord, type UnknownRecord } from '#core/internal'
import { SchemaNameClash } from '../errors.js'
import { mapSubschemas, type Schema, subschemas } from '../schema/schema.js'
import type { Side } from '../validation/standard/standard-schema.js'

export const COMPONENTS_PATH = '#/components/schemas/'

/** The value of a `$ref` to a component, whose final name is known only when all are collected. */
export class Reference {
  name: string
  readonly side: Side

  constructor(name: string, side: Side) {
    this.name = name
    this.side = side
  }

  /** Schemas are compared as JSON, in which references to both forms of a name are equal. */
  toJSON(): string {
    return this.name
  }

  /** Returns the schema that consists of this reference. */
  toSchema(): Schema {
    // `transformOpenApi` replaces every `Reference` with a string before it returns.
    return { $ref: this as unknown as string }
  }
}

/** One form of a named schema. */
export interface Definition {
  reference: Reference
  schema: Schema
  /** The schema as it was written. */
  source: unknown
  /** Where the schema was found, for an error message. */
  owner: string
}

/** Collects the named schemas of a document, each in its request and its response form. */
export class Components {
  readonly #definitions: Definition[] = []
  /** Forms that the document does not show, but that must agree with any of the same name. */
  readonly #unused: Definition[] = []
  /** The names whose request form is a component of its own. */
  readonly #split = new Set<string>()
  readonly #reserved = new Set<string>()

  add(definition: Definition, isUsed: boolean = true): void {
    const list = isUsed ? this.#definitions : this.#unused
    list.push(definition)
  }

  has(name: string): boolean {
    return this.#definitions.some(({ reference }) => reference.name === name)
  }

  /** Records the names that requests have so far. `existing` holds the document's own components. */
  reserveRequestNames(existing: UnknownRecord): void {
    for (const name of Object.keys(existing)) this.#reserved.add(name)
    for (const { reference } of this.#definitions) {
      if (reference.side === 'input') this.#reserved.add(reference.name)
    }
  }

  isReserved(name: string): boolean {
    return this.#reserved.has(name)
  }

  /** Returns a component's final name. Call it after `finish`. */
  nameOf({ name, side }: Reference): string {
    return side === 'input' && this.#split.has(name) ? `${name}Input` : name
  }

  /**
   * Names the components, and returns them. `existing` holds those that the document has already.
   * Throws if two different schemas have one name.
   */
  finish(existing: UnknownRecord): Record<string, Schema> {
    const keyOf = ({ name, side }: Reference): string => `${side} ${name}`
    uniqueBy([...this.#definitions, ...this.#unused], keyOf)
    const forms = uniqueBy(this.#definitions, keyOf)
    const inputs = [...forms.values()].filter(({ reference }) => reference.side === 'input')
    // fastify-type-provider-zod writes both forms of every schema, and its routes refer to them.
    const isPaired = (name: string): boolean => name in existing && `${name}Input` in existing

    // A schema that refers to one with two forms has two forms itself, so this repeats until stable.
    for (let size = -1; size !== this.#split.size; ) {
      size = this.#split.size
      for (const { reference, schema } of inputs) {
        const { name } = reference
        const output = forms.get(`output ${name}`)?.schema
        const differs =
          output && (!isSame(opened(schema), opened(output)) || this.#usesSplit(schema))
        if (differs || isPaired(name)) this.#split.add(name)
      }
    }

    // Where one component serves both sides it is the request's form, which may allow more keys.
    const shown = [...forms.values()].filter(
      ({ reference: { name, side } }) =>
        side === 'input' || this.#split.has(name) || !forms.has(`input ${name}`),
    )
    const named = [...uniqueBy(shown, (reference) => this.nameOf(reference))]
    for (const [name, definition] of named) {
      if (!Object.hasOwn(existing, name) || isPaired(definition.reference.name)) continue
      if (isCopyOf(existing[name], definition)) continue
      throw new SchemaNameClash(name, "the document's own components", definition.owner)
    }
    return Object.fromEntries(named.map(([name, { schema }]) => [name, schema]))
  }

  #usesSplit(schema: Schema): boolean {
    const reference: unknown = schema.$ref
    if (reference instanceof Reference && this.#split.has(reference.name)) return true
    return subschemas(schema).some((subschema) => this.#usesSplit(subschema))
  }
}

/** Keeps the first definition for each key, and throws if a later one differs from it. */
function uniqueBy(
  definitions: Definition[],
  keyOf: (reference: Reference) => string,
): Map<string, Definition> {
  const unique = new Map<string, Definition>()
  for (const definition of definitions) {
    const key = keyOf(definition.reference)
    const first = unique.get(key)
    if (!first) unique.set(key, definition)
    else if (!isSame(first.schema, definition.schema)) {
      const name = key.replace(/^\w+ /, '')
      throw new SchemaNameClash(name, first.owner, definition.owner)
    }
  }
  return unique
}

/** With a `refResolver` that keeps ids, `@fastify/swagger` has its own rendering of an `$id` schema. */
function isCopyOf(existing: unknown, { schema, source }: Definition): boolean {
  const keysOf = (each: unknown): string[] => Object.keys(asRecord(asRecord(each).properties))
  if (isSame(existing, schema)) return true
  return '$id' in asRecord(source) && isSame(keysOf(existing), keysOf(source))
}

/** Zod closes every object of its output, and that alone is no reason for a second component. */
function opened(source: Schema): Schema {
  if (typeof source !== 'object') return source
  const schema = mapSubschemas(source, opened)
  const rest: unknown = schema.additionalProperties
  if (rest === false) delete schema.additionalProperties
  return schema
}

function isSame(one: unknown, other: unknown): boolean {
  const [first, second] = [JSON.stringify(one), JSON.stringify(other)]
  return first === second || isDeepStrictEqual(JSON.parse(first), JSON.parse(second))
}
