import type { CacheTags } from './invalidation/tags.js'
import type { OutputCache } from './registry.js'

declare module 'fastify' {
  interface FastifyContextConfig {
    /** `false` keeps the route's cache headers, and skips the store. */
    outputCache?: boolean
    /**
     * The tags to purge after a successful write, before its response is sent. With `false`, not
     * even the request's own path is purged.
     */
    invalidates?: CacheTags | false
  }

  interface FastifyInstance {
    /** Evicts stored responses, and reports the counters of the output cache. */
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
