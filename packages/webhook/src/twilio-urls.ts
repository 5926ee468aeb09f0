// Twilio signs the URL that it was given, which is not always spelt like the one that it requests.
import { parse, stringify } from 'node:querystring'

/**
 * Makes the function that lists the URLs which Twilio may have signed for a request.
 * `target` is the request's path and query, and `base` is the public URL before them.
 */
export function signedUrls(base: URL): (target: string, isHandshake: boolean) => string[] {
  const httpBases = baseSpellings(base, base.protocol)
  const socketBases = baseSpellings(base, base.protocol === 'https:' ? 'wss:' : 'ws:')

  return (target, isHandshake) => {
    const mark = target.indexOf('?')
    const path = mark === -1 ? target : target.slice(0, mark)
    const queries = querySpellings(target.slice(path.length))
    const urls: string[] = []
    for (const start of isHandshake ? socketBases : httpBases) {
      for (const middle of pathSpellings(path, isHandshake)) {
        for (const query of queries) urls.push(start + middle + query)
      }
    }
    return urls
  }
}

/** Voice callbacks over HTTPS leave the port out, and the rest keep it. None has credentials. */
function baseSpellings(base: URL, protocol: string): string[] {
  const port = base.port || (base.protocol === 'https:' ? '443' : '80')
  const path = base.pathname.replace(/\/$/, '')
  return [`${protocol}//${base.hostname}${path}`, `${protocol}//${base.hostname}:${port}${path}`]
}

function pathSpellings(path: string, isHandshake: boolean): string[] {
  // A request has a path even if the URL had none.
  if (path === '/') return [path, '']
  // The URL of a WebSocket handshake may be signed with a slash added.
  return isHandshake ? [path, `${path}/`] : [path]
}

/** The escapes of `!`, `'`, `(`, `)`, `*` and `~`, which mean the same in a query when bare. */
const NEEDLESS_ESCAPE = /%(?:21|27|28|29|2A|7E)/gi

/**
 * A query can arrive with `%27` where `'` was signed, or with `,` where `%2C` was. The last two
 * spellings are those that Twilio's own SDK falls back on. Each decodes to the same values, so a
 * changed value never passes.
 */
function querySpellings(query: string): Set<string> {
  // Fastify leaves a value as it is written if it does not decode, so there the spelling counts.
  // Parsers also disagree on whether `#` ends a query.
  if (query === '' || query.includes('#') || !isDecodable(query)) return new Set([query])
  return new Set([
    query,
    query.replaceAll('%27', "'"),
    query.replace(NEEDLESS_ESCAPE, decodeURIComponent).replaceAll('+', '%20'),
    new URL(query, 'http://localhost').search || query,
    // By default `parse` drops all fields after the 1000th, which would leave them unsigned.
    `?${stringify(parse(query.slice(1), '&', '=', { maxKeys: 0 }))}`,
  ])
}

function isDecodable(query: string): boolean {
  try {
    decodeURIComponent(query)
    return true
  } catch {
    return false
  }
}
