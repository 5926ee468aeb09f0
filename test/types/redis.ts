import Fastify from 'fastify'
import okapi, { redisStore } from 'fastify-okapi'
import { Cluster, Redis } from 'ioredis'
import { createClient, createClientPool, createCluster, createSentinel } from 'redis'

redisStore(new Redis())
redisStore(new Cluster([]))
redisStore(createClient())
redisStore(await createClient({ RESP: 2 }).connect())
redisStore(createClientPool())
redisStore(createCluster({ rootNodes: [] }))
redisStore(createSentinel({ name: 'main', sentinelRootNodes: [] }))

// @ts-expect-error a URL is not a client
redisStore('redis://127.0.0.1')
// @ts-expect-error the promise must be awaited
redisStore(createClient().connect())

const app = Fastify()
await app.register(okapi, { outputCache: { version: process.env.RELEASE, ignoreQuery: ['utm_*'] } })
await app.outputCache.invalidatePath('/a', '/b')
