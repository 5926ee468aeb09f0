import type { Ajv2020 } from 'ajv/dist/2020.js'
import { mapSubschemas, reachable, type Schema } from '../schema.js'

/** The keyword that replaces a `$ref` whose results are memoized. */
export const MEMOIZED_REF = 'x-okapi-once'

/** Keywords whose schemas describe a member of the value, and not the value itself. */
const MEMBER = /^(?:properties|patternProperties|additionalProperties|items|prefixItems)$/

/**
 * Keeps the validation of recursive unions linear. In Ajv each branch validates the whole subtree,
 * which doubles the work with every level, so a few hundred bytes could block the process. This
 * class memoizes such a reference's result for each value, and the other branches reuse it.
 */
export class RecursiveUnions {
  readonly #ajv: Ajv2020
  readonly #targets: ReadonlyMap<string, Schema>
  readonly #recursiveTargets = new Map<string, boolean>()
  readonly #uncompiled: string[] = []
  /**
   * The memoized results. They last for one outermost call, as a value may change between calls.
   */
  #results: Map<string, Map<unknown, boolean>> | undefined

  constructor(ajv: Ajv2020, targets: ReadonlyMap<string, Schema>) {
    this.#ajv = ajv
    this.#targets = targets
    const validate = (name: string, value: unknown): boolean => this.#validateOnce(name, value)
    ajv.addKeyword({ keyword: MEMOIZED_REF, errors: false, validate })
  }

  /** Returns a copy of a schema in which the references to recursive unions are memoized. */
  memoizeReferences(source: Schema, isMember: boolean = false): Schema {
    // These two keywords need a real `$ref`, to learn what its target has evaluated.
    const isMemoizable = isMember && !source.unevaluatedProperties && !source.unevaluatedItems
    const schema = mapSubschemas(source, (subschema, keyword) =>
      this.memoizeReferences(subschema, isMemoizable || MEMBER.test(keyword)),
    )
    const { $ref, ...rest } = schema
    return isMemoizable && $ref && this.#isRecursiveUnion($ref)
      ? { ...rest, [MEMOIZED_REF]: $ref }
      : schema
  }

  /**
   * Ajv cannot see memoized references, so this compiles their targets to find errors at start-up.
   */
  compileTargets(): void {
    for (const name of this.#uncompiled.splice(0)) this.#ajv.getSchema(name)
  }

  /** Tells whether a target refers to itself, and has a union of several objects or arrays. */
  #isRecursiveUnion(name: string): boolean {
    let isRecursiveUnion = this.#recursiveTargets.get(name)
    if (isRecursiveUnion === undefined) {
      const start = { $ref: name }
      const inside = [...reachable([start], this.#targets)].filter((schema) => schema !== start)
      isRecursiveUnion =
        inside.some((schema) => schema.$ref === name) &&
        inside.some(hasContainerBranches) &&
        !inside.some((schema) => schema.$async)
      this.#recursiveTargets.set(name, isRecursiveUnion)
      if (isRecursiveUnion) this.#uncompiled.push(name)
    }
    return isRecursiveUnion
  }

  /** Validates a value against a target, at most once within the outermost call. */
  #validateOnce(name: string, value: unknown): boolean {
    const outer = this.#results
    const all = outer ?? new Map<string, Map<unknown, boolean>>()
    const known = all.get(name) ?? new Map<unknown, boolean>()
    let result = known.get(value)
    if (result !== undefined) return result
    this.#results = all.set(name, known)
    try {
      result = this.#ajv.getSchema(name)?.(value) === true
    } finally {
      this.#results = outer
    }
    known.set(value, result)
    return result
  }
}

/** Tells whether a union has several branches that may be objects or arrays. */
function hasContainerBranches({ anyOf = [], oneOf = [] }: Schema): boolean {
  const isScalar = ({ type }: Schema): boolean =>
    typeof type === 'string' && type !== 'object' && type !== 'array'
  return [...anyOf, ...oneOf].filter((branch) => !isScalar(branch)).length > 1
}
