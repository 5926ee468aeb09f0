// The three ways in which a miss ends. Each also tells the requests that wait for it what to do.
import { hasClientLeft } from '../reply.js'
import type { StoredResponse } from '../stores/entry.js'
import { isRedundant } from './conditional-request.js'
import type { Miss } from './context.js'

/** Stores a response that varies by the headers in `names`. Returns whether the store accepted it. */
export async function storeEntry(
  miss: Miss,
  names: readonly string[],
  entry: StoredResponse,
): Promise<boolean> {
  const { route, variants } = miss.lookup
  const { read, isRetry } = miss.fill
  if (isRedundant(miss, entry)) {
    miss.end('retry')
    return true
  }
  const result = await variants.write(names, entry)
  if (result === true && read) {
    route.cache.stats.stored++
    route.cache.singleFlight.clearHitForPass(read.key)
    if (read.entry) await variants.evictReplaced(read.key, names)
  }
  // The store rejects an entry that was purged during its fill, and one of the waiters then fills
  // again. If that is rejected too, the cause may be another, so the waiters stop queueing.
  miss.end(result === true || (result === false && !isRetry) ? 'retry' : 'bypass')
  return result === true
}

/** The resource's current response cannot be cached, so its stored one is outdated and is evicted. */
export function endAsUncacheable(miss: Miss, status: number): void {
  const { store, singleFlight } = miss.lookup.route.cache
  const { read } = miss.fill
  if (read?.entry) void store.delete(read.key)
  if (read && status < 400) singleFlight.markHitForPass(read.key)
  miss.end('bypass')
}

/** Leaves the store as it is. If the miss failed because its client left, a waiter takes over. */
export function endWithoutChange(miss: Miss): void {
  const { reply } = miss.lookup
  miss.end(hasClientLeft(reply) && !reply.sent ? 'retry' : 'bypass')
}
