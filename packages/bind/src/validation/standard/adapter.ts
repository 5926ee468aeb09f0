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

/** Returns a function that validates a value and reports every issue. */
export function standardValidateOf(schema: StandardSchemaV1): Validate {
  const props = schema['~standard']
  return isZod(schema) ? zodValidator(schema) : (value) => props.validate(value)
}

/** Returns a function that stops at the first issue. Standard Schema itself has no such option. */
export function abortEarlyValidateOf(schema: StandardSchemaV1): Validate | undefined {
  if (isZod(schema)) return (value) => parseZod(schema, value, { abortEarly: true })
  if (isValibot(schema)) return (value) => schema['~run']({ value }, { abortEarly: true })
  return undefined
}
