import { created, defineRoutes, ok } from 'fastify-okapi'
import * as z from 'zod'
import { tenantOf } from '../auth.js'
import { dashboardTags } from '../cache-tags.js'
import { projectErrors } from '../errors.js'
import { ById, NewProject, Project } from '../schemas.js'
import type { Store } from '../store/index.js'

export default defineRoutes({ errors: projectErrors }, async (app, { store }: { store: Store }) => {
  app.get('/projects', { schema: { response: { 200: z.array(Project) } } }, (request) =>
    store.projects.list(tenantOf(request)),
  )

  app.post(
    '/projects',
    {
      schema: { body: NewProject, response: { 201: Project } },
      config: { invalidates: dashboardTags },
    },
    (request) =>
      store.projects
        .add(tenantOf(request), request.body)
        .map((project) => created(`/projects/${project.id}`, project)),
  )

  // `ok(null)` is a 404, so another tenant's project looks like one that does not exist.
  app.get('/projects/:id', { schema: { params: ById, response: { 200: Project } } }, (request) =>
    ok(store.projects.find(tenantOf(request), request.params.id)),
  )

  app.post(
    '/projects/:id/archive',
    {
      schema: { params: ById, response: { 200: Project } },
      config: { invalidates: dashboardTags },
    },
    (request) => ok(store.projects.archive(tenantOf(request), request.params.id)),
  )
})
