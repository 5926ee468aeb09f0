import type { StandardSchemaV1 } from '@standard-schema/spec'
import { asRecord } from '#core/internal'

/** The result of a Standard Schema: the output value, or the issues. */
export type ValidationResult = StandardSchemaV1.Result<unknown>

export type Validate = (value: unknown) => ValidationResult | Promise<ValidationResult>

/** A schema's input type, or its output type after transforms. */
export type Side = 'input' | 'output'

/**
 * Detects a Standard Schema, which in ArkType is a function. A TypeBox schema is treated as JSON
 * Schema, even if it implements the interface.
 */
export function isStandard(schema: unknown): schema is StandardSchemaV1 {
  const members = asRecord(schema)
  return typeof asRecord(members['~standard']).validate === 'function' && !('~kind' in members)
}
