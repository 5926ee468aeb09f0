import type { FastifyRequest, RouteOptions } from 'fastify'

/** A route as a request sees it. */
export type DeclaredRoute = FastifyRequest['routeOptions']

/** A route as messages name it: `GET /books/:id`. */
export function routeName(route: { method: string | string[]; url?: string | undefined }): string {
  return `${route.method} ${route.url}`
}

const ownConfigs = new WeakMap<RouteOptions, object>()

/** Leaves a value where requests find it, in `routeOptions.config`. The app's object is not changed. */
export function noteOnRoute(route: RouteOptions, key: symbol, value: unknown): void {
  if (!route.config || ownConfigs.get(route) !== route.config) {
    route.config = { ...route.config }
    ownConfigs.set(route, route.config)
  }
  Reflect.set(route.config, key, value)
}
