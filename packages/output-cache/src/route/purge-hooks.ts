import type { FastifyInstance, RouteOptions } from 'fastify'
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
import { cacheContext, findCacheContext } from '../request/context.js'

const SAFE = new Set(['GET', 'HEAD', 'OPTIONS', 'QUERY', 'TRACE'])

export const isUnsafe = (method: string): boolean => !SAFE.has(method)

/**
 * Adds the hooks that purge after a write (RFC 9111 §4.4), to the routes that have something to
 * purge.
 */
export class PurgeHooks {
  readonly #purge: PurgePlan['purge']
  /** The patterns of the cached routes, by URL. */
  readonly #cached = new Map<string, RoutePattern>()
  /** The write routes that have nothing to purge so far. A cached route may still be declared. */
  readonly #unhooked = new Map<RouteOptions, RoutePattern>()

  constructor(purge: PurgePlan['purge']) {
    this.#purge = purge
  }

  /**
   * Fastify reads a route's hooks when it gets ready, so an earlier write route can still get them.
   */
  addCachedRoute(route: RouteOptions, scope: FastifyInstance): void {
    if (this.#cached.has(route.url)) return
    const pattern = new RoutePattern(route.url)
    this.#cached.set(route.url, pattern)
    for (const [writer, written] of this.#unhooked) {
      if (!pattern.overlaps(written)) continue
      this.#unhooked.delete(writer)
      this.#addHooks(writer, scope)
    }
  }

  addWriteRoute(
    route: RouteOptions,
    invalidates: CacheTags | undefined,
    at: OptionPath,
    scope: FastifyInstance,
  ): void {
    const pattern = new RoutePattern(route.url)
    const hasPurges = invalidates || [...this.#cached.values()].some((one) => one.overlaps(pattern))
    if (hasPurges) this.#addHooks(route, scope)
    else this.#unhooked.set(route, pattern)

    const commitsOnAnyStatus = hasTransaction(route)
    const plan: PurgePlan = { pattern, invalidates, at, commitsOnAnyStatus, purge: this.#purge }
    const unhooked = this.#unhooked
    // Fastify takes the handler now, before it is known whether a cached GET will follow.
    addHandlerStep(
      route,
      'purge',
      (handler) =>
        function (request, reply) {
          if (unhooked.has(route) || !isUnsafe(request.method))
            return handler.call(this, request, reply)
          const write = new Write(plan, reply)
          cacheContext(reply).write = write
          return write.run(() => handler.call(this, request, reply))
        },
    )
  }

  /** The purge comes last, because any other hook may be the one that commits. */
  #addHooks(route: RouteOptions, scope: FastifyInstance): void {
    prependHook(route, 'onSend', function planPurge(_request, reply, payload, done) {
      findCacheContext(reply)?.write?.beforeHooks(payload)
      done(null, payload)
    })
    appendHookLast(scope, route, 'onSend', function purge(_request, reply, payload, done) {
      const purging = findCacheContext(reply)?.write?.afterHooks()
      if (!purging) return done(null, payload)
      holdReply(reply, purging)
        .then(() => done(null, payload))
        .catch((error) => done(toError(error)))
    })
    appendHookLast(scope, route, 'onError', function purgeOnError(_request, reply, _error, done) {
      const purging = findCacheContext(reply)?.write?.afterError()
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
