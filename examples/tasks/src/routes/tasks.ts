import type { FastifyRequest } from 'fastify'
import { created, defineRoutes, noCache, notFound, ok, respond } from 'fastify-okapi'
import * as z from 'zod'
import { tenantOf } from '../auth.js'
import { dashboardTags } from '../cache-tags.js'
import { taskErrors } from '../errors.js'
import { ById, NewTask, Task, TaskChanges, TaskFilter } from '../schemas.js'
import type { Store } from '../store/index.js'

export default defineRoutes({ errors: taskErrors }, async (app, { store }: { store: Store }) => {
  /** A task's version is its ETag. */
  function conditional(request: FastifyRequest<{ Params: { id: string } }>) {
    const task = store.tasks.find(tenantOf(request), request.params.id)
    return task ? { etag: task.version } : notFound()
  }

  app.get(
    '/projects/:id/tasks',
    { schema: { params: ById, querystring: TaskFilter, response: { 200: z.array(Task) } } },
    (request) => {
      const project = store.projects.find(tenantOf(request), request.params.id)
      return project ? store.tasks.list(tenantOf(request), project.id, request.query) : notFound()
    },
  )

  app.post(
    '/projects/:id/tasks',
    {
      schema: { params: ById, body: NewTask, response: { 201: Task } },
      config: { invalidates: dashboardTags },
    },
    (request) =>
      store.tasks
        .add(tenantOf(request), request.params.id, request.body)
        .map((task) => task && created(`/tasks/${task.id}`, task)),
  )

  app.get(
    '/tasks/:id',
    { schema: { params: ById, response: { 200: Task } }, config: { conditional, cache: noCache } },
    (request) => ok(store.tasks.find(tenantOf(request), request.params.id)),
  )

  // The store is synchronous, so no request can write between `conditional` and this handler.
  // With an asynchronous database, compare the version in the UPDATE too.
  app.patch(
    '/tasks/:id',
    {
      schema: { params: ById, body: TaskChanges, response: { 200: Task } },
      config: { conditional, requireIfMatch: true, invalidates: dashboardTags },
    },
    (request) =>
      store.tasks
        .update(tenantOf(request), request.params.id, request.body)
        .map((task) => task && respond(200, task, { etag: `"${task.version}"` })),
  )
})
