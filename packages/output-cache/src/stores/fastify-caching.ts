import { asRecord, OptionPath } from '#core/internal'
import lazy from '../lazy-dependencies.cjs'
import { decodeEntry, digest, encodeEntry } from './entry-format.js'
import type { Store } from './store.js'

// An entry lists the version of each of its tags, and is valid while all of those versions exist.
// So when the cache evicts a tag, its entries become invalid. A purge also writes a mark with its
// time, by which the fills that were in progress are rejected.

/** Renewing a version could undo a purge, so it lives this long, and no entry outlives it. */
const DAY_MS = 86_400_000

/** The tag that every entry has. */
const ALL = 'all'

let lastTime = 0

/** Microseconds by this machine's clock, and never the same twice. */
function now(): number {
  lastTime = Math.max(lastTime + 1, Date.now() * 1000)
  return lastTime
}

/**
 * Keeps responses in the `app.cache` of `@fastify/caching`, for a day at most. That has no byte
 * limit and no atomic operations. Instances that share it may each run the handler, and their
 * clocks must agree for a purge to stop another's fill. Prefer `memoryStore` or `redisStore`.
 */
export function fastifyCachingStore(app: object): Store {
  const call = clientOf(app)
  const read = async (id: string): Promise<unknown> => asRecord(await call('get', id)).item
  const write = (id: string, item: string, ttl: number): Promise<unknown> =>
    call('set', id, item, Math.ceil(ttl))

  const namesOf = (tags: readonly string[]): string[] => [ALL, ...tags.map(digest)]
  const readAll = (kind: 'tag' | 'purged', names: string[]): Promise<unknown[]> =>
    Promise.all(names.map((name) => read(`${kind}:${name}`)))

  async function readOrCreateVersion(name: string): Promise<string> {
    const found = await read(`tag:${name}`)
    if (typeof found === 'string' && /^[\w-]+$/.test(found)) return found
    const version = lazy.crypto().randomUUID()
    await write(`tag:${name}`, version, DAY_MS)
    return version
  }

  /** Concurrent fills must agree on the version of a new tag, or one would invalidate the other. */
  const pendingVersions = new (lazy.lruCache().LRUCache)<string, Promise<string>>({
    max: 1000,
    ttl: 1000,
    ttlResolution: 0,
  })
  function versionOf(name: string): Promise<string> {
    const pending =
      pendingVersions.get(name) ??
      readOrCreateVersion(name).finally(() => pendingVersions.delete(name))
    pendingVersions.set(name, pending, { noUpdateTTL: true })
    return pending
  }

  // A purge marks and then deletes, and `set` takes versions and then reads marks. However the two
  // interleave, the fill either sees the mark or loses its version.
  async function purge(name: string): Promise<void> {
    await write(`purged:${name}`, String(now()), DAY_MS)
    await call('delete', `tag:${name}`)
  }

  const store: Store = {
    async get(key) {
      // Its Redis back end would turn a buffer into a JSON object, so entries are kept as base64.
      const [versions, bytes = ''] = String(await read(`entry:${digest(key)}`)).split(' ')
      const entry = decodeEntry(Buffer.from(bytes, 'base64'))
      const isValid = entry && (await readAll('tag', namesOf(entry.tags))).join() === versions
      return isValid ? entry : undefined
    },
    async set(key, entry, ttl) {
      const names = namesOf(entry.tags)
      const versions = await Promise.all(names.map(versionOf))
      const [current, marks] = await Promise.all([store.get(key), readAll('purged', names)])
      if ([current?.since, ...marks].some((time) => Number(time) > entry.since)) return false
      const item = `${versions.join()} ${encodeEntry(entry).toString('base64')}`
      await write(`entry:${digest(key)}`, item, Math.min(ttl, DAY_MS))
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
    delete: (key) => call('delete', `entry:${digest(key)}`),
    purge: (tags) => Promise.all(tags.map(digest).map(purge)),
    clear: () => purge(ALL),
  }
  return store
}

type Method = 'get' | 'set' | 'delete'

/** An `abstract-cache` client. Its methods take a callback, unless `await` is set. */
interface AbstractCache extends Record<Method, (...given: unknown[]) => Promise<unknown>> {
  await?: boolean
}

const isAbstractCache = (value: unknown): value is AbstractCache =>
  typeof asRecord(value).get === 'function'

/** Calls `app.cache` with promises, in a segment whose name has the format's version. */
function clientOf(
  app: object,
): (method: Method, id: string, ...rest: unknown[]) => Promise<unknown> {
  const { cache } = asRecord(app)
  const at = new OptionPath('fastifyCachingStore()', 'app')
  if (!isAbstractCache(cache)) return at.fail('has no cache: await @fastify/caching first')
  return (method, id, ...rest) => {
    const invoke: AbstractCache[Method] = cache.await
      ? cache[method]
      : lazy.util().promisify(cache[method])
    return invoke.call(cache, { id, segment: 'okapi1' }, ...rest)
  }
}
