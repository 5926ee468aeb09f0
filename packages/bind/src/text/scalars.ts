import { type NumberStyle, type Refusal, readNumber } from './number.js'

const BOOLEANS = new Map([
  ...['true', '1', 'on', 'yes'].map((word): [string, boolean] => [word, true]),
  ...['false', '0', 'off', 'no'].map((word): [string, boolean] => [word, false]),
])

/** Reads text as `type`, which is one of the `allowed`. Gives `undefined` if it is not one. */
export function readScalar(
  text: string,
  type: string,
  allowed: string[],
  numbers: NumberStyle | undefined,
): boolean | number | Refusal | undefined {
  if (type === 'boolean') return readBoolean(text)
  if (type !== 'number' && type !== 'integer') return undefined
  return readNumber(text, !allowed.includes('number'), numbers)
}

function readBoolean(text: string): boolean | undefined {
  return BOOLEANS.get(text.trim().toLowerCase())
}

/** A ticked checkbox arrives together with the hidden field that stands in for it when it is not. */
export function isTickedTwin(values: unknown[]): boolean {
  if (values.length !== 2 || values.some((value) => typeof value === 'object')) return false
  const states = values.map((value) => value !== '' && readBoolean(String(value)))
  return states.includes(true) && states.includes(false)
}
