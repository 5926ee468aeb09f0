import type { FastifyBaseLogger } from 'fastify'
import { OptionPath } from '#core/internal'
import { Cache } from './stores/client.js'
import type { Settings } from './options.js'
import { EVERYTHING } from './stores/purge-queue.js'
import { createStats, type OutputCacheStats } from './stats.js'
import { namedTags } from './invalidation/tags.js'

/** `app.outputCache`. */
export interface OutputCache {
  /**
   * Ends the stored responses that have any of these tags. If the store cannot be reached this
   * still resolves: the purge is retried, and this instance serves nothing it covers meanwhile.
   */
  invalidate(...tags: string[]): Promise<void>
  /** Ends all stored responses, on the same terms. */
  clear(): Promise<void>
  /** The counts of this instance. */
  stats(): OutputCacheStats
}

const TAGS = new OptionPath('outputCache.invalidate()', 'tags')

/** The caches of a scope and of those inside it. A write may be in any, so a purge reaches all. */
export class Caches {
  readonly #all = new Map<Settings, Cache>()
  readonly #stats = createStats()
  readonly #log: FastifyBaseLogger

  constructor(log: FastifyBaseLogger) {
    this.#log = log
  }

  for(settings: Settings): Cache {
    const cache = this.#all.get(settings) ?? new Cache(settings, this.#log, this.#stats)
    this.#all.set(settings, cache)
    return cache
  }

  async purge(tags: readonly string[]): Promise<void> {
    if (tags.length === 0) return
    this.#stats.purges++
    await Promise.all([...this.#all.values()].map((cache) => cache.backlog.purge(tags)))
  }

  get api(): OutputCache {
    return {
      invalidate: async (...tags) => this.purge(namedTags(tags, TAGS)),
      clear: () => this.purge([EVERYTHING]),
      stats: () => ({ ...this.#stats }),
    }
  }

  async close(): Promise<void> {
    for (const cache of this.#all.values()) {
      if (await cache.close()) continue
      this.#log.error('closing with purges that the output cache store never confirmed')
    }
  }
}
