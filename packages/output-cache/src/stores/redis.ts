import { hash } from 'node:crypto'
import { check, Setting } from '#core/internal'
import type { Store } from '../store.js'
import { decodeEntry, digest, encodeEntry } from './entry-format.js'
import { SCRIPTS, type ScriptName } from './redis-scripts.js'

/** What is needed of an ioredis `Redis` or `Cluster`. */
export interface RedisStoreClient {
  readonly isCluster?: boolean
  defineCommand(name: string, definition: { lua: string; numberOfKeys?: number }): void
}

/** The options of `redisStore`. */
export interface RedisStoreOptions {
  /** What every key starts with. Apps that share a Redis need one each. Default: `'okapi:'`. */
  prefix?: string
}

/** A script cannot span slots, so on a Cluster each shard has its own tags, and a purge visits all. */
const CLUSTER_SHARDS = 16

const AT = new Setting('redisStore()', 'options')

const readOptions = check.options<RedisStoreOptions>({
  prefix: check.is(
    'a string without {}, which would scatter keys that belong together',
    (value): value is string => typeof value === 'string' && !value.includes('{}'),
  ),
})

/**
 * Keeps responses in Redis, where instances share them, their fills and their purges. The client
 * stays yours to close.
 *
 * @example
 * await app.register(fastifyRedis, { url })
 * await app.register(okapi, { outputCache: { store: redisStore(app.redis) } })
 */
export function redisStore(client: RedisStoreClient, options: RedisStoreOptions = {}): Store {
  if (typeof client?.defineCommand !== 'function') {
    new Setting('redisStore()', 'client').fail('must be an ioredis client or Cluster')
  }
  const { prefix = 'okapi:' } = readOptions(options, AT)
  const shards = Array.from(
    { length: client.isCluster ? CLUSTER_SHARDS : 1 },
    (_, n) => `${prefix}{${n}}:`,
  )
  for (const [name, script] of Object.entries(SCRIPTS))
    client.defineCommand(`okapi1${name}`, script)

  const run = <T>(name: ScriptName, ...parameters: unknown[]): Promise<T> =>
    Reflect.get(client, `okapi1${name}Buffer`).apply(client, parameters)

  /** The keys that a script is given for an entry or its lock. */
  function keysOf(kind: 'entry' | 'lock', key: string): [string, string] {
    // The variants of a URL share a shard, as each shard has its own clock.
    const [url = ''] = key.split('\n', 1)
    const index = client.isCluster ? hash('sha256', url, 'buffer').readUint8() % CLUSTER_SHARDS : 0
    return [`${shards[index]}purges`, `${shards[index]}${kind}:${digest(key)}`]
  }

  const tagNames = (tags: readonly string[]): string[] => tags.map((tag) => `tag:${digest(tag)}`)
  const purge = (names: string[]): Promise<unknown> =>
    Promise.all(shards.map((shard) => run('purge', `${shard}purges`, names)))

  return {
    async get(key) {
      const value = await run<Buffer | null>('get', ...keysOf('entry', key))
      return value ? decodeEntry(value.subarray(value.indexOf('\n') + 1)) : undefined
    },
    async set(key, entry, ttl) {
      const tags = ['all', ...tagNames(entry.tags)]
      const parameters = [encodeEntry(entry), entry.since, Math.ceil(ttl), tags]
      return (await run('set', ...keysOf('entry', key), ...parameters)) === 1
    },
    async claim(key, owner, ttl) {
      const [won, time] = await run<[number, Buffer]>(
        'claim',
        ...keysOf('lock', key),
        owner,
        Math.ceil(ttl),
      )
      return { isOwner: won === 1, since: Number(time.toString()) }
    },
    delete: (key) => run('remove', ...keysOf('entry', key)),
    release: (key, owner) => run('remove', ...keysOf('lock', key), owner),
    purge: (tags) => purge(tagNames(tags)),
    clear: () => purge(['all']),
  }
}
