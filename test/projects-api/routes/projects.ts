import type { FastifyRequest } from 'fastify'
import { created, defineRoutes, serverCache } from 'fastify-okapi'
import * as z from 'zod'
import { signedIn } from '../auth.js'
import { errors } from '../errors.js'
import { type Db, Filter, NewProject, Project } from '../model.js'

export default defineRoutes({ errors }, async (app, { db }: { db: Db }) => {
  app.addHook('onRequest', signedIn)
  const tenant = (request: FastifyRequest) => signedIn.get(request).tenantId
  const tags = (request: FastifyRequest) => [`projects:${tenant(request)}`]

  app.get(
    '/projects',
    {
      schema: { querystring: Filter, response: { 200: z.array(Project) } },
      config: { cache: serverCache('1m', { key: tenant, tags }) },
    },
    (request) => db.projects(tenant(request), request.query),
  )

  app.post(
    '/projects',
    { schema: { body: NewProject, response: { 201: Project } }, config: { invalidates: tags } },
    (request) =>
      db
        .add(tenant(request), request.body)
        .map((project) => created(`/projects/${project.id}`, project)),
  )
})
