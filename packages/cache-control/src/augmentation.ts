import type { RouteCache } from './options.js'
import type { Conditional } from './route/validators.js'

declare module 'fastify' {
  interface FastifyContextConfig {
    /** How the route's responses may be cached. `false` opts out of the scope's `default`. */
    cache?: RouteCache | false
    /**
     * Returns the resource's current validators, or `undefined` if it does not exist. It runs after
     * the route's hooks, and a precondition that fails is a 304 or 412, without the handler. The
     * response to a write gets no `ETag` from it: set the new one in the handler.
     */
    conditional?: Conditional | false
    /**
     * Answers a write without `If-Match` with 428, so that no client overwrites a change that it has
     * not seen. `conditional`, or else the handler, compares the tag. Default: `false`.
     */
    requireIfMatch?: boolean
  }
}
