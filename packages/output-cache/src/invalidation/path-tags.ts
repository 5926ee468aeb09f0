import { unescape as percentDecode } from 'node:querystring'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { asRecord, check, type OptionPath } from '#core/internal'
import type { RoutePattern } from './route-pattern.js'

// Instances of different releases share these tags through Redis. A kind of tag may be added, but
// none may be changed or dropped.

/**
 * Returns the tags of a request's own path: as the router saw it, as the client sent it, and as its
 * validated parameters spell it. A stored response has them, and a write purges them.
 */
export function ownTags(request: FastifyRequest, pattern: RoutePattern): string[] {
  const params = asRecord(request.params)
  const paths = [request.url, request.originalUrl].map((url) => percentDecode(pathOf(url)))
  // Once its parameter is bound to a number, `/books/07` is `/books/7` too.
  const bound = pattern.pathWith(params)
  if (bound !== undefined) paths.push(bound)
  const tags = new Set(paths.map((path) => pathTag(request, path)))
  const values = Object.values(params)
  if (values.some((value) => typeof value !== 'string')) tags.add(`params:${pattern.id} ${values}`)
  return [...tags]
}

/**
 * Returns the form that path tags have on the entries of a keyed policy with `tags`. A write that
 * names tags leaves this form out, so that one tenant's write spares the entries of the others.
 */
export function keyedTags(pathTags: readonly string[]): string[] {
  return pathTags.map((tag) => `keyed-${tag}`)
}

/** Returns the tags of the path that a `Location` or `Content-Location` names on the same host. */
export function locationTags(request: FastifyRequest, location: unknown): string[] {
  if (location === undefined) return []
  const sent = pathOf(request.originalUrl)
  const routed = pathOf(request.url)
  const paths = [...new Set([sent, routed])].flatMap(
    (base) => resolve(String(location), `http://${request.host}${base}`) ?? [],
  )
  const rewritten = paths.map((path) => rewriteAlike(path, sent, routed))
  return [...new Set([...paths, ...rewritten])].map((path) =>
    pathTag(request, percentDecode(pathOf(path))),
  )
}

const pathList = check.listOf(
  check.is(
    'a path that starts with /',
    (value): value is string => typeof value === 'string' && value.startsWith('/'),
  ),
)

/** Validates the paths that the app purges, and returns the tags of all their stored responses. */
export function tagsOfPaths(server: FastifyInstance, paths: unknown, at: OptionPath): string[] {
  const tags = pathList(paths, at).map((path) => pathTag({ server }, percentDecode(pathOf(path))))
  return [...tags, ...keyedTags(tags)]
}

/** Returns the path of a reference, unless it is malformed or names another host. */
function resolve(reference: string, base: string): string | undefined {
  if (!URL.canParse(reference, base)) return undefined
  const { hostname, pathname } = new URL(reference, base)
  return hostname === new URL(base).hostname ? pathname : undefined
}

/**
 * Replaces the prefix of `path` in the way that turned `sent` into `routed`. Fastify does not expose
 * `rewriteUrl`, and the routed path is the only tag that all aliases of a resource share.
 */
function rewriteAlike(path: string, sent: string, routed: string): string {
  const from = sent.split('/')
  const to = routed.split('/')
  while (from.length > 1 && to.length > 1 && from.at(-1) === to.at(-1)) {
    from.pop()
    to.pop()
  }
  const prefix = from.join('/')
  return `${path}/`.startsWith(`${prefix}/`) ? to.join('/') + path.slice(prefix.length) : path
}

function pathOf(url: string): string {
  // A request to a proxy may name its target in full.
  const [path = ''] = url.replace(/^https?:\/\/[^/]*/i, '').split(/[?#;]/, 1)
  return path
}

/** Returns one tag for every spelling of a decoded path that a router may take as the same. */
function pathTag(request: Pick<FastifyRequest, 'server'>, path: string): string {
  const plain = path.replace(/\/+/g, '/').replace(/\/$/, '')
  return `path:${isCaseSensitive(request) ? plain : plain.toLowerCase()}`
}

function isCaseSensitive({ server }: Pick<FastifyRequest, 'server'>): boolean {
  const { caseSensitive, routerOptions } = server.initialConfig
  return caseSensitive !== false && routerOptions?.caseSensitive !== false
}
