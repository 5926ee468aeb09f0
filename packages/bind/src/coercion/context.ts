import type { Faults } from '../faults/faults.js'
import type { Shape } from '../schema/shape.js'
import type { NumberStyle } from './scalars.js'

/** Where the strings came from. Each kind has its own conventions for lists and blank values. */
export type InputKind = 'url' | 'header' | 'form' | 'xml'

export interface CoercionRules {
  numbers: NumberStyle | undefined
  limits: { depth: number; fields: number }
}

/** The part of the `Coercer` that the array, object and JSON steps use. They recurse through it. */
export interface CoercionContext {
  readonly inputKind: InputKind
  readonly rules: CoercionRules
  readonly faults: Faults
  /** Coerces a member or an item of the current value. */
  child(shape: Shape, raw: unknown, key: string | number): unknown
}
