import type { ErrorTable } from './error-map.js'
import type { MediaRenderer } from './negotiation/renderers.js'

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Error tags for this route, merged over the scope's. `false` drops the scope's. */
    errors?: ErrorTable | false
    /** The media types of this route, in place of the scope's. `false` means JSON only. */
    produces?: readonly (string | MediaRenderer)[] | false
    /** `false` leaves the route as in stock Fastify, except that an `Err` is still never a 200. */
    result?: boolean
  }
}
