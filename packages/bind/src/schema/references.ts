import { isDeepStrictEqual } from 'node:util'
import { isObject, type JsonObject } from '../json-value.js'
import { subschemas } from './schema.js'

/** A schema as written, with what is needed to resolve the references in it. */
export interface Located {
  schema: unknown
  /** The base URI around the schema, before its own `$id` applies. */
  base: string
  index: SchemaIndex
}

export type ResolveUri = (base: string, reference: string) => string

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
      if (parent) this.#known.set('', { schema, base: '', index: this })
      this.#collect(schema, '')
    }
  }

  /** The base URI for references inside a schema. */
  baseIn(schema: unknown, base: string): string {
    const id = isObject(schema) ? schema.$id : undefined
    return typeof id === 'string' ? this.#split(base, id)[0] : base
  }

  resolve(reference: string, base: string): Located {
    const [uri, fragment] = this.#split(base, reference)
    const isPointer = fragment === '' || fragment.startsWith('/')
    let found = this.#find(isPointer ? uri : `${uri}#${fragment}`)
    for (const token of isPointer ? fragment.split('/').slice(1) : []) {
      found &&= this.#step(found, token.replaceAll('~1', '/').replaceAll('~0', '~'))
    }
    if (!found) throw new Error(`the reference ${reference} leads to no schema`)
    return found
  }

  /** How many schemas in reach declare a `$dynamicAnchor` of this name. */
  countDynamicAnchors(name: string): number {
    const own = this.#dynamicAnchors.filter((anchor) => anchor === name).length
    return own + (this.#parent?.countDynamicAnchors(name) ?? 0)
  }

  #find(uri: string): Located | undefined {
    const parent = this.#parent
    return this.#known.get(uri) ?? (parent ? parent.#find(uri) : undefined)
  }

  #step({ schema, base, index }: Located, key: string): Located | undefined {
    if (typeof schema !== 'object' || schema === null || !Object.hasOwn(schema, key)) return
    return { schema: Reflect.get(schema, key), base: this.baseIn(schema, base), index }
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
      } else if (!isDeepStrictEqual(earlier.schema, schema)) {
        throw new Error(`two different schemas have the id ${name}`)
      }
    }
    for (const subschema of subschemas(schema)) this.#collect(subschema, inner)
  }
}

function namesOf({ $id, $anchor, $dynamicAnchor }: JsonObject, base: string): string[] {
  // Draft-07 writes an anchor as the fragment of an `$id`.
  const [uri, fragment] = typeof $id === 'string' ? $id.split('#') : []
  const anchors = [fragment, $anchor, $dynamicAnchor].filter(Boolean)
  return [...(uri ? [base] : []), ...anchors.map((anchor) => `${base}#${anchor}`)]
}
