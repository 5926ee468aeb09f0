import type { OutputCache } from './registry.js'
import type { CacheTags } from './invalidation/tags.js'

declare module 'fastify' {
  interface FastifyContextConfig {
    /** `false` keeps the route's cache headers, and skips the store. */
    outputCache?: boolean
    /**
     * The tags to purge after a successful write, before it is answered. `false` also spares the
     * request's own path.
     */
    invalidates?: CacheTags | false
  }

  interface FastifyInstance {
    /** Purges and counts of the output cache. */
    outputCache: OutputCache
  }

  interface FastifyRequest {
    /**
     * `true` in the request that refreshes a stale response in the background, so that rate limiters
     * and access logs can skip it. No client can set it.
     */
    readonly isCacheRefresh: boolean
  }

  interface FastifyReply {
    /** Adds tags by which this response can be purged once it is stored. */
    cacheTags(...tags: string[]): this
  }
}
