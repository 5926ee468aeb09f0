import { hash } from 'node:crypto'
import type { FastifyInstance } from 'fastify'
import { asRecord } from '#core/internal'
import { isObject } from '../json-value.js'
import { upgradeBounds, upgradeTuple, withoutNullable } from '../schema/normalize/dialects.js'
import { hiddenProperties } from '../schema/normalize/read-write-only.js'
import { inside, type Located } from '../schema/normalize/references.js'
import {
  addRule,
  mapSubschemas,
  SAME_VALUE_KEYWORDS,
  type Schema,
  subschemas,
} from '../schema/schema.js'
import type { Side } from '../validation/standard/standard-schema.js'
import { type Components, Reference } from './components.js'
import { keywordOf, locate, nameOf, referredBy } from './source.js'
import { isSchemaKeyword, toVersion } from './versions.js'

/** What the schemas of one operation share. */
export interface WriterContext {
  components: Components
  /** The document's `openapi` field. */
  version: string
  scope: FastifyInstance
  /** The method and path, for an error message. */
  owner: string
}

interface WriterOptions {
  /** The schema is the body of a PATCH, which gets no defaults. */
  isPatch?: boolean
  /** The result is discarded, and the named schemas are only checked against others. */
  isUnused?: boolean
}

/** Writes one schema of a route as it is on the wire, and moves its named parts to the components. */
export class SchemaWriter {
  readonly root: Located
  readonly #side: Side
  readonly #context: WriterContext
  readonly #options: WriterOptions
  /** The named schemas that have been entered. */
  readonly #named = new Map<unknown, Reference>()
  /** The schemas that are being inlined. One gets a reference when it is found to be recursive. */
  readonly #open = new Map<unknown, { reference?: Reference }>()

  constructor(given: unknown, side: Side, context: WriterContext, options: WriterOptions = {}) {
    this.root = locate(given, side, context.scope)
    this.#side = side
    this.#context = context
    this.#options = options
    // Otherwise a request's schema could pass for the `…Input` form of another with the same name.
    if (side === 'input') new SchemaWriter(given, 'output', context, { isUnused: true }).write()
  }

  /** Returns the root, or a schema inside it, in the document's version. */
  write(at: Located = this.root): Schema {
    return toVersion(this.#schemaOrReference(at, []), this.#context.version)
  }

  /** Returns the root's own keywords even if it has a name, so that they can be merged with others. */
  writeInline(): Schema {
    let at = this.root
    while (!('properties' in asRecord(at.schema))) {
      const target = referredBy(at)
      if (!target) break
      at = target
    }
    return toVersion(this.#convert(at, []), this.#context.version)
  }

  /** `inherited` lists the properties that another schema of the same value hides. */
  #schemaOrReference(at: Located, inherited: string[]): Schema {
    const name = nameOf(at.schema)
    if (!name) return this.#inline(at, inherited)
    // The component of another request shows its defaults, which a PATCH does not get.
    const isShared = this.#options.isPatch && this.#context.components.isReserved(name)
    if (isShared && hasDefaults(at)) return this.#inline(at, inherited)
    const known = this.#named.get(at.schema)
    if (known) return known.toSchema()
    const reference = new Reference(name, this.#side)
    this.#named.set(at.schema, reference)
    return this.#define(reference, this.#convert(at, []), at)
  }

  /** A recursive schema must be a component, so one without a name is named by its content. */
  #inline(at: Located, inherited: string[]): Schema {
    const entered = this.#open.get(at.schema)
    if (entered) {
      entered.reference ??= new Reference('', this.#side)
      return entered.reference.toSchema()
    }
    const entry: { reference?: Reference } = {}
    this.#open.set(at.schema, entry)
    const schema = this.#convert(at, inherited)
    this.#open.delete(at.schema)
    if (!entry.reference) return schema
    entry.reference.name = `Recursive_${hash('sha256', JSON.stringify(schema)).slice(0, 8)}`
    return this.#define(entry.reference, schema, at)
  }

  #define(reference: Reference, converted: Schema, { schema: source }: Located): Schema {
    const { components, version, owner } = this.#context
    const schema = toVersion(converted, version)
    components.add({ reference, schema, source, owner }, !this.#options.isUnused)
    return reference.toSchema()
  }

  #convert(at: Located, inherited: string[]): Schema {
    // A boolean is a schema too, although the type has only objects.
    if (!isObject(at.schema)) return at.schema as Schema
    const flag = this.#side === 'input' ? 'readOnly' : 'writeOnly'
    const hidden = [...inherited, ...hiddenIn(at, flag)]
    const { $defs: _defs, definitions: _definitions, ...source } = this.#visible(at, hidden)
    const converted = mapSubschemas(source, (subschema, keyword) =>
      this.#schemaOrReference(
        inside(at, subschema),
        SAME_VALUE_KEYWORDS.has(keyword) ? hidden : [],
      ),
    )
    upgradeTuple(converted)
    upgradeBounds(converted)
    rewriteMapping(converted, source)
    const kept = Object.entries(converted).filter(
      ([keyword, value]) => value !== undefined && isSchemaKeyword(keyword),
    )
    const schema: Schema = Object.fromEntries(kept)

    const target = referredBy(at)
    if (!target) return withoutNullable(schema)
    delete schema.$ref
    const referred = this.#schemaOrReference(target, hidden)
    if (Object.keys(schema).length === 0) return referred
    addRule(schema, referred)
    return withoutNullable(schema)
  }

