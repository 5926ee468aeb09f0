import type {
  FastifyBaseLogger,
  FastifyInstance,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from 'fastify'
import type { BindTypeProvider } from '#bind'
import type { ResultTypeProvider } from '#result'

/**
 * The type provider. Request parts are typed from their schemas. On a route with a response schema,
 * a wrong Ok type or an error outside `E` is a compile error. By default only problems are errors.
 *
 * @example
 * const app = Fastify().withTypeProvider<Okapi<BookError>>()
 */
export type Okapi<E = never> = ResultTypeProvider<E, BindTypeProvider>

/** A Fastify instance with the type provider, as `defineRoutes` passes it. */
export type OkapiInstance<E = never> = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  Okapi<E>
>
