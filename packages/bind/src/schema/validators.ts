import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Validate, Verdict } from './standard.js'
import { isZod, parseZod, zodValidator } from './zod.js'

interface ValibotSchema extends StandardSchemaV1 {
  '~run'(dataset: { value: unknown }, config: { abortEarly: boolean }): Verdict | Promise<Verdict>
}

interface ArkTypeSchema extends StandardSchemaV1 {
  allows(value: unknown): boolean
}

const isValibot = (schema: StandardSchemaV1): schema is ValibotSchema =>
  schema['~standard'].vendor === 'valibot' && '~run' in schema

const isArkType = (schema: StandardSchemaV1): schema is ArkTypeSchema =>
  schema['~standard'].vendor === 'arktype' && 'allows' in schema

/** How to ask a schema's library for its verdict, with every issue. */
export function validatorOf(schema: StandardSchemaV1): Validate {
  const props = schema['~standard']
  return isZod(schema) ? zodValidator(schema) : (value) => props.validate(value)
}

/** A way to a library's verdict that does not build every issue. */
export interface BriefValidator {
  validate: Validate
  /** Whether a refusal names its first issues. Otherwise it names none. */
  namesIssues: boolean
}

/** The standard has no such way, so it is `undefined` for a library that is not known here. */
export function briefValidatorOf(schema: StandardSchemaV1): BriefValidator | undefined {
  if (isZod(schema)) {
    return { validate: (value) => parseZod(schema, value, { abortEarly: true }), namesIssues: true }
  }
  if (isValibot(schema)) {
    return {
      validate: (value) => schema['~run']({ value }, { abortEarly: true }),
      namesIssues: true,
    }
  }
  if (!isArkType(schema)) return undefined
  const props = schema['~standard']
  return {
    validate: (value) => (schema.allows(value) ? props.validate(value) : { issues: [] }),
    namesIssues: false,
  }
}