  /** Copies a schema without the properties that are not sent, and with only those required that must be. */
  #visible(at: Located, hidden: string[]): Schema {
    const schema: Schema = { ...asRecord(at.schema) }
    const { properties, required } = schema
    const getsDefault = (name: string): boolean =>
      this.#side === 'input' &&
      !this.#options.isPatch &&
      keywordOf(inside(at, properties?.[name]), 'default') !== undefined
    if (properties) {
      const shown = Object.entries(properties).filter(([name]) => !hidden.includes(name))
      schema.properties = Object.fromEntries(shown)
    }
    if (Array.isArray(required)) {
      schema.required = required.filter((name) => !hidden.includes(name) && !getsDefault(name))
      if (schema.required.length === 0) delete schema.required
    }
    if (this.#options.isPatch) delete schema.default
    return schema
  }
}

/** Nothing is known to be hidden behind a reference into the OpenAPI document. */
function hiddenIn(at: Located, flag: 'readOnly' | 'writeOnly'): string[] {
  try {
    return hiddenProperties(at, flag)
  } catch {
    return []
  }
}

function hasDefaults(at: Located, entered: Set<unknown> = new Set()): boolean {
  if (!isObject(at.schema) || entered.has(at.schema)) return false
  entered.add(at.schema)
  const { $defs: _defs, definitions: _definitions, ...schema } = at.schema
  const inner = [referredBy(at) ?? [], subschemas(schema).map((each) => inside(at, each))].flat()
  return schema.default !== undefined || inner.some((each) => hasDefaults(each, entered))
}

/** Points a discriminator's `mapping` at the components of its branches, in place. */
function rewriteMapping(schema: Schema, source: Schema): void {
  if (!source.discriminator?.mapping) return
  const lastName = (reference: unknown): unknown =>
    String(reference).split(/[#/]/).findLast(Boolean)
  const names = (source.oneOf ?? source.anyOf ?? []).map((each) => lastName(each.$ref ?? each.$id))
  const entries = Object.entries(source.discriminator.mapping).flatMap(([tag, target]) => {
    const reference = (schema.oneOf ?? schema.anyOf)?.[names.indexOf(lastName(target))]?.$ref
    return reference ? [[tag, reference]] : []
  })
  schema.discriminator = { ...source.discriminator, mapping: Object.fromEntries(entries) }
}
