// What `fastify-okapi` builds `defineRoutes` on. It is not public API, and may change in any release.

export { documentErrors } from './documented-errors.js'
export type { ErrorTable } from './error-map.js'
