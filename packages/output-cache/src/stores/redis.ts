import { check, OptionPath } from '#core/internal'
import lazy from '../lazy-dependencies.cjs'
import { decodeEntry, digest, encodeEntry } from './entry-format.js'
import { SCRIPTS, type ScriptName } from './redis-scripts.js'
import type { CacheEntry, Store } from './store.js'

/** What is needed of an ioredis `Redis` or `Cluster`. */
interface RedisStoreClient {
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

const AT = new OptionPath('redisStore()', 'options')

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
    new OptionPath('redisStore()', 'client').fail('must be an ioredis client or Cluster')
  }
  const { prefix = 'okapi:' } = readOptions(options, AT)
  const shardAt = (index: number): string => `${prefix}{${index}}:`
  const shardCount = client.isCluster ? CLUSTER_SHARDS : 1
  const shards = Array.from({ length: shardCount }, (_, index) => shardAt(index))
  const run = defineScripts(client)

  /** The variants of a URL share a shard, as each shard has its own clock. */
  function shardOf(key: string): string {
    if (!client.isCluster) return shardAt(0)
    const [url = ''] = key.split('\n', 1)
    return shardAt(lazy.crypto().hash('sha256', url, 'buffer').readUint8() % CLUSTER_SHARDS)
  }

  /** The keys that a script is given for an entry or its lock. */
  function keysOf(kind: 'entry' | 'lock', key: string, shard = shardOf(key)): [string, string] {
    return [`${shard}purges`, `${shard}${kind}:${digest(key)}`]
  }

  const purge = (names: string[]): Promise<unknown> =>
    Promise.all(shards.map((shard) => run('purge', `${shard}purges`, `${shard}absent`, names)))

  return {
    get: (key) => run<Buffer | null>('get', ...keysOf('entry', key)).then(toEntry),
    async set(key, entry, ttl) {
      const shard = shardOf(key)
      const keys = [...keysOf('entry', key, shard), `${shard}absent`]
      const tags = ['all', ...tagNames(entry.tags)]
      const parameters = [encodeEntry(entry), entry.since, Math.ceil(ttl), tags]
      return isYes(await run('set', ...keys, ...parameters))
    },
    async claim(key, owner, ttl) {
      const keys = keysOf('lock', key)
      const [won, time] = await run<[unknown, Buffer]>('claim', ...keys, owner, Math.ceil(ttl))
      return { isOwner: isYes(won), since: Number(time.toString()) }
    },
    delete: (key) => run('remove', ...keysOf('entry', key)),
    release: (key, owner) => run('remove', ...keysOf('lock', key), owner),
    purge: (tags) => purge(tagNames(tags)),
    clear: () => purge(['all']),
  }
}

type RunScript = <Answer>(name: ScriptName, ...parameters: unknown[]) => Promise<Answer>

function defineScripts(client: RedisStoreClient): RunScript {
  for (const [name, script] of Object.entries(SCRIPTS)) {
    client.defineCommand(`okapi1${name}`, script)
  }
  return <Answer>(name: ScriptName, ...parameters: unknown[]) => {
    // `defineCommand` has added this method, which returns strings as buffers.
    const command: (...given: unknown[]) => Promise<Answer> = Reflect.get(
      client,
      `okapi1${name}Buffer`,
    )
    return command.apply(client, parameters).catch(rethrowWithoutCommand)
  }
}

/** ioredis puts a command's arguments on its error, so a whole response would go into the log. */
function rethrowWithoutCommand(error: unknown): never {
  if (error instanceof Error) Reflect.deleteProperty(error, 'command')
  throw error
}

/** A client with `stringNumbers` returns an integer as a string. */
const isYes = (answer: unknown): boolean => String(answer) === '1'

const tagNames = (tags: readonly string[]): string[] => tags.map((tag) => `tag:${digest(tag)}`)

/** The first line of a value is for the scripts. */
function toEntry(value: Buffer | null): CacheEntry | undefined {
  return value ? decodeEntry(value.subarray(value.indexOf('\n') + 1)) : undefined
}
