import { asRecord } from '#core/internal'
import { createFields, type Fields } from '../parse/fields.js'
import { leavesOf } from '../schema/branches.js'
import { memoizeByShape, type Shape } from '../schema/shape.js'

/** Every name that a shape mentions, in any branch. */
function namesIn({ registry, parts, properties, required, branching }: Shape): string[] {
  const narrowedShapes =
    branching?.keyword === 'if' ? [branching.either] : (branching?.narrowedShapes ?? [])
  const negated = parts.flatMap((part) => (part.not ? registry.shapeOf([part.not]) : []))
  const inner = [...(branching?.branches ?? []), ...narrowedShapes, ...negated].flatMap(namesOf)
  const dependent = parts.flatMap((part) => Object.entries(part.dependentRequired ?? {}).flat(2))
  return [...new Set([...properties.keys(), ...required, ...dependent, ...inner])]
}

const namesOf: (shape: Shape) => string[] = memoizeByShape(namesIn)

const byLowerCase = memoizeByShape(
  (shape) => new Map(namesOf(shape).map((name) => [name.toLowerCase(), name])),
)

const allLeavesOf = memoizeByShape((shape) => leavesOf(shape, true))

/**
 * Returns the headers or cookies that a shape names, spelt as in the schema. Browsers and proxies
 * add the others, so those are not validated. A shape that names none gets them all.
 */
export function pickNamed(shape: Shape, sent: Fields): Fields {
  const names = byLowerCase(shape)
  if (names.size === 0 && !shape.member('').isNever) return sent
  const leaves = allLeavesOf(shape)
  const picked = createFields()
  for (const key of Object.keys(sent)) {
    // Browsers protect `__Host-` and `__Secure-` cookies by name, so another letter case must not
    // match.
    const name = key.startsWith('__') ? undefined : names.get(key.toLowerCase())
    if (leaves.some((leaf) => leaf.declares(key))) picked[key] = sent[key]
    else if (name !== undefined) picked[name] ??= sent[key]
  }
  return picked
}

/** A shape's `propertyNames` rules, and the names that they list by their lower-case spelling. */
const nameRulesOf = memoizeByShape(({ registry, roots }) => {
  const schemas = [...registry.reachable(roots)].flatMap(({ propertyNames }) =>
    propertyNames ? [propertyNames] : [],
  )
  const listed = [...registry.reachable(schemas)]
    .flatMap((schema) => [schema.const, ...(schema.enum ?? [])])
    .filter((name) => typeof name === 'string')
  return {
    rules: schemas.map((schema) => registry.shapeOf([schema])),
    spellings: new Map(listed.map((name) => [name.toLowerCase(), name])),
  }
})

/** Picks the headers that a shape names, and those that its `propertyNames` rejects in any case. */
export function pickHeaders(shape: Shape, sent: Fields): Fields {
  const named = pickNamed(shape, sent)
  const { rules, spellings } = nameRulesOf(shape)
  if (rules.length === 0) return named
  const seesAll = named === sent
  const picked = seesAll ? createFields() : named
  for (const key of Object.keys(sent)) {
    const name = spellings.get(key) ?? key
    if (seesAll || rules.some((rule) => !rule.validate(name))) picked[name] ??= sent[key]
  }
  return picked
}

/**
 * Returns the bound headers to merge over those that were sent. Each is set under Node's lower-case
 * name and under the schema's spelling. A blank or `readOnly` header becomes `undefined`.
 */
export function headerChanges(shape: Shape, sent: Fields, bound: unknown): Fields {
  const changes = createFields()
  for (const [key, name] of byLowerCase(shape)) {
    if (sent[key] === '' || shape.member(name).isHidden) changes[key] = undefined
  }
  for (const [name, value] of Object.entries(asRecord(bound))) {
    changes[name] = value
    changes[name.toLowerCase()] = value
  }
  return changes
}
