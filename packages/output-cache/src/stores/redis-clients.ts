// Runs the store's scripts through ioredis or node-redis. Neither is imported: the app brings one.
import { asRecord, OptionPath } from '#core/internal'
import lazy from '../lazy-dependencies.cjs'
import { SCRIPTS, type ScriptName } from './redis-scripts.js'

/** What is needed of an ioredis `Redis` or `Cluster`. */
interface IoredisClient {
  readonly isCluster?: boolean
  defineCommand(name: string, definition: { lua: string; numberOfKeys?: number }): void
}

type Argument = string | Buffer

type Evaluate = (
  script: string,
  options: { keys: Argument[]; arguments: Argument[] },
) => Promise<unknown>

/** What is needed of a node-redis client, pool, cluster or sentinel. */
interface NodeRedisClient {
  withTypeMapping(mapping: Record<never, never>): { eval: Evaluate; evalSha: Evaluate }
}

export type RedisStoreClient = IoredisClient | NodeRedisClient

export interface ScriptRunner {
  readonly isCluster: boolean
  /** Runs a script on the master that holds its keys. Strings in the reply come back as buffers. */
  run(name: ScriptName, keys: string[], parameters: Argument[]): Promise<unknown>
}

export function scriptRunner(client: RedisStoreClient): ScriptRunner {
  if (isIoredis(client)) return ioredisRunner(client)
  if (typeof client?.withTypeMapping === 'function') return nodeRedisRunner(client)
  const at = new OptionPath('redisStore()', 'client')
  return at.fail('must be an ioredis client, or one of node-redis 5 or later')
}

function isIoredis(client: RedisStoreClient): client is IoredisClient {
  return typeof asRecord(client).defineCommand === 'function'
}

function ioredisRunner(client: IoredisClient): ScriptRunner {
  return {
    isCluster: Boolean(client.isCluster),
    run(name, keys, parameters) {
      // A command needs a fixed number of keys, because auto-pipelining on a Cluster takes its first
      // argument for a key. Repeating the last key up to a power of two keeps the commands few.
      const numberOfKeys = 2 ** Math.ceil(Math.log2(keys.length))
      const padding = new Array(numberOfKeys - keys.length).fill(keys.at(-1))
      const command = `okapi1${name}${numberOfKeys}`
      const method = `${command}Buffer`
      if (!(method in client)) client.defineCommand(command, { lua: SCRIPTS[name], numberOfKeys })
      // `defineCommand` has added this method, which flattens its arguments.
      const send: (...given: unknown[]) => Promise<unknown> = Reflect.get(client, method)
      return send.call(client, keys, padding, parameters).catch(rethrowWithoutCommand)
    },
  }
}

/** ioredis puts a command's arguments on its error, so a whole response would go into the log. */
function rethrowWithoutCommand(error: unknown): never {
  if (error instanceof Error) Reflect.deleteProperty(error, 'command')
  throw error
}

/** node-redis names a reply's type by its first byte in the Redis protocol. */
const BULK_STRING = '$'.charCodeAt(0)

function nodeRedisRunner(client: NodeRedisClient): ScriptRunner {
  const binary = client.withTypeMapping({ [BULK_STRING]: Buffer })
  const hashes: Partial<Record<ScriptName, string>> = {}
  return {
    isCluster: 'masters' in client,
    run(name, keys, parameters) {
      const options = { keys, arguments: parameters }
      hashes[name] ??= lazy.crypto().hash('sha1', SCRIPTS[name])
      return binary.evalSha(hashes[name], options).catch((error: unknown) => {
        // A server forgets its scripts when it restarts, and a promoted replica may never have had them.
        if (!String(asRecord(error).message).startsWith('NOSCRIPT')) throw error
        return binary.eval(SCRIPTS[name], options)
      })
    },
  }
}
