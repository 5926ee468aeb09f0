import { errorCodes, type FastifyInstance, type FastifyRequest } from 'fastify'
import { appSetup } from '#core/internal'
import type { Limits } from '../options.js'
import { decodeDocument } from '../parse/charset.js'
import { readJson } from '../parse/json.js'
import { type BodyFormat, MEDIA_TYPES } from '../parse/media-type.js'
import { readUrlencoded } from '../parse/urlencoded.js'
import { createDefaultParser } from './default-parser.js'
import { minLengthFor } from './json-measure.js'
import { bindState, type ExpectedBody, type Parser } from './state.js'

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
 * Adds a `'*'` parser for the bodies that no other parser handles. A parser for an exact type would
 * make `@fastify/formbody` and `@fastify/multipart` throw when they register theirs.
 */
export function addFallbackParser(scope: FastifyInstance): void {
  const { catchAllParser } = appSetup(scope)
  if (catchAllParser) earlierCatchAlls.add(catchAllParser)
  else scope.addContentTypeParser('*', { parseAs: 'buffer' }, createParser(scope, false))
}

/**
 * Adds parsers for the formats that a route accepts, if the app's `'*'` parser came before bind's.
 */
export function addFormatParsers(scope: FastifyInstance, formats: readonly BodyFormat[]): void {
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
      // This error means that the app has its own parser for the type, which then stays.
      if (!(error instanceof errorCodes.FST_ERR_CTP_ALREADY_PRESENT)) throw error
    }
  }
}

/** Creates a scope's parser. `isStockType` means that it replaces one of Fastify's own two. */
function createParser(scope: FastifyInstance, isStockType: boolean): Parser {
  const parseByDefault = createDefaultParser(scope, isStockType)
  const parseBody: Parser = (request, bytes, done) => {
    const { expectedBody } = bindState(request)
    if (expectedBody && (isStockType || expectedBody.route.listsMediaTypes)) {
      expectedBody.route.parseBody(request, expectedBody, bytes, done)
    } else {
      parseByDefault(request, bytes, done)
    }
  }
  return Object.assign(parseBody, { [kBindParser]: true })
}

/** Parses a body as its media type says. Returns its value, or a promise of it. */
export function parseByFormat(
  request: FastifyRequest,
  bytes: Buffer,
  { mediaType, validator }: ExpectedBody,
  limits: Limits,
): unknown {
  switch (mediaType.format) {
    case 'json': {
      const json = decodeDocument(bytes, mediaType.charset)
      const minLength = validator && minLengthFor(validator.shape)
      const { initialConfig } = request.server
      const { value, inexact } = readJson(json, limits.depth, initialConfig, minLength)
      const state = bindState(request)
      state.jsonText = json
      state.inexactIntegers = inexact
      return value
    }
    case 'form':
      bindState(request).formBytes = bytes
      return readUrlencoded(bytes, mediaType.charset, limits.fields)
    // These two are imported on first use, so that an app which takes only JSON never loads them.
    case 'xml':
      return import('../parse/xml.js').then(({ readXml }) =>
        readXml(bytes, mediaType.charset, limits.depth),
      )
    case 'multipart': {
      const contentType = String(request.headers['content-type'])
      return import('../parse/multipart/form.js').then(async ({ readMultipart }) => {
        const { fields, jsonParts } = await readMultipart(bytes, contentType, limits)
        bindState(request).jsonParts = jsonParts
        return fields
      })
    }
    default:
      return mediaType.essence.startsWith('text/')
        ? decodeDocument(bytes, mediaType.charset)
        : bytes
  }
}
