import caching from '@fastify/caching'
import swagger from '@fastify/swagger'
import swaggerUi from '@fastify/swagger-ui'
import Fastify, { type FastifyInstance, type FastifyServerOptions } from 'fastify'
import okapi, { fromHeaders, redisStore, type Store } from 'fastify-okapi'
import { Redis } from 'ioredis'
import { api } from './api.js'
import { Books } from './books.js'
import { Covers } from './covers.js'
import { closeDatabase, openDatabase } from './database.js'
import { errors } from './errors.js'
import { pages } from './pages/plugin.js'

export interface BookshopOptions {
  /** The SQLite file. Covers are kept in a folder beside it. */
  database: string
  /** What the warehouse signs its stock updates with. */
  stockSecret: string
  /** Where the output cache lives. Default: in memory. */
  redisUrl?: string
  logger?: FastifyServerOptions['logger']
}

export async function buildApp(options: BookshopOptions): Promise<FastifyInstance> {
  const database = openDatabase(options.database)
  const covers = new Covers(`${options.database}-covers`)
  const books = new Books(database, covers)
  books.discardUnusedCovers()
  const app = Fastify({ logger: options.logger })
  app.addHook('onClose', async () => closeDatabase(database))

  // The header for responses that no route's policy covers.
  await app.register(caching, { privacy: caching.privacy.NOCACHE })
  await app.register(swagger, {
    openapi: { openapi: '3.1.0', info: { title: 'Bookshop', version: '1.0.0' } },
    // The pages are no part of the API.
    transform: ({ schema, url }) => ({
      schema: { ...schema, hide: !url.startsWith('/api/') },
      url,
    }),
  })
  await app.register(swaggerUi, { routePrefix: '/docs' })
  await app.register(okapi, {
    result: { errors },
    // A route without a policy of its own is still never cached when it fails.
    cacheControl: { default: fromHeaders() },
    outputCache: options.redisUrl ? { store: openRedis(app, options.redisUrl) } : {},
  })
  await app.register(api, { prefix: '/api', books, stockSecret: options.stockSecret })
  await app.register(pages, { books, covers })
  return app
}

/** The shop works while Redis is down, so it does not wait for the connection. */
function openRedis(app: FastifyInstance, url: string): Store {
  const redis = new Redis(url)
  redis.on('error', (err) => app.log.debug({ err }, 'Redis is unreachable'))
  app.addHook('onClose', async () => redis.disconnect())
  return redisStore(redis, { prefix: 'bookshop:' })
}
