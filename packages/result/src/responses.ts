import { check, isRead, OptionPath, type ResponseHeaders, validateHeaders } from '#core/internal'
import lazy from './lazy-dependencies.cjs'
import { mediaType } from './media-type.js'
import { type ResponseValue, responseValue } from './response-value.js'
import { sendBody } from './send/body.js'
import { isSentAsStream } from './send/not-json.js'
import { borrowSuccessSchema, warnIfUndeclared } from './send/undeclared-status.js'

const STATUS = new OptionPath('respond()', 'status')
const HEADERS = new OptionPath('respond()', 'headers')
const LOCATION = new OptionPath('created()', 'location')
const TARGET = new OptionPath('redirect()', 'url')
const REDIRECT_OPTIONS = new OptionPath('redirect()', 'options')
const CONTENT = new OptionPath('text()', 'content')
const MARKUP = new OptionPath('html()', 'markup')
const READABLE = new OptionPath('stream()', 'readable')
const STREAM_OPTIONS = new OptionPath('stream()', 'options')

const redirectOptions = check.options<{ permanent: boolean }>({ permanent: check.boolean })
const streamOptions = check.options<{ type: string }>({ type: mediaType })

/** A status of `undefined` keeps the one that the reply has. */
function response<Body>(
  status: number | undefined,
  body: Body,
  headers?: ResponseHeaders,
  checkSchema = warnIfUndeclared,
): ResponseValue<Body> {
  return responseValue(body, (reply) => {
    if (status !== undefined) reply.code(status)
    if (headers) reply.headers(headers)
    checkSchema(reply, body)
    sendBody(reply, body)
  })
}

/** Percent-encodes what a URL cannot hold, line breaks included, and keeps existing escapes. */
function toLocation(url: string | URL, at: OptionPath): string {
  return lazy.encodeUrl(url instanceof URL ? url.href : check.text(url, at))
}

/** A response of any status from 200 to 599. With 204, 205 or 304 the body is left out. */
export function respond<Body = undefined>(
  status: number,
  body?: Body,
  headers: ResponseHeaders = {},
): ResponseValue<Body> {
  if (!Number.isInteger(status) || status < 200 || status > 599) {
    STATUS.expected('an integer from 200 to 599', status)
  }
  validateHeaders(headers, HEADERS)
  const given = Object.entries(headers).filter(([, value]) => value !== undefined)
  // `Body` is `undefined` when no body is given.
  return response(status, body as Body, Object.fromEntries(given))
}

/**
 * A 201, with the new resource's URL as `Location`. If the route has no schema for 201, the body is
 * filtered by its only other success schema, where it fits.
 */
export function created<Body = undefined>(
  location: string | URL,
  body?: Body,
): ResponseValue<Body> {
  const headers = { location: toLocation(location, LOCATION) }
  // `Body` is `undefined` when no body is given.
  return response(201, body as Body, headers, borrowSuccessSchema)
}

/** A 202: the work will be done later. */
export function accepted<Body = undefined>(body?: Body): ResponseValue<Body> {
  // `Body` is `undefined` when no body is given.
  return response(202, body as Body)
}

/** A 204. */
export function noContent(): ResponseValue<undefined> {
  return response(204, undefined)
}

/**
 * A redirect: 302 to GET and HEAD, else 303, so that a browser follows a form with a GET. With
 * `permanent` (default `false`), 301 and 308. It goes wherever `url` says: check one from a request.
 */
export function redirect(
  url: string | URL,
  options: { permanent?: boolean } = {},
): ResponseValue<undefined> {
  const location = toLocation(url, TARGET)
  const { permanent } = redirectOptions(options, REDIRECT_OPTIONS)
  const [afterRead, afterWrite] = permanent ? [301, 308] : [302, 303]
  return responseValue(undefined, (reply) => {
    reply.redirect(location, isRead(reply.request.method) ? afterRead : afterWrite)
  })
}

/** Text that has its own media type, so that a route's response schema does not apply to it. */
type Verbatim = string & { readonly '~verbatim': true }

function verbatim(content: string, type: string, at: OptionPath): ResponseValue<Verbatim> {
  // Fastify rejects another payload only as it writes, where a throw can end the process.
  if (typeof content !== 'string') at.fail('must be a string')
  // The mark exists only for the compiler.
  return response(undefined, content as Verbatim, { 'content-type': type })
}

/** Plain text in UTF-8. */
export function text(content: string): ResponseValue<Verbatim> {
  return verbatim(content, 'text/plain; charset=utf-8', CONTENT)
}

/** HTML in UTF-8. It is sent as it is: escape any text that you put into it. */
export function html(markup: string): ResponseValue<Verbatim> {
  return verbatim(markup, 'text/html; charset=utf-8', MARKUP)
}

/** A Node or web stream. `type` defaults to `application/octet-stream`. */
export function stream<Body extends NodeJS.ReadableStream | ReadableStream>(
  readable: Body,
  options: { type?: string } = {},
): ResponseValue<Body> {
  if (!isSentAsStream(readable)) READABLE.fail('must be a Node or web stream')
  const { type = 'application/octet-stream' } = streamOptions(options, STREAM_OPTIONS)
  return response(undefined, readable, { 'content-type': type })
}
