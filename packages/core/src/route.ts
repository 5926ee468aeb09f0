import type { FastifyInstance, RouteOptions } from 'fastify'

type HookName =
  | 'onRequest'
  | 'preParsing'
  | 'preValidation'
  | 'preHandler'
  | 'preSerialization'
  | 'onSend'
  | 'onResponse'
  | 'onError'

type Hook<Name extends HookName> = Exclude<NonNullable<RouteOptions[Name]>, readonly unknown[]>

/** A route as messages name it: `GET /books/:id`. */
export function routeName(route: { method: string | string[]; url?: string | undefined }): string {
  return `${route.method} ${route.url}`
}

// Routes share hook arrays, a GET with its automatic HEAD for one, so these replace and never push.

/** Adds a hook before the route's own. The scope's hooks still run first. */
export function prependHook<Name extends HookName>(
  route: RouteOptions,
  name: Name,
  hook: Hook<Name>,
): void {
  Object.assign(route, { [name]: [hook, route[name] ?? []].flat() })
}

/** Adds a hook after those that the route has so far. */
export function appendHook<Name extends HookName>(
  route: RouteOptions,
  name: Name,
  hook: Hook<Name>,
): void {
  Object.assign(route, { [name]: [route[name] ?? [], hook].flat() })
}

const lateSteps = new WeakMap<RouteOptions, (() => void)[]>()

/**
 * Runs a step once every plugin's `onRoute` has seen the route, and before Fastify reads its hooks.
 * A route's steps share one `after`, as each costs a task in the boot queue.
 */
export function afterOnRoute(scope: FastifyInstance, route: RouteOptions, step: () => void): void {
  const steps = lateSteps.get(route) ?? []
  if (steps.push(step) > 1) return
  lateSteps.set(route, steps)
  scope.after((error) => {
    if (error) throw error
    lateSteps.delete(route)
    for (const each of steps) each()
  })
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

/** Adds a hook after those that later `onRoute` hooks will add, too. Call it from `onRoute`. */
export function appendHookLast<Name extends HookName>(
  scope: FastifyInstance,
  route: RouteOptions,
  name: Name,
  hook: Hook<Name>,
): void {
  afterOnRoute(scope, route, () => {
    const hooks = [route[name] ?? [], hook].flat()
    const isFinal = (entry: unknown): number => Number(kFinal in Object(entry))
    Object.assign(route, { [name]: hooks.sort((a, b) => isFinal(a) - isFinal(b)) })
  })
}

const kFinal = Symbol.for('okapi.finalHook')

/** Marks a hook that `appendHookLast` keeps behind the others, whichever plugin came first. */
export function asFinal<T extends object>(hook: T): T {
  return Object.assign(hook, { [kFinal]: true })
}
