import type { FastifyInstance, FastifyReply, RouteOptions } from 'fastify'
import {
  addHandlerStep,
  appendHookLast,
  asRecord,
  holdReply,
  type OptionPath,
  prependHook,
  toError,
} from '#core/internal'
import { RoutePattern } from '../invalidation/route-pattern.js'
import type { CacheTags } from '../invalidation/tags.js'
import { type PurgePlan, Write } from '../invalidation/write.js'

const SAFE = new Set(['GET', 'HEAD', 'OPTIONS', 'QUERY', 'TRACE'])

export const isUnsafe = (method: string): boolean => !SAFE.has(method)

/** Makes writes purge (RFC 9111 §4.4). A route with nothing to purge gets no hook. */
export class Invalidation {
  readonly #purge: PurgePlan['purge']
  /** The patterns of the cached routes, by URL. */
  readonly #cached = new Map<string, RoutePattern>()
  /** The routes that write, and have nothing to purge unless a cached route is still declared. */
  readonly #idle = new Map<RouteOptions, RoutePattern>()
  /** A reply is here once its handler has begun. A hook's own answer is no write. */
  readonly #writes = new WeakMap<FastifyReply, Write>()

  constructor(purge: PurgePlan['purge']) {
    this.#purge = purge
  }

  /** Fastify reads a route's hooks when it gets ready, so one declared earlier can still get ours. */
  addReader(route: RouteOptions, scope: FastifyInstance): void {
    if (this.#cached.has(route.url)) return
    const pattern = new RoutePattern(route.url)
    this.#cached.set(route.url, pattern)
    for (const [writer, written] of this.#idle) {
      if (!pattern.overlaps(written)) continue
      this.#idle.delete(writer)
      this.#addHooks(writer, scope)
    }
  }

  addWriter(
    route: RouteOptions,
    invalidates: CacheTags | undefined,
    at: OptionPath,
    scope: FastifyInstance,
  ): void {
    const pattern = new RoutePattern(route.url)
    const hasPurges = invalidates || [...this.#cached.values()].some((one) => one.overlaps(pattern))
    if (hasPurges) this.#addHooks(route, scope)
    else this.#idle.set(route, pattern)

    const commitsOnAnyStatus = hasTransaction(route)
    const plan: PurgePlan = { pattern, invalidates, at, commitsOnAnyStatus, purge: this.#purge }
    const idle = this.#idle
    const writes = this.#writes
    // Fastify takes the handler now, before it is known whether a cached GET will follow.
    addHandlerStep(
      route,
      'purge',
      (handler) =>
        function (request, reply) {
          if (idle.has(route) || !isUnsafe(request.method))
            return handler.call(this, request, reply)
          const write = new Write(plan, reply)
          writes.set(reply, write)
          return write.run(() => handler.call(this, request, reply))
        },
    )
  }

  /** The purge comes last, because any other hook may be the one that commits. */
  #addHooks(route: RouteOptions, scope: FastifyInstance): void {
    const writes = this.#writes
    prependHook(route, 'onSend', function planPurge(_request, reply, payload, done) {
      writes.get(reply)?.beforeHooks(payload)
      done(null, payload)
    })
    appendHookLast(scope, route, 'onSend', function purge(_request, reply, payload, done) {
      const purging = writes.get(reply)?.afterHooks()
      if (!purging) return done(null, payload)
      holdReply(reply, purging)
        .then(() => done(null, payload))
        .catch((error) => done(toError(error)))
    })
    appendHookLast(scope, route, 'onError', function purgeOnError(_request, reply, _error, done) {
      const purging = writes.get(reply)?.afterError()
      if (!purging) return done()
      holdReply(reply, purging)
        .then(() => done())
        .catch((err) => reply.log.error({ err }, 'the error response could not be sent'))
    })
  }
}

/** Returns whether `@fastify/postgres` runs the route's handler in a transaction. */
function hasTransaction(route: RouteOptions): boolean {
  return Boolean(asRecord(asRecord(route).pg).transact)
}
