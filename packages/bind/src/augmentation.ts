import type { Result } from 'neverthrow'
import type { BindSource } from './faults.js'
import type { BindConfig } from './options.js'
import type { BindProblem } from './problem.js'

declare module 'fastify' {
  interface FastifyContextConfig {
    /** How this route binds its input, or `false` to leave it to Fastify. */
    bind?: BindConfig | false
  }

  interface FastifySchema {
    /** The schema of the request's cookies, bound into `request.boundCookies`. */
    cookies?: unknown
  }

  interface FastifyRequest {
    /** The cookies as `schema.cookies` bound them. */
    boundCookies: unknown
    /** Binds one part of the request to a schema, and gives the value or the problem. */
    tryBind<T = unknown>(source: BindSource, schema: object): Promise<Result<T, BindProblem>>
  }
}
