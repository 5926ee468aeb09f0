import { asRecord } from '#core/internal'
import { type Faults, type Path, typeRule } from '../faults.js'
import { settle } from '../schema/choice.js'
import type { Shape } from '../schema/shape.js'
import { INEXACT } from '../text/number.js'

/** Refuses the rounded numbers that stand where the schema wants an integer. */
export function reportInexact(
  shape: Shape,
  value: unknown,
  inexact: readonly Path[],
  faults: Faults,
): void {
  if (inexact.length === 0) return
  // Many paths lead through one container, and choosing its branch means validating all of it.
  const settled = new Map<unknown, Shape>()
  for (const path of inexact) {
    if (faults.truncated) return
    let field = shape
    let member = value
    for (const key of path) {
      const container = settled.get(member) ?? settle(field, member)
      settled.set(member, container)
      field = typeof key === 'number' ? container.item(key) : container.member(key)
      member = asRecord(member)[key]
    }
    if (!field.allows('integer') || field.allows('number')) continue
    faults.path.push(...path)
    faults.addUnreadable('type', INEXACT, undefined, typeRule(['integer']))
    faults.path.length -= path.length
  }
}
