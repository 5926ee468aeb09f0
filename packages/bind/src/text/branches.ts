import { isDeeperThan, isObject } from '../json-value.js'
import { type Choice, candidatesIn, decide } from '../schema/choice.js'
import type { Shape } from '../schema/shape.js'
import type { Medium } from './context.js'
import { hasMoreSteps } from './field-path.js'
import { fieldsLike } from './fields.js'
import { isOnlyItem } from './lists.js'

/** How many levels of a value are converted on trial, to see which branch of a union it is for. */
export const TRIAL_DEPTH = 4

/** Converts some levels of a value for a branch to judge, and notes no faults. */
export interface Trials {
  readonly medium: Medium
  /** Makes the choices that are still open in the shape. */
  asBranch(shape: Shape, raw: unknown, depth: number): unknown
  /** Leaves them open: the condition that is being tested is one of them. */
  asCondition(shape: Shape, raw: unknown, depth: number): unknown
}

/** Makes the open choices of a shape for a value that is still text, as far as any branch fits. */
export function settleText(open: Shape, raw: unknown, depth: number, trials: Trials): Shape {
  let shape = open
  while (shape.choice) {
    const outcome = choose(shape, shape.choice, raw, depth, trials)
    if (!outcome) break
    shape = outcome
  }
  return shape
}

function choose(
  { catalog, roots }: Shape,
  choice: Choice,
  raw: unknown,
  depth: number,
  trials: Trials,
): Shape | undefined {
  if (choice.keyword === 'if') {
    return decide(choice, (test) =>
      trials.asCondition(catalog.shapeOf([...roots, ...test.roots]), raw, depth),
    )
  }
  // A merely nullable value needs no trial, which would swallow the reason for a refusal.
  const others = choice.outcomes.filter((outcome) => !isNullOnly(outcome))
  if (others.length === 1 && raw !== 'null') return others[0]
  if (choice.tag !== undefined) {
    const sample = isObject(raw) ? fieldsLike(choice.tag, raw) : raw
    const tagged = candidatesIn(choice, (_branch, taken) => trials.asBranch(taken, sample, 1))
    if (tagged.length < 2) return tagged[0]?.outcome
  }
  const hasObject = others.some((outcome) => outcome.allows('object'))
  return decide(choice, (branch, taken) =>
    hasObject && wouldNest(branch, raw, trials.medium) ? raw : trials.asBranch(taken, raw, depth),
  )
}

/** A list of lists wraps named fields again and again, and a list of itself does so for ever. */
function wouldNest(branch: Shape, raw: unknown, medium: Medium): boolean {
  if (!isObject(raw) || branch.allows('object')) return false
  const item = branch.item(0)
  return item.allows('array') && isOnlyItem(item, raw, medium)
}

const isNullOnly = ({ types }: Shape): boolean => types?.length === 1 && types[0] === 'null'

/** Whether a trial would stop short of a value's end, and so leave a part of it unconverted. */
export function outlastsTrial(raw: unknown): boolean {
  if (!isObject(raw)) return false
  const hasLongName = Object.keys(raw).some((name) => hasMoreSteps(name, TRIAL_DEPTH))
  return hasLongName || isDeeperThan(raw, TRIAL_DEPTH)
}
