import type { Faults } from '../faults.js'
import type { Shape } from '../schema/shape.js'
import type { NumberStyle } from './number.js'

/** The conventions of the place that text came from. */
export type Medium = 'url' | 'header' | 'form' | 'xml'

export interface TextRules {
  numbers: NumberStyle | undefined
  limits: { depth: number; fields: number }
}

/** What every step of a conversion needs to know. */
export interface Context {
  readonly medium: Medium
  readonly rules: TextRules
  readonly faults: Faults
  /** Converts a member or an item of the current value. */
  child(shape: Shape, raw: unknown, key: string | number): unknown
}
