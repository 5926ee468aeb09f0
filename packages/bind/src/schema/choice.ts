import { isObject, typeOf } from '../json-value.js'
import { ANY, type Schema } from './schema.js'
import type { Shape } from './shape.js'

/** A union or a condition: a point where the value decides which schemas apply to it. */
export type Choice = Union | Condition

interface Union extends Fork {
  keyword: 'anyOf' | 'oneOf'
}

interface Condition extends Fork {
  keyword: 'if'
  /** The whole shape with both `then` and `else`, for a walk that has no value to go by. */
  either: Shape
}

interface Fork {
  /** Each branch of a union by itself, or the one `if` schema. */
  branches: Shape[]
  /** The whole shape once a branch is taken; for a condition, `then` and `else`. */
  outcomes: Shape[]
  /** The property whose value tells a union's objects apart, if there is one. */
  readonly tag: string | undefined
}

/** The value as a branch would see it. Text has to be converted before it can be judged. */
type View = (branch: Shape, outcome: Shape) => unknown

/** The first choice in a shape's parts that is not among the `decided`. */
export function choiceIn(shape: Shape, decided: object[]): Choice | undefined {
  const { catalog, roots } = shape
  const alone = (schema: Schema): Shape => catalog.shapeOf([schema])
  const outcome = (choice: object, taken: Schema | undefined): Shape =>
    catalog.shapeOf(taken ? [...roots, taken] : roots, [...decided, choice])

  for (const part of shape.parts) {
    for (const keyword of ['anyOf', 'oneOf'] as const) {
      const union = part[keyword]
      if (!union || decided.includes(union)) continue
      const branches = union.map(alone)
      let tag = part.discriminator?.propertyName
      let isTagKnown = tag !== undefined
      return {
        keyword,
        branches,
        outcomes: union.map((branch) => outcome(union, branch)),
        // Found on first use: the search looks into properties, which may hold this very union.
        get tag() {
          if (!isTagKnown) tag = findTag(branches)
          isTagKnown = true
          return tag
        },
      }
    }
    if (part.if && !decided.includes(part)) {
      const outcomes = [outcome(part, part.then), outcome(part, part.else)]
      const either = outcome(part, { allOf: [part.then ?? ANY, part.else ?? ANY] })
      return { keyword: 'if', branches: [alone(part.if)], outcomes, either, tag: undefined }
    }
  }
}

/** A property for which every object among the branches lists values, and not all the same ones. */
function findTag(branches: Shape[]): string | undefined {
  const objects = branches.filter((branch) => branch.allows('object'))
  const variety = (name: string): number => {
    const lists = objects.map((branch) => valuesOf(branch.properties.get(name)))
    return lists.includes(undefined) ? 0 : new Set(lists.map((list) => JSON.stringify(list))).size
  }
  const names = [...(objects[0]?.properties.keys() ?? [])].filter((name) => variety(name) > 1)
  return names.sort((a, b) => variety(b) - variety(a))[0]
}

/** The only values that a shape allows, also where it is a union of literals. */
export function valuesOf(shape: Shape | undefined): unknown[] | undefined {
  if (!shape) return undefined
  if (shape.values) return shape.values
  if (shape.types?.every((type) => type === 'null')) return [null]
  if (!shape.choice || shape.choice.keyword === 'if') return undefined
  const lists = shape.choice.outcomes.map(valuesOf)
  return lists.includes(undefined) ? undefined : lists.flat()
}

/** The shapes that a shape can come to, through its unions and if asked its conditions. */
export function leavesOf(shape: Shape, throughConditions: boolean): Shape[] {
  const { choice } = shape
  if (!choice) return [shape]
  if (choice.keyword !== 'if') return choice.outcomes.flatMap((o) => leavesOf(o, throughConditions))
  if (!throughConditions) return [shape]
  // Both sides at once: following each would double the leaves with every condition.
  return leavesOf(choice.either, true)
}

/** Makes every open choice of a shape for a value, whether or not the value is valid. */
export function settle(shape: Shape, value: unknown): Shape {
  let settled = shape
  while (settled.choice) settled = decide(settled.choice, () => value) ?? giveUp(settled.choice)
  return settled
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
    .map((schema) => shape.catalog.shapeOf([schema]))
    .filter((branch) => branch.validate(value))
    .map((branch) => settle(branch, value))
  return (key) => passed.some((branch) => branch.declares(key))
}

/** With no branch to prefer, the first still lets a walk go on; validation refuses the value. */
function giveUp(choice: Choice): Shape {
  // Ajv refuses to compile an empty union.
  return choice.outcomes[0] as Shape
}

/** The outcome that the value is meant for, or `undefined` if its type or tag fits none. */
export function decide(choice: Choice, view: View): Shape | undefined {
  const { branches, outcomes, keyword } = choice
  if (keyword === 'if') {
    const holds = branches.every((test) => test.validate(view(test, test)))
    return outcomes[holds ? 0 : 1]
  }
  const candidates = candidatesIn(choice, view)
  if (candidates.length < 2) return candidates[0]?.outcome

  const valid = candidates.filter(({ branch, value }) => branch.validate(value))
  return (valid.length > 0 ? valid : candidates)
    .map(({ branch, outcome, value }) => ({ outcome, score: likeness(branch, value) }))
    .reduce((best, next) => (next.score > best.score ? next : best)).outcome
}

interface Candidate {
  branch: Shape
  outcome: Shape
  value: unknown
}

/** The branches of a union whose type and tag the value has. */
export function candidatesIn({ branches, outcomes, tag }: Choice, view: View): Candidate[] {
  return branches
    .map((branch, index) => ({ branch, outcome: outcomes[index] as Shape })) // Parallel lists.
    .map(({ branch, outcome }) => ({ branch, outcome, value: view(branch, outcome) }))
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
  if (branch.choice && branch.choice.keyword !== 'if') {
    return Math.max(...branch.choice.outcomes.map((outcome) => likeness(outcome, value)))
  }
  let score = 0
  for (const [name, member] of branch.properties) {
    if (Object.hasOwn(value, name)) score += member.allows(typeOf(value[name])) ? 3 : 2
    else if (branch.required.has(name) && member.default === undefined) score -= 1
  }
  return score
}
