import { join } from 'node:path'
import view from '@fastify/view'
import { Eta } from 'eta'
import type { FastifyInstance } from 'fastify'
import { file, type Okapi, publicCache } from 'fastify-okapi'
import type { Books } from '../books.js'
import type { Covers } from '../covers.js'
import { CoverParams } from '../schemas.js'
import { browsing } from './browsing.js'
import { editing } from './editing.js'
import { sameOrigin } from './same-origin.js'
import { notFoundPage } from './views.js'

const VIEWS = join(import.meta.dirname, '../../views')
const PUBLIC = join(import.meta.dirname, '../../public')

interface PagesOptions {
  books: Books
  covers: Covers
}

/** All that a browser sees: the pages, their forms, and the files that they load. */
export async function pages(
  scope: FastifyInstance,
  { books, covers }: PagesOptions,
): Promise<void> {
  const app = scope.withTypeProvider<Okapi>()
  await app.register(view, {
    engine: { eta: new Eta() },
    root: VIEWS,
    viewExt: 'eta',
    production: true,
  })
  app.addHook('onRequest', sameOrigin)
  app.addHook('onRequest', async (_request, reply) => {
    reply.header('content-security-policy', "default-src 'self'; frame-ancestors 'none'")
    reply.header('x-content-type-options', 'nosniff')
  })

  await app.register(browsing, { books })
  await app.register(editing, { books })
  app.setNotFoundHandler((_request, reply) => notFoundPage(reply))

  // The files are on disk already, so only the browser keeps them.
  app.get(
    '/covers/:name',
    {
      schema: { params: CoverParams },
      config: { cache: publicCache('365d', { immutable: true }), outputCache: false },
    },
    ({ params }) => file(params.name, { root: covers.folder }),
  )

  app.get('/style.css', { config: { cache: publicCache('5m') } }, () =>
    file('style.css', { root: PUBLIC }),
  )
}
