// Applies the `errorMessage` keyword, in the forms that `ajv-errors` defines.
import { asRecord, pointerSteps } from '#core/internal'
import { type BindFault, type Faults, ruleOf, withDetail } from '../faults/faults.js'
import type { Schema } from '../schema/schema.js'

/** The keywords of an object whose faults point at one of its members. */
const MEMBER_KEYWORDS = new Set([
  'additionalProperties',
  'dependentRequired',
  'propertyNames',
  'required',
  'unevaluatedProperties',
])

/**
 * Rewords the faults from the index `start` on, which belong to the value at `faults.path`. Inner
 * schemas have had their turn, so the nearest message wins.
 */
export function applyErrorMessages(parts: readonly Schema[], faults: Faults, start: number): void {
  const messages = parts.map((part) => part.errorMessage).filter(Boolean)
  if (messages.length === 0) return
  const { list, path } = faults
  for (const fault of list.splice(start)) {
    const steps = pointerSteps(fault.pointer).slice(path.length)
    const detail = ruleOf(fault)?.isReworded
      ? undefined
      : messages.flatMap((message) => candidatesFor(message, fault, steps)).find(isText)
    const reworded = detail === undefined ? fault : withDetail(fault, detail)
    // One message may stand for several rules of a field.
    const isRepeat = list
      .slice(start)
      .some((other) => other.pointer === reworded.pointer && other.detail === reworded.detail)
    if (!isRepeat) list.push(reworded)
  }
}

const isText = (value: unknown): value is string => typeof value === 'string'

/** Returns the entries of an `errorMessage` that may apply to a fault, the most specific first. */
function candidatesFor(message: unknown, { code }: BindFault, steps: string[]): unknown[] {
  if (isText(message)) return [message]
  const entries = asRecord(message)
  const [key] = steps
  if (key === undefined) return [entries[code], entries._]
  if (steps.length === 1 && MEMBER_KEYWORDS.has(code)) {
    return [asRecord(entries[code])[key], entries[code], entries._]
  }
  return [asRecord(entries.properties)[key], asRecord(entries.items)[key], entries._]
}
