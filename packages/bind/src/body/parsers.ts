import { errorCodes, type FastifyInstance } from 'fastify'
import { keyOf } from '#core/internal'
import { Faults } from '../faults.js'
import { toProblem } from '../problem.js'
import { Unreadable } from '../unreadable.js'
import { decodeDocument } from './charset.js'
import { locateSyntaxError, readJson } from './json.js'
import { readMediaType } from './media-type.js'
import { type Expectation, kExpectation, kReception, type Receiving } from './reception.js'
import { readUrlencoded } from './urlencoded.js'

type Done = (error: Error | null, body?: unknown) => void
type Parser = (request: Receiving, bytes: Buffer, done: Done) => void

const AS_BUFFER = { parseAs: 'buffer' } as const
const STOCK_TYPES = ['application/json', 'text/plain']
const SEEN = keyOf({ name: 'bind' })

/** How deep a syntax error is looked for on a route that has no limits of its own. */
const SEARCH_DEPTH = 512

/**
 * Takes the bodies that no other parser claims. A parser for an exact type would make
 * `@fastify/formbody` and `@fastify/multipart` throw when they register theirs.
 */
export function addFallbackParser(scope: FastifyInstance): void {
  scope.addContentTypeParser('*', { ...AS_BUFFER }, createParser(scope, false))
}

/** Replaces Fastify's own two parsers. Call it once the app has had its chance to replace them. */
export function replaceStockParsers(scope: FastifyInstance): void {
  for (const type of STOCK_TYPES.filter((type) => scope.hasContentTypeParser(type))) {
    try {
      scope.addContentTypeParser(type, { ...AS_BUFFER }, createParser(scope, true))
    } catch (error) {
      // Only this error tells the app's own parser from Fastify's.
      if (!(error instanceof errorCodes.FST_ERR_CTP_ALREADY_PRESENT)) throw error
    }
  }
}

function createParser(scope: FastifyInstance, isStockType: boolean): Parser {
  const { onProtoPoisoning = 'error', onConstructorPoisoning = 'error' } = scope.initialConfig
  const parseJson = scope.getDefaultJsonParser(onProtoPoisoning, onConstructorPoisoning)

  /** A route that binds nothing takes the types that it took before, but reads them rightly. */
  function parseUnplanned(request: Receiving, bytes: Buffer, done: Done): void {
    const { config } = request.routeOptions
    const isOurs = SEEN in config && config.bind !== false
    if (isOurs && bytes.length === 0) return done(null, undefined)
    if (!isStockType) return done(request.is404 ? null : unsupported())

    const { format, charset } = readMediaType(request.headers['content-type'])
    let text: string
    try {
      text = isOurs ? decodeDocument(bytes, charset) : bytes.toString()
    } catch (error) {
      return done(refusal(error))
    }
    if (format !== 'json') return done(null, text)
    if (!isOurs) return void parseJson(request, text, done)
    request[kReception] = { json: text }
    parseJson(request, text, (error, body) => {
      done(error && refusal(whyRefused(text, scope)), body)
    })
  }

  return function parseBody(request, bytes, done) {
    const expectation = request[kExpectation]
    if (!expectation?.isListed && !(expectation && isStockType)) {
      return parseUnplanned(request, bytes, done)
    }
    if (expectation.refusal && bytes.length > 0) return done(expectation.refusal)
    let body: unknown
    try {
      body = bytes.length === 0 ? undefined : read(request, bytes, expectation)
    } catch (error) {
      return fail(request, expectation, error, done)
    }
    if (!(body instanceof Promise)) return done(null, body)
    body.then(
      (value) => done(null, value),
      (error) => fail(request, expectation, error, done),
    )
  }
}

function read(request: Receiving, bytes: Buffer, { mediaType, limits }: Expectation): unknown {
  const { format, charset, essence } = mediaType
  if (format === 'json') {
    const json = decodeDocument(bytes, charset)
    const { value, inexact } = readJson(json, limits.depth, request.server.initialConfig)
    request[kReception] = { json, inexact }
    return value
  }
  if (format === 'form') return readUrlencoded(bytes, charset, limits.fields)
  // These are imported on first use, so that an app which takes only JSON never loads them.
  if (format === 'xml') {
    return import('./xml.js').then(({ readXml }) => readXml(bytes, charset, limits.depth))
  }
  if (format === 'multipart') {
    const contentType = String(request.headers['content-type'])
    return import('./multipart.js').then(({ readMultipart }) =>
      readMultipart(bytes, contentType, limits),
    )
  }
  return essence.startsWith('text/') ? decodeDocument(bytes, charset) : bytes
}

function fail(request: Receiving, expectation: Expectation, error: unknown, done: Done): void {
  if (!(error instanceof Unreadable)) return done(refusal(error))
  request[kReception] = { unreadable: error }
  expectation.onUnreadable((refused) => done(refused ?? null))
}

const unsupported = (): Error => new errorCodes.FST_ERR_CTP_INVALID_MEDIA_TYPE()

/** Fastify's parser says neither where the syntax is wrong, nor that a key was the reason. */
function whyRefused(text: string, scope: FastifyInstance): unknown {
  try {
    readJson(text, SEARCH_DEPTH, scope.initialConfig)
    return locateSyntaxError(text, SEARCH_DEPTH)
  } catch (error) {
    return error
  }
}

function refusal(error: unknown): Error {
  if (!(error instanceof Unreadable)) return error instanceof Error ? error : Error(String(error))
  const faults = new Faults(1)
  faults.push({ in: 'body', ...error.fault })
  return toProblem(faults, 400)
}
