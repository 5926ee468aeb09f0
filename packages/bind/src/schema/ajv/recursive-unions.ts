import type { Ajv2020 } from 'ajv/dist/2020.js'
import { mapSubschemas, reachable, type Schema } from '../schema.js'

/** Stands in for a `$ref` whose verdicts are shared. */
export const ONCE = 'x-okapi-once'

/** Keywords whose schemas describe a member of the value, and not the value itself. */
const MEMBER = /^(?:properties|patternProperties|additionalProperties|items|prefixItems)$/

/**
 * Keeps recursive unions linear. Ajv lets each branch walk the whole tree below it, which doubles
 * the work with every level: a few hundred bytes would stall the process. Here a member is judged
 * once against such a reference, and the other branches are given that verdict.
 */
export class RecursiveUnions {
  readonly #ajv: Ajv2020
  readonly #targets: ReadonlyMap<string, Schema>
  readonly #forks = new Map<string, boolean>()
  readonly #uncompiled: string[] = []
  /** Lasts for one outermost call, as a value may be changed between two. */
  #results: Map<string, Map<unknown, boolean>> | undefined

  constructor(ajv: Ajv2020, targets: ReadonlyMap<string, Schema>) {
    this.#ajv = ajv
    this.#targets = targets
    const validate = (name: string, value: unknown): boolean => this.#validateOnce(name, value)
    ajv.addKeyword({ keyword: ONCE, errors: false, validate })
  }

  /** A copy of a schema for Ajv to compile. */
  guard(source: Schema, isMember: boolean = false): Schema {
    // These two must see through a reference, to learn what its target evaluated.
    const isShareable = isMember && !source.unevaluatedProperties && !source.unevaluatedItems
    const schema = mapSubschemas(source, (subschema, keyword) =>
      this.guard(subschema, isShareable || MEMBER.test(keyword)),
    )
    const { $ref, ...rest } = schema
    return isShareable && $ref && this.#isForking($ref) ? { ...rest, [ONCE]: $ref } : schema
  }

  /** Ajv no longer sees these references, so a fault in a target would first show in a request. */
  compileTargets(): void {
    for (const name of this.#uncompiled.splice(0)) this.#ajv.getSchema(name)
  }

  /** Whether a target refers to itself and has a union with several ways down. */
  #isForking(name: string): boolean {
    let forks = this.#forks.get(name)
    if (forks === undefined) {
      const start = { $ref: name }
      const inside = [...reachable([start], this.#targets)].filter((schema) => schema !== start)
      forks =
        inside.some((schema) => schema.$ref === name) &&
        inside.some(isFork) &&
        !inside.some((schema) => schema.$async)
      this.#forks.set(name, forks)
      if (forks) this.#uncompiled.push(name)
    }
    return forks
  }

  /** The verdict on a value against a target, worked out once within the outermost call. */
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

/** Whether a union has several branches that could each hold members. */
function isFork({ anyOf = [], oneOf = [] }: Schema): boolean {
  const isScalar = ({ type }: Schema): boolean =>
    typeof type === 'string' && type !== 'object' && type !== 'array'
  return [...anyOf, ...oneOf].filter((branch) => !isScalar(branch)).length > 1
}
