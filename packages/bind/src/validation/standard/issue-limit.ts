// A Standard Schema library builds every issue before any can be dropped, and one mebibyte of empty
// objects makes millions: seconds of work, and a gigabyte of memory. So where the JSON Schema form
// finds a flood of faults, the library is first shown only the part of the value that holds them.
import { asRecord, pointerSteps } from '#core/internal'
import { Faults, toPointer } from '../../faults/faults.js'
import { copyOf, isPlain } from '../../json-value.js'
import type { Shape } from '../../schema/shape.js'
import { collectErrors } from '../collect-errors.js'
import { type Issue, pointerOf } from './issues.js'

/** More members than this make a value large, and more faults than this make it a flood. */
const MANY = 1000

/** With fewer issues, most of the guide's faults were none to the library, which may coerce. */
const MIN_CONFIRMED = 100

export interface IssueSample {
  /** A copy of the value, cut off where the guide stopped. */
  excerpt: unknown
  /** Those of the excerpt's issues that the whole value has too, if they are enough to refuse it. */
  confirm(issues: readonly Issue[]): Issue[] | undefined
}

/** Gives `undefined` for a value that the library can safely be given whole. */
export function sampleIfTooManyIssues(jsonShape: Shape, value: unknown): IssueSample | undefined {
  if (remainingNodeBudget(value, MANY) >= 0) return undefined
  const found = new Faults(MANY)
  collectErrors(jsonShape, value, found)
  if (!found.truncated) return undefined

  const paths = found.list.map(({ pointer }) => pointerSteps(pointer))
  const faulty = new Set(paths.flatMap(pointersAlong))
  // What lies on the way to the last fault is cut short, and may have issues for that reason.
  for (const pointer of pointersAlong(paths.at(-1) ?? [])) faulty.delete(pointer)
  return {
    excerpt: excerptOf(value, paths),
    confirm(issues) {
      const confirmed = issues.filter((issue) => faulty.has(pointerOf(issue)))
      return confirmed.length >= MIN_CONFIRMED ? confirmed : undefined
    },
  }
}

/** The pointers to a place and to all that encloses it. */
function pointersAlong(path: string[]): string[] {
  return ['', ...path.map((_, index) => toPointer(path.slice(0, index + 1)))]
}

/** Copies a value up to the last of the paths, without what the guide may not have looked at. */
function excerptOf(value: unknown, paths: string[][]): unknown {
  const last = paths.at(-1)?.[0]
  if (last === undefined) return emptied(value)
  const inner = paths.filter(([step]) => step === last).map((path) => path.slice(1))
  if (Array.isArray(value)) {
    const index = Number(last)
    return [...value.slice(0, index).map(copyOf), excerptOf(value[index], inner)]
  }
  if (!isPlain(value)) return value
  const faultyKeys = new Set(paths.map(([step]) => step))
  // Scalars stay, as one may be the tag of a union.
  const keys = Object.keys(value).filter((key, index) => faultyKeys.has(key) || index < MANY)
  const cut = (key: string): unknown => {
    if (key === last) return excerptOf(value[key], inner)
    return faultyKeys.has(key) ? copyOf(value[key]) : emptied(value[key])
  }
  return Object.fromEntries(keys.map((key) => [key, cut(key)]))
}

function emptied(value: unknown): unknown {
  if (Array.isArray(value)) return []
  return isPlain(value) ? {} : value
}

/** Counts a value's members at any depth off `room`, and stops once that is below zero. */
function remainingNodeBudget(value: unknown, room: number): number {
  if (typeof value !== 'object' || value === null || room < 0) return room
  let left = room
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length && left >= 0; index++) {
      left = remainingNodeBudget(value[index], left - 1)
    }
  } else if (!ArrayBuffer.isView(value)) {
    // This runs for every request, and `Object.values` would copy each object.
    const members = asRecord(value)
    for (const key in members) {
      left = remainingNodeBudget(members[key], left - 1)
      if (left < 0) break
    }
  }
  return left
}
