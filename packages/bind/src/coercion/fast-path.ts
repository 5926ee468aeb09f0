// Most queries and params have only declared scalar fields, each written in its ordinary form. This
// file coerces those in one loop. Its results are the same as those of the general `Coercer`.
import { asRecord } from '#core/internal'
import type { JsonObject } from '../json-value.js'
import { memoizeByShape, type Shape } from '../schema/shape.js'
import { planOf } from './plan.js'
import type { NumberStyle } from './scalars.js'

interface ScalarField {
  type: string | undefined
  /** The values of an `enum` or `const`, by their spellings. */
  spellings: Map<string, string | undefined> | undefined
}

/** A double holds this many decimal digits exactly. */
const MAX_EXACT_DIGITS = 15

/**
 * Coerces fields that are all declared scalars in their ordinary form. Returns `undefined` for any
 * other input, which then needs the general `Coercer`.
 */
export function coerceFlatFields(
  shape: Shape,
  given: unknown,
  locale: NumberStyle | undefined,
): JsonObject | undefined {
  const declared = scalarFieldsOf(shape)
  if (!declared) return undefined
  const fields = asRecord(given)
  const value: JsonObject = {}
  for (const name of Object.keys(fields)) {
    const text = fields[name]
    const field = declared.get(name)
    if (field === undefined || typeof text !== 'string') return undefined
    const coerced = coerceField(field, text, locale)
    if (coerced === undefined) return undefined
    value[name] = coerced
  }
  return value
}

/** Returns the properties that the fast path can coerce, or `null` if it cannot serve the shape. */
const scalarFieldsOf = memoizeByShape((shape) => {
  if (shape.branching || planOf(shape).coercesItself || shape.types?.[0] !== 'object') return null
  const fields = new Map<string, ScalarField>()
  for (const [name, member] of shape.properties) {
    const { types, spellings, coercesItself } = planOf(member)
    if (name === '__proto__' || coercesItself || member.isNever) continue
    if (spellings || !member.branching) fields.set(name, { type: types[0], spellings })
  }
  return fields
})

function coerceField(
  { type, spellings }: ScalarField,
  text: string,
  locale: NumberStyle | undefined,
): unknown {
  if (spellings) return startsVisibly(text) ? spellings.get(text) : undefined
  switch (type) {
    case 'string':
      return startsVisibly(text) ? text : undefined
    case 'integer':
      return parseDecimal(text, false)
    case 'number':
      // In some locales a dot separates thousands.
      return parseDecimal(text, locale === undefined)
    case 'boolean':
      return text === 'true' ? true : text === 'false' ? false : undefined
    default:
      return undefined
  }
}

/** A text that starts with a visible ASCII character is not a field that was left blank. */
function startsVisibly(text: string): boolean {
  return text.length > 0 && text.charCodeAt(0) > 0x20 && text.charCodeAt(0) < 0x7f
}

/**
 * Parses a number such as `12`, `-3` or `19.5`. The digits and the power of ten are both exact, so
 * the one division rounds just as `Number(text)` does.
 */
function parseDecimal(text: string, allowsFraction: boolean): number | undefined {
  let digits = 0
  let mantissa = 0
  let sign = 1
  /** It is 0 until the decimal point. */
  let scale = 0
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code >= 0x30 && code <= 0x39) {
      mantissa = mantissa * 10 + (code - 0x30)
      scale *= 10
      digits++
    } else if (code === 0x2e && allowsFraction && scale === 0) scale = 1
    else if (code === 0x2d && index === 0) sign = -1
    else return undefined
  }
  if (digits === 0 || digits > MAX_EXACT_DIGITS) return undefined
  return scale === 0 ? sign * mantissa : (sign * mantissa) / scale
}
