import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Validate, ValidationResult } from './standard-schema.js'
import { isZod, parseZod, zodValidator } from './zod.js'
import { mistakesIn } from './zod-mistakes.js'
import { adaptToRequest } from './zod-request.js'
import { treeOf } from './zod-tree.js'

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
function abortEarlyValidateOf(schema: StandardSchemaV1): Validate | undefined {
  if (isZod(schema)) return (value) => parseZod(schema, value, { abortEarly: true })
  if (isValibot(schema)) return (value) => schema['~run']({ value }, { abortEarly: true })
  return undefined
}

/** The ways to run a schema on a request. */
export interface Parser {
  validate: Validate
  /** Runs a schema that may be async synchronously, if it can be. */
  validateSync: Validate
  validateAbortEarly: Validate | undefined
}

export interface RequestParsers {
  standard: Parser
  /** The parser for the body of a PATCH. */
  patch: Parser
  /** The mistakes in the schema, if its library lets them be found. */
  mistakes: string[] | undefined
}

export function requestParsersOf(schema: StandardSchemaV1): RequestParsers {
  if (!isZod(schema)) {
    const parser = parserOf(schema, standardValidateOf(schema))
    return { standard: parser, patch: parser, mistakes: undefined }
  }
  const tree = treeOf(schema)
  const adapt = (isPatch: boolean): Parser => {
    const adapted = adaptToRequest(schema, tree, isPatch)
    return parserOf(adapted, zodValidator(schema, adapted))
  }
  return { standard: adapt(false), patch: adapt(true), mistakes: mistakesIn(tree) }
}

function parserOf(schema: StandardSchemaV1, validate: Validate): Parser {
  const validateSync: Validate = (value) => schema['~standard'].validate(value)
  return { validate, validateSync, validateAbortEarly: abortEarlyValidateOf(schema) }
}
