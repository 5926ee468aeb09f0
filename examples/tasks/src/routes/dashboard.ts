import { defineRoutes, serverCache } from 'fastify-okapi'
import { tenantOf } from '../auth.js'
import { dashboardTags } from '../cache-tags.js'
import { Dashboard } from '../schemas.js'
import type { Store } from '../store/index.js'

export default defineRoutes({}, async (app, { store }: { store: Store }) => {
  // All users of a tenant share one entry. The sign-in hook also runs on a cache hit.
  const cache = serverCache('1m', { key: tenantOf, tags: dashboardTags })

  app.get(
    '/dashboard',
    { schema: { response: { 200: Dashboard } }, config: { cache } },
    (request) => store.tenants.dashboard(tenantOf(request)),
  )
})
