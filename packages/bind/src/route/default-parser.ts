import { errorCodes, type FastifyInstance, type FastifyRequest } from 'fastify'
import { routeContext, toError, wasPreparedBy } from '#core/internal'
import { Faults, ParseFailure } from '../faults/faults.js'
import { toProblem } from '../faults/problem.js'
import { translateFaults } from '../faults/translate.js'
import { MAX_DEPTH } from '../options.js'
import { decodeDocument } from '../parse/charset.js'
import { checkContentEncoding } from '../parse/content-encoding.js'
import { readJson } from '../parse/json.js'
import { readMediaType } from '../parse/media-type.js'
import { bindState, type Parser } from './state.js'
import { routeSettings } from './try-bind.js'

/**
 * Creates the parser for routes that list no media types. It accepts the types that Fastify would,
 * but decodes them exactly and reports what is wrong. A route with `bind: false` gets Fastify's own
 * behaviour.
 */
export function createDefaultParser(scope: FastifyInstance, isStockType: boolean): Parser {
  const { onProtoPoisoning = 'error', onConstructorPoisoning = 'error' } = scope.initialConfig
  const parseJson = scope.getDefaultJsonParser(onProtoPoisoning, onConstructorPoisoning)

  return function parseByDefault(request, bytes, done) {
    const { config } = routeContext(request)
    const usesBind = wasPreparedBy(config, 'bind') && config.bind !== false
    if (usesBind && bytes.length === 0) return done(null, undefined)
    if (!isStockType) {
      return done(request.is404 ? null : new errorCodes.FST_ERR_CTP_INVALID_MEDIA_TYPE())
    }

    const { headers } = request
    if (usesBind && headers['content-encoding'] !== undefined) {
      const unsupportedEncoding = checkContentEncoding(headers, bytes)
      if (unsupportedEncoding) return done(unsupportedEncoding)
    }
    const { format, charset } = readMediaType(headers['content-type'])
    let text: string
    try {
      text = usesBind ? decodeDocument(bytes, charset) : bytes.toString()
    } catch (error) {
      return done(toBadRequest(error, request))
    }
    if (format !== 'json') return done(null, text)
    if (!usesBind) return void parseJson(request, text, done)
    bindState(request).jsonText = text
    const value = parseIfUnpoisoned(text)
    if (value !== undefined) return done(null, value)
    parseJson(request, text, (error, body) =>
      done(error && toDetailedError(error, text, request), body),
    )
  }
}

/**
 * Skips the two regular expressions with which Fastify's parser looks for `__proto__` and
 * `constructor.prototype`. Both contain "proto" unless they are escaped. Returns `undefined` for a
 * text that needs that parser.
 */
function parseIfUnpoisoned(text: string): unknown {
  if (text.includes('proto') || text.includes('\\u')) return undefined
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** Fastify's error has neither the position of a syntax error nor the name of a forbidden key. */
function toDetailedError(stockError: Error, text: string, request: FastifyRequest): Error {
  try {
    readJson(text, MAX_DEPTH, request.server.initialConfig)
    return stockError
  } catch (error) {
    return toBadRequest(error, request)
  }
}

function toBadRequest(error: unknown, request: FastifyRequest): Error {
  if (!(error instanceof ParseFailure)) return toError(error)
  const faults = new Faults(1)
  faults.push({ in: 'body', ...error.fault })
  translateFaults(faults, routeSettings.get(request.routeOptions.config)?.message, request)
  return toProblem(faults, 400)
}
