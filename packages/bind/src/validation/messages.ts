import type { ErrorObject } from 'ajv'
import { DECIMAL_INTEGER, MAX_BIGINT_DIGITS } from './standard/wire-forms.js'

const TYPES: Record<string, string> = {
  array: 'a list',
  boolean: 'true or false',
  file: 'a file',
  integer: 'a whole number',
  null: 'null',
  number: 'a number',
  object: 'an object',
  string: 'text',
}

const FORMATS: Record<string, string> = {
  byte: 'base64 text',
  date: 'a date such as 2030-01-31',
  'date-time': 'a date and time with a time zone, such as 2030-01-31T09:30:00Z',
  duration: 'a duration such as P1DT2H',
  email: 'an email address',
  hostname: 'a host name',
  int32: 'a whole number that fits in 32 bits',
  ipv4: 'an IPv4 address',
  ipv6: 'an IPv6 address',
  time: 'a time with a time zone, such as 09:30:00Z',
  uri: 'a full URL such as https://example.com/',
  url: 'a full URL such as https://example.com/',
  uuid: 'a UUID',
}

const MAX_VALUES_SHOWN = 20

const count = (amount: number, noun: string): string =>
  `${amount} ${noun}${amount === 1 ? '' : 's'}`

function either(words: string[]): string {
  return words.length > 1 ? `${words.slice(0, -1).join(', ')} or ${words.at(-1)}` : words.join()
}

/** Returns a message that lists the allowed types and values. */
export function mustBe(types: readonly string[], values: readonly unknown[]): string {
  const named = types.includes('number') ? types.filter((type) => type !== 'integer') : types
  const listed =
    values.length > MAX_VALUES_SHOWN
      ? [`one of the ${values.length} allowed values`]
      : values.map((value) => JSON.stringify(value))
  const choices = [...new Set([...named.map((type) => TYPES[type] ?? type), ...listed])]
  return choices.length > 0 ? `must be ${either(choices)}` : 'is not allowed'
}

export function mustHaveAtMost(limit: number, noun: string): string {
  return `must have at most ${count(limit, noun)}`
}

/** The message for each keyword. None uses the client's value, so none can echo it. */
const DETAILS: Record<string, (params: ErrorObject['params']) => string> = {
  type: ({ type }) => mustBe([type].flat(), []),
  enum: ({ allowedValues }) => mustBe([], allowedValues),
  const: ({ allowedValue }) => mustBe([], [allowedValue]),
  minimum: ({ limit }) => `must be at least ${limit}`,
  maximum: ({ limit }) => `must be at most ${limit}`,
  exclusiveMinimum: ({ limit }) => `must be more than ${limit}`,
  exclusiveMaximum: ({ limit }) => `must be less than ${limit}`,
  minLength: ({ limit }) =>
    limit === 1 ? 'must not be empty' : `must be at least ${limit} characters long`,
  maxLength: ({ limit }) => `must be at most ${count(limit, 'character')} long`,
  pattern: ({ pattern }) =>
    pattern === DECIMAL_INTEGER.source
      ? `must be a whole number of at most ${MAX_BIGINT_DIGITS} digits`
      : `must match the pattern ${pattern}`,
  format: ({ format }) => `must be ${FORMATS[format] ?? `in the format ${format}`}`,
  formatMinimum: ({ limit }) => `must not be before ${limit}`,
  formatMaximum: ({ limit }) => `must not be after ${limit}`,
  formatExclusiveMinimum: ({ limit }) => `must be after ${limit}`,
  formatExclusiveMaximum: ({ limit }) => `must be before ${limit}`,
  minBytes: ({ limit }) => `must be at least ${count(limit, 'byte')}`,
  minItems: ({ limit }) => `must have at least ${count(limit, 'item')}`,
  maxItems: ({ limit }) => mustHaveAtMost(limit, 'item'),
  minProperties: ({ limit }) => `must have at least ${count(limit, 'field')}`,
  maxProperties: ({ limit }) => mustHaveAtMost(limit, 'field'),
  contains: ({ minContains, maxContains }) =>
    maxContains === undefined
      ? `must have at least ${count(minContains, 'item')} of the required kind`
      : `must have from ${minContains} to ${count(maxContains, 'item')} of the required kind`,
  not: () => 'is not allowed',
}

/** Turns an Ajv error into a fault's code and detail. A custom keyword keeps its own message. */
export function toCodeAndDetail(error: Partial<ErrorObject>): [code: string, detail: string] {
  const { keyword, params = {}, message = 'is not valid' } = error
  if (keyword === undefined) return ['not', message]
  return [params.code ?? keyword, DETAILS[keyword]?.(params) ?? message]
}
