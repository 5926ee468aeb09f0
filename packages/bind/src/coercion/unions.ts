import { isDeeperThan, isObject } from '../json-value.js'
import { fieldsLike, hasMoreSteps } from '../parse/fields.js'
import { candidatesIn, selectBranch } from '../schema/branches.js'
import type { Branching, Shape } from '../schema/shape.js'
import { isOnlyItem } from './arrays.js'
import type { InputKind } from './context.js'

/** How many levels of a value are coerced speculatively, to find its branch of a union. */
export const SPECULATION_DEPTH = 4

/**
 * Coerces the top levels of a value so that a branch can be tested against it. It reports no
 * faults.
 */
export interface Speculator {
  readonly inputKind: InputKind
  /** Also resolves the unions and conditions that the shape still has. */
  asBranch(shape: Shape, raw: unknown, depth: number): unknown
  /** Does not resolve them, because the condition under test is one of them. */
  asCondition(shape: Shape, raw: unknown, depth: number): unknown
}

/**
 * Resolves a shape's unions and conditions for a value that is not coerced yet, while a branch
 * fits.
 */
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
  // A union with only `null` needs no speculation, which would discard the reason for a fault.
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

/**
 * Tells whether an array branch would wrap the fields in nested arrays, endlessly if it is
 * recursive.
 */
function wouldNest(branch: Shape, raw: unknown, inputKind: InputKind): boolean {
  if (!isObject(raw) || branch.allows('object')) return false
  const item = branch.item(0)
  return item.allows('array') && isOnlyItem(item, raw, inputKind)
}

const isNullOnly = ({ types }: Shape): boolean => types?.length === 1 && types[0] === 'null'

/** Tells whether a value is too deep for speculation to coerce all of it. */
export function exceedsSpeculationDepth(raw: unknown): boolean {
  if (!isObject(raw)) return false
  const hasLongName = Object.keys(raw).some((name) => hasMoreSteps(name, SPECULATION_DEPTH))
  return hasLongName || isDeeperThan(raw, SPECULATION_DEPTH)
}
