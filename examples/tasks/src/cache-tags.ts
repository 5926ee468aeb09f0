import type { FastifyRequest } from 'fastify'
import { tenantOf } from './auth.js'

/** Each tenant has its own tag, so one tenant's write leaves the others' dashboards in the cache. */
export const dashboardTag = (tenantId: string) => `dashboard:${tenantId}`

export const dashboardTags = (request: FastifyRequest) => [dashboardTag(tenantOf(request))]
