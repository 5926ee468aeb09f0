import { isUtf8 } from 'node:buffer'
import { createHash } from 'node:crypto'
import { parse, stringify } from 'node:querystring'
import type { OptionPath } from '#core/internal'
import type { HeaderParser, SignatureFormat, Signer } from './scheme.js'
import { badHeader, header } from './scheme.js'
import { decode, hmacOf, matchesAny } from './signature.js'

const NAME = 'x-twilio-signature'

/** `Content-Type` is not signed, so only UTF-8 is accepted: another charset would change values. */
const FORM = /^application\/x-www-form-urlencoded\s*(?:;\s*charset="?utf-8"?)?$/i

/**
 * The signed text has no separator between the URL and the fields. A form that starts with one of
 * these could hold the end of a URL, so a delivery for `/sms/status` would verify at `/sms` or `/`.
 */
const CONTINUES_URL = /^[/?&:]/

/** A form starts with a name and `=`, which JSON and XML do not. */
const STARTS_LIKE_FORM = /^[^\s"<[{=][^\s=]*=/

/** Twilio signs the URL that it called, with a form's fields, or with a hash of any other body. */
export function twilio(base: URL): SignatureFormat {
  return { read: parser(base), sign: signer(base) }
}

function parser(base: URL): HeaderParser {
  const urlsOf = signedUrls(base)

  return ({ headers, originalUrl }) => {
    const signature = decode(header(headers, NAME), 'base64')
    if (!signature) return badHeader(headers, NAME)
    // Auth tokens sign with SHA-1, and shared keys with SHA-256.
    const algorithm = signature.length === 32 ? 'sha256' : 'sha1'
    const bodyHash = bodyHashIn(originalUrl)
    const isForm = FORM.test(header(headers, 'content-type'))
    const isHandshake = header(headers, 'upgrade').toLowerCase() === 'websocket'
    const urls = urlsOf(originalUrl, isHandshake)
    return {
      isSignedBy(key, body) {
        const fields = signedFields(body, bodyHash, isForm)
        if (fields === undefined) return false
        return urls.some((url) => matchesAny(hmacOf(algorithm, key, url, fields), [signature]))
      },
    }
  }
}

function signer(base: URL): Signer {
  return (key, { body, url: given }, at) => {
    const url = urlToSign(base, given, at.child('url'))
    const bodyHash = bodyHashIn(url)
    const isForm = bodyHash === undefined && STARTS_LIKE_FORM.test(body.toString())
    const fields =
      signedFields(body, bodyHash, isForm) ??
      at.child('url').fail(`must have bodySHA256=${hashOf(body)} in its query for this body`)
    const headers = { [NAME]: hmacOf('sha1', key, url, fields).toString('base64') }
    // A form's fields are verified only under this type.
    return isForm ? { ...headers, 'content-type': 'application/x-www-form-urlencoded' } : headers
  }
}

/** Resolves the `url` option of `signWebhook`, which is a request's target or a whole URL. */
function urlToSign(base: URL, given: string | undefined, at: OptionPath): string {
  if (given === undefined) return at.fail("is required, because Twilio signs it: pass '/sms', say")
  // A client escapes or drops other characters, so the request would have another URL.
  if (/[^!-~]|#/.test(given)) at.fail('must be percent-encoded, and have no fragment')
  const start = base.origin + base.pathname.replace(/\/$/, '')
  if (given.startsWith('/')) return start + given
  const bases = [...baseVariants(base, base.protocol), ...baseVariants(base, socketProtocol(base))]
  const isUnderBase = bases.some(
    (url) => given.startsWith(url) && /^(?:[/?]|$)/.test(given.slice(url.length)),
  )
  return isUnderBase ? given : at.expected(`a path, or a URL under ${start}`, given)
}

function socketProtocol(base: URL): string {
  return base.protocol === 'https:' ? 'wss:' : 'ws:'
}

function hashOf(body: Buffer): string {
  return createHash('sha256').update(body).digest('hex')
}

/** Decodes the parameter's name, because the signature also verifies if the name is escaped. */
function bodyHashIn(url: string): string | undefined {
  const start = url.indexOf('?')
  if (start === -1) return undefined
  return new URLSearchParams(url.slice(start)).get('bodySHA256') ?? undefined
}

/** Returns the signed text after the URL, or `undefined` if the signature cannot cover the body. */
function signedFields(
  body: Buffer,
  bodyHash: string | undefined,
  isForm: boolean,
): string | undefined {
  if (bodyHash !== undefined) {
    return hashOf(body) === bodyHash ? '' : undefined
  }
  if (body.length === 0) return ''
  if (!isForm || !isUtf8(body)) return undefined
  const fields = sortedFields(body.toString())
  return CONTINUES_URL.test(fields) ? undefined : fields
}

/** Joins names and values, sorted by name and then by value. A repeated pair appears once. */
function sortedFields(form: string): string {
  const values = new Map<string, Set<string>>()
  // The `&` keeps a leading `?` from being dropped.
  for (const [name, value] of new URLSearchParams(`&${form}`)) {
    values.set(name, (values.get(name) ?? new Set<string>()).add(value))
  }
  let text = ''
  for (const name of [...values.keys()].sort()) {
    for (const value of [...(values.get(name) ?? [])].sort()) text += name + value
  }
  return text
}

/**
 * Twilio signs the URL as it was configured, which may be written differently from the one that it
 * requests. This creates a function that lists the URLs which Twilio may have signed.
 * `target` is the request's path and query, and `base` is the public URL before them.
 */
function signedUrls(base: URL): (target: string, isHandshake: boolean) => string[] {
  const httpBases = baseVariants(base, base.protocol)
  const socketBases = baseVariants(base, socketProtocol(base))

  return (target, isHandshake) => {
    const mark = target.indexOf('?')
    const path = mark === -1 ? target : target.slice(0, mark)
    const queries = queryVariants(target.slice(path.length))
    const urls: string[] = []
    for (const start of isHandshake ? socketBases : httpBases) {
      for (const middle of pathVariants(path, isHandshake)) {
        for (const query of queries) urls.push(start + middle + query)
      }
    }
    return urls
  }
}

/** Voice callbacks over HTTPS leave the port out, and others keep it. None has credentials. */
function baseVariants(base: URL, protocol: string): string[] {
  const port = base.port || (base.protocol === 'https:' ? '443' : '80')
  const path = base.pathname.replace(/\/$/, '')
  return [`${protocol}//${base.hostname}${path}`, `${protocol}//${base.hostname}:${port}${path}`]
}

function pathVariants(path: string, isHandshake: boolean): string[] {
  // A request has a path even if the URL had none.
  if (path === '/') return [path, '']
  // The URL of a WebSocket handshake may be signed with a slash added.
  return isHandshake ? [path, `${path}/`] : [path]
}

/** The escapes of `!`, `'`, `(`, `)`, `*` and `~`, which are optional in a query. */
const NEEDLESS_ESCAPE = /%(?:21|27|28|29|2A|7E)/gi

/**
 * A query can arrive with `%27` where `'` was signed, or with `,` where `%2C` was. The last two
 * variants are those that Twilio's own SDK falls back on. Each decodes to the same values, so a
 * changed value never verifies.
 */
function queryVariants(query: string): Set<string> {
  // Fastify keeps an undecodable value as it is written, so another variant would change it.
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
