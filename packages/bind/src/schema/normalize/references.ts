import { isDeepStrictEqual } from 'node:util'
import { asRecord, pointerSteps } from '#core/internal'
import { isObject, type JsonObject } from '../../json-value.js'
import { subschemas } from '../schema.js'

/** A schema as written, with what is needed to resolve the references in it. */
export interface Located {
  schema: unknown
  /** The base URI of the enclosing schema, before this schema's `$id` applies. */
  base: string
  index: SchemaIndex
}

export type ResolveUri = (base: string, reference: string) => string

/** Locates a schema that is written inside another. */
export function inside({ schema, base, index }: Located, subschema: unknown): Located {
  return { schema: subschema, base: index.baseIn(schema, base), index }
}

/** Resolves a schema's `$ref`, `$dynamicRef` or `$recursiveRef`, if it has one. */
export function targetOf({ schema, base, index }: Located): Located | undefined {
  const { $ref, $dynamicRef, $recursiveRef } = asRecord(schema)
  const anchor = typeof $dynamicRef === 'string' ? $dynamicRef.split('#')[1] : undefined
  if (anchor && index.countDynamicAnchors(anchor) > 1) {
    throw new Error(`the $dynamicAnchor ${anchor} is overridden, which is not supported`)
  }
  const reference = $ref ?? $dynamicRef ?? $recursiveRef
  if (reference !== undefined) return index.resolve(String(reference), index.baseIn(schema, base))
}

/** Matches the keywords that identify or hold the targets of references. */
const IDENTIFIER =
  /^(?:definitions|\$(?:defs|id|schema|anchor|(?:dynamic|recursive)(?:Anchor|Ref)))$/

/** Copies a schema without the keywords that are not needed once references are resolved. */
export function withoutIdentifiers(schema: JsonObject): JsonObject {
  return Object.fromEntries(
    Object.entries(schema).filter(([key, value]) => value !== undefined && !IDENTIFIER.test(key)),
  )
}

/** Finds schemas by `$id`, anchor and JSON Pointer, in some documents or else in a parent index. */
export class SchemaIndex {
  readonly #known = new Map<string, Located>()
  readonly #dynamicAnchors: string[] = []
  readonly #resolveUri: ResolveUri
  readonly #parent: SchemaIndex | undefined

  constructor(documents: unknown[], resolveUri: ResolveUri, parent?: SchemaIndex) {
    this.#resolveUri = resolveUri
    this.#parent = parent
    for (const schema of documents) {
      // A route's schema is the root for `#`, with or without an `$id`.
      if (parent) this.#known.set('', { schema, base: '', index: this })
      this.#collect(schema, '')
    }
  }

  /** Returns the base URI for references inside a schema. */
  baseIn(schema: unknown, base: string): string {
    const id = isObject(schema) ? schema.$id : undefined
    return typeof id === 'string' ? this.#split(base, id)[0] : base
  }

  resolve(reference: string, base: string): Located {
    const [uri, fragment] = this.#split(base, reference)
    const isPointer = fragment === '' || fragment.startsWith('/')
    const found = isPointer
      ? pointerSteps(fragment).reduce(stepInto, this.#find(uri))
      : this.#find(`${uri}#${fragment}`)
    if (!found) throw new Error(`the reference ${reference} leads to no schema`)
    return found
  }

  /**
   * Counts the schemas in this index and its parent that declare a `$dynamicAnchor` of this name.
   */
  countDynamicAnchors(name: string): number {
    const own = this.#dynamicAnchors.filter((anchor) => anchor === name).length
    return own + (this.#parent?.countDynamicAnchors(name) ?? 0)
  }

  #find(uri: string): Located | undefined {
    const parent = this.#parent
    return this.#known.get(uri) ?? (parent ? parent.#find(uri) : undefined)
  }

  #split(base: string, reference: string): [uri: string, fragment: string] {
    const [uri = '', fragment = ''] = reference.split('#')
    return [uri === '' ? base : this.#resolveUri(base, uri), decodeURIComponent(fragment)]
  }

  #collect(schema: unknown, base: string): void {
    if (!isObject(schema)) return
    const inner = this.baseIn(schema, base)
    for (const name of namesOf(schema, inner)) {
      const earlier = this.#known.get(name)
      if (!earlier) {
        this.#known.set(name, { schema, base, index: this })
        if (name.endsWith(`#${schema.$dynamicAnchor}`)) {
          this.#dynamicAnchors.push(String(schema.$dynamicAnchor))
        }
      } else if (!isSameSchema(earlier.schema, schema)) {
        throw new Error(`two different schemas have the id ${name}`)
      }
    }
    for (const subschema of subschemas(schema)) this.#collect(subschema, inner)
  }
}

function stepInto(at: Located | undefined, key: string): Located | undefined {
  const members = asRecord(at?.schema)
  return at && Object.hasOwn(members, key) ? inside(at, members[key]) : undefined
}

/** Compared as JSON, because TypeBox 0.x marks the optional copy of a schema with a symbol. */
function isSameSchema(one: unknown, other: unknown): boolean {
  const asJson = (schema: unknown): unknown => JSON.parse(JSON.stringify(schema))
  return one === other || isDeepStrictEqual(asJson(one), asJson(other))
}

function namesOf({ $id, $anchor, $dynamicAnchor }: JsonObject, base: string): string[] {
  // Draft-07 writes an anchor as the fragment of an `$id`.
  const [uri, fragment] = typeof $id === 'string' ? $id.split('#') : []
  const anchors = [fragment, $anchor, $dynamicAnchor].filter(Boolean)
  return [...(uri ? [base] : []), ...anchors.map((anchor) => `${base}#${anchor}`)]
}
