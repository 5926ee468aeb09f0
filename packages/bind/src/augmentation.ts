import type { FastifyTypeProvider } from 'fastify'
import type { Result } from 'neverthrow'
import type { BindSource } from './faults/faults.js'
import type { BindProblem } from './faults/problem.js'
import type { BindConfig } from './options.js'
import type { TypeOf } from './type-provider.js'

/** The type that the caller named, or else the schema's. */
type Bound<Named, Schema> = [Named] extends [never] ? TypeOf<Schema> : Named

/** Asks the route's type provider, as Fastify does for the other parts of a request. */
type Validated<Provider extends FastifyTypeProvider, Schema> = (Provider & {
  schema: Schema
})['validator']

declare module 'fastify' {
  interface FastifyContextConfig {
    /** How this route binds its input, or `false` to leave it to Fastify. */
    bind?: BindConfig | false
  }

  interface FastifySchema {
    /** The schema of the request's cookies, bound into `request.boundCookies`. */
    cookies?: unknown
  }

  // The parameters must have the names and the order of Fastify's own declaration.
  interface FastifyRequest<RouteGeneric, RawServer, RawRequest, SchemaCompiler, TypeProvider> {
    /** The cookies as `schema.cookies` bound them. */
    boundCookies: Validated<TypeProvider, SchemaCompiler['cookies']>
    /**
     * Binds one part of the request to a schema, and returns the value or the problem. The value
     * has the schema's type. For a plain JSON Schema that is `unknown`, unless you name `T`.
     *
     * @example
     * const paging = await request.tryBind('query', Type.Object({ page: Type.Integer() }))
     */
    tryBind<T = never, Schema extends object = object>(
      source: BindSource,
      schema: Schema,
    ): Promise<Result<NoInfer<Bound<T, Schema>>, BindProblem>>
  }
}
