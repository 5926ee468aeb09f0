// Most queries and params have only declared scalar fields, each written in its ordinary form. This
// file coerces those in one loop. Its results are the same as those of the general `Coercer`.
import { asRecord } from '#core/internal'
import type { JsonObject } from '../json-value.js'
import { memoizeByShape, type Shape } from '../schema/shape.js'
import { declaredKeyword } from './declared-styles.js'
import { planOf } from './plan.js'
import type { NumberStyle } from './scalars.js'

/** Returns `undefined` for a text that is not in the ordinary form of the field's type. */
type FieldCoercer = (text: string, locale: NumberStyle | undefined) => unknown

type FlatCoercer = (fields: object, locale: NumberStyle | undefined) => JsonObject | undefined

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
  return flatCoercerOf(shape)?.(asRecord(given), locale)
}

/**
 * Returns `null` for a shape that is not a plain object. It generates code, as Ajv does, because V8
 * writes a property quickly only where its name is a constant. The names come from the schema and
 * are quoted. No part of a request becomes code.
 */
const flatCoercerOf = memoizeByShape((shape): FlatCoercer | null => {
  if (shape.branching || planOf(shape).coercesItself || shape.types?.[0] !== 'object') return null
  const members = [...shape.properties].flatMap(([name, member]) => {
    const style = declaredKeyword(member, 'style') ?? shape.keyword('style')
    const hasPrefix = style === 'label' || style === 'matrix'
    const coerce = name === '__proto__' || hasPrefix ? undefined : fieldCoercerOf(member)
    return coerce ? { key: JSON.stringify(name), coerce } : []
  })
  const cases = members.map(
    ({ key }, index) => `
      case ${key}:
        text = fields[${key}]
        coerced = typeof text === 'string' ? coerce${index}(text, locale) : undefined
        if (coerced === undefined) return undefined
        value[${key}] = coerced
        break`,
  )
  const source = `
    ${members.map((_, index) => `const coerce${index} = members[${index}].coerce`).join('\n')}
    return function coerceFlat(fields, locale) {
      const names = Object.keys(fields)
      const value = {}
      let text, coerced
      for (let index = 0; index < names.length; index++) {
        switch (names[index]) {
          ${cases.join('')}
          default:
            return undefined
        }
      }
      return value
    }`
  return new Function('members', source)(members)
})

const COERCERS_BY_TYPE: Record<string, FieldCoercer | undefined> = {
  string: (text) => (startsVisibly(text) ? text : undefined),
  integer: (text) => parseDecimal(text, false),
  // In some locales a dot separates thousands.
  number: (text, locale) => parseDecimal(text, locale === undefined),
  boolean: (text) => (text === 'true' ? true : text === 'false' ? false : undefined),
}

function fieldCoercerOf(shape: Shape): FieldCoercer | undefined {
  const { types, spellings, coercesItself, needsSeconds } = planOf(shape)
  if (coercesItself || needsSeconds || shape.isNever) return undefined
  if (spellings) return (text) => (startsVisibly(text) ? spellings.get(text) : undefined)
  return shape.branching ? undefined : COERCERS_BY_TYPE[types[0] ?? '']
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
