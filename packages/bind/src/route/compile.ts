import type { FastifyInstance, RouteOptions } from 'fastify'
import { routeName } from '#core/internal'
import { withSchemaContext } from '../errors.js'
import type { BindSource } from '../faults/faults.js'
import type { Settings } from '../options.js'
import { contentOf, SCHEMA_KEYS, schemaAt } from '../route-schemas.js'
import type { SchemaRegistry } from '../schema/registry.js'
import { createValidator, type Validator } from '../validation/validator.js'
import { AcceptedTypes, acceptRulesOf, type BodySchema } from './content-types.js'

/** A route's request schemas and media types, as they are compiled at start-up. */
export interface CompiledRoute {
  /** The parts other than the body that bind validates, in the order in which faults are listed. */
  readonly parts: readonly { source: BindSource; validator: Validator }[]
  /** The route's body schema, or the first one under `content`. */
  readonly defaultBody: BodySchema
  /** `undefined` if the route accepts whatever Fastify would. */
  readonly accepted: AcceptedTypes | undefined
}

interface CompileOptions {
  settings: Settings
  scope: FastifyInstance
  /** Whether the app's own validator has all the schemas. They then do not limit the media types. */
  isAppValidated: boolean
  /** Returns `undefined` for a schema that is left to the app's own validator. */
  registryFor(source: BindSource, schema: unknown): SchemaRegistry | undefined
}

/** Throws if one of the route's schemas is unusable. */
export function compileRoute(route: RouteOptions, options: CompileOptions): CompiledRoute {
  const { settings, scope, isAppValidated, registryFor } = options

  function compile(source: BindSource, key: string, schema: unknown): Validator | undefined {
    const registry = schema === undefined ? undefined : registryFor(source, schema)
    if (!registry) return undefined
    const create = (): Validator =>
      createValidator(schema, registry, `${routeName(route)}: schema.${key}`)
    return withSchemaContext(routeName(route), `schema.${key}`, create)
  }
  function compileBody(schema: unknown): BodySchema {
    return { validator: compile('body', 'body', schema) }
  }

  const parts = SCHEMA_KEYS.flatMap(([source, key]) => {
    const validator = source !== 'body' && compile(source, key, schemaAt(route.schema, key))
    return validator ? { source, validator } : []
  })

  const body = schemaAt(route.schema, 'body')
  const content = contentOf(body)
  const byType = new Map([...(content ?? [])].map(([type, schema]) => [type, compileBody(schema)]))
  const defaultBody = [...byType.values()][0] ?? compileBody(body)

  const { accepts, manual } = settings
  const hasBodySchema = body !== undefined && content?.size !== 0
  const listsTypes = (hasBodySchema && !isAppValidated) || route.config?.bind || (manual && accepts)
  if (!listsTypes) return { parts, defaultBody, accepted: undefined }
  const rules = acceptRulesOf(route, accepts, defaultBody.validator?.shape, scope)
  return { parts, defaultBody, accepted: new AcceptedTypes(rules, byType, defaultBody) }
}
