import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import autoload from '@fastify/autoload'
import jwt from '@fastify/jwt'
import swagger from '@fastify/swagger'
import swaggerUi from '@fastify/swagger-ui'
import Fastify, { type FastifyServerOptions } from 'fastify'
import okapi, { noStore, transformOpenApi } from 'fastify-okapi'
import * as z from 'zod'
import { signedIn } from './auth.js'
import type { Store } from './store/index.js'
import stripe from './stripe.js'

export interface AppOptions {
  store: Store
  jwtSecret: string
  stripeSecret: string
  logger?: FastifyServerOptions['logger']
}

export async function buildApp({ store, jwtSecret, stripeSecret, logger }: AppOptions) {
  // A request's id is in each of its log lines, and is the `traceId` of its error.
  const app = Fastify({ logger, genReqId: () => randomUUID(), requestTimeout: 120_000 })

  await app.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'Tasks', version: '1.0.0' },
      components: { securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } } },
      security: [{ bearer: [] }],
    },
    transformObject: transformOpenApi,
  })
  await app.register(swaggerUi, { routePrefix: '/docs' })
  await app.register(jwt, { secret: jwtSecret })

  await app.register(okapi, {
    result: {
      handleNotFound: true,
      onProblem: (problem, request) => problem.with({ traceId: request.id }),
      problemSchema: z.object({ traceId: z.string() }),
    },
    cacheControl: { default: noStore },
  })

  await app.register(stripe, { store, secret: stripeSecret })

  // The hook covers every file in routes/, so a new route cannot forget to ask for a token.
  await app.register(async (api) => {
    api.addHook('onRequest', signedIn)
    await api.register(autoload, { dir: join(import.meta.dirname, 'routes'), options: { store } })
  })

  return app
}
