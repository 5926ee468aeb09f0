import { asRecord } from '#core/internal'
import { type Faults, type Path, typeRule } from '../faults/faults.js'
import { resolveBranch } from '../schema/branches.js'
import type { Shape } from '../schema/shape.js'

export const INEXACT: string = `must be a whole number within ±${Number.MAX_SAFE_INTEGER}`

/** Reports the numbers that `JSON.parse` has rounded, where the schema requires an integer. */
export function reportInexact(
  shape: Shape,
  value: unknown,
  inexact: readonly Path[],
  faults: Faults,
): void {
  if (inexact.length === 0) return
  // Many paths share a container, and resolving its branch validates all of it, so that is cached.
  const resolved = new Map<unknown, Shape>()
  for (const path of inexact) {
    if (faults.truncated) return
    let field = shape
    let member = value
    for (const key of path) {
      const container = resolved.get(member) ?? resolveBranch(field, member)
      resolved.set(member, container)
      field = typeof key === 'number' ? container.item(key) : container.member(key)
      member = asRecord(member)[key]
    }
    if (!field.allows('integer') || field.allows('number')) continue
    faults.path.push(...path)
    faults.addParseFault('type', INEXACT, undefined, typeRule(['integer']))
    faults.path.length -= path.length
  }
}
