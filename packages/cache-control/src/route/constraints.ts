// Route constraints let a request header choose among the routes of one URL, so a cache has to be
// told that header in `Vary`. `Host` is the exception: it is part of the URL (RFC 9110 §12.5.5).
import type { IncomingMessage } from 'node:http'
import type { FastifyInstance, FastifyReply, RouteOptions } from 'fastify'
import { addVary, asRecord, check, isRead } from '#core/internal'

/** The part of a custom constraint strategy that reads the request. */
interface Strategy {
  readonly name: string
  deriveConstraint(request: IncomingMessage): unknown
}

interface Registry {
  readonly routes: { readonly url: string; readonly constraints: readonly string[] }[]
  readonly strategies: Map<string, Strategy>
}

/** Keyed by the HTTP server, because all scopes of an app share one router. */
const registries = new WeakMap<object, Registry>()

function registryOf({ server, initialConfig }: FastifyInstance): Registry {
  const known = registries.get(server)
  if (known) return known
  const { constraints, routerOptions } = asRecord(initialConfig)
  // Fastify has validated these, and its types leave them out of `initialConfig`.
  const given = Object.values(asRecord(asRecord(routerOptions).constraints ?? constraints))
  const strategies = new Map((given as Strategy[]).map((strategy) => [strategy.name, strategy]))
  const registry = { routes: [], strategies }
  registries.set(server, registry)
  return registry
}

/** Records the strategies that are added from here on, as Fastify has no way to list them. */
export function recordStrategies(scope: FastifyInstance): void {
  const { addConstraintStrategy } = scope
  scope.addConstraintStrategy = (strategy) => {
    addConstraintStrategy.call(scope, strategy)
    registryOf(scope).strategies.set(strategy.name, strategy)
  }
}

/** Call it for every route: one without a policy may share its URL with one that has a policy. */
export function recordConstraints(route: RouteOptions, scope: FastifyInstance): void {
  const constraints = Object.keys(route.constraints ?? {})
  if (constraints.length > 0 && [route.method].flat().some(isRead)) {
    registryOf(scope).routes.push({ url: route.url, constraints })
  }
}

/** The constraints that decide whether a request reaches one route or another. */
export class RouteConstraints {
  readonly #url: string
  readonly #registry: Registry
  /** Resolved on the first response, when all routes have been declared. */
  #names: readonly string[] | undefined
  #hasWarned = false

  constructor(route: RouteOptions, scope: FastifyInstance) {
    this.#url = route.url
    this.#registry = registryOf(scope)
  }

  /** Adds the headers that chose the route to `Vary`. Returns `false` if some are not known. */
  addVary(reply: FastifyReply): boolean {
    this.#names ??= this.#resolveNames()
    if (this.#names.length === 0 || !isRead(reply.request.method)) return true
    let areKnown = true
    for (const name of this.#names) {
      const headers = this.#headersOf(name, reply.request.raw)
      if (!headers) areKnown = false
      else if (headers.length > 0) addVary(reply, headers.join(', '))
    }
    return areKnown
  }

  warnOfUnknownHeaders(reply: FastifyReply): void {
    if (this.#hasWarned) return
    this.#hasWarned = true
    reply.log.warn(
      { route: this.#url, constraints: this.#names },
      "responses are private until the cache policy's vary names the headers that the route's constraints read",
    )
  }

  #resolveNames(): string[] {
    const overlapping = this.#registry.routes.filter(({ url }) => mayOverlap(url, this.#url))
    return [...new Set(overlapping.flatMap(({ constraints }) => constraints))]
  }

  #headersOf(name: string, request: IncomingMessage): string[] | undefined {
    const strategy = this.#registry.strategies.get(name)
    if (strategy) return headersReadBy(strategy, request)
    if (name === 'version') return ['Accept-Version']
    return name === 'host' ? [] : undefined
  }
}

/** Runs a strategy again on the request, and returns the names of the headers that it reads. */
function headersReadBy(strategy: Strategy, request: IncomingMessage): string[] | undefined {
  // A strategy with a callback is asynchronous, and may query a database each time.
  if (strategy.deriveConstraint.length === 3) return undefined
  const names = new Set<string>()
  let readsAll = false
  const record = (name: string | symbol): void => {
    if (check.isHeaderName(name) && name !== 'host') names.add(String(name))
  }
  const headers = new Proxy(request.headers, {
    get(target, name) {
      record(name)
      return Reflect.get(target, name)
    },
    has(target, name) {
      record(name)
      return Reflect.has(target, name)
    },
    getOwnPropertyDescriptor(target, name) {
      record(name)
      return Reflect.getOwnPropertyDescriptor(target, name)
    },
    ownKeys(target) {
      readsAll = true
      return Reflect.ownKeys(target)
    },
  })
  const observed = new Proxy(request, {
    get(target, name) {
      if (name === 'rawHeaders' || name === 'headersDistinct') readsAll = true
      return name === 'headers' ? headers : Reflect.get(target, name)
    },
  })
  try {
    strategy.deriveConstraint(observed)
  } catch {
    return undefined
  }
  return readsAll ? undefined : [...names]
}

/** Tells whether some path could match both route URLs. When in doubt, it returns `true`. */
function mayOverlap(first: string, second: string): boolean {
  const [a, b] = [segmentsOf(first), segmentsOf(second)]
  for (let index = 0; index < Math.max(a.length, b.length); index++) {
    const pair = [a[index], b[index]]
    // A wildcard or an optional parameter ends a URL, and matches an absent segment too.
    if (pair.some((segment) => segment?.endsWith('*') || segment?.endsWith('?'))) return true
    if (pair.includes(undefined)) return false
    if (pair[0] !== pair[1] && !pair.some((segment) => segment?.includes(':'))) return false
  }
  return true
}

function segmentsOf(url: string): string[] {
  return url.toLowerCase().split('/').filter(Boolean)
}
