import createError from '@fastify/error'

/** Defines an error for a developer's mistake. Its code starts with `OKAPI_`, and its status is 500. */
export function defineError(code: `OKAPI_${string}`, message: string): ErrorClass {
  return createError(code, message, 500)
}

/** Takes one argument for each `%s` in the message. */
export type ErrorClass = new (...details: unknown[]) => Error & { code: string }

export const InvalidOption: ErrorClass = defineError('OKAPI_INVALID_OPTION', '%s: %s %s')

export const RouteMissed: ErrorClass = defineError(
  'OKAPI_ROUTE_MISSED',
  '%s was declared before @fastify-okapi/%s had loaded, so its options would be ignored. ' +
    'Write `await app.register(…)` before the route, or before the plugin that declares it',
)

export const UnsupportedFastify: ErrorClass = defineError(
  'OKAPI_UNSUPPORTED_FASTIFY',
  'Fastify %s has no `%s`, which Okapi needs. Update Okapi',
)

/** Fastify takes a thrown `undefined` for success, and any other non-error for a payload. */
export function toError(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown
  return new Error('A value that is not an Error was thrown', { cause: thrown })
}
