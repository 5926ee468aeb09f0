import type { FastifyRequest } from 'fastify'
import { asRecord } from '#core/internal'
import { Coercer } from '../coercion/coerce.js'
import { coerceFlatFields } from '../coercion/fast-path.js'
import { headerChanges, pickHeaders, pickNamed } from '../coercion/headers.js'
import { applyStyles } from '../coercion/styles.js'
import { withJsonParts } from '../coercion/typed-parts.js'
import { type BindSource, type Faults, ParseFailure, tooDeep } from '../faults/faults.js'
import { copyOf, isDeeperThan, isObject } from '../json-value.js'
import type { Settings } from '../options.js'
import { readCookies } from '../parse/cookies.js'
import { rawCookies, rawFormFields, rawParams } from '../parse/escaped-text.js'
import type { Fields } from '../parse/fields.js'
import { readJson } from '../parse/json.js'
import { readMediaType } from '../parse/media-type.js'
import { readQuery } from '../parse/query.js'
import type { Shape } from '../schema/shape.js'
import type { MutationRules } from '../validation/defaults.js'
import { reportInexact } from '../validation/inexact-integers.js'
import type { Validator } from '../validation/validator.js'
import { bindState } from './state.js'

/** `cookies` is there if the app uses `@fastify/cookie`. */
type RequestWithCookies = FastifyRequest & { cookies?: unknown }

const KEEP: MutationRules = { defaults: true, strip: false }
const STRIP: MutationRules = { defaults: true, strip: true }

/**
 * Coerces and validates one part of a request. Returns its value, or a promise of it. With
 * `inPlace`, a JSON body is not copied first.
 */
export function bindSource(
  request: FastifyRequest,
  source: BindSource,
  validator: Validator,
  settings: Settings,
  faults: Faults,
  inPlace: boolean,
): unknown {
  faults.source = source
  let value: unknown
  try {
    value =
      source === 'body'
        ? prepareBody(request, validator.shape, settings, faults, inPlace)
        : coerceFields(request, source, validator.shape, settings, faults)
  } catch (error) {
    if (!(error instanceof ParseFailure)) throw error
    return void faults.push({ in: source, ...error.fault })
  }
  if (faults.truncated) return undefined
  // The route's path defines its params, so one that the schema omits is stripped and not rejected.
  const rules = settings.unknownKeys === 'strip' || source === 'params' ? STRIP : KEEP
  const isPatch = source === 'body' && request.method === 'PATCH'
  return validator.validate(value, faults, isPatch ? { ...rules, defaults: false } : rules)
}

function coerceFields(
  request: FastifyRequest,
  source: Exclude<BindSource, 'body'>,
  shape: Shape,
  settings: Settings,
  faults: Faults,
): unknown {
  const fields = fieldsOf(request, source, shape, settings)
  const inputKind = source === 'headers' ? 'header' : 'url'
  return (
    coerceFlatFields(shape, fields, settings.numbers) ??
    new Coercer(inputKind, settings, faults).value(
      shape,
      withStyles(request, source, shape, fields),
    )
  )
}

function withStyles(
  request: FastifyRequest,
  source: BindSource,
  shape: Shape,
  fields: unknown,
): unknown {
  // `fieldsOf` has applied the styles of cookies, before it dropped those that the schema lacks.
  if (source === 'cookies') return fields
  return applyStyles(shape, source, fields, () => rawFieldsOf(request, source))
}

/** Returns the fields as they were sent, or `undefined` if they had no escapes to decode. */
function rawFieldsOf(request: FastifyRequest, source: BindSource): Fields | undefined {
  if (source === 'body') {
    const { formBytes } = bindState(request)
    return formBytes && rawFormFields(formBytes.toString())
  }
  const { url } = request
  if (source === 'headers' || !url.includes('%')) return undefined
  if (source === 'params') return rawParams(request.routeOptions.url ?? '', url)
  return rawFormFields(url.slice(url.indexOf('?') + 1))
}

function fieldsOf(
  request: RequestWithCookies,
  source: Exclude<BindSource, 'body'>,
  shape: Shape,
  { limits }: Settings,
): unknown {
  const state = bindState(request)
  switch (source) {
    case 'params':
      return state.originalParams ?? request.params ?? {}
    case 'query':
      return readQuery(request, state.originalQuery ?? request.query ?? {}, limits.fields)
    case 'headers':
      return pickHeaders(shape, state.originalHeaders ?? request.headers)
    case 'cookies': {
      // `@fastify/cookie`, if it is there, may have been told how to decode them.
      const { cookies, headers } = request
      const header = headers.cookie ?? ''
      const sent = isObject(cookies) ? cookies : readCookies(header)
      return pickNamed(shape, asRecord(applyStyles(shape, source, sent, () => rawCookies(header))))
    }
  }
}

/** Returns the parsed body, ready for validation. With `inPlace`, JSON is not copied first. */
function prepareBody(
  request: FastifyRequest,
  shape: Shape,
  settings: Settings,
  faults: Faults,
  inPlace: boolean,
): unknown {
  const state = bindState(request)
  const { expectedBody, parseFailure, jsonText, isBodyBound } = state
  if (parseFailure) throw parseFailure
  // If it were read as a blank form, an empty cross-site post would pass for `{}` on a JSON route.
  if (expectedBody?.unsupportedType) return undefined
  const body = isBodyBound ? state.originalBody : request.body
  if (inPlace) {
    state.originalBody = body
    state.isBodyBound = true
  }

  const { format } = expectedBody?.mediaType ?? readMediaType(request.headers['content-type'])
  if (format === 'xml') return new Coercer('xml', settings, faults).value(shape, body)
  if (format === 'form' || format === 'multipart') {
    // A form whose checkboxes are all unticked has an empty body.
    const isBlankForm = body === undefined && !shape.allows('null')
    const fields = withJsonParts(shape, isBlankForm ? {} : body, state.jsonParts)
    return new Coercer('form', settings, faults).value(
      shape,
      withStyles(request, 'body', shape, fields),
    )
  }

  const { depth } = settings.limits
  if (jsonText === undefined) {
    // The app's own parser has no depth limit, and a recursive schema would overflow the stack.
    if (isDeeperThan(body, depth)) throw tooDeep(depth)
    return inPlace ? body : copyOf(body)
  }
  if (isBodyBound) {
    // The first binding may have filled in defaults, so the text is parsed again.
    const fresh = readJson(jsonText, depth, request.server.initialConfig)
    reportInexact(shape, fresh.value, fresh.inexact, faults)
    return fresh.value
  }
  // On a route that binds nothing, the parser did not look for what `JSON.parse` loses.
  const inexact =
    state.inexactIntegers ?? readJson(jsonText, depth, request.server.initialConfig).inexact
  reportInexact(shape, body, inexact, faults)
  return inPlace ? body : copyOf(body)
}

/** Puts a bound value where handlers look for it. */
export function assignSource(
  request: FastifyRequest,
  source: BindSource,
  { shape }: Validator,
  value: unknown,
): void {
  const state = bindState(request)
  switch (source) {
    case 'params':
      state.originalParams = request.params
      request.params = value
      break
    case 'query':
      state.originalQuery = request.query
      request.query = value
      break
    case 'headers':
      state.originalHeaders = request.headers
      request.headers = Object.assign(
        { ...request.headers },
        headerChanges(shape, request.headers, value),
      )
      break
    case 'cookies':
      Object.assign(request, { boundCookies: value })
      break
    case 'body':
      request.body = value
  }
}
