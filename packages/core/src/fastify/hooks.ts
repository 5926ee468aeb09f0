import type { FastifyInstance, RouteOptions } from 'fastify'
import { asRecord } from '../unknown-values.js'
import { ensureRouteRecord } from './route-record.js'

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

// Routes can share a hook array, as a GET does with its automatic HEAD. So these functions replace
// the array and never push to it.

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

/**
 * Runs a task once every plugin's `onRoute` has seen the route, and before Fastify reads its hooks.
 * A route's tasks share one `after`, as each costs an entry in the boot queue.
 */
export function afterOnRoute(scope: FastifyInstance, route: RouteOptions, task: () => void): void {
  const record = ensureRouteRecord(route, scope)
  if (record.lateTasks) {
    record.lateTasks.push(task)
    return
  }
  const tasks = [task]
  record.lateTasks = tasks
  // A callback without parameters lets an earlier plugin's error pass on to `ready`.
  scope.after(() => {
    record.lateTasks = undefined
    for (const each of tasks) each()
  })
}

const kFinal = Symbol.for('okapi.finalHook')

/** Adds a hook after those that later `onRoute` hooks will add, too. Call it from `onRoute`. */
export function appendHookLast<Name extends HookName>(
  scope: FastifyInstance,
  route: RouteOptions,
  name: Name,
  hook: Hook<Name>,
): void {
  afterOnRoute(scope, route, () => {
    const hooks = [route[name] ?? [], hook].flat()
    const ordinary = hooks.filter((each) => !isFinal(each))
    Object.assign(route, { [name]: [...ordinary, ...hooks.filter(isFinal)] })
  })
}

/** Marks a hook that `appendHookLast` keeps behind the others, whichever plugin came first. */
export function asFinal<T extends object>(hook: T): T {
  return Object.assign(hook, { [kFinal]: true })
}

function isFinal(hook: unknown): boolean {
  return kFinal in asRecord(hook)
}
