import type { FastifyRequest } from 'fastify'
import { readJson } from './body/json.js'
import { reportInexact } from './body/json-integers.js'
import { readMediaType } from './body/media-type.js'
import { kExpectation, kReception, type Receiving } from './body/reception.js'
import type { BindSource, Faults } from './faults.js'
import { copyOf, isDeeperThan, isObject } from './json-value.js'
import type { Settings } from './options.js'
import type { Model } from './schema/model.js'
import type { Shape } from './schema/shape.js'
import type { TidyRules } from './schema/tidy.js'
import type { Medium } from './text/context.js'
import { Conversion } from './text/conversion.js'
import { readCookies } from './text/cookies.js'
import { headerChanges, pickNamed } from './text/named.js'
import { readPlainFields } from './text/plain-fields.js'
import { readQuery } from './text/query.js'
import { tooDeep, Unreadable } from './unreadable.js'

const kParams = Symbol.for('okapi.bind.params')
const kQuery = Symbol.for('okapi.bind.query')
const kHeaders = Symbol.for('okapi.bind.headers')
const kBody = Symbol.for('okapi.bind.body')

/** Keeps what each part was before it was bound, so that `tryBind` can start from there. */
type Bindable = Receiving & {
  [kParams]?: unknown
  [kQuery]?: unknown
  [kHeaders]?: FastifyRequest['headers']
  [kBody]?: { value: unknown }
  cookies?: unknown
}

const KEEP: TidyRules = { defaults: true, strip: false }
const STRIP: TidyRules = { defaults: true, strip: true }

const MEDIA: Record<string, Medium | undefined> = { form: 'form', multipart: 'form', xml: 'xml' }

/**
 * Binds one part of a request, and gives its value or a promise of it. With `inPlace`, a JSON body
 * is not copied first.
 */
export function bindSource(
  request: Bindable,
  source: BindSource,
  model: Model,
  settings: Settings,
  faults: Faults,
  inPlace: boolean,
): unknown {
  faults.source = source
  let value: unknown
  try {
    value =
      source === 'body'
        ? readBody(request, model, settings, faults, inPlace)
        : readText(request, source, model, settings, faults)
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error
    return void faults.push({ in: source, ...error.fault })
  }
  if (faults.truncated) return undefined
  // A route's params are not the client's to choose, so one that the schema omits is no fault.
  const rules = settings.unknownKeys === 'strip' || source === 'params' ? STRIP : KEEP
  const isPatch = source === 'body' && request.method === 'PATCH'
  return model.validate(value, faults, isPatch ? { ...rules, defaults: false } : rules)
}

function readText(
  request: Bindable,
  source: Exclude<BindSource, 'body'>,
  { shape }: Model,
  settings: Settings,
  faults: Faults,
): unknown {
  const fields = fieldsOf(request, source, shape, settings)
  const plain = readPlainFields(shape, fields)
  return (
    plain ??
    new Conversion(source === 'headers' ? 'header' : 'url', settings, faults).value(shape, fields)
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
      return pickNamed(shape, request[kHeaders] ?? request.headers)
    case 'cookies': {
      // `@fastify/cookie`, if it is there, may have been told how to decode them.
      const { cookies, headers } = request
      return pickNamed(shape, isObject(cookies) ? cookies : readCookies(headers.cookie ?? ''))
    }
  }
}

function readBody(
  request: Bindable,
  { shape }: Model,
  settings: Settings,
  faults: Faults,
  inPlace: boolean,
): unknown {
  const { unreadable, json, inexact } = request[kReception] ?? {}
  if (unreadable) throw unreadable
  const expectation = request[kExpectation]
  // Read as a blank form, an empty post from another site would pass for `{}` on a JSON route.
  if (expectation?.refusal) return undefined
  const earlier = request[kBody]
  const body = earlier ? earlier.value : request.body
  if (inPlace) request[kBody] = { value: body }

  const mediaType = expectation?.mediaType ?? readMediaType(request.headers['content-type'])
  const medium = MEDIA[mediaType.format ?? '']
  if (medium) {
    // A form whose checkboxes are all unticked has an empty body.
    const isBlankForm = body === undefined && medium === 'form' && !shape.allows('null')
    return new Conversion(medium, settings, faults).value(shape, isBlankForm ? {} : body)
  }
  const { depth } = settings.limits
  // The app's own parser knows no limit, and a recursive schema would overflow the stack.
  if (json === undefined && isDeeperThan(body, depth)) throw tooDeep(depth)
  // The first binding may have filled in defaults, and a route without a plan parses more loosely.
  const again =
    json !== undefined && (earlier || !inexact)
      ? readJson(json, depth, request.server.initialConfig)
      : undefined
  const value = earlier && again ? again.value : inPlace ? body : copyOf(body)
  reportInexact(shape, value, again?.inexact ?? inexact ?? [], faults)
  return value
}

/** Puts a bound value where handlers look for it. */
export function assignSource(
  request: Bindable,
  source: BindSource,
  { shape }: Model,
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
