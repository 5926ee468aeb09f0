import type { FastifyInstance, FastifyRequest } from 'fastify'
import { appSetup, type DeclaredRoute, routeName } from '#core/internal'
import { isMisreadByFastify, responseSchemas } from '../response/serializer-compiler.js'
import { hasInputSchema, inputSchemas, schemaAt } from '../route-schemas.js'
import { isStandard } from '../validation/standard/standard-schema.js'

/**
 * Tells whether a route that was declared before bind had loaded must fail its requests. Fastify
 * can validate an ordinary schema itself, so a route that has nothing more only gets a warning.
 */
export function needsBind(
  route: DeclaredRoute,
  request: FastifyRequest,
  scope: FastifyInstance,
): boolean {
  const { config, schema } = route
  if (config.bind === false) return false
  if (config.bind || schemaAt(schema, 'cookies')) return true
  if (isMisreadByFastify(schema, request.server)) return true
  const app = appSetup(request.server)
  // Unless it is strict, Ajv compiles a Standard Schema as a JSON Schema without its rules.
  const hasStandardInput = inputSchemas(schema).some(([, each]) => isStandard(each))
  const hasStandardResponse = responseSchemas(schema).some(isStandard)
  const isMisread =
    (hasStandardInput && !app.validatorCompiler && !app.hasControllerValidator) ||
    (hasStandardResponse && !app.hasSerializerCompiler)
  if (isMisread || (request.server === scope && hasInputSchema(schema))) {
    const effect = isMisread ? 'may read its Standard Schema as a JSON Schema' : 'validates it'
    request.log.warn(
      `${routeName(route)} was declared before @fastify-okapi/bind had loaded, so Fastify ${effect}. ` +
        'Write `await app.register(…)` before it, or opt out with `config: { bind: false }`',
    )
  }
  return false
}

/** Fastify reads a Standard Schema as a JSON Schema, and its error does not say what to change. */
export function explainMissedSchema(schema: unknown, error: unknown): unknown {
  if (!isStandard(schema)) return error
  return new Error(
    `Fastify cannot compile a ${schema['~standard'].vendor} schema, and @fastify-okapi/bind did not get this route. ` +
      'Write `await app.register(…)` before the route, and do not set `config: { bind: false }`',
  )
}
