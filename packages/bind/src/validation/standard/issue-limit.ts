// A Standard Schema library creates every issue before any can be dropped. One mebibyte of empty
// objects produces millions, which takes seconds and a gigabyte of memory. So a large value is
// first checked against the JSON Schema conversion. If that finds very many errors, the library
// validates only a sample: the part of the value that contains them.
import { isPlain, pointerSteps, type UnknownRecord } from '#core/internal'
import { Faults, toPointer } from '../../faults/faults.js'
import { copyOf } from '../../json-value.js'
import type { Shape } from '../../schema/shape.js'
import { collectErrors } from '../collect-errors.js'
import { type Issue, pointerOf } from './issues.js'

/** A value is sampled if it has more nodes than this, and more JSON Schema errors than this. */
const SAMPLE_THRESHOLD = 1000

/** Below this count, assume that the library coerces or accepts what the JSON Schema rejected. */
const MIN_CONFIRMED = 100

export interface IssueSample {
  /** A copy of the value, truncated at the last JSON Schema error that was collected. */
  value: unknown
  /** Returns the sample's issues that apply to the whole value too, if there are enough of them. */
  confirm(issues: readonly Issue[]): Issue[] | undefined
}

/** Returns `undefined` if the library can safely validate the whole value. */
export function sampleIfTooManyIssues(jsonShape: Shape, value: unknown): IssueSample | undefined {
  if (typeof value !== 'object' || value === null) return undefined
  if (remainingBudget(value, SAMPLE_THRESHOLD) >= 0) return undefined
  const found = new Faults(SAMPLE_THRESHOLD)
  collectErrors(jsonShape, value, found)
  if (!found.truncated) return undefined

  const paths = found.list.map(({ pointer }) => pointerSteps(pointer))
  const faulty = new Set(paths.flatMap(pointersAlong))
  // The containers of the last error are truncated, which may itself cause issues.
  for (const pointer of pointersAlong(paths.at(-1) ?? [])) faulty.delete(pointer)
  return {
    value: truncatedCopy(value, paths),
    confirm(issues) {
      const confirmed = issues.filter((issue) => faulty.has(pointerOf(issue)))
      return confirmed.length >= MIN_CONFIRMED ? confirmed : undefined
    },
  }
}

/** Returns the JSON Pointers of a path and of all its ancestors. */
function pointersAlong(path: string[]): string[] {
  return ['', ...path.map((_, index) => toPointer(path.slice(0, index + 1)))]
}

/** Copies a value up to the last of the paths, without the parts that may not have been checked. */
function truncatedCopy(value: unknown, paths: string[][]): unknown {
  const last = paths.at(-1)?.[0]
  if (last === undefined) return emptyLike(value)
  const inner = paths.filter(([step]) => step === last).map((path) => path.slice(1))
  if (Array.isArray(value)) {
    const index = Number(last)
    return [...value.slice(0, index).map(copyOf), truncatedCopy(value[index], inner)]
  }
  if (!isPlain(value)) return value
  const faultyKeys = new Set(paths.map(([step]) => step))
  // Scalars are kept, as one may be a union's discriminator.
  const keys = Object.keys(value).filter(
    (key, index) => faultyKeys.has(key) || index < SAMPLE_THRESHOLD,
  )
  const cut = (key: string): unknown => {
    if (key === last) return truncatedCopy(value[key], inner)
    return faultyKeys.has(key) ? copyOf(value[key]) : emptyLike(value[key])
  }
  return Object.fromEntries(keys.map((key) => [key, cut(key)]))
}

function emptyLike(value: unknown): unknown {
  if (Array.isArray(value)) return []
  return isPlain(value) ? {} : value
}

/**
 * Subtracts the number of nodes inside a value from `budget`, and stops once that is negative. It
 * runs for every request, so it allocates nothing and makes no call for a scalar.
 */
function remainingBudget(value: object, budget: number): number {
  let left = budget
  if (Array.isArray(value)) {
    left -= value.length
    for (let index = 0; index < value.length && left >= 0; index++) {
      const item: unknown = value[index]
      if (typeof item === 'object' && item !== null) left = remainingBudget(item, left)
    }
  } else if (!ArrayBuffer.isView(value)) {
    for (const key in value) {
      if (--left < 0) break
      // Any object can be indexed by its own keys.
      const member = (value as UnknownRecord)[key]
      if (typeof member === 'object' && member !== null) left = remainingBudget(member, left)
    }
  }
  return left
}
