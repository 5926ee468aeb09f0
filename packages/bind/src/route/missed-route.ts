import type { FastifyInstance, FastifyRequest } from 'fastify'
import type { DeclaredRoute } from '#core/internal'
import { isMisreadByFastify } from '../response/serializer-compiler.js'
import { hasInputSchema, schemaAt } from '../route-schemas.js'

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
  if (request.server === scope && hasInputSchema(schema)) {
    request.log.warn(
      'This route was declared before @fastify-okapi/bind had loaded, so Fastify validates it. ' +
        'Write `await app.register(…)` before it, or opt out with `config: { bind: false }`',
    )
  }
  return false
}
