import { isObject, typeOf } from '../json-value.js'
import { type Branching, type Shape, valuesOf } from './shape.js'

/** The value as a branch would see it. Text has to be converted before it can be judged. */
type View = (branch: Shape, narrowed: Shape) => unknown

/** The shapes that a shape can come to, through its unions and if asked its conditions. */
export function leavesOf(shape: Shape, throughConditions: boolean): Shape[] {
  const { branching } = shape
  if (!branching) return [shape]
  if (branching.keyword !== 'if')
    return branching.narrowedShapes.flatMap((o) => leavesOf(o, throughConditions))
  if (!throughConditions) return [shape]
  // Both sides at once: following each would double the leaves with every condition.
  return leavesOf(branching.either, true)
}

/** Makes every open choice of a shape for a value, whether or not the value is valid. */
export function resolveBranch(shape: Shape, value: unknown): Shape {
  let resolved = shape
  while (resolved.branching)
    resolved = selectBranch(resolved.branching, () => value) ?? firstBranch(resolved.branching)
  return resolved
}

/**
 * A settled shape follows one branch, but `unevaluatedProperties` spares the keys of every branch
 * and condition that the value passes. Tells those keys, for a shape that has the keyword.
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

/** With no branch to prefer, the first still lets a walk go on; validation refuses the value. */
function firstBranch(branching: Branching): Shape {
  // Ajv refuses to compile an empty union.
  return branching.narrowedShapes[0] as Shape
}

/** The outcome that the value is meant for, or `undefined` if its type or tag fits none. */
export function selectBranch(branching: Branching, view: View): Shape | undefined {
  const { branches, narrowedShapes, keyword } = branching
  if (keyword === 'if') {
    const holds = branches.every((test) => test.validate(view(test, test)))
    return narrowedShapes[holds ? 0 : 1]
  }
  const candidates = candidatesIn(branching, view)
  if (candidates.length < 2) return candidates[0]?.narrowed

  const valid = candidates.filter(({ branch, value }) => branch.validate(value))
  return (valid.length > 0 ? valid : candidates)
    .map(({ branch, narrowed, value }) => ({ narrowed, score: likeness(branch, value) }))
    .reduce((best, next) => (next.score > best.score ? next : best)).narrowed
}

interface Candidate {
  branch: Shape
  narrowed: Shape
  value: unknown
}

/** The branches of a union whose type and tag the value has. */
export function candidatesIn(
  { branches, narrowedShapes, tag }: Branching,
  view: View,
): Candidate[] {
  return branches
    .map((branch, index) => ({ branch, narrowed: narrowedShapes[index] as Shape })) // Parallel lists.
    .map(({ branch, narrowed }) => ({ branch, narrowed, value: view(branch, narrowed) }))
    .filter(({ branch, value }) => branch.allows(typeOf(value)) && fitsTag(branch, tag, value))
}

function fitsTag(branch: Shape, tag: string | undefined, value: unknown): boolean {
  if (tag === undefined || !isObject(value)) return true
  const member = branch.member(tag)
  if (Object.hasOwn(value, tag)) return takesTag(member, value[tag])
  return !branch.required.has(tag) || member.default !== undefined
}

/** Whether a branch's tag property lists a value, or else does not rule it out. */
export function takesTag(member: Shape, tag: unknown): boolean {
  const listed = valuesOf(member)
  return listed ? listed.includes(tag) : !member.parts.some((part) => part.not?.enum?.includes(tag))
}

/**
 * How much an object looks like what a branch describes. A declared key counts for it, more so if
 * its type is right, and a missing one counts a little against it.
 */
function likeness(branch: Shape, value: unknown): number {
  if (!isObject(value)) return 0
  if (branch.branching && branch.branching.keyword !== 'if') {
    return Math.max(...branch.branching.narrowedShapes.map((narrowed) => likeness(narrowed, value)))
  }
  let score = 0
  for (const [name, member] of branch.properties) {
    if (Object.hasOwn(value, name)) score += member.allows(typeOf(value[name])) ? 3 : 2
    else if (branch.required.has(name) && member.default === undefined) score -= 1
  }
  return score
}
