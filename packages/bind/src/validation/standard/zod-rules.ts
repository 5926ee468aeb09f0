// Reads the broken rule from one of Zod's issues. The JSON Schema of a request describes the value as
// it was sent, so it misses a rule that applies after `trim`, a coercion, a pipe or a codec.
import { asRecord, type UnknownRecord } from '#core/internal'

/** A JSON Schema keyword, and its arguments under Ajv's names. */
export interface Rule {
  keyword: string
  params: Record<string, unknown>
}

type Keywords = [inclusive: string, exclusive?: string]

const MINIMUM: Keywords = ['minimum', 'exclusiveMinimum']
const MAXIMUM: Keywords = ['maximum', 'exclusiveMaximum']

/** The keywords of a bound, by the value's type and the end of the range. */
const BOUNDS: Record<string, Keywords | undefined> = {
  'array too_small': ['minItems'],
  'array too_big': ['maxItems'],
  'bigint too_small': MINIMUM,
  'bigint too_big': MAXIMUM,
  'date too_small': ['formatMinimum', 'formatExclusiveMinimum'],
  'date too_big': ['formatMaximum', 'formatExclusiveMaximum'],
  'file too_small': ['minBytes'],
  'number too_small': MINIMUM,
  'number too_big': MAXIMUM,
  'string too_small': ['minLength'],
  'string too_big': ['maxLength'],
}

/** JSON Schema's names for Zod's formats. */
const FORMATS: Record<string, string | undefined> = {
  date: 'date',
  duration: 'duration',
  email: 'email',
  guid: 'uuid',
  ipv4: 'ipv4',
  ipv6: 'ipv6',
  url: 'uri',
  uuid: 'uuid',
}

/** Returns the rule that an issue reports, if JSON Schema has a keyword for it. */
export function zodRuleOf(given: object): Rule | undefined {
  const issue = asRecord(given)
  const { code, format, values, received } = issue
  if (code === 'too_small' || code === 'too_big') return boundOf(issue)
  if (code === 'invalid_value' && Array.isArray(values) && !values.some(isBigInt)) {
    return { keyword: 'enum', params: { allowedValues: values } }
  }
  if (code === 'invalid_type' && received === 'NaN') {
    return { keyword: 'type', params: { type: 'number' } }
  }
  const name = code === 'invalid_format' ? FORMATS[String(format)] : undefined
  return name ? { keyword: 'format', params: { format: name } } : undefined
}

/** Tells whether an issue is about a type that JSON lacks, whose bounds no JSON Schema has. */
export function isBeyondJson(issue: object): boolean {
  return ['bigint', 'date', 'file'].includes(String(asRecord(issue).origin))
}

const isBigInt = (value: unknown): boolean => typeof value === 'bigint'

function boundOf({ origin, code, inclusive, minimum, maximum }: UnknownRecord): Rule | undefined {
  const keywords = BOUNDS[`${origin} ${code}`]
  if (!keywords) return undefined
  const keyword = (inclusive === false && keywords[1]) || keywords[0]
  const bound = minimum ?? maximum
  const limit = origin === 'date' ? new Date(Number(bound)).toISOString() : bound
  // An error handler may serialize the params, and JSON has no `bigint`.
  return { keyword, params: { limit: isBigInt(limit) ? String(limit) : limit } }
}

/** Example times at several precisions. A message shows the first that the schema accepts. */
const TIMES = ['09:30:00', '09:30:00.000', '09:30', '09:30:00.000000']

/** Describes a time format by an example, because Zod's pattern is too long to show to a client. */
export function describeZodFormat(issue: object, pattern: unknown): string | undefined {
  const { code, format } = asRecord(issue)
  if (code !== 'invalid_format' || (format !== 'time' && format !== 'datetime')) return undefined
  const expression = new RegExp(String(pattern))
  const fits = (text: string): boolean => expression.test(text)
  if (format === 'time') {
    const time = TIMES.find(fits)
    return time && `must be a time such as ${time}`
  }
  const example = TIMES.map((time) => `2030-01-31T${time}Z`).find(fits)
  if (!example) return undefined
  const local = example.slice(0, -1)
  if (fits(local)) return `must be a date and time such as ${local}`
  const zone = fits(`${local}+01:00`) ? 'with a time zone' : 'in UTC'
  return `must be a date and time ${zone}, such as ${example}`
}
