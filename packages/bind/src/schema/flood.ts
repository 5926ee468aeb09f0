import { membersOf } from '#core/internal'
import { type BindFault, Faults } from '../faults.js'
import { explain } from './explanation.js'
import type { Shape } from './shape.js'

/** More members than this make a value large, and more faults than this make it a flood. */
const MANY = 1000

/**
 * The first faults of a value that has too many to let a library list them, else `undefined`.
 * A library builds every issue before any can be dropped, and one mebibyte of empty objects makes
 * millions: seconds of work, and a gigabyte of memory.
 */
export function floodIn(guide: Shape, value: unknown, { source }: Faults): BindFault[] | undefined {
  if (roomAfter(value, MANY) >= 0) return undefined
  const found = new Faults(MANY)
  found.source = source
  explain(guide, value, found)
  return found.truncated ? found.list : undefined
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

/**
 * Fills up the list after the few faults that a library named. The guide may refuse what the library
 * would coerce, so it only adds the same faults in other items, unless the library named none.
 */
export function reportFlood(flood: BindFault[], faults: Faults): void {
  const named = faults.list.filter((fault) => fault.in === faults.source)
  const details = new Map(named.map((fault) => [kindOf(fault), fault.detail]))
  for (const fault of flood) {
    const detail = named.length > 0 ? details.get(kindOf(fault)) : fault.detail
    if (detail !== undefined) faults.push({ ...fault, detail })
  }
  faults.truncated = true
}

/** What the same fault has in common in every item of a list. */
function kindOf({ code, pointer }: BindFault): string {
  return `${code} ${pointer.replace(/\/\d+(?=\/|$)/g, '/*')}`
}
