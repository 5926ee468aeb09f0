import type { FastifyInstance } from 'fastify'
import type { ErrorTable } from './error-map.js'

const kDocumented = Symbol.for('okapi.documentedErrors')

/** Makes OpenAPI list these errors for each route of the scope that has no `config.errors`. */
export function documentErrors(scope: FastifyInstance, errors: ErrorTable): void {
  if (Object.hasOwn(scope, kDocumented)) Reflect.set(scope, kDocumented, errors)
  else scope.decorate<unknown>(kDocumented, errors)
}

export function documentedErrorsIn(scope: FastifyInstance): ErrorTable | undefined {
  return Reflect.get(scope, kDocumented)
}
