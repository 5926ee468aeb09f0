import type { FastifyInstance, FastifySchema, RouteOptions } from 'fastify'
import { appSetup, asRecord, routeName } from '#core/internal'
import type { BindSource } from '../faults/faults.js'
import type { Settings } from '../options.js'
import { inputSchemas } from '../route-schemas.js'
import { createSchemaSearch, FILE } from '../schema/schema.js'
import { isStandard } from '../validation/standard/standard-schema.js'

/** Which of a route's schemas the app's own validator gets instead of bind. */
export type AppShare = 'all' | 'json-schemas' | 'none'

const hasFileField = createSchemaSearch((schema) => FILE in schema)

/**
 * A `validatorCompiler` is set for the app's kind of schema, so it gets them all. A
 * `schemaController` sets up JSON Schema validation, so Standard Schemas stay with bind.
 */
export function appShareOf(
  route: RouteOptions,
  settings: Settings,
  scope: FastifyInstance,
): AppShare {
  const { validatorCompiler, hasControllerValidator } = appSetup(scope)
  if (validatorCompiler) return 'all'
  if (!hasControllerValidator) return 'none'
  const schemas = validatedByFastify(route.schema)
  const jsonSchemas = schemas.filter((schema) => !isStandard(schema))
  if (jsonSchemas.length === 0) return 'none'

  const need = needForBind(jsonSchemas, jsonSchemas.length < schemas.length, settings)
  if (!need) return 'json-schemas'
  scope.log.warn(
    `${routeName(route)} is validated by @fastify-okapi/bind and not by the app's schemaController, because it has ${need}`,
  )
  return 'none'
}

/** Returns the name of a feature of the route that works only if bind validates all its schemas. */
function needForBind(
  jsonSchemas: unknown[],
  hasStandard: boolean,
  settings: Settings,
): string | undefined {
  if (settings.check) return 'the option `check`'
  if (settings.manual) return 'the option `manual`'
  if (jsonSchemas.some(hasFileField)) return 'a fileField'
  // `FastifyValidation` can skip the parts that bind has validated only if Fastify's step is
  // synchronous.
  const isAsync = jsonSchemas.some((schema) => asRecord(schema).$async)
  return hasStandard && isAsync ? 'both a Standard Schema and an $async schema' : undefined
}

/** Tells whether bind validates one of a route's schemas. */
export function isBoundUnder(
  share: AppShare,
  route: RouteOptions,
  source: BindSource,
  schema: unknown,
): boolean {
  if (share !== 'json-schemas') return share === 'none'
  if (source === 'cookies' || isStandard(schema)) return true
  // Fastify does not lower the case of header names for a route that has a compiler of its own.
  // Binding the headers first gives them the schema's spelling too.
  return source === 'headers' && hasStandardSchema(route)
}

export function hasStandardSchema(route: RouteOptions): boolean {
  return validatedByFastify(route.schema).some(isStandard)
}

function validatedByFastify(schema: FastifySchema | undefined): unknown[] {
  return inputSchemas(schema).flatMap(([source, each]) => (source === 'cookies' ? [] : [each]))
}

/** Tells whether the app has set Fastify's `ajv` option. Fastify fills in empty defaults. */
export function hasAjvOption(scope: FastifyInstance): boolean {
  const isSet = (value: unknown): boolean =>
    typeof value === 'object' ? Object.keys(value ?? {}).length > 0 : value !== undefined
  return Object.values(appSetup(scope).serverOptions.ajv ?? {}).some(isSet)
}
