import type { StandardSchemaV1 } from '@standard-schema/spec'
import { asRecord } from '#core/internal'

/** A library's answer: the bound value, or its issues. */
export type ValidationResult = StandardSchemaV1.Result<unknown>

export type Validate = (value: unknown) => ValidationResult | Promise<ValidationResult>

/** What a schema takes, or what it gives after its transforms. */
export type Side = 'input' | 'output'

/** TypeBox schemas that offer the interface too are JSON Schema first. ArkType's are functions. */
export function isStandard(schema: unknown): schema is StandardSchemaV1 {
  const members = asRecord(schema)
  return typeof asRecord(members['~standard']).validate === 'function' && !('~kind' in members)
}
