import type { FastifyBaseLogger, FastifyInstance } from 'fastify'
import { OptionPath } from '#core/internal'
import { tagsOfPaths } from './invalidation/path-tags.js'
import { namedTags } from './invalidation/tags.js'
import { KeyMemo } from './keys/key-config.js'
import type { Settings } from './options.js'
import type { SharedCache } from './request/context.js'
import { SingleFlight } from './request/single-flight.js'
import { ActiveTees } from './request/stream-tee.js'
import { createStats, type OutputCacheStats } from './stats.js'
import { StoreClient } from './stores/client.js'
import { EVERYTHING } from './stores/purge-queue.js'

/** `app.outputCache`. */
export interface OutputCache {
  /**
   * Evicts the stored responses that have any of these tags. If the store cannot be reached, this
   * still resolves: the purge is retried, and until then this instance serves none of them.
   */
  invalidate(...tags: string[]): Promise<void>
  /**
   * Evicts every stored response of these paths, whatever its host, query, variant, key or version.
   * Write a path as a client would, with the route's prefix. A failure is retried as for `invalidate`.
   */
  invalidatePath(...paths: string[]): Promise<void>
  /** Evicts all stored responses. A failure is retried as for `invalidate`. */
  clear(): Promise<void>
  /** Returns the counters of this instance. */
  stats(): OutputCacheStats
}

const TAGS = new OptionPath('outputCache.invalidate()', 'tags')
const PATHS = new OptionPath('outputCache.invalidatePath()', 'paths')

/** The caches of a scope and its children. A write in any of these scopes purges all of them. */
export class StoreRegistry {
  readonly #all = new Map<Settings, SharedCache>()
  readonly #stats = createStats()
  readonly #scope: FastifyInstance
  readonly #log: FastifyBaseLogger

  constructor(scope: FastifyInstance) {
    this.#scope = scope
    this.#log = scope.log
  }

  cacheFor(settings: Settings): SharedCache {
    const known = this.#all.get(settings)
    if (known) return known
    const store = new StoreClient(settings, this.#log, this.#stats)
    const cache: SharedCache = {
      settings,
      stats: this.#stats,
      store,
      keys: new KeyMemo(),
      singleFlight: new SingleFlight(store, settings.waitTimeout),
      tees: new ActiveTees(settings.waitTimeout),
    }
    this.#all.set(settings, cache)
    return cache
  }

  async purge(tags: readonly string[]): Promise<void> {
    if (tags.length === 0) return
    this.#stats.purges++
    await Promise.all([...this.#all.values()].map((cache) => cache.store.purge(tags)))
  }

  get api(): OutputCache {
    return {
      invalidate: async (...tags) => this.purge(namedTags(tags, TAGS)),
      invalidatePath: async (...paths) => this.purge(tagsOfPaths(this.#scope, paths, PATHS)),
      clear: () => this.purge([EVERYTHING]),
      stats: () => ({ ...this.#stats }),
    }
  }

  async close(): Promise<void> {
    for (const cache of this.#all.values()) {
      cache.singleFlight.close()
      cache.tees.close()
      if (await cache.store.close()) continue
      this.#log.error('closing with purges that the output cache store never confirmed')
    }
  }
}
