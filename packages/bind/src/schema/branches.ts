import { isObject, typeOf } from '../json-value.js'
import { type Branching, type Shape, valuesOf } from './shape.js'

/**
 * Returns the value to validate against a branch. A string must first be coerced for that branch.
 */
type ValueForBranch = (branch: Shape, narrowed: Shape) => unknown

/**
 * Expands a shape's unions, and optionally its conditions, into the shapes of all their branches.
 */
export function leavesOf(shape: Shape, throughConditions: boolean): Shape[] {
  const { branching } = shape
  if (!branching) return [shape]
  if (branching.keyword !== 'if')
    return branching.narrowedShapes.flatMap((o) => leavesOf(o, throughConditions))
  if (!throughConditions) return [shape]
  // `then` and `else` are merged, as following each would double the leaves with every condition.
  return leavesOf(branching.either, true)
}

/** Resolves all of a shape's unions and conditions for a value, which need not be valid. */
export function resolveBranch(shape: Shape, value: unknown): Shape {
  let resolved = shape
  while (resolved.branching)
    resolved = selectBranch(resolved.branching, () => value) ?? firstBranch(resolved.branching)
  return resolved
}

/**
 * A resolved shape follows one branch, but `unevaluatedProperties` allows the keys of every `anyOf`
 * branch and `if` that the value matches. For a shape with that keyword, this returns a test for
 * those keys.
 */
export function evaluatedElsewhere(
  shape: Shape,
  value: unknown,
): ((key: string) => boolean) | undefined {
  if (shape.keyword('unevaluatedProperties') === undefined) return undefined
  const passed = shape.parts
    .flatMap((part) => [...(part.anyOf ?? []), ...(part.if ? [part.if] : [])])
    .map((schema) => shape.registry.shapeOf([schema]))
    .filter((branch) => branch.validate(value))
    .map((branch) => resolveBranch(branch, value))
  return (key) => passed.some((branch) => branch.declares(key))
}

/**
 * If no branch matches, the first lets the traversal continue. Validation rejects the value later.
 */
function firstBranch(branching: Branching): Shape {
  // A union is never empty, since Ajv would not compile it.
  return branching.narrowedShapes[0] as Shape
}

/**
 * Returns the best branch for a value, or `undefined` if its type or discriminator matches none.
 */
export function selectBranch(branching: Branching, valueFor: ValueForBranch): Shape | undefined {
  const { branches, narrowedShapes, keyword } = branching
  if (keyword === 'if') {
    const holds = branches.every((test) => test.validate(valueFor(test, test)))
    return narrowedShapes[holds ? 0 : 1]
  }
  const candidates = candidatesIn(branching, valueFor)
  if (candidates.length < 2) return candidates[0]?.narrowed

  const valid = candidates.filter(({ branch, value }) => branch.validate(value))
  return (valid.length > 0 ? valid : candidates)
    .map(({ branch, narrowed, value }) => ({ narrowed, score: matchScore(branch, value) }))
    .reduce((best, next) => (next.score > best.score ? next : best)).narrowed
}

interface Candidate {
  branch: Shape
  narrowed: Shape
  value: unknown
}

/** Returns the branches of a union that match the value's type and discriminator. */
export function candidatesIn(
  { branches, narrowedShapes, tag }: Branching,
  valueFor: ValueForBranch,
): Candidate[] {
  return branches
    .map((branch, index) => ({ branch, narrowed: narrowedShapes[index] as Shape })) // Parallel lists.
    .map(({ branch, narrowed }) => ({ branch, narrowed, value: valueFor(branch, narrowed) }))
    .filter(({ branch, value }) => branch.allows(typeOf(value)) && matchesTag(branch, tag, value))
}

function matchesTag(branch: Shape, tag: string | undefined, value: unknown): boolean {
  if (tag === undefined || !isObject(value)) return true
  const member = branch.member(tag)
  if (Object.hasOwn(value, tag)) return allowsTag(member, value[tag])
  return !branch.required.has(tag) || member.default !== undefined
}

/** Tells whether a branch's discriminator property allows a value. */
export function allowsTag(member: Shape, tag: unknown): boolean {
  const listed = valuesOf(member)
  return listed ? listed.includes(tag) : !member.parts.some((part) => part.not?.enum?.includes(tag))
}

/**
 * Scores how well an object matches a branch. A declared key adds to the score, more so if its type
 * is right, and a missing required key subtracts a little.
 */
function matchScore(branch: Shape, value: unknown): number {
  if (!isObject(value)) return 0
  if (branch.branching && branch.branching.keyword !== 'if') {
    return Math.max(
      ...branch.branching.narrowedShapes.map((narrowed) => matchScore(narrowed, value)),
    )
  }
  let score = 0
  for (const [name, member] of branch.properties) {
    if (Object.hasOwn(value, name)) score += member.allows(typeOf(value[name])) ? 3 : 2
    else if (branch.required.has(name) && member.default === undefined) score -= 1
  }
  return score
}
