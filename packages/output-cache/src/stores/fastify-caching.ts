import { promisify } from 'node:util'
import { Setting } from '#core/internal'
import type { CacheEntry, Store } from '../store.js'
import { decodeEntry, digest, encodeEntry } from './entry-format.js'

/** A purge is a mark that must outlive the entries before it, so entries live a day at most. */
const LONGEST_TTL = 86_400_000

const EVERYTHING = 'purged'

let lastTime = 0

/** Microseconds by this machine's clock, and never the same twice. */
function now(): number {
  lastTime = Math.max(lastTime + 1, Date.now() * 1000)
  return lastTime
}

/**
 * Keeps responses in the `app.cache` of `@fastify/caching`. That has no byte limit and no atomic
 * operations, so this store promises less than the others: prefer `memoryStore` or `redisStore`.
 */
export function fastifyCachingStore(app: object): Store {
  const cache = Reflect.get(Object(app), 'cache')
  if (typeof cache?.get !== 'function') {
    new Setting('fastifyCachingStore()', 'app').fail('has no cache: await @fastify/caching first')
  }
  // An `abstract-cache` client takes callbacks, unless it says otherwise.
  const call = (method: string, id: string, ...rest: unknown[]): Promise<unknown> =>
    (cache.await ? cache[method] : promisify(cache[method])).call(
      cache,
      { id, segment: 'okapi1' },
      ...rest,
    )
  const read = async (id: string): Promise<unknown> => Object(await call('get', id)).item
  const write = (id: string, item: string, ttl: number): Promise<unknown> =>
    call('set', id, item, Math.ceil(ttl))

  const markOf = (tag: string): string => `purged:${digest(tag)}`
  const mark = (ids: string[]): Promise<unknown> =>
    Promise.all(ids.map((id) => write(id, String(now()), 2 * LONGEST_TTL)))

  async function isPurged({ since, tags }: CacheEntry): Promise<boolean> {
    const times = await Promise.all([EVERYTHING, ...tags.map(markOf)].map(read))
    return times.some((time) => Number(time) > since)
  }

  const store: Store = {
    async get(key) {
      // Its Redis back end would turn a buffer into a JSON object, so entries are kept as base64.
      const entry = decodeEntry(Buffer.from(String(await read(digest(key))), 'base64'))
      if (!entry || !(await isPurged(entry))) return entry
      await store.delete(key)
      return undefined
    },
    async set(key, entry, ttl) {
      const current = await store.get(key)
      if (entry.since < (current?.since ?? 0) || (await isPurged(entry))) return false
      await write(digest(key), encodeEntry(entry).toString('base64'), Math.min(ttl, LONGEST_TTL))
      return true
    },
    async claim(key, owner, ttl) {
      const isOwner = !(await read(`lock:${digest(key)}`))
      if (isOwner) await write(`lock:${digest(key)}`, owner, ttl)
      return { isOwner, since: now() }
    },
    async release(key, owner) {
      if ((await read(`lock:${digest(key)}`)) === owner) await call('delete', `lock:${digest(key)}`)
    },
    delete: (key) => call('delete', digest(key)),
    purge: (tags) => mark(tags.map(markOf)),
    clear: () => mark([EVERYTHING]),
  }
  return store
}
