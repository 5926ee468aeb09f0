import { isInexact } from '../parse/json-tokens.js'
import { INEXACT } from '../validation/inexact-integers.js'

const BOOLEANS = new Map([
  ...['true', '1', 'on', 'yes'].map((word): [string, boolean] => [word, true]),
  ...['false', '0', 'off', 'no'].map((word): [string, boolean] => [word, false]),
])

/**
 * Coerces a string to `type`, which is one of `allowed`. Returns `undefined` if it is not of that
 * type.
 */
export function readScalar(
  text: string,
  type: string,
  allowed: string[],
  numbers: NumberStyle | undefined,
): boolean | number | InvalidNumber | undefined {
  if (type === 'boolean') return readBoolean(text)
  if (type !== 'number' && type !== 'integer') return undefined
  return readNumber(text, !allowed.includes('number'), numbers)
}

function readBoolean(text: string): boolean | undefined {
  return BOOLEANS.get(text.trim().toLowerCase())
}

/** Tells whether two values are a ticked checkbox and the hidden field that forms pair with one. */
export function isCheckboxPair(values: unknown[]): boolean {
  if (values.length !== 2 || values.some((value) => typeof value === 'object')) return false
  const states = values.map((value) => value !== '' && readBoolean(String(value)))
  return states.includes(true) && states.includes(false)
}

/** How a locale writes numbers. */
export interface NumberStyle {
  decimal: string
  group: string
}

/** The reason why a string that looks like a number was rejected. */
export interface InvalidNumber {
  reason: string
}

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i
const WITH_COMMAS = /^[+-]?[\d.]*,[\d.,]*$/
const DOT_GROUPED = /^[+-]?[1-9]\d{0,2}\.\d{3}$/

export function isKnownLocale(tag: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag).length > 0
  } catch {
    return false
  }
}

export function numberStyle(locale: string): NumberStyle {
  const parts = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts(1234567.8)
  const symbol = (type: string): string => parts.find((part) => part.type === type)?.value ?? ''
  return { decimal: symbol('decimal'), group: normalizeSeparators(symbol('group')) }
}

/** Reads a decimal number. `undefined` means that the text is no number at all. */
export function readNumber(
  text: string,
  integer: boolean,
  style: NumberStyle | undefined,
): number | InvalidNumber | undefined {
  if (style?.group === '.' && DOT_GROUPED.test(text)) {
    return { reason: 'is ambiguous: write decimals after a comma, and thousands without a dot' }
  }
  // A decimal point is read in every locale, as that is what a browser's number field sends.
  const literal = DECIMAL.test(text) ? text : style && delocalize(normalizeSeparators(text), style)
  if (!literal) {
    if (style || !WITH_COMMAS.test(text)) return undefined
    const hint = integer ? 'a whole number' : 'a number with a decimal point'
    return { reason: `must be ${hint}, written without a comma` }
  }
  const value = Number(literal)
  if (!Number.isFinite(value)) return { reason: 'is too large a number' }
  return integer && isInexact(literal, value) ? { reason: INEXACT } : value
}

/** People type a space and an apostrophe for the typographic separators. */
function normalizeSeparators(text: string): string {
  return text.replace(/[\u00a0\u202f]/g, ' ').replaceAll('’', "'")
}

function delocalize(text: string, { decimal, group }: NumberStyle): string | undefined {
  const [whole = '', ...fractions] = text.split(decimal)
  const [first = '', ...groups] = whole.split(group)
  // Inner groups have two digits in India.
  const isGrouped =
    /^[+-]?[1-9]\d{0,2}$/.test(first) &&
    groups.every((digits) => /^\d{2,3}$/.test(digits)) &&
    groups.at(-1)?.length === 3
  if (groups.length > 0 && !isGrouped) return undefined
  const literal = [first + groups.join(''), ...fractions].join('.')
  return DECIMAL.test(literal) ? literal : undefined
}
