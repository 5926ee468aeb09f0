import { type Faults, ParseFailure } from '../faults/faults.js'
import { readJson } from '../parse/json.js'
import type { Shape } from '../schema/shape.js'
import { reportInexact } from '../validation/inexact-integers.js'
import type { CoercionContext } from './context.js'

/** A field may hold JSON, which is then as strictly typed as a JSON body. */
export function readJsonField(
  shape: Shape,
  text: string,
  { rules, faults }: CoercionContext,
): unknown {
  try {
    const { value, inexact } = readJson(text, rules.limits.depth - faults.path.length)
    reportInexact(shape, value, inexact, faults)
    return value
  } catch (error) {
    reportParseFailure(error, faults)
    return text
  }
}

/**
 * Reports a parse failure as a fault of the current field, since the other fields are still usable.
 */
export function reportParseFailure(error: unknown, faults: Faults): void {
  if (!(error instanceof ParseFailure)) throw error
  const { code, detail, pointer } = error.fault
  faults.addParseFault(code, pointer ? `holds JSON whose ${pointer} ${detail}` : detail)
}
