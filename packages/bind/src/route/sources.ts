import type { FastifyRequest } from 'fastify'
import { Coercer } from '../coercion/coerce.js'
import type { InputKind } from '../coercion/context.js'
import { readPlainFields } from '../coercion/fast-path.js'
import { headerChanges, pickHeaders, pickNamed } from '../coercion/headers.js'
import { type BindSource, type Faults, ParseFailure, tooDeep } from '../faults/faults.js'
import { copyOf, isDeeperThan, isObject } from '../json-value.js'
import type { Settings } from '../options.js'
import { readCookies } from '../parse/cookies.js'
import { readJson } from '../parse/json.js'
import { readMediaType } from '../parse/media-type.js'
import { readQuery } from '../parse/query.js'
import type { Shape } from '../schema/shape.js'
import type { MutationRules } from '../validation/defaults.js'
import { reportInexact } from '../validation/inexact-integers.js'
import type { Validator } from '../validation/validator.js'
import { kExpectation, kReception, type Receiving } from './state.js'

const kParams = Symbol.for('okapi.bind.params')
const kQuery = Symbol.for('okapi.bind.query')
const kHeaders = Symbol.for('okapi.bind.headers')

/** Keeps what each part was before it was bound, so that `tryBind` can start from there. */
type Bindable = Receiving & {
  [kParams]?: unknown
  [kQuery]?: unknown
  [kHeaders]?: FastifyRequest['headers']
  cookies?: unknown
}

const KEEP: MutationRules = { defaults: true, strip: false }
const STRIP: MutationRules = { defaults: true, strip: true }

/**
 * Binds one part of a request, and gives its value or a promise of it. With `inPlace`, a JSON body
 * is not copied first.
 */
export function bindSource(
  request: Bindable,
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
        ? bodyValue(request, validator.shape, settings, faults, inPlace)
        : textValue(request, source, validator.shape, settings, faults)
  } catch (error) {
    if (!(error instanceof ParseFailure)) throw error
    return void faults.push({ in: source, ...error.fault })
  }
  if (faults.truncated) return undefined
  // A route's params are not the client's to choose, so one that the schema omits is no fault.
  const rules = settings.unknownKeys === 'strip' || source === 'params' ? STRIP : KEEP
  const isPatch = source === 'body' && request.method === 'PATCH'
  return validator.validate(value, faults, isPatch ? { ...rules, defaults: false } : rules)
}

function textValue(
  request: Bindable,
  source: Exclude<BindSource, 'body'>,
  shape: Shape,
  settings: Settings,
  faults: Faults,
): unknown {
  const fields = fieldsOf(request, source, shape, settings)
  const inputKind = source === 'headers' ? 'header' : 'url'
  return (
    readPlainFields(shape, fields) ?? new Coercer(inputKind, settings, faults).value(shape, fields)
  )
}

function fieldsOf(
  request: Bindable,
  source: Exclude<BindSource, 'body'>,
  shape: Shape,
  { limits }: Settings,
): unknown {
  switch (source) {
    case 'params':
      return request[kParams] ?? request.params ?? {}
    case 'query':
      return readQuery(request, request[kQuery] ?? request.query ?? {}, limits.fields)
    case 'headers':
      return pickHeaders(shape, request[kHeaders] ?? request.headers)
    case 'cookies': {
      // `@fastify/cookie`, if it is there, may have been told how to decode them.
      const { cookies, headers } = request
      return pickNamed(shape, isObject(cookies) ? cookies : readCookies(headers.cookie ?? ''))
    }
  }
}

/** Puts a bound value where handlers look for it. */
export function assignSource(
  request: Bindable,
  source: BindSource,
  { shape }: Validator,
  value: unknown,
): void {
  switch (source) {
    case 'params':
      request[kParams] = request.params
      request.params = value
      break
    case 'query':
      request[kQuery] = request.query
      request.query = value
      break
    case 'headers':
      request[kHeaders] = request.headers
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

/** Keeps the body as it was before it was bound, so that `tryBind` can start from there. */
const kBody = Symbol.for('okapi.bind.body')

const MEDIA: Record<string, InputKind | undefined> = { form: 'form', multipart: 'form', xml: 'xml' }

/** The parsed body, made ready for validation. With `inPlace`, JSON is not copied first. */
export function bodyValue(
  request: Receiving & { [kBody]?: { value: unknown } },
  shape: Shape,
  settings: Settings,
  faults: Faults,
  inPlace: boolean,
): unknown {
  const { parseFailure, json, inexact } = request[kReception] ?? {}
  if (parseFailure) throw parseFailure
  const expectation = request[kExpectation]
  // Read as a blank form, an empty post from another site would pass for `{}` on a JSON route.
  if (expectation?.refusal) return undefined
  const earlier = request[kBody]
  const body = earlier ? earlier.value : request.body
  if (inPlace) request[kBody] = { value: body }

  const mediaType = expectation?.mediaType ?? readMediaType(request.headers['content-type'])
  const inputKind = MEDIA[mediaType.format ?? '']
  if (inputKind) {
    // A form whose checkboxes are all unticked has an empty body.
    const isBlankForm = body === undefined && inputKind === 'form' && !shape.allows('null')
    return new Coercer(inputKind, settings, faults).value(shape, isBlankForm ? {} : body)
  }

  const { depth } = settings.limits
  if (json === undefined) {
    // The app's own parser knows no limit, and a recursive schema would overflow the stack.
    if (isDeeperThan(body, depth)) throw tooDeep(depth)
    return inPlace ? body : copyOf(body)
  }
  if (earlier) {
    // The first binding may have filled in defaults, so the text is read afresh.
    const fresh = readJson(json, depth, request.server.initialConfig)
    reportInexact(shape, fresh.value, fresh.inexact, faults)
    return fresh.value
  }
  // On a route that binds nothing, the parser did not look for what `JSON.parse` loses.
  const rounded = inexact ?? readJson(json, depth, request.server.initialConfig).inexact
  reportInexact(shape, body, rounded, faults)
  return inPlace ? body : copyOf(body)
}
