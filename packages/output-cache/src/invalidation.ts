import type { FastifyReply, RouteOptions } from 'fastify'
import {
  isThenable,
  isWebResponse,
  prependHook,
  type Setting,
  toError,
  whileSending,
} from '#core/internal'
import { hasTimedOut, isGone } from './reply-state.js'
import { type CacheTags, locationTags, namedTags, ownTags, patternOf, tagsFor } from './tags.js'

const SAFE = new Set(['GET', 'HEAD', 'OPTIONS', 'QUERY', 'TRACE'])

export const isUnsafe = (method: string): boolean => !SAFE.has(method)

type Purge = (tags: readonly string[]) => Promise<void>

/** A route that writes, and what it has to purge. */
interface Writer {
  route: RouteOptions
  pattern: string
  invalidates: CacheTags | undefined
  at: Setting
  isWired: boolean
}

/** Makes writes purge (RFC 9111 §4.4). A route with nothing to purge gets no hook. */
export class Invalidation {
  readonly #purge: Purge
  readonly #cachedPatterns = new Set<string>()
  readonly #writers = new Map<string, Writer[]>()
  /** Replies whose handler has begun. A hook's own answer is no write, and must not be made to wait. */
  readonly #unpurged = new WeakSet<FastifyReply>()

  constructor(purge: Purge) {
    this.#purge = purge
  }

  /** Fastify reads a route's hooks when it gets ready, so one declared earlier can still get ours. */
  addReader(route: RouteOptions): void {
    const pattern = patternOf(route.url)
    this.#cachedPatterns.add(pattern)
    for (const writer of this.#writers.get(pattern) ?? []) this.#wire(writer)
  }

  addWriter(route: RouteOptions, invalidates: CacheTags | undefined, at: Setting): void {
    const pattern = patternOf(route.url)
    const writer = { route, pattern, invalidates, at, isWired: false }
    this.#writers.set(pattern, [...(this.#writers.get(pattern) ?? []), writer])
    if (invalidates || this.#cachedPatterns.has(pattern)) this.#wire(writer)

    // Fastify takes the handler now, before it is known whether a cached GET will follow.
    const { handler } = route
    const watch = this.#watch.bind(this, writer)
    const unpurged = this.#unpurged
    route.handler = function purgingHandler(request, reply) {
      if (!writer.isWired) return handler.call(this, request, reply)
      unpurged.add(reply)
      return watch(reply, handler.call(this, request, reply))
    }
  }

  #wire(writer: Writer): void {
    if (writer.isWired) return
    writer.isWired = true
    prependHook(writer.route, 'onSend', (_request, reply, payload, done) => {
      // A web `Response` has not yet given the reply its status and headers.
      const response = isWebResponse(payload) ? payload : undefined
      if (!this.#isDue(reply, response?.status ?? reply.statusCode)) return done(null, payload)
      whileSending(reply, this.#purgeFor(writer, reply, response))
        .then(() => done(null, payload))
        .catch((error) => done(toError(error)))
    })
  }

  /** Purges for a write whose response never reaches the `onSend` hook. */
  #watch(writer: Writer, reply: FastifyReply, result: unknown): unknown {
    const check = (value: unknown): unknown => {
      // A hijacked reply passes no hook, and Fastify sends no empty one to a client that has left.
      const isUnseen = reply.sent || (value === undefined && isGone(reply))
      if (!isUnseen) return value
      // A handler that outlives its timeout still makes its write, after the 503.
      if (this.#isDue(reply, hasTimedOut(reply) ? 200 : reply.statusCode)) {
        this.#purgeFor(writer, reply).catch((err) => reply.log.error({ err }, 'a purge failed'))
      }
      return value
    }
    if (result !== reply && isThenable(result)) return Promise.resolve(result).then(check)
    check(undefined)
    return result
  }

  /** True once for each successful write. */
  #isDue(reply: FastifyReply, status: number): boolean {
    return status < 400 && isUnsafe(reply.request.method) && this.#unpurged.delete(reply)
  }

  async #purgeFor(writer: Writer, reply: FastifyReply, response?: Response): Promise<void> {
    const { pattern, invalidates, at } = writer
    const { request } = reply
    const own = this.#cachedPatterns.has(pattern) ? ownTags(request, pattern) : []
    const locations = ['location', 'content-location'].flatMap((name) =>
      locationTags(request, response?.headers.get(name) ?? reply.getHeader(name)),
    )
    let named: string[] = []
    try {
      named = namedTags(tagsFor(invalidates, request), at)
    } finally {
      // The write has happened, even if the app's function fails.
      await this.#purge([...own, ...locations, ...named])
    }
  }
}
