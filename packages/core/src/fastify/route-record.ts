import type {
  FastifyInstance,
  FastifyReply,
  FastifyRequest,
  RouteHandlerMethod,
  RouteOptions,
} from 'fastify'
import type { Problem } from '../problem.js'

/** A route as a request sees it. */
export type DeclaredRoute = FastifyRequest['routeOptions']

/** Takes the rest of the handler chain, and returns a handler that does its own part around it. */
export type HandlerStep = (next: RouteHandlerMethod) => RouteHandlerMethod

/** How a route answers thrown errors that are not problems. Both functions log the error. */
export interface ErrorResponder {
  toProblem(error: unknown, reply: FastifyReply): Problem
  /** For an error that arose while the problem for an earlier one was being sent. */
  toLastProblem(error: unknown, reply: FastifyReply): Problem
}

/** All that Okapi's plugins keep about one route. It is stored in the route's `config`. */
export interface RouteRecord {
  readonly options: RouteOptions
  readonly scope: FastifyInstance
  /** The plugins that have seen the route, each with what it has resolved for it, if anything. */
  readonly plugins: Map<string, unknown>
  /** What is still to be done once every plugin's `onRoute` hook has run. */
  lateTasks: (() => void)[] | undefined
  /** Present once the route's handler is Okapi's wrapper. */
  handler:
    | { original: RouteHandlerMethod; steps: HandlerStep[]; chain: RouteHandlerMethod }
    | undefined
  /** Present if the route has Okapi's error handler. */
  errorHandler: { responder: ErrorResponder | undefined } | undefined
  /** The last status that was found to have a response schema. Looking one up by number is slow. */
  declaredStatus: number | undefined
  /** Returns the media type that negotiation chooses for a request. Present with `produces`. */
  chooseMediaType: ((request: FastifyRequest) => string | undefined) | undefined
}

const kRecord: unique symbol = Symbol.for('okapi.route')

/** A route as messages name it: `GET /books/:id`. */
export function routeName(route: { method: string | string[]; url?: string | undefined }): string {
  return `${route.method} ${route.url}`
}

/** The record in a route's `config`. A route that was declared before Okapi had loaded has none. */
export function findRouteRecord(config: object | undefined): RouteRecord | undefined {
  return (config as { [kRecord]?: RouteRecord } | undefined)?.[kRecord]
}

/** Gives a route its record, unless it has one. The app's `config` object is not changed. */
export function ensureRouteRecord(route: RouteOptions, scope: FastifyInstance): RouteRecord {
  const found = findRouteRecord(route.config)
  // A plugin may declare a route with a copy of another route's `config`.
  if (found?.options === route) return found
  const record: RouteRecord = {
    options: route,
    scope,
    plugins: new Map(),
    lateTasks: undefined,
    handler: undefined,
    errorHandler: undefined,
    declaredStatus: undefined,
    chooseMediaType: undefined,
  }
  route.config = Object.assign({}, route.config, { [kRecord]: record })
  return record
}

/** The record of a route that a plugin's `onRoute` was given. */
export function routeRecord(route: RouteOptions): RouteRecord {
  // `registerPlugin` creates it before it calls `onRoute`.
  return findRouteRecord(route.config) as RouteRecord
}

/** Tells whether a plugin's `onRoute` has seen the route that has this `config`. */
export function wasPreparedBy(config: object, plugin: string): boolean {
  return findRouteRecord(config)?.plugins.has(plugin) === true
}

/** Reads and writes what one plugin has resolved for each route. */
export interface RouteData<T> {
  /** Call it from the plugin's `onRoute`. */
  set(route: RouteOptions, value: T): void
  /** Takes `route.config` in `onRoute`, and `request.routeOptions.config` during a request. */
  get(config: object | undefined): T | undefined
}

export function defineRouteData<T>(plugin: string): RouteData<T> {
  return {
    set: (route, value) => void routeRecord(route).plugins.set(plugin, value),
    // Only `set` writes a value under this plugin's name.
    get: (config) => findRouteRecord(config)?.plugins.get(plugin) as T | undefined,
  }
}
