import { once } from 'node:events'
import { Cluster, Redis } from 'ioredis'
import { createClient, createCluster } from 'redis'

export {
  NEEDS_REDIS,
  startRedis,
  startRedisCluster,
  startSentinel,
} from '../../../test/support/redis.js'

/** A ready client of one Redis, or of a Cluster if given its nodes. */
export async function connect(t, server, options) {
  const client = Array.isArray(server)
    ? new Cluster(
        server.map(({ host, port }) => ({ host, port })),
        options,
      )
    : new Redis(server.port, '127.0.0.1', options)
  t.teardown(() => client.disconnect())
  await once(client, 'ready')
  return client.on('error', () => {})
}

/** The same with node-redis. */
export async function connectNodeRedis(t, server, options) {
  const client = Array.isArray(server)
    ? createCluster({ rootNodes: server.map(({ url }) => ({ url })), ...options })
    : createClient({ url: server.url, ...options })
  await client.on('error', () => {}).connect()
  t.teardown(() => client.destroy())
  return client
}

/** Stores an entry as a fill does. `meanwhile` runs between its claim and its `set`. */
export async function fill(store, key, fields, meanwhile) {
  const { since } = await store.claim(key, 'filler', 1000)
  await meanwhile?.()
  const entry = { since, tags: [], head: { status: 200 }, body: 'body', encoded: {}, ...fields }
  const isStored = await store.set(key, entry, 60_000)
  await store.release(key, 'filler')
  return isStored ? entry : undefined
}

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))
