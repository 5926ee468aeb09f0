import { copyOf, isObject, type JsonObject } from '../json-value.js'
import { evaluatedElsewhere, resolveBranch } from '../schema/branches.js'
import { NEVER } from '../schema/schema.js'
import { memoizeByShape, type Shape } from '../schema/shape.js'

export interface MutationRules {
  /** Fill in missing properties that have a default. */
  defaults: boolean
  /** Remove the unknown keys of closed objects. */
  strip: boolean
}

/** Finds which mutations a shape needs at any depth, so that most values are never traversed. */
const mutationsIn = memoizeByShape((shape) => {
  const schemas = [...shape.registry.reachable(shape.roots)]
  return {
    defaults: schemas.some((schema) => schema.default !== undefined),
    hidden: schemas.some((schema) => schema.readOnly === true),
    closed: schemas.includes(NEVER),
  }
})

/**
 * Applies defaults, and removes `readOnly` properties and optionally unknown keys, in place.
 * Binding changes a JSON value in no other way. Ajv's `useDefaults` ignores unions, and its
 * `removeAdditional` lets one branch delete what the next one needs.
 */
export function applyDefaultsAndStrip(shape: Shape, value: unknown, rules: MutationRules): void {
  if (typeof value !== 'object' || value === null) return
  const { defaults, hidden, closed } = mutationsIn(shape)
  const hasMutations = hidden || (defaults && rules.defaults) || (closed && rules.strip)
  if (!hasMutations) return

  // An `if` must see the defaults of the enclosing schema.
  if (shape.branching && rules.defaults && isObject(value)) applyDefaults(shape, value)
  const resolved = shape.branching ? resolveBranch(shape, value) : shape
  if (Array.isArray(value)) {
    for (const [index, item] of value.entries())
      applyDefaultsAndStrip(resolved.item(index), item, rules)
  } else if (isObject(value)) {
    // In a valid value, a key that `resolved` does not know may belong to another branch.
    const strip = rules.strip && !(shape.branching && shape.validate(value))
    applyToMembers(resolved, value, rules, strip)
  }
}

function applyToMembers(
  shape: Shape,
  value: JsonObject,
  rules: MutationRules,
  strip: boolean,
): void {
  if (rules.defaults) applyDefaults(shape, value)
  const isEvaluated = strip ? evaluatedElsewhere(shape, value) : undefined
  for (const key of Object.keys(value)) {
    const member = shape.member(key)
    if (member.isHidden || (strip && member.isNever && !isEvaluated?.(key))) delete value[key]
    else applyDefaultsAndStrip(member, value[key], rules)
  }
}

const defaultsOf = memoizeByShape((shape) =>
  [...shape.properties].filter(([, member]) => member.default !== undefined && !member.isHidden),
)

/** Fills in, in place, an object's missing properties that have a default. */
export function applyDefaults(shape: Shape, value: JsonObject): void {
  for (const [name, member] of defaultsOf(shape)) {
    if (!Object.hasOwn(value, name)) value[name] = copyOf(member.default)
  }
}
