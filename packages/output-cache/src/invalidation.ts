import type { FastifyReply, FastifyRequest, RouteOptions } from 'fastify'
import { isThenable, prependHook, type Setting, toError } from '#core/internal'
import { isGone } from './handler-watch.js'
import {
  type CacheTags,
  isCaseSensitive,
  namedTags,
  ownTags,
  pathTag,
  patternOf,
  tagsFor,
} from './tags.js'

const SAFE = new Set(['GET', 'HEAD', 'OPTIONS', 'QUERY', 'TRACE'])

export const isUnsafe = (method: string): boolean => !SAFE.has(method)

type Purge = (tags: readonly string[]) => Promise<void>

/** A route that writes, and what it has to purge. */
interface Writer {
  route: RouteOptions
  invalidates: CacheTags | undefined
  at: Setting
  isWired: boolean
}

/** Makes writes purge (RFC 9111 §4.4). A route with nothing to purge gets no hook. */
export class Invalidation {
  readonly #purge: Purge
  readonly #cachedPatterns = new Set<string>()
  readonly #writers = new Map<string, Writer[]>()
  readonly #purged = new WeakSet<FastifyReply>()

  constructor(purge: Purge) {
    this.#purge = purge
  }

  /** Fastify reads a route's hooks when it gets ready, so one declared earlier can still get ours. */
  addReader(route: RouteOptions): void {
    const pattern = patternOf(route.url)
    this.#cachedPatterns.add(pattern)
    for (const writer of this.#writers.get(pattern) ?? []) this.#wire(writer, pattern)
  }

  addWriter(route: RouteOptions, invalidates: CacheTags | undefined, at: Setting): void {
    const pattern = patternOf(route.url)
    const writer = { route, invalidates, at, isWired: false }
    this.#writers.set(pattern, [...(this.#writers.get(pattern) ?? []), writer])
    if (invalidates || this.#cachedPatterns.has(pattern)) this.#wire(writer, pattern)

    const { handler } = route
    const afterHandler = (request: FastifyRequest, reply: FastifyReply): void => {
      // A hijacked reply passes no hook, and Fastify sends no empty one to a client that has left.
      if (!reply.sent && !isGone(reply)) return
      this.#purgeFor(writer, pattern, reply, reply.statusCode)?.catch((err) =>
        request.log.error({ err }, 'a purge failed'),
      )
    }
    route.handler = function purgingHandler(request, reply) {
      const result: unknown = handler.call(this, request, reply)
      if (!writer.isWired) return result
      if (result !== reply && isThenable(result))
        return Promise.resolve(result).then((value) => {
          if (value === undefined) afterHandler(request, reply)
          return value
        })
      afterHandler(request, reply)
      return result
    }
  }

  #wire(writer: Writer, pattern: string): void {
    if (writer.isWired) return
    writer.isWired = true
    prependHook(writer.route, 'onSend', (_request, reply, payload, done) => {
      // A web `Response` has not yet given the reply its status.
      const status =
        Object(payload)[Symbol.toStringTag] === 'Response'
          ? Object(payload).status
          : reply.statusCode
      const purging = this.#purgeFor(writer, pattern, reply, status)
      if (!purging) return done(null, payload)
      purging.then(() => done(null, payload)).catch((error) => done(toError(error)))
    })
  }

  #purgeFor(
    writer: Writer,
    pattern: string,
    reply: FastifyReply,
    status: number,
  ): Promise<void> | undefined {
    if (status >= 400 || !isUnsafe(reply.request.method) || this.#purged.has(reply))
      return undefined
    this.#purged.add(reply)
    return this.#purgeAll(writer, pattern, reply)
  }

  async #purgeAll(
    { invalidates, at }: Writer,
    pattern: string,
    reply: FastifyReply,
  ): Promise<void> {
    const { request } = reply
    const own = this.#cachedPatterns.has(pattern) ? ownTags(request, pattern) : []
    await this.#purge([
      ...own,
      ...locationTags(reply),
      ...namedTags(tagsFor(invalidates, request), at),
    ])
  }
}

/** The paths that the response points to, if they are on the same host. */
function locationTags(reply: FastifyReply): string[] {
  const { request } = reply
  const base = `http://${request.host}${request.url}`
  return [reply.getHeader('location'), reply.getHeader('content-location')].flatMap((location) => {
    if (typeof location !== 'string' || !URL.canParse(base) || !URL.canParse(location, base))
      return []
    const { hostname, pathname } = new URL(location, base)
    return hostname === new URL(base).hostname ? pathTag(pathname, isCaseSensitive(request)) : []
  })
}
