import { defineError, type ErrorClass } from '#core/internal'

const InvalidSchema: ErrorClass = defineError('OKAPI_INVALID_SCHEMA', '%s: %s is unusable: %s')

export const InvalidResponse: ErrorClass = defineError(
  'OKAPI_INVALID_RESPONSE',
  '%s returned a value that its response schema rejects: %s',
)

export const ParserConflict: ErrorClass = defineError(
  'OKAPI_PARSER_CONFLICT',
  "%s has a fileField, but the app's own parser takes its multipart bodies. " +
    'Register that parser in a scope of its own',
)

export const UploadReleased: ErrorClass = defineError(
  'OKAPI_UPLOAD_RELEASED',
  '%s: the request is over, and the temporary file that held its upload is gone. ' +
    'Await the read, or copy the file, before the handler returns',
)

export const NotStarted: ErrorClass = defineError(
  'OKAPI_NOT_STARTED',
  '%s cannot check its input, because the app failed to start. See the error that app.ready() gave',
)

export const SchemaNameClash: ErrorClass = defineError(
  'OKAPI_SCHEMA_NAME_CLASH',
  'Two different schemas are named %s in the OpenAPI document: one in %s, and one in %s. Rename one',
)

/** Runs a step that compiles a schema. If it throws, the error names the route and the schema. */
export function withSchemaContext<T>(owner: string, schema: string, step: () => T): T {
  try {
    return step()
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause)
    throw new InvalidSchema(owner, schema, reason, { cause })
  }
}

export const InvalidDefault: ErrorClass = defineError(
  'OKAPI_INVALID_DEFAULT',
  'The request needs the default for %s, which breaks its own schema',
)
