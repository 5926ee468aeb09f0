import { check, OptionPath } from '#core/internal'
import lazy from '../lazy-dependencies.cjs'
import { decodeEntry, digest, encodeEntry } from './entry-format.js'
import { type RedisStoreClient, scriptRunner } from './redis-clients.js'
import type { CacheEntry, Store } from './store.js'

/** The options of `redisStore`. */
export interface RedisStoreOptions {
  /** What every key starts with. Apps that share a Redis need one each. Default: `'okapi:'`. */
  prefix?: string
}

/** A script cannot span slots, so on a Cluster each shard has its own tags, and a purge visits all. */
const CLUSTER_SHARDS = 16

const AT = new OptionPath('redisStore()', 'options')

const readOptions = check.options<RedisStoreOptions>({
  prefix: check.is(
    'a string without {}, which would scatter keys that belong together',
    (value): value is string => typeof value === 'string' && !value.includes('{}'),
  ),
})

/**
 * Keeps responses in Redis, where instances share them, their fills and their purges. It takes a
 * client of ioredis or node-redis, for one server, Sentinel or a Cluster. The client stays yours to
 * connect and to close.
 *
 * @example
 * await app.register(fastifyRedis, { url })
 * await app.register(okapi, { outputCache: { store: redisStore(app.redis) } })
 */
export function redisStore(client: RedisStoreClient, options: RedisStoreOptions = {}): Store {
  const { isCluster, run } = scriptRunner(client)
  const { prefix = 'okapi:' } = readOptions(options, AT)
  const shardAt = (index: number): string => `${prefix}{${index}}:`
  const shardCount = isCluster ? CLUSTER_SHARDS : 1
  const shards = Array.from({ length: shardCount }, (_, index) => shardAt(index))

  /** The variants of a URL share a shard, as each shard has its own clock. */
  function shardOf(key: string): string {
    if (!isCluster) return shardAt(0)
    const [url = ''] = key.split('\n', 1)
    return shardAt(lazy.crypto().hash('sha256', url, 'buffer').readUint8() % CLUSTER_SHARDS)
  }

  /** The keys that a script is given for an entry or its lock. */
  function keysOf(kind: 'entry' | 'lock', key: string, shard = shardOf(key)): [string, string] {
    return [`${shard}purges`, `${shard}${kind}:${digest(key)}`]
  }

  function purgeShard(shard: string, names: string[]): Promise<unknown> {
    return run('purge', [`${shard}purges`, ...tagKeys(shard, names)], names)
  }

  const purge = (names: string[]): Promise<unknown> =>
    Promise.all(shards.map((shard) => purgeShard(shard, names)))

  return {
    get: (key) => run('get', keysOf('entry', key), []).then(toEntry),
    async set(key, entry, ttl) {
      const shard = shardOf(key)
      const names = ['all', ...tagNames(entry.tags)]
      const keys = [...keysOf('entry', key, shard), ...tagKeys(shard, names)]
      const parameters = [encodeEntry(entry), `${entry.since}`, `${Math.ceil(ttl)}`, ...names]
      return isYes(await run('set', keys, parameters))
    },
    async claim(key, owner, ttl) {
      const reply = await run('claim', keysOf('lock', key), [owner, `${Math.ceil(ttl)}`])
      const [won, time] = [reply].flat()
      return { isOwner: isYes(won), since: Number(String(time)) }
    },
    delete: (key) => run('remove', keysOf('entry', key), []),
    release: (key, owner) => run('remove', keysOf('lock', key), [owner]),
    purge: (tags) => purge(tagNames(tags)),
    clear: () => purge(['all']),
  }
}

/** The keys of some tags, and then the key that never exists (see `redis-scripts.ts`). */
function tagKeys(shard: string, names: string[]): string[] {
  return [...names, 'absent'].map((name) => shard + name)
}

/** A client with `stringNumbers` returns an integer as a string. */
const isYes = (answer: unknown): boolean => String(answer) === '1'

const tagNames = (tags: readonly string[]): string[] => tags.map((tag) => `tag:${digest(tag)}`)

/** The first line of a value is for the scripts. */
function toEntry(value: unknown): CacheEntry | undefined {
  return Buffer.isBuffer(value) ? decodeEntry(value.subarray(value.indexOf('\n') + 1)) : undefined
}
