import type { Faults } from '../faults/faults.js'
import type { Shape } from '../schema/shape.js'
import type { NumberStyle } from './scalars.js'

/** The conventions of the place that text came from. */
export type InputKind = 'url' | 'header' | 'form' | 'xml'

export interface TextRules {
  numbers: NumberStyle | undefined
  limits: { depth: number; fields: number }
}

/** What every step of a conversion needs to know. */
export interface CoercionContext {
  readonly inputKind: InputKind
  readonly rules: TextRules
  readonly faults: Faults
  /** Converts a member or an item of the current value. */
  child(shape: Shape, raw: unknown, key: string | number): unknown
}
