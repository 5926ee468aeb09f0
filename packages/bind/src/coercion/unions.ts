import { isDeeperThan, isObject } from '../json-value.js'
import { fieldsLike, hasMoreSteps } from '../parse/fields.js'
import { candidatesIn, selectBranch } from '../schema/branches.js'
import type { Branching, Shape } from '../schema/shape.js'
import { isOnlyItem } from './arrays.js'
import type { InputKind } from './context.js'

/** How many levels of a value are converted on trial, to see which branch of a union it is for. */
export const TRIAL_DEPTH = 4

/** Converts some levels of a value for a branch to judge, and notes no faults. */
export interface Speculator {
  readonly inputKind: InputKind
  /** Makes the choices that are still open in the shape. */
  asBranch(shape: Shape, raw: unknown, depth: number): unknown
  /** Leaves them open: the condition that is being tested is one of them. */
  asCondition(shape: Shape, raw: unknown, depth: number): unknown
}

/** Makes the open choices of a shape for a value that is still text, as far as any branch fits. */
export function resolveTextBranch(
  open: Shape,
  raw: unknown,
  depth: number,
  speculator: Speculator,
): Shape {
  let shape = open
  while (shape.branching) {
    const narrowed = choose(shape, shape.branching, raw, depth, speculator)
    if (!narrowed) break
    shape = narrowed
  }
  return shape
}

function choose(
  { registry, roots }: Shape,
  branching: Branching,
  raw: unknown,
  depth: number,
  speculator: Speculator,
): Shape | undefined {
  if (branching.keyword === 'if') {
    return selectBranch(branching, (test) =>
      speculator.asCondition(registry.shapeOf([...roots, ...test.roots]), raw, depth),
    )
  }
  // A merely nullable value needs no trial, which would swallow the reason for a refusal.
  const others = branching.narrowedShapes.filter((narrowed) => !isNullOnly(narrowed))
  if (others.length === 1 && raw !== 'null') return others[0]
  if (branching.tag !== undefined) {
    const sample = isObject(raw) ? fieldsLike(branching.tag, raw) : raw
    const tagged = candidatesIn(branching, (_branch, taken) =>
      speculator.asBranch(taken, sample, 1),
    )
    if (tagged.length < 2) return tagged[0]?.narrowed
  }
  const hasObject = others.some((narrowed) => narrowed.allows('object'))
  return selectBranch(branching, (branch, taken) =>
    hasObject && wouldNest(branch, raw, speculator.inputKind)
      ? raw
      : speculator.asBranch(taken, raw, depth),
  )
}

/** A list of lists wraps named fields again and again, and a list of itself does so for ever. */
function wouldNest(branch: Shape, raw: unknown, inputKind: InputKind): boolean {
  if (!isObject(raw) || branch.allows('object')) return false
  const item = branch.item(0)
  return item.allows('array') && isOnlyItem(item, raw, inputKind)
}

const isNullOnly = ({ types }: Shape): boolean => types?.length === 1 && types[0] === 'null'

/** Whether a trial would stop short of a value's end, and so leave a part of it unconverted. */
export function outlastsTrial(raw: unknown): boolean {
  if (!isObject(raw)) return false
  const hasLongName = Object.keys(raw).some((name) => hasMoreSteps(name, TRIAL_DEPTH))
  return hasLongName || isDeeperThan(raw, TRIAL_DEPTH)
}
