import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Validate, ValidationResult } from './standard-schema.js'
import { isZod, parseZod, zodValidator } from './zod.js'

interface ValibotSchema extends StandardSchemaV1 {
  '~run'(
    dataset: { value: unknown },
    config: { abortEarly: boolean },
  ): ValidationResult | Promise<ValidationResult>
}

const isValibot = (schema: StandardSchemaV1): schema is ValibotSchema =>
  schema['~standard'].vendor === 'valibot' && '~run' in schema

/** How to ask a schema's library for its verdict, with every issue. */
export function standardValidateOf(schema: StandardSchemaV1): Validate {
  const props = schema['~standard']
  return isZod(schema) ? zodValidator(schema) : (value) => props.validate(value)
}

/** How to ask for the verdict with only the first issues. The standard itself has no such way. */
export function abortEarlyValidateOf(schema: StandardSchemaV1): Validate | undefined {
  if (isZod(schema)) return (value) => parseZod(schema, value, { abortEarly: true })
  if (isValibot(schema)) return (value) => schema['~run']({ value }, { abortEarly: true })
  return undefined
}
