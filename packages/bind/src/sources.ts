import type { FastifyRequest } from 'fastify'
import type { Receiving } from './body/reception.js'
import { bodyValue } from './body/value.js'
import type { BindSource, Faults } from './faults.js'
import { isObject } from './json-value.js'
import type { Settings } from './options.js'
import type { Model } from './schema/model.js'
import type { Shape } from './schema/shape.js'
import type { TidyRules } from './schema/tidy.js'
import { Conversion } from './text/conversion.js'
import { readCookies } from './text/cookies.js'
import { headerChanges, pickHeaders, pickNamed } from './text/named.js'
import { readPlainFields } from './text/plain-fields.js'
import { readQuery } from './text/query.js'
import { Unreadable } from './unreadable.js'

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

const KEEP: TidyRules = { defaults: true, strip: false }
const STRIP: TidyRules = { defaults: true, strip: true }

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
        ? bodyValue(request, model.shape, settings, faults, inPlace)
        : textValue(request, source, model.shape, settings, faults)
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

function textValue(
  request: Bindable,
  source: Exclude<BindSource, 'body'>,
  shape: Shape,
  settings: Settings,
  faults: Faults,
): unknown {
  const fields = fieldsOf(request, source, shape, settings)
  const medium = source === 'headers' ? 'header' : 'url'
  return (
    readPlainFields(shape, fields) ?? new Conversion(medium, settings, faults).value(shape, fields)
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
