import { defineRoutes, jsonLines } from 'fastify-okapi'
import { tenantOf } from '../auth.js'
import { Task } from '../schemas.js'
import type { Store } from '../store/index.js'

export default defineRoutes({}, async (app, { store }: { store: Store }) => {
  app.get(
    '/export',
    { schema: { produces: ['application/x-ndjson'], response: { 200: Task } } },
    (request) => jsonLines(() => store.tasks.all(tenantOf(request))),
  )
})
