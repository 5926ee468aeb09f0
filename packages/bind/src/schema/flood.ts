import { membersOf } from '#core/internal'
import { type BindFault, type BindSource, Faults } from '../faults.js'
import { explain } from './explanation.js'
import type { Shape } from './shape.js'

/** More members than this make a value large, and more faults than this make it a flood. */
const MANY = 1000

/** Rules that a library may read more loosely: it takes more URLs, and counts an emoji as two. */
const DOUBTFUL = new Set(['format', 'minLength', 'pattern'])

/** Leaves out the faults that may be none to the library. */
class CertainFaults extends Faults {
  override push(fault: BindFault): boolean {
    if (!DOUBTFUL.has(fault.code)) return super.push(fault)
    this.found++
    return false
  }
}

/**
 * What to report beside the library's first issues, for a value that has too many faults to let it
 * list them all, else `undefined`. A library builds every issue before any can be dropped, and one
 * mebibyte of empty objects makes millions: seconds of work, and a gigabyte of memory.
 */
export function floodIn(
  guide: Shape,
  value: unknown,
  source: BindSource,
  libraryNamesIssues: boolean,
): BindFault[] | undefined {
  if (roomAfter(value, MANY) >= 0) return undefined
  const found = libraryNamesIssues ? new Faults(MANY) : new CertainFaults(MANY)
  found.source = source
  explain(guide, value, found)
  if (!found.truncated) return undefined
  // The guide may refuse what the library would coerce, so it speaks only for one that is silent.
  return libraryNamesIssues ? [] : found.list
}

/** Counts a value's members at any depth off `room`, and stops once that is below zero. */
function roomAfter(value: unknown, room: number): number {
  if (typeof value !== 'object' || value === null || room < 0) return room
  let left = room
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length && left >= 0; index++) {
      left = roomAfter(value[index], left - 1)
    }
  } else if (!ArrayBuffer.isView(value)) {
    // This runs for every request, and `Object.values` would copy each object.
    const members = membersOf(value)
    for (const key in members) {
      left = roomAfter(members[key], left - 1)
      if (left < 0) break
    }
  }
  return left
}
