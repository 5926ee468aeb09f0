import { defineRoutes, events, notFound } from 'fastify-okapi'
import { tenantOf } from '../auth.js'
import { ById, Progress } from '../schemas.js'
import type { Store } from '../store/index.js'

export default defineRoutes({}, async (app, { store }: { store: Store }) => {
  app.get(
    '/projects/:id/progress',
    { schema: { params: ById, produces: ['text/event-stream'], response: { 200: Progress } } },
    (request) => {
      // A stream sends its headers at once, so the 404 has to come first.
      const project = store.projects.find(tenantOf(request), request.params.id)
      if (!project) return notFound()

      return events(async function* (signal) {
        for await (const data of store.tasks.watchProgress(tenantOf(request), project.id, signal)) {
          yield { event: 'progress', data }
        }
      })
    },
  )
})
