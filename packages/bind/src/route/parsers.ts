import { errorCodes, type FastifyInstance } from 'fastify'
import { appSetup, toError } from '#core/internal'
import { ParseFailure } from '../faults/faults.js'
import { decodeDocument } from '../parse/charset.js'
import { readJson } from '../parse/json.js'
import { type BodyFormat, MEDIA_TYPES } from '../parse/media-type.js'
import { readUrlencoded } from '../parse/urlencoded.js'
import { createDefaultParser } from './default-parser.js'
import {
  type Expectation,
  kExpectation,
  kReception,
  type Parsed,
  type Parser,
  type Receiving,
} from './state.js'

const STOCK_TYPES = ['application/json', 'text/plain']

const kBindParser = Symbol.for('okapi.bind.parser')

/** The `'*'` parsers that apps had added before they registered bind. */
const earlierCatchAlls = new WeakSet<object>()

/** Returns a test of whether the app has given a scope a parser for a `Content-Type`. */
export function appParserTest(scope: FastifyInstance): (header: string) => boolean {
  const { parserFor } = appSetup(scope)
  return (header) => {
    const parser = parserFor(header)
    return parser !== undefined && !(kBindParser in parser)
  }
}

/**
 * Takes the bodies that no other parser claims. A parser for an exact type would make
 * `@fastify/formbody` and `@fastify/multipart` throw when they register theirs.
 */
export function addFallbackParser(scope: FastifyInstance): void {
  const { catchAllParser } = appSetup(scope)
  if (catchAllParser) earlierCatchAlls.add(catchAllParser)
  else scope.addContentTypeParser('*', { parseAs: 'buffer' }, createParser(scope, false))
}

/** Lets bind read the formats that a route asks for, where the app's `'*'` parser came first. */
export function claimFormats(scope: FastifyInstance, formats: readonly BodyFormat[]): void {
  const { catchAllParser, parserFor } = appSetup(scope)
  if (!catchAllParser || !earlierCatchAlls.has(catchAllParser)) return
  for (const type of formats.map((format) => MEDIA_TYPES[format])) {
    if (type === MEDIA_TYPES.json || parserFor(type) !== catchAllParser) continue
    scope.addContentTypeParser(type, { parseAs: 'buffer' }, createParser(scope, false))
  }
}

/** Replaces Fastify's own two parsers. Call it once the app has had its chance to replace them. */
export function replaceStockParsers(scope: FastifyInstance): void {
  for (const type of STOCK_TYPES.filter((type) => scope.hasContentTypeParser(type))) {
    try {
      scope.addContentTypeParser(type, { parseAs: 'buffer' }, createParser(scope, true))
    } catch (error) {
      // Only this error tells the app's own parser from Fastify's.
      if (!(error instanceof errorCodes.FST_ERR_CTP_ALREADY_PRESENT)) throw error
    }
  }
}

function createParser(scope: FastifyInstance, isStockType: boolean): Parser {
  const parseByDefault = createDefaultParser(scope, isStockType)

  const parseBody: Parser = (request, bytes, done) => {
    const expectation = request[kExpectation]
    if (!expectation || !(expectation.isListed || isStockType)) {
      return parseByDefault(request, bytes, done)
    }
    if (expectation.refusal && bytes.length > 0) return done(expectation.refusal)
    let body: unknown
    try {
      body = bytes.length === 0 ? undefined : readFormat(request, bytes, expectation)
    } catch (error) {
      return fail(request, expectation, error, done)
    }
    if (!(body instanceof Promise)) return done(null, body)
    body.then(
      (value) => done(null, value),
      (error: unknown) => fail(request, expectation, error, done),
    )
  }
  return Object.assign(parseBody, { [kBindParser]: true })
}

function fail(request: Receiving, expectation: Expectation, error: unknown, done: Parsed): void {
  if (!(error instanceof ParseFailure)) return done(toError(error))
  request[kReception] = { parseFailure: error }
  expectation.onParseFailure((refused) => done(refused ?? null))
}

/** Reads a body as its media type says, and gives its value or a promise of it. */
export function readFormat(request: Receiving, bytes: Buffer, expectation: Expectation): unknown {
  const { mediaType, limits } = expectation
  switch (mediaType.format) {
    case 'json': {
      const json = decodeDocument(bytes, mediaType.charset)
      const { value, inexact } = readJson(json, limits.depth, request.server.initialConfig)
      request[kReception] = { json, inexact }
      return value
    }
    case 'form':
      return readUrlencoded(bytes, mediaType.charset, limits.fields)
    // These two are imported on first use, so that an app which takes only JSON never loads them.
    case 'xml':
      return import('../parse/xml.js').then(({ readXml }) =>
        readXml(bytes, mediaType.charset, limits.depth),
      )
    case 'multipart': {
      const contentType = String(request.headers['content-type'])
      return import('../parse/multipart/form.js').then(({ readMultipart }) =>
        readMultipart(bytes, contentType, limits),
      )
    }
    default:
      return mediaType.essence.startsWith('text/')
        ? decodeDocument(bytes, mediaType.charset)
        : bytes
  }
}
