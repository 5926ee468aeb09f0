import { InvalidDefault } from '../errors.js'
import { copyOf, isObject, type JsonObject } from '../json-value.js'
import { evaluatedElsewhere, resolveBranch } from '../schema/branches.js'
import { NEVER } from '../schema/schema.js'
import { memoizeByShape, type Shape } from '../schema/shape.js'
import { breaksSchema } from './default-check.js'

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
  if (rules.defaults) {
    const { usable, needed } = defaultsOf(shape)
    fillIn(usable, value)
    for (const name of needed) {
      if (!Object.hasOwn(value, name)) throw new InvalidDefault(`\`${name}\``)
    }
  }
  const isEvaluated = strip ? evaluatedElsewhere(shape, value) : undefined
  for (const key of Object.keys(value)) {
    const member = shape.member(key)
    if (member.isHidden || (strip && member.isNever && !isEvaluated?.(key))) delete value[key]
    else applyDefaultsAndStrip(member, value[key], rules)
  }
}

type Defaults = [name: string, value: unknown][]

/** An object's valid defaults, and the names of its required properties that have an invalid one. */
const defaultsOf = memoizeByShape((shape): { usable: Defaults; needed: string[] } => {
  const usable: Defaults = []
  const needed: string[] = []
  for (const [name, member] of shape.properties) {
    if (member.default === undefined || member.isHidden) continue
    if (!hasInvalidDefault(member)) usable.push([name, member.default])
    else if (shape.required.has(name)) needed.push(name)
  }
  return { usable, needed }
})

/** Fills in, in place, an object's missing properties that have a valid default. */
export function applyDefaults(shape: Shape, value: JsonObject): void {
  fillIn(defaultsOf(shape).usable, value)
}

function fillIn(defaults: Defaults, value: JsonObject): void {
  for (const [name, member] of defaults) {
    if (!Object.hasOwn(value, name)) value[name] = copyOf(member)
  }
}

/** Tells whether a shape's default fails that shape, once the defaults inside it are filled in. */
export const hasInvalidDefault: (shape: Shape) => boolean = memoizeByShape((shape) => {
  if (shape.default === undefined || shape.isHidden) return false
  const value = copyOf(shape.default)
  try {
    applyDefaultsAndStrip(shape, value, { defaults: true, strip: true })
    return breaksSchema(shape, value)
  } catch (error) {
    // The app's own keyword may throw without the rest of a request, which proves nothing.
    return error instanceof InvalidDefault
  }
})

/** Describes each default, at any depth, that breaks its own schema. */
export function invalidDefaultsIn(shape: Shape): string[] {
  if (!mutationsIn(shape).defaults) return []
  const { registry, roots } = shape
  const names = [...registry.reachable(roots)]
    .filter((schema) => schema.properties || schema.allOf)
    .flatMap((schema) => [...registry.shapeOf([schema]).properties])
    .flatMap(([name, member]) => (hasInvalidDefault(member) ? `\`${name}\`` : []))
  if (hasInvalidDefault(shape)) names.push('the whole value')
  return [...new Set(names)].map((name) => `has a default for ${name} that breaks its own schema`)
}
